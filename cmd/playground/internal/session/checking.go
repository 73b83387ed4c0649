package session

import (
	"errors"
	"strings"
	"unicode/utf16"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/tokenizer"
)

// A mark is a message about a place in the editor.
type mark struct {
	place
	Severity string `json:"severity"`
	Message  string `json:"message"`
}

// choose returns the version of BASIC to run a program in. It warns of what may
// not run as meant, and the error names what no version can run.
func (p program) choose(warn func(string)) (int, error) {
	version, err := basic.ChooseVersion([]byte(p.Text), basic.Config{Version: p.Settings.BASIC, OnWarning: warn})
	if version == 0 {
		return 2, err
	}
	return version, err
}

func (p program) version() int {
	if _, known := dialects[p.Settings.BASIC]; known {
		return p.Settings.BASIC
	}
	version, _ := p.choose(nil)
	return version
}

type findings struct {
	BASIC   int      `json:"basic"`
	Marks   []mark   `json:"marks"`
	Bytes   int      `json:"bytes"`
	Numbers [][2]int `json:"numbers"` // each line of the editor that has BASIC, and its number there
}

func check(p program) (findings, error) {
	found := findings{BASIC: p.version(), Marks: []mark{}, Numbers: [][2]int{}}
	problems, err := basic.Check([]byte(p.Text), basic.Config{Version: found.BASIC})
	if unreadable, ok := errors.AsType[*basic.Error](err); ok {
		found.Marks = append(found.Marks, mark{place{unreadable.FileLine, 0}, "error", unreadable.Message})
		return found, nil
	}
	if stored, err := dialects[found.BASIC].tokens.Read([]byte(p.Text), tokenizer.ReadOptions{}); err == nil {
		found.Bytes = len(stored.Bytes)
		for _, line := range stored.Lines {
			found.Numbers = append(found.Numbers, [2]int{line.FileLine, line.Number})
		}
	}
	lines := strings.Split(p.Text, "\n")
	for _, problem := range problems {
		at := place{Line: problem.FileLine}
		if at.Line >= 1 && at.Line <= len(lines) {
			chars := []rune(lines[at.Line-1])
			at.Column = len(utf16.Encode(chars[:min(max(problem.FileColumn-1, 0), len(chars))]))
		}
		found.Marks = append(found.Marks, mark{at, "warning", withHint(problem.Message, problem.Hint)})
	}
	return found, err
}

func withHint(message string, hint basic.Hint) string {
	return strings.TrimSpace(message + "\n" + hint.Text)
}
