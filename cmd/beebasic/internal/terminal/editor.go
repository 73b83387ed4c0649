package terminal

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"unicode"

	"github.com/peterh/liner"
	"golang.org/x/term"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

// An editor edits lines with liner, which gets its keys through a pipe. Left to
// read the terminal, it would ignore Escape and cancellation, and keep whatever
// was pasted after the line.
type editor struct {
	history []string
	liner   *liner.State // nil until it is needed, or where it cannot work
	source  *os.File
	keys    *os.File
}

// open returns the function that reads one line.
func (e *editor) open(out *os.File, p Prompt) func() (string, error) {
	const minColumns = 20
	if e.keys == nil {
		var err error
		if e.source, e.keys, err = os.Pipe(); err != nil {
			return func() (string, error) { return "", err }
		}
	}
	if columns, _, _ := term.GetSize(int(out.Fd())); !linerReadsStdin || columns < minColumns || !liner.TerminalSupported() {
		e.close()
		return func() (string, error) { return e.readSimply(out, p) }
	}
	if e.liner == nil {
		e.startLiner()
	}
	e.liner.SetWordCompleter(func(line string, at int) (string, []string, string) {
		chars := []rune(line)
		head, choices := p.Complete(string(chars[:at]))
		return head, choices, string(chars[at:])
	})
	return func() (string, error) { return e.liner.PromptWithSuggestion(p.Label, p.Text, -1) }
}

func (e *editor) startLiner() {
	// This is the only way to give liner its input.
	defer func(stdin *os.File) { os.Stdin = stdin }(os.Stdin)
	os.Stdin = e.source
	e.liner = liner.NewLiner()
	e.liner.SetMultiLineMode(true)
	e.liner.SetBeep(false)
	for _, line := range e.history {
		e.liner.AppendHistory(line)
	}
}

func (e *editor) remember(lines []string) {
	e.history = append(e.history, lines...)
	for _, line := range lines {
		if e.liner != nil {
			e.liner.AppendHistory(line)
		}
	}
}

// press passes a key on to the line that is being read.
func (e *editor) press(key keys.Key) {
	switch {
	case key.Code <= keys.Backspace || unicode.IsGraphic(key.Code):
		e.keys.WriteString(string(key.Code))
	case e.liner != nil:
		e.keys.WriteString(sequence(key))
	}
}

// sequence returns what liner expects for a named key, if it has a use for it.
func sequence(key keys.Key) string {
	switch {
	case key.Code == keys.Left && key.Control:
		return "\x1Bb"
	case key.Code == keys.Right && key.Control:
		return "\x1Bf"
	}
	return map[rune]string{
		keys.Up: "\x1B[A", keys.Down: "\x1B[B", keys.Right: "\x1B[C", keys.Left: "\x1B[D",
		keys.End: "\x1B[F", keys.Home: "\x1B[H", keys.Delete: "\x1B[3~", keys.BackTab: "\x1B[Z",
	}[key.Code]
}

// finish ends the line.
func (e *editor) finish() { e.keys.WriteString("\n") }

// readSimply stands in for liner. It can only add to the line and rub out.
func (e *editor) readSimply(out io.Writer, p Prompt) (string, error) {
	line, source := []rune(p.Text), bufio.NewReader(e.source)
	fmt.Fprint(out, p.Label, p.Text)
	for {
		switch char, _, err := source.ReadRune(); {
		case err != nil || char == keys.EndOfFile && len(line) == 0:
			return "", io.EOF
		case char == '\n':
			fmt.Fprintln(out)
			return string(line), nil
		case char == keys.Backspace && len(line) > 0:
			line = line[:len(line)-1]
			fmt.Fprint(out, "\b \b")
		case unicode.IsGraphic(char):
			line = append(line, char)
			fmt.Fprint(out, string(char))
		}
	}
}

// close ends liner, which puts back the settings that it found.
func (e *editor) close() {
	if e.liner != nil {
		e.liner.Close()
		e.liner = nil
	}
}
