//go:build unix

package main

import (
	"bytes"
	"cmp"
	"fmt"
	"image/color"
	"io"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/term"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

// asCommand is the variable that makes the test binary act as the command.
const asCommand = "BEEBASIC_TEST_AS_COMMAND"

func TestMain(m *testing.M) {
	if os.Getenv(asCommand) != "" {
		main()
	}
	os.Exit(m.Run())
}

// patience only keeps a failing test from hanging.
const patience = 30 * time.Second

// A setup is the world that the command starts in.
type setup struct {
	home    string // also the current folder and the whole PATH; by default a new one
	answer  string // to the query of features; by default a plain terminal's
	size    pty.Winsize
	stdin   io.Reader // by default the terminal
	program string    // to run in place of the command, which is then $BEEBASIC
}

// A user has the real command running in a terminal.
type user struct {
	t           *testing.T
	process     *exec.Cmd
	master, tty *os.File
	settings    *term.State
	exited      chan struct{}

	lock     sync.Mutex
	emulator *vt.Emulator
	received []byte
}

func start(t *testing.T, args ...string) *user { return setup{}.start(t, args...) }

func (s setup) start(t *testing.T, args ...string) *user {
	t.Helper()
	if s.home == "" {
		s.home = t.TempDir()
	}
	if s.size.Rows == 0 {
		s.size = pty.Winsize{Rows: 24, Cols: 80}
	}
	self, err := os.Executable()
	check(t, err)
	u := &user{t: t, exited: make(chan struct{}), emulator: vt.NewEmulator(int(s.size.Cols), int(s.size.Rows))}
	u.master, u.tty, err = pty.Open()
	check(t, err)
	check(t, pty.Setsize(u.master, &s.size))
	u.settings = u.currentSettings()

	u.process = exec.Command(cmp.Or(s.program, self), args...)
	u.process.Dir, u.process.Stdin, u.process.Stdout, u.process.Stderr = s.home, u.tty, u.tty, u.tty
	if s.stdin != nil {
		u.process.Stdin = s.stdin
	}
	u.process.Env = []string{
		asCommand + "=1", "BEEBASIC=" + self, "TERM=xterm-256color", "HOME=" + s.home, "PATH=" + s.home,
		"GORACE=atexit_sleep_ms=0", "GOCOVERDIR=" + s.home,
	}
	u.process.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	check(t, u.process.Start())
	go func() {
		u.process.Wait()
		close(u.exited)
	}()
	go io.Copy(io.Discard, u.emulator)
	go u.watch(cmp.Or(s.answer, "\x1B[?62c"))
	t.Cleanup(func() {
		u.process.Process.Kill()
		<-u.exited
		u.tty.Close()
		u.master.Close()
	})
	return u
}

func (u *user) watch(answer string) {
	answered := false
	for buffer := make([]byte, 32<<10); ; {
		n, err := u.master.Read(buffer)
		u.lock.Lock()
		u.received = append(u.received, buffer[:n]...)
		u.emulator.Write(buffer[:n])
		asked := !answered && bytes.Contains(u.received, []byte(keys.Query))
		u.lock.Unlock()
		if err != nil {
			return
		} else if asked {
			answered = true
			u.master.WriteString(answer)
		}
	}
}

func (u *user) currentSettings() *term.State {
	state, err := term.GetState(int(u.master.Fd()))
	check(u.t, err)
	return state
}

func (u *user) press(keys string) {
	_, err := u.master.WriteString(keys)
	check(u.t, err)
}

// await waits for a condition, which may look at the emulator.
func (u *user) await(what string, condition func() bool) {
	u.t.Helper()
	u.lock.Lock()
	defer u.lock.Unlock()
	for deadline := time.Now().Add(patience); !condition(); u.lock.Lock() {
		if time.Now().After(deadline) {
			u.t.Fatalf("gave up waiting for %q; the terminal shows:\n%s", what, u.screen())
		}
		u.lock.Unlock()
		time.Sleep(5 * time.Millisecond)
	}
}

func (u *user) screen() string {
	lines := strings.Split(u.emulator.String(), "\n")
	for i := range lines {
		lines[i] = strings.TrimRight(lines[i], " ")
	}
	return strings.TrimRight(strings.Join(lines, "\n"), "\n")
}

// see waits for some text to be on the screen.
func (u *user) see(text string) {
	u.t.Helper()
	u.await(text, func() bool { return strings.Contains(u.screen(), text) })
}

// seeLast waits for the screen to end with some text.
func (u *user) seeLast(text string) {
	u.t.Helper()
	u.await(text, func() bool { return strings.HasSuffix(u.screen(), text) })
}

// receive waits for some bytes to have been sent to the terminal.
func (u *user) receive(data string) {
	u.t.Helper()
	u.await(data, func() bool { return bytes.Contains(u.received, []byte(data)) })
}

// sent reports whether some bytes have been sent so far.
func (u *user) sent(data string) bool {
	u.lock.Lock()
	defer u.lock.Unlock()
	return bytes.Contains(u.received, []byte(data))
}

// seeColours waits for a cell to have colours, in which 1 is red, 2 green and 4 blue.
func (u *user) seeColours(x, y int, ink, paper uint32) {
	u.t.Helper()
	bits := func(c color.Color, otherwise uint32) uint32 {
		if c == nil {
			return otherwise
		}
		r, g, b, _ := c.RGBA()
		return r>>15 | g>>15<<1 | b>>15<<2
	}
	u.await(fmt.Sprintf("%d on %d at %d,%d", ink, paper, x, y), func() bool {
		style := u.emulator.CellAt(x, y).Style
		return bits(style.Fg, 7) == ink && bits(style.Bg, 0) == paper
	})
}

// exits checks the status, and that the terminal is as it was found.
func (u *user) exits(status int) {
	u.t.Helper()
	u.await("the end of the process", func() bool {
		select {
		case <-u.exited:
			return true
		default:
			return false
		}
	})
	same(u.t, "status", u.process.ProcessState.ExitCode(), status)
	u.isRestored()
}

func (u *user) isRestored() {
	u.t.Helper()
	u.await("the settings, cursor and modes to be restored", func() bool {
		count := func(sequence string) int { return bytes.Count(u.received, []byte(sequence)) }
		return reflect.DeepEqual(u.currentSettings(), u.settings) && !u.emulator.CursorHidden() &&
			count("\x1B[?2004h") == count("\x1B[?2004l") && count("\x1B[>31u") == count("\x1B[<u")
	})
}
