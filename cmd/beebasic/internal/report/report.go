// Package report explains to people why a program stopped, and where it spent
// its time. Nothing that it returns can act as an escape sequence.
package report

import (
	"cmp"
	"fmt"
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
}

const (
	indent = "  "
	// maxExcerpt keeps a long line from wrapping, which would part it from its caret.
	maxExcerpt = 72
	maxCalls   = 10
)

// Error returns the lines that describe an error.
func (r Run) Error(e *basic.Error) string {
	heading := r.place(e.Position) + ": " + cmp.Or(e.Message, fmt.Sprintf("error %d, with no message", e.Number))
	if e.Text != "" && e.Line >= 0 {
		heading += fmt.Sprintf(" at line %d", e.Line)
	}
	lines := []string{heading}
	if e.Text != "" {
		text, caret := excerpt(e.Position)
		lines = append(lines, indent+text, indent+strings.Repeat(" ", caret)+"^")
	}
	lines = append(lines, r.calls(e.Calls)...)
	for _, hint := range r.Hints(e) {
		lines = append(lines, "hint: "+hint)
	}
	return join(lines)
}

func (r Run) place(p basic.Position) string {
	if p.FileLine == 0 {
		return r.File
	}
	return fmt.Sprintf("%s:%d", r.File, p.FileLine)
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

// calls describes the chain of calls, with a run of like calls as one.
func (r Run) calls(calls []basic.Caller) (lines []string) {
	for len(calls) > 0 && len(lines) < maxCalls {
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
		lines = append(lines, line)
	}
	if len(calls) > 0 {
		lines = append(lines, indent+"and so on")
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
