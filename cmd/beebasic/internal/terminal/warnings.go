package terminal

import (
	"io"
	"os"
)

// Warn writes a line to stderr. If that is a terminal too, the line waits until
// it would neither break into a line of output nor be painted over.
func (t *Terminal) Warn(stderr io.Writer, line string) {
	if file, _ := stderr.(*os.File); !isTerminal(file) {
		io.WriteString(stderr, line+"\n")
		return
	}
	t.stderr, t.warnings = stderr, append(t.warnings, line)
	t.showWarnings()
}

// showWarnings writes the warnings that are waiting, if there is a place for them.
func (t *Terminal) showWarnings() {
	if len(t.warnings) == 0 || t.showing || t.text.used || t.onScreen {
		return
	}
	t.flush()
	lineEnd := "\n"
	if t.cooked != nil {
		lineEnd = "\r\n"
	}
	for _, line := range t.warnings {
		io.WriteString(t.stderr, line+lineEnd)
	}
	t.warnings = nil
}
