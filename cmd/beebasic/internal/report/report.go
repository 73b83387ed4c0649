// Package report explains to people why a program stopped, and where it spent
// its time. Nothing that it returns can act as an escape sequence.
package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/tokenizer"
)

// A Run is what a report needs to know of the command line.
type Run struct {
	File        string // the program's name
	Tokens      tokenizer.Version
	Lowercase   bool
	LargeMemory bool
	EhBASIC     bool
	TimedKeys   bool // the keys come from --keys
	// Machine, if set, is asked for the values that led to an error.
	Machine *basic.Machine
}

const (
	indent = "  "
	// maxExcerpt keeps a long line from wrapping, which would part it from its caret.
	maxExcerpt = 72
	maxCalls   = 10
	maxRepeats = 4 // of like calls, whose arguments are shown
)

// Error returns the lines that describe an error.
func (r Run) Error(e *basic.Error) string {
	calls := r.Calls(e.Calls) // before the machine is used for anything else
	lines := r.Show(e.Position, message(e))
	for _, detail := range r.Details(e) {
		lines = append(lines, indent+detail)
	}
	lines = append(lines, calls...)
	for _, hint := range r.Hints(e) {
		lines = append(lines, "hint: "+hint)
	}
	return join(lines)
}

// Stop returns the lines that say where a run was when it was stopped.
func (r Run) Stop(e *basic.StopError) string {
	var lines []string
	if e.Line >= 0 {
		lines = append(r.Show(e.Position, "stopped"), r.Calls(e.Calls)...)
	}
	if e.Trapped != nil {
		lines = append(lines, r.Show(e.Trapped.Position, "the last error trapped was "+message(e.Trapped))...)
	}
	return join(lines)
}

func message(e *basic.Error) string {
	return cmp.Or(e.Message, fmt.Sprintf("error %d, with no message", e.Number))
}

// Show returns a heading that says what happened at a place, and the line there
// with a caret under it.
func (r Run) Show(p basic.Position, what string) []string {
	heading := r.place(p) + ": " + what
	if p.Text == "" {
		return []string{heading}
	}
	if p.Line >= 0 {
		heading += fmt.Sprintf(" at line %d", p.Line)
	}
	text, caret := excerpt(p)
	return []string{heading, indent + text, indent + strings.Repeat(" ", caret) + "^"}
}

func (r Run) place(p basic.Position) string {
	if p.FileLine == 0 {
		return r.File
	}
	return fmt.Sprintf("%s:%d", r.File, p.FileLine)
}

// Excerpt returns a line without its number or indentation, or the part of it that
// matters, and the number of characters before the position.
func Excerpt(p basic.Position) (text string, caret int) {
	text = strings.TrimLeft(p.Text, " ")
	return excerpt(basic.Position{Line: -1, Text: text, Column: p.Column - len(p.Text) + len(text)})
}

// excerpt returns a numbered line, or the part of it that matters, and the
// number of characters before the position.
func excerpt(p basic.Position) (text string, caret int) {
	line := []rune(p.Text)
	caret = max(p.Column-1, 0)
	if len(line) > maxExcerpt {
		start := min(max(caret-maxExcerpt/2, 0), len(line)-maxExcerpt)
		if start+maxExcerpt < len(line) {
			line = append(line[:start+maxExcerpt], '…')
		}
		if start > 0 {
			line, caret = append([]rune{'…'}, line[start:]...), caret-start+1
		}
	}
	number := ""
	if p.Line >= 0 {
		if number = fmt.Sprint(p.Line); !strings.HasPrefix(string(line), " ") {
			number += " "
		}
	}
	return number + string(line), len(number) + caret
}

// Calls describes the machine's chain of calls, with a run of like calls as one.
func (r Run) Calls(calls []basic.Caller) (lines []string) {
	frames := make([]basic.Frame, len(calls))
	if r.Machine != nil {
		// They may be those of a paused run, if the error was in a line typed meanwhile.
		own := r.Machine.Frames()
		if slices.EqualFunc(own, calls, func(f basic.Frame, c basic.Caller) bool { return f.Name == c.Name }) {
			frames = own
		}
	}
	for shown := 0; len(calls) > 0; shown++ {
		if shown == maxCalls {
			return append(lines, indent+"and so on")
		}
		call, repeats := calls[0], 1
		for repeats < len(calls) && calls[repeats] == call {
			repeats++
		}
		line := indent + "in " + call.Name
		if call.Line >= 0 {
			line += fmt.Sprintf(", called at line %d", call.Line)
		}
		if call.FileLine > 0 {
			line += " (" + r.place(call.Position) + ")"
		}
		if calls = calls[repeats:]; repeats > 1 {
			line += fmt.Sprintf(", %d times", repeats)
			if len(calls) == 0 { // an Error does not hold the whole of a long chain
				line += " or more"
			}
		}
		lines = append(append(lines, line), arguments(frames[:repeats])...)
		frames = frames[repeats:]
	}
	return lines
}

// arguments returns a line for each of a run of like calls, innermost first.
func arguments(frames []basic.Frame) (lines []string) {
	for _, frame := range frames {
		switch {
		case len(frame.Parameters) == 0:
		case len(lines) == maxRepeats:
			return append(lines, indent+indent+"…")
		default:
			lines = append(lines, indent+indent+"with "+Assignments(frame.Parameters))
		}
	}
	return lines
}

func join(lines []string) string {
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(Printable(line) + "\n")
	}
	return text.String()
}

// Printable returns text with "?" for each character that a terminal might obey.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return '?'
		}
		return r
	}, text)
}
