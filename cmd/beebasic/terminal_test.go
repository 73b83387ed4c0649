//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
)

func TestScrollingText(t *testing.T) {
	t.Parallel()
	u := start(t, "-e", `PRINT "a";CHR$130;"b";CHR$157;CHR$145;"5":COLOUR 4:PRINT "c":COLOUR 7:PRINT STRING$(70,"d")`,
		"-e", `PRINT "99%";CHR$13;"1";:VDU 9,55,8,56,57,127`)
	u.exits(0)
	u.seeLast("a b  ▌\nc\n" + strings.Repeat("d", 70) + "\n1 8")
	u.seeColours(0, 0, 7, 0)
	u.seeColours(2, 0, 2, 0)
	u.seeColours(5, 0, 1, 2)
	u.seeColours(0, 1, 4, 0)
	u.seeColours(0, 2, 7, 0)
}

func TestProgramCannotSendSequences(t *testing.T) {
	t.Parallel()
	for _, screen := range []string{"REM", "MODE 7", "MODE 0"} {
		u := start(t, "-e", screen, "-e", `PRINT CHR$27;"]0;x";CHR$7;CHR$155;"6n";CHR$157;CHR$1;CHR$27;"end"`)
		u.exits(0)
		u.see("end")
		for _, sequence := range []string{"\x1B]", "\a", "\u009B", "\u009D", "\x1Be"} {
			if u.sent(sequence) {
				t.Errorf("after %s the terminal was sent %q", screen, sequence)
			}
		}
	}
}

func TestInputRubsOutAcrossTheEdge(t *testing.T) {
	t.Parallel()
	u := start(t, "-e", `INPUT a$:PRINT LEN a$`)
	u.see("?")
	u.press(strings.Repeat("x", 82) + "\x7F\x7F\x7F\x7F\x7Fy\r")
	u.exits(0)
	u.see("?" + strings.Repeat("x", 77) + "y\n")
	u.seeLast(" 78")
}

func TestGetAndInkey(t *testing.T) {
	t.Parallel()
	u := start(t, "-e", "*FX 4,1\n*FX 225,200", "-e", `PRINT;INKEY(1):REPEAT a=GET:PRINT;a;" ";:UNTIL a=13:PRINT;INKEY(9999)`)
	u.see("-1")
	u.press("a£" + up + left + "\x1BOQ\x1B[21~\x7F\rZ")
	u.exits(0)
	u.seeLast("97 96 139 136 202 200 127 13 90")
}

func TestCapsLock(t *testing.T) {
	t.Parallel()
	u := start(t, "--caps-lock", "-e", `INPUT a$`)
	u.see("?")
	u.press("yes\r")
	u.see("?YES")
}

const watchZ = `PRINT "ready":REPEAT UNTIL INKEY(-98):PRINT "down":REPEAT UNTIL NOT INKEY(-98):PRINT "up"`

func TestHeldKeyComesUpByItself(t *testing.T) {
	t.Parallel()
	u := start(t, "--speed", "original", "-e", watchZ)
	u.see("ready")
	u.await("the key to be seen", func() bool {
		u.press("z")
		return strings.Contains(u.screen(), "down")
	})
	u.exits(0)
	u.seeLast("up")
}

func TestHeldKeyWithReleases(t *testing.T) {
	t.Parallel()
	u := setup{answer: "\x1B[?0u\x1B[?62c"}.start(t, "--speed", "original", "-e",
		`CLS:REPEAT UNTIL INKEY(-1):a=INKEY(30):PRINT "shift ";INKEY(-1):`+watchZ)
	u.receive("\x1B[>31u")
	u.press("\x1B[57441;2u")
	u.see("shift -1\nready")
	u.press("\x1B[122;2;90u")
	u.see("down")
	u.press("\x1B[122;1:3u")
	u.exits(0)
}

func TestTeletextPage(t *testing.T) {
	t.Parallel()
	u := start(t, "-e", `PRINT "earlier":MODE 7:VDU 132,157,131:PRINT "News":VDU 145,255,163,181`,
		"-e", `PRINT TAB(5,24);"bottom";:a=GET:PRINT TAB(3,0);"V";:a=GET`)
	u.see("   News\n █🬂▌")
	u.seeLast("     bottom")
	u.seeColours(3, 0, 3, 4)
	u.seeColours(1, 1, 1, 0)
	u.lock.Lock()
	u.received = u.received[:0]
	u.lock.Unlock()
	u.press(" ")
	if u.see("Vews"); u.sent("bottom") {
		t.Error("what had not changed was drawn again")
	}
	u.press(" ")
	u.await("the last picture", func() bool { return u.emulator.ScrollbackLen() == 3 }) // "earlier" and two rows
	u.seeLast("     bottom")
}

func TestPokingTheScreenShowsIt(t *testing.T) {
	t.Parallel()
	u := start(t, "-e", `$&7C29="poked"`)
	u.exits(0)
	u.see("\n poked")
}

func TestGraphics(t *testing.T) {
	t.Parallel()
	const kitty, sixel, blocks = "\x1B_Ga=T", "\x1BP0;1q", "▄"
	const hasKitty, hasSixel = "\x1B_Gi=31;OK\x1B\\\x1B[?62;4c", "\x1B[?62;4;22c"
	for _, c := range []struct{ answer, flag, want string }{
		{"", "auto", blocks}, {"\x00", "auto", blocks}, {hasKitty, "auto", kitty}, {hasSixel, "auto", sixel},
		{hasKitty, "blocks", blocks}, {hasKitty, "sixel", sixel}, {"", "kitty", kitty},
	} {
		u := setup{answer: c.answer}.start(t, "--graphics", c.flag, "-e", "MODE 1:DRAW 1279,0:a=GET")
		u.receive(c.want)
		u.press(" ")
		u.exits(0)
	}
}

func TestResize(t *testing.T) {
	t.Parallel()
	u := setup{size: pty.Winsize{Rows: 40, Cols: 80}}.start(t, "-e", `MODE 4:PRINT "top";TAB(0,31);"bottom";:a=GET`)
	u.see("top" + strings.Repeat("\n", 31) + "bottom")
	u.lock.Lock()
	u.emulator.Resize(80, 10)
	u.lock.Unlock()
	check(t, pty.Setsize(u.master, &pty.Winsize{Rows: 10, Cols: 80}))
	u.see("top" + strings.Repeat("\n", 9) + "bottom")
}

func TestTerminalIsRestored(t *testing.T) {
	t.Parallel()
	signal := func(s syscall.Signal) func(*user) { return func(u *user) { u.process.Process.Signal(s) } }
	press := func(keys string) func(*user) { return func(u *user) { u.press(keys) } }
	for name, c := range map[string]struct {
		handler string
		act     func(*user)
		status  int
	}{
		"end":       {"REM", press("1"), 0},
		"error":     {"REM", press("0"), 1},
		"escape":    {"REM", press(escape), 130},
		"trapped":   {"ON ERROR REM", press(ctrlC + ctrlC), 130},
		"disabled":  {"*FX 200,1", press(ctrlC + ctrlC), 130},
		"interrupt": {"REM", signal(syscall.SIGINT), 130},
		"terminate": {"REM", signal(syscall.SIGTERM), 143},
		"hang up":   {"REM", signal(syscall.SIGHUP), 129},
		"quit":      {"REM", signal(syscall.SIGQUIT), 131},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			u := setup{answer: "\x1B[?0u\x1B[?62c"}.start(t, "-e", c.handler, "-e", `MODE 7:VDU 23,1,0;0;0;0;:PRINT "picture":a=1/(GET-48)`)
			u.see("picture")
			c.act(u)
			u.exits(c.status)
			u.see("picture")
		})
	}
}

func TestSuspend(t *testing.T) {
	t.Parallel()
	shell, err := exec.LookPath("sh")
	if err != nil {
		t.Skip(err)
	}
	u := setup{program: shell}.start(t, "-mc", `"$BEEBASIC" -e 'CLS:PRINT "picture":PRINT GET$'; echo "in the shell"; read x; fg`)
	u.see("picture")
	u.press("\x1A")
	u.see("in the shell")
	u.isRestored()
	u.press("\r")
	u.await("the picture alone", func() bool { return u.screen() == "picture" })
	u.press("k")
	u.exits(0)
	u.see("picture\nk")
}

func TestPipedKeysInATerminal(t *testing.T) {
	t.Parallel()
	u := setup{stdin: strings.NewReader("word\n")}.start(t, "-e", `INPUT "" a$:a=INKEY(20):PRINT CHR$129;LEN a$`)
	u.exits(0)
	u.await("no echo", func() bool { return u.screen() == " 4" })
	u.seeColours(1, 0, 1, 0)
}

// withPlayers has one player that fails, and then one that keeps the sound.
func withPlayers(t *testing.T) (s setup, sound string) {
	cat, err := exec.LookPath("cat")
	if err != nil {
		t.Skip(err)
	}
	s.home = t.TempDir()
	for name, script := range map[string]string{"pacat": "echo no server >&2; exit 1", "aplay": cat + " >sound"} {
		writeScript(t, filepath.Join(s.home, name), "#!/bin/sh\n"+script)
	}
	return s, filepath.Join(s.home, "sound")
}

func writeScript(t *testing.T, path, script string) {
	syscall.ForkLock.RLock() // a script cannot be run while a new process has it open
	defer syscall.ForkLock.RUnlock()
	check(t, os.WriteFile(path, []byte(script), 0o777))
}

const halfASecond, itsBytes = "SOUND 1,-15,53,10", 44100

func TestSoundIsHeardOut(t *testing.T) {
	t.Parallel()
	s, sound := withPlayers(t)
	s.start(t, "--mute", "-e", halfASecond).exits(0)
	if _, err := os.Stat(sound); err == nil {
		t.Error("a muted run made a sound")
	}
	u := s.start(t, "-e", halfASecond)
	u.exits(0)
	if got := len(contentsOf(t, sound)); got < itsBytes || u.sent("no server") {
		t.Errorf("the player was given %d bytes, and complained: %v", got, u.sent("no server"))
	}
}

func TestSoundPlaysAtThePrompt(t *testing.T) {
	t.Parallel()
	s, sound := withPlayers(t)
	u := s.repl(t)
	u.press(halfASecond + "\r")
	u.await("the note", func() bool {
		info, err := os.Stat(sound)
		return err == nil && info.Size() >= itsBytes
	})
}
