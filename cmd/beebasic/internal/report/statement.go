package report

import (
	"strings"

	"github.com/beebasic/beebasic/basic"
)

// A statement is the one in which an error happened, in ASCII, with the
// contents of its strings blanked out.
type statement struct {
	text  string
	caret int
}

func statementAt(p basic.Position) statement {
	var line []byte
	quoted := false
	for _, r := range p.Text {
		if r == '"' {
			quoted = !quoted
		} else if quoted || r > '~' {
			r = ' '
		}
		line = append(line, byte(r))
	}
	text := string(line)
	caret := min(max(p.Column-1, 0), len(text))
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
	return statement{text[start:end], caret - start}
}

// A word is a name or keyword as a person would read it, with any % or $.
type word struct {
	name       string
	start, end int
}

// wordAt returns the word that holds or else directly precedes a place, if any.
func (s statement) wordAt(i int) word {
	start := i
	for start > 0 && isNameChar(s.text[start-1]) {
		start--
	}
	for start < len(s.text) && isDigit(s.text[start]) {
		start++
	}
	end := start
	for end < len(s.text) && isNameChar(s.text[end]) {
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

func isNameChar(c byte) bool { return isDigit(c) || c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z' }
