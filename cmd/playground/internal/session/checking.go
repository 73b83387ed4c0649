package session

import (
	"context"
	"errors"
	"strings"
	"unicode/utf16"

	"github.com/beebasic/beebasic/basic"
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
	BASIC int    `json:"basic"`
	Marks []mark `json:"marks"`
}

func check(p program) (findings, error) {
	found := findings{p.version(), []mark{}}
	problems, err := basic.Check([]byte(p.Text), basic.Config{Version: found.BASIC})
	if unreadable, ok := errors.AsType[*basic.Error](err); ok {
		found.Marks = append(found.Marks, mark{place{unreadable.FileLine, 0}, "error", unreadable.Message})
		return found, nil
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

// help returns the manual's entry on a subject.
func help(subject string) (string, error) {
	var entry strings.Builder
	m, err := basic.New(basic.Config{Stdout: &entry})
	if err == nil {
		err = m.Exec(context.Background(), "*HELP "+subject)
	}
	return unwrap(strings.TrimSpace(entry.String())), err
}

// unwrap joins the lines of paragraphs, which were broken to fit a terminal.
func unwrap(text string) string {
	const fullLine = 55
	lines := strings.SplitAfter(text, "\n")
	for i, line := range lines[:len(lines)-1] {
		if next := lines[i+1]; len(line) > fullLine && line[0] != ' ' && next[0] > ' ' {
			lines[i] = strings.TrimSuffix(line, "\n") + " "
		}
	}
	return strings.Join(lines, "")
}
