package terminal

import (
	"io"
	"os"
	"unicode"

	"github.com/peterh/liner"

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
func (e *editor) open(out io.Writer, columns int, p Prompt) func() (string, error) {
	const minColumns = 20
	if e.keys == nil {
		var err error
		if e.source, e.keys, err = os.Pipe(); err != nil {
			return func() (string, error) { return "", err }
		}
	}
	if !linerReadsStdin || columns < minColumns || !liner.TerminalSupported() {
		e.close()
		return func() (string, error) { return readWithTerm(e.source, out, columns, e.history, p) }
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
	e.keys.WriteString(sequence(key, e.liner != nil))
}

// sequence returns what liner, or else x/term, expects for a key, if it has a use for it.
func sequence(key keys.Key, forLiner bool) string {
	byWord := map[rune]string{keys.Left: "\x1B[1;3D", keys.Right: "\x1B[1;3C", keys.Backspace: "\x17"}
	if forLiner {
		byWord[keys.Left], byWord[keys.Right], byWord[keys.Delete] = "\x1Bb", "\x1Bf", "\x1Bd"
	}
	switch word := byWord[key.Code]; {
	case key.Control && word != "":
		return word
	case key.Code <= keys.Backspace || unicode.IsGraphic(key.Code) && key.Code != unicode.ReplacementChar:
		return string(key.Code)
	}
	return map[rune]string{
		keys.Up: "\x1B[A", keys.Down: "\x1B[B", keys.Right: "\x1B[C", keys.Left: "\x1B[D",
		keys.End: "\x1B[F", keys.Home: "\x1B[H", keys.Delete: "\x1B[3~", keys.BackTab: "\x1B[Z",
	}[key.Code]
}

// finish ends the line.
func (e *editor) finish() { e.keys.WriteString("\n") }

// close ends liner, which puts back the settings that it found.
func (e *editor) close() {
	if e.liner != nil {
		e.liner.Close()
		e.liner = nil
	}
}
