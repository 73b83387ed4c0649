package basic

import (
	"errors"
	"fmt"
	"io"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/tokenizer"
)

// The reasons, besides the context's error, for which a run is cut short or
// refused.
var (
	ErrStepLimit   = mos.ErrCycleLimit
	ErrTimeLimit   = mos.ErrTimeLimit
	ErrOutputLimit = mos.ErrOutputLimit
	// ErrRunning refuses an extension or callback that tries to load or run
	// the machine that called it.
	ErrRunning = errors.New("the machine is already running")
)

// An Error is a BASIC error that nothing trapped, or the reason why a program
// could not be loaded. An extension returns one to choose the error's number.
type Error struct {
	Number  int    // ERR
	Message string // as REPORT prints it
	Position
	Calls []Caller // the FNs and PROCs in progress, innermost first, up to 64
	Err   error    // the cause, if it came from an extension or from the host
}

// A Position is a place in a program.
type Position struct {
	Line     int    // the BASIC line number; -1 for a typed line, or none
	FileLine int    // the line of the text given to Load, from 1; or 0
	Text     string // the line as LIST shows it, without its number
	Column   int    // the character in Text, from 1; 0 if there is no Text
}

// A Caller is a call of an FN or PROC, and the place where it was made.
type Caller struct {
	Name string // such as "PROCdraw"
	Position
}

// Error returns the message as the original prints it.
func (e *Error) Error() string {
	switch {
	case e.Text == "" && e.FileLine > 0:
		return fmt.Sprintf("line %d of the file: %s", e.FileLine, e.Message)
	case e.Text == "" || e.Line < 0:
		return e.Message
	}
	return fmt.Sprintf("%s at line %d", e.Message, e.Line)
}

// Unwrap returns Err.
func (e *Error) Unwrap() error { return e.Err }

// A StopError is a run that the context or a limit cut short, and where it was.
// It wraps the reason, so use [errors.Is] to test for that.
type StopError struct {
	Position
	Calls   []Caller // as for an Error
	Trapped *Error   // the latest error that ON ERROR trapped in the run, if any
	Err     error    // the context's error, or the limit's
}

// Error gives the reason and the line.
func (e *StopError) Error() string {
	text := e.Err.Error()
	if e.Line >= 0 {
		text += fmt.Sprintf(" at line %d", e.Line)
	}
	if e.Trapped != nil {
		text += fmt.Sprintf(" (the last error trapped was %v)", e.Trapped)
	}
	return text
}

// Unwrap returns Err.
func (e *StopError) Unwrap() error { return e.Err }

// forgetTypedLine hides the line that [Machine.Call] made up.
func forgetTypedLine(err error) {
	forget := func(p *Position, calls []Caller) {
		if p.Line < 0 {
			*p = nowhere
		}
		for i, call := range calls {
			if call.Line < 0 {
				calls[i].Position = nowhere
			}
		}
	}
	switch e := err.(type) {
	case *Error:
		forget(&e.Position, e.Calls)
	case *StopError:
		forget(&e.Position, e.Calls)
	}
}

// An ExitError reports that the program ended the run with *QUIT. An extension
// returns one to do the same.
type ExitError struct {
	Status int // 0 unless *QUIT gave another
}

// Error gives the status.
func (e *ExitError) Error() string { return fmt.Sprintf("*QUIT %d", e.Status) }

var nowhere = Position{Line: -1}

// publicError gives an error of the internal packages its public form.
func (m *Machine) publicError(err error) error {
	switch e := err.(type) {
	case nil:
		return nil
	case *interp.Failure:
		return m.basicError(e)
	case *interp.Stoppage:
		return m.stopError(e)
	case interface{ Unwrap() []error }:
		var parts []error
		for _, part := range e.Unwrap() {
			parts = append(parts, m.publicError(part))
		}
		return errors.Join(parts...)
	case *mos.QuitError:
		return &ExitError{e.Status}
	case *tokenizer.Error:
		return &Error{Message: e.Cause, Position: Position{Line: -1, FileLine: e.FileLine}}
	case *interp.SizeError:
		return &Error{Message: e.Error(), Position: nowhere}
	}
	switch err {
	case mos.ErrOutOfKeys:
		return io.EOF
	case mos.ErrEndOfInput:
		return &Error{Number: 223, Message: "EOF", Position: nowhere, Err: err}
	case interp.ErrLineTooLong:
		return &Error{Message: err.Error(), Position: nowhere}
	}
	return err
}

func (m *Machine) basicError(f *interp.Failure) *Error {
	return &Error{Number: int(f.Number), Message: decode(f.Message), Position: m.position(f.Place), Calls: m.callers(f.Calls), Err: f.Cause}
}

func (m *Machine) stopError(s *interp.Stoppage) *StopError {
	e := &StopError{Position: m.position(s.Place), Calls: m.callers(s.Calls), Err: s.Reason}
	if s.Trapped != nil {
		e.Trapped = m.basicError(s.Trapped)
	}
	return e
}

func (m *Machine) position(p interp.Place) Position {
	text, column := m.core.Dialect.Tokens.ListLine(p.Text, p.Offset)
	if text != "" {
		column++
	}
	return Position{Line: p.Line, FileLine: p.FileLine, Text: text, Column: column}
}
