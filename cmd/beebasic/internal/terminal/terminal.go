// Package terminal connects a machine to a terminal. Output is scrolling text
// until a program takes the screen over, and then a picture of the machine's
// screen until the run ends.
package terminal

import (
	"bytes"
	"context"
	"errors"
	"image"
	"io"
	"os"
	"os/signal"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/display"
	"github.com/beebasic/beebasic/vdu"
)

// ErrInterrupted is the end of a run by a second Ctrl-C, or of the terminal's input.
var ErrInterrupted = errors.New("interrupted")

const (
	frameTime = time.Second / 50
	// A screen that nothing seems to be changing is looked at less often.
	stillAfter, stillFrameTime = time.Second / 2, time.Second / 8
	// A run this short leaves the keyboard alone, with what was typed ahead of it.
	briefRun = 40 * time.Millisecond
	// maxUnsent bounds the text that waits for the next frame.
	maxUnsent = 16 << 10
)

// Options are the user's choices.
type Options struct {
	Graphics string // "kitty", "sixel" or "blocks"; anything else asks the terminal
	CapsLock bool
}

// A Terminal is used by the goroutine that runs its machine.
type Terminal struct {
	Options
	in, file *os.File // in is nil if the keys come from elsewhere
	out      bytes.Buffer
	writer   writer // of file
	machine  *basic.Machine
	keyboard *keyboard // nil without in

	editor      editor
	interrupted time.Time // the last Ctrl-C at the prompt

	cooked *term.State    // the settings to put back, if they have been changed
	asked  bool           // about its features
	stops  chan os.Signal // requests to suspend

	stderr   io.Writer
	warnings []string // that wait for a place among the output

	text     text
	display  display.Display
	label    image.Point // where VDU 5 will put the next character
	onScreen bool        // a program has taken the screen over
	showing  bool        // and the terminal has been cleared for it

	running         bool
	started, active time.Time  // of the run, and its latest change
	due, looked     time.Time  // the next frame, and the last look at the screen
	before          []vdu.Cell // the screen at that look, while text is scrolling
	printed         bool       // since before was taken
}

// Open returns nil unless stdout is a terminal that can show a screen. It
// changes nothing until a machine needs it.
func Open(stdin io.Reader, stdout io.Writer, options Options) *Terminal {
	file, _ := stdout.(*os.File)
	if !isTerminal(file) || os.Getenv("TERM") == "dumb" || !enableSequences(file) {
		return nil
	}
	t := &Terminal{Options: options, file: file, stops: make(chan os.Signal, 1)}
	if in, _ := stdin.(*os.File); isTerminal(in) {
		t.in = in
	}
	t.text.out, t.writer = &t.out, writer{file: file, ctx: context.Background()}
	watchStops(t.stops)
	return t
}

func isTerminal(f *os.File) bool { return f != nil && term.IsTerminal(int(f.Fd())) }

// HasKeyboard reports whether standard input is the terminal too.
func (t *Terminal) HasKeyboard() bool { return t.in != nil }

// NewMachine returns a machine whose output, and keys if possible, are the terminal's.
func (t *Terminal) NewMachine(config basic.Config) (_ *basic.Machine, err error) {
	record := config.OnFrame
	config.Stdout, config.OnVDU = nil, t.obey
	config.OnFrame = func(now time.Duration) {
		if t.frame(); record != nil {
			record(now)
		}
	}
	if t.HasKeyboard() {
		config.Stdin, config.Keyboard, config.OnKeyWanted = nil, true, t.supplyKey
		config.Paging = true
	}
	if t.machine, err = basic.New(config); err == nil && t.HasKeyboard() {
		t.keyboard = newKeyboard(keySource(t.in), t.machine, t.CapsLock)
	}
	t.text.machine = t.machine
	return t.machine, err
}

// Run shows what the machine does during a call of one of its methods. At the
// end any picture is left in place, with the cursor at the start of a line.
func (t *Terminal) Run(ctx context.Context, run func(context.Context) error) error {
	t.writer.ctx = ctx
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	t.running, t.started = true, time.Now()
	t.text.width, t.due = t.window().Columns, t.started.Add(frameTime/2)
	t.remember()
	if t.HasKeyboard() {
		t.keyboard.begin(func() { cancel(ErrInterrupted) })
	}
	defer t.endRun()
	err := run(ctx)
	if errors.Is(err, context.Canceled) && context.Cause(ctx) == ErrInterrupted {
		return ErrInterrupted
	}
	return err
}

func (t *Terminal) endRun() {
	t.noticePokes()
	if t.running = false; t.HasKeyboard() {
		// What is left from playing a game is not meant for the prompt.
		t.keyboard.end(t.onScreen && time.Since(t.started) > time.Second)
	}
	t.settle()
	if t.onScreen {
		t.onScreen = false
		t.text.resetColours()
	}
	t.showWarnings()
}

// settle puts the cursor at the start of a line below all the output, in the
// terminal's own colours.
func (t *Terminal) settle() {
	if t.onScreen {
		w := t.show()
		t.display.Leave(&t.out, t.machine.Screen(), w)
		t.out.WriteString(display.ShowCursor)
		t.reportReleases(false)
		t.showing = false
	}
	t.text.endLine()
	t.flush()
}

// obey is told of each character and control code.
func (t *Terminal) obey(code byte, parameters []byte) {
	if t.printed = true; !t.running {
		return
	}
	if t.onScreen = t.onScreen || needsScreen(code, t.machine.Screen().Teletext()); t.onScreen {
		t.text.follow(code)
		t.followLabels(code)
		return
	}
	if t.text.write(code, parameters); t.out.Len() > maxUnsent {
		t.offerKeyboard()
		t.flush()
	}
	t.showWarnings()
}

// frame keeps the terminal up to date during a run.
func (t *Terminal) frame() {
	now := time.Now()
	if !t.running || now.Before(t.due) {
		return
	}
	select {
	case <-t.stops:
		t.suspend()
	default:
	}
	if t.out.Len() > 0 || t.onScreen || now.Sub(t.started) > briefRun {
		t.offerKeyboard()
	}
	if pressed := t.HasKeyboard() && t.keyboard.frame(now); pressed || t.printed {
		t.active = now
	}
	if now.Sub(t.active) < stillAfter || now.Sub(t.looked) >= stillFrameTime {
		t.looked = now
		t.refresh(now)
	}
	t.flush()
	// A slow terminal gets fewer frames, and leaves the machine half of the time.
	t.due = latest(t.due.Add(frameTime), time.Now().Add(max(time.Since(now), frameTime/2)))
}

func latest(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}

func (t *Terminal) refresh(now time.Time) {
	if t.noticePokes(); !t.onScreen {
		t.text.width = t.window().Columns
		return
	}
	screen, w := t.machine.Screen(), t.show()
	if t.printed = false; t.display.Paint(&t.out, screen, screen.FlashOn(now.Sub(t.started)), w) {
		t.active = now
	}
}

// show gets the terminal ready for the machine's screen, by scrolling what it
// holds out of the way.
func (t *Terminal) show() display.Window {
	if t.running || !t.machine.Screen().Teletext() {
		t.askFeatures()
	}
	w := t.window()
	if !t.showing {
		t.showing = true
		t.text.endLine()
		t.out.WriteString(display.HideCursor + strings.Repeat("\n", max(w.Rows-1, 0)))
	}
	t.reportReleases(t.running)
	return w
}

// supplyKey is called when the machine wants a key.
func (t *Terminal) supplyKey() {
	if t.running {
		t.takeKeyboard()
		t.keyboard.supply()
	}
}

// Println writes a line of the command's own, between runs.
func (t *Terminal) Println(line string) {
	t.out.WriteString(line + "\r\n")
	t.flush()
}

// flush ignores a failure, which means that the terminal has gone: its hang-up
// signal, or the end of its input, ends the run.
func (t *Terminal) flush() {
	data := t.out.Bytes()
	if t.cooked == nil { // the terminal's driver adds the returns
		data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
	}
	if len(data) > 0 {
		t.writer.Write(data)
	}
	t.out.Reset()
}

// Close leaves the terminal as it was found.
func (t *Terminal) Close() {
	t.releaseKeyboard()
	signal.Stop(t.stops)
}
