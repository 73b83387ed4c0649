package report

import (
	"bytes"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/tokenizer"
)

// A use is a name in a statement.
type use struct {
	name       string // with any FN, PROC, % or $
	routine    bool
	array      bool
	declared   bool     // by DIM
	assigned   bool     // it is all that stands before an equals sign
	subscripts []string // or the size, for DIM of bytes
	pure       bool     // the subscripts do nothing but arithmetic
	atCaret    bool     // the error was found in it, or just after
}

// usesIn finds the names in a statement. It tokenises it again, so that they are
// told from keywords as BASIC tells them.
func (r Run) usesIn(s statement) (uses []use) {
	text := r.Tokens.Tokenise(nil, []byte(s.text), 0)
	if len(text) == 0 || slices.Contains([]byte{'*', tokenizer.REM, tokenizer.DATA}, text[0]) {
		return nil
	}
	spell := func(tokens []byte) string {
		listed, _ := r.Tokens.ListLine(tokens, 0)
		return listed
	}
	for at, depth := 0, 0; at < len(text); {
		start, c := at, text[at]
		at++
		switch {
		case c == '(' || c == ')':
			depth += int(')'-c)*2 - 1
		case c == tokenizer.LineNumber:
			at += 3
		case c == '&':
			at = skip(text, at, func(c byte) bool { return isDigit(c) || 'A' <= c && c <= 'F' })
		case isDigit(c):
			at = skip(text, at, func(c byte) bool { return isDigit(c) || c == 'E' })
		case c == tokenizer.FN || c == tokenizer.PROC:
			at = skip(text, at, isNameChar)
			uses = append(uses, use{name: spell(text[start:at]), routine: true})
		case isNameChar(c):
			if at = skip(text, at, isNameChar); at < len(text) && (text[at] == '%' || text[at] == '$') {
				at++
			}
			u := use{name: string(text[start:at]), array: bytes.HasPrefix(text[at:], []byte("("))}
			before := bytes.TrimRight(text[:start], " ")
			u.declared = text[0] == tokenizer.DIM && depth == 0 && (len(before) == 1 || before[len(before)-1] == ',')
			u.assigned = start == 0 && bytes.HasPrefix(bytes.TrimLeft(text[at:], " "), []byte("="))
			end := at
			if u.array || u.declared {
				end = u.readSubscripts(text, at, spell)
			}
			u.atCaret = len(spell(text[:start])) <= s.caret && s.caret <= len(spell(text[:end]))
			uses = append(uses, u)
		}
	}
	return uses
}

func skip(text []byte, at int, is func(byte) bool) int {
	for at < len(text) && is(text[at]) {
		at++
	}
	return at
}

// readSubscripts returns where they end.
func (u *use) readSubscripts(text []byte, at int, spell func([]byte) string) int {
	arithmetic := []byte{tokenizer.DIV, tokenizer.MOD, tokenizer.AND, tokenizer.OR, tokenizer.EOR, tokenizer.INT, tokenizer.ABS, tokenizer.LEN}
	if u.pure = true; u.array {
		at++
	}
	for start, depth := at, 0; ; at++ {
		if at == len(text) || depth == 0 && (text[at] == ',' || text[at] == ')') {
			if subscript := spell(text[start:at]); strings.TrimSpace(subscript) != "" {
				u.subscripts = append(u.subscripts, subscript)
			}
			if start = at + 1; at == len(text) || text[at] == ')' || !u.array {
				return min(start, len(text))
			}
		} else if c := text[at]; c == '(' || c == ')' {
			depth += int(')'-c)*2 - 1
		} else if c == '"' || c > '~' && !slices.Contains(arithmetic, c) { // a string has been blanked out
			u.pure = false
		}
	}
}
