package terminal

import (
	"context"
	"errors"
	"io"
	"strings"
	"time"
	"unicode"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

// The ways, besides io.EOF and the context's error, in which a line is abandoned.
var (
	ErrEscape = errors.New("escape")
	// ErrBreak says that BREAK has been pressed, and will act in the machine's next run.
	ErrBreak = errors.New("break")
	// ErrProgram comes with the text of a paste that Prompt.IsProgram has accepted.
	ErrProgram = errors.New("a program was pasted")
	// ErrSoftKey says that a function key's text has control codes, which only the
	// machine's own prompt understands. The line and the key have been pressed there.
	ErrSoftKey = errors.New("a soft key is for the machine")

	errSuspended = errors.New("suspended")
)

// A Prompt asks for a line.
type Prompt struct {
	Label string
	Text  string // to start with
	// Complete returns the choices for the end of some text, and what comes before them.
	Complete func(text string) (head string, choices []string)
	// IsProgram, if not nil, is asked about text that is pasted into an empty line.
	IsProgram func(text string) bool
}

// Remember adds lines to the history.
func (t *Terminal) Remember(lines ...string) { t.editor.remember(lines) }

// ReadLine edits a line, between runs. Escape and Ctrl-C give ErrEscape, a
// second Ctrl-C gives ErrInterrupted, and Ctrl-D gives io.EOF.
func (t *Terminal) ReadLine(ctx context.Context, p Prompt) (line string, err error) {
	for t.writer.ctx = ctx; ; {
		t.takeKeyboard()
		if line, err = t.edit(ctx, p); err != errSuspended {
			return line, err
		}
		t.suspend()
		p.Text = line
	}
}

// edit feeds the editor no further than the end of the line, so that the rest
// of a paste stays in the queue.
func (t *Terminal) edit(ctx context.Context, p Prompt) (string, error) {
	editing, finished := context.WithCancelCause(ctx)
	defer finished(nil)
	var line string
	done := make(chan error, 1)
	go func(read func() (string, error)) {
		var err error
		line, err = read()
		finished(err)
		done <- err
	}(t.editor.open(&t.writer, t.window().Columns, p))

	key, err := t.nextKey(editing)
	var paste string
	if err == nil && p.Text == "" && p.IsProgram != nil {
		var ok bool
		if paste, ok = t.keyboard.takePaste(key, p.IsProgram); ok {
			err = ErrProgram
		}
	}
	for ; err == nil && key.Code != keys.Return && !isEscape(key); key, err = t.nextKey(editing) {
		t.editor.press(key)
		t.interrupted = time.Time{}
	}
	if isEscape(key) {
		err = t.abandon(key)
	} else {
		t.interrupted = time.Time{}
	}
	if context.Cause(editing) != io.EOF {
		t.editor.finish()
	}
	failure := <-done
	if t.writer.Write([]byte("\r")); failure != nil {
		t.Println("")
		return "", failure
	}
	switch err {
	case ErrProgram:
		line = paste
	case ErrSoftKey:
		t.pressLine(line, key)
	}
	return line, err
}

// pressLine types some text and then a key at the machine.
func (t *Terminal) pressLine(text string, last keys.Key) {
	for _, char := range text {
		t.keyboard.press(keys.Typed(char))
	}
	t.keyboard.press(last)
}

// abandon does not leave for someone who is still hammering at a run that has stopped.
func (t *Terminal) abandon(key keys.Key) error {
	if key.Code == keys.Break {
		t.machine.Break()
		return ErrBreak
	}
	if key.Code != keys.Interrupt || t.keyboard.justInterrupted() {
		return ErrEscape
	}
	if time.Since(t.interrupted) < doublePress {
		return ErrInterrupted
	}
	t.interrupted = time.Now()
	return ErrEscape
}

// nextKey waits for a key, while any notes play. Function keys are replaced by their text.
func (t *Terminal) nextKey(ctx context.Context) (keys.Key, error) {
	for ctx.Err() == nil {
		waiting, wake := context.WithCancel(ctx)
		key, ok, err := t.keyboard.next(wake)
		if !ok && err == nil {
			err = t.await(waiting)
		}
		switch wake(); {
		case ok && keys.F0 <= key.Code && key.Code <= keys.F9:
			t.keyboard.press(key)
			text := t.machine.TakeKeys()
			if strings.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && r != keys.Return }) {
				return key, ErrSoftKey
			}
			t.keyboard.unread(text)
		case ok || err != nil:
			return key, err
		}
	}
	return keys.Key{}, ctx.Err()
}

// await lets the machine idle until the context ends or the job is to be suspended.
func (t *Terminal) await(ctx context.Context) error {
	ctx, stop := context.WithCancel(ctx)
	result := make(chan error)
	go func() {
		var err error
		select {
		case <-ctx.Done():
		case <-t.stops:
			err = errSuspended
		}
		stop()
		result <- err
	}()
	t.machine.Idle(ctx)
	return <-result
}
