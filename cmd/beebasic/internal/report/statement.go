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

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isNameChar(c byte) bool { return isDigit(c) || c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z' }
