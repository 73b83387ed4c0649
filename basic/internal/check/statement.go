package check

import (
	"strings"

	"github.com/beebasic/beebasic/basic/internal/syntax"
)

// A statement is one as a person reads it, in ASCII, with the contents
// of its strings blanked out.
type statement struct {
	text  string
	whole string // the same, with its strings
	caret int
}

func newStatement(listed string) statement {
	var blanked, whole []byte
	quoted := false
	for _, r := range listed {
		if r > '~' {
			r = ' '
		}
		if whole = append(whole, byte(r)); r == '"' {
			quoted = !quoted
		} else if quoted {
			r = ' '
		}
		blanked = append(blanked, byte(r))
	}
	return statement{text: string(blanked), whole: string(whole)}
}

// command returns a star command, or as much of OSCLI's as is in its first string.
func (s statement) command() (string, bool) {
	if rest, ok := strings.CutPrefix(s.whole, "OSCLI"); ok {
		rest, ok = strings.CutPrefix(strings.TrimLeft(rest, " ("), `"`)
		command, _, _ := strings.Cut(rest, `"`)
		return command, ok
	}
	return strings.CutPrefix(s.whole, "*")
}

// statementAt returns the statement at a column, from 1, of a listed line.
func statementAt(listed string, column int) statement {
	line := newStatement(listed)
	text := line.text
	caret := min(max(column-1, 0), len(text))
	start, end := 0, len(text)
	for _, separator := range []string{":", "THEN", "ELSE"} {
		if i := strings.LastIndex(text[:caret], separator); i >= 0 {
			start = max(start, i+len(separator))
		}
		if i := strings.Index(text[caret:], separator); i > 0 {
			end = min(end, caret+i)
		}
	}
	for start < caret && text[start] == ' ' {
		start++
	}
	return statement{text[start:end], line.whole[start:end], caret - start}
}

// A word is a name or keyword as a person would read it, with any % or $.
type word struct {
	name       string
	start, end int
}

// wordAt returns the word that holds or else directly precedes a place, if any.
func (s statement) wordAt(i int) word {
	start := i
	for start > 0 && syntax.IsNameChar(s.text[start-1]) {
		start--
	}
	for start < len(s.text) && isDigit(s.text[start]) {
		start++
	}
	end := start
	for end < len(s.text) && syntax.IsNameChar(s.text[end]) {
		end++
	}
	if end > start && end < len(s.text) && (s.text[end] == '%' || s.text[end] == '$') {
		end++
	}
	return word{s.text[start:end], start, end}
}

// culprit returns the word at the caret, which may rest on the space before it.
func (s statement) culprit() word {
	i := s.caret
	for i < len(s.text) && s.text[i] == ' ' {
		i++
	}
	return s.wordAt(i)
}

// after returns what follows a word.
func (s statement) after(w word) string { return strings.TrimLeft(s.text[w.end:], " ") }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
