package tokenizer

import "bytes"

// State is what the tokeniser believes about its place in a line. The zero
// State is the start of a statement, where AUTO begins.
type State byte

// The bits of a State. A line typed at the prompt starts with LineNumbers, and
// the text of an EVAL with MidStatement.
const (
	// MidStatement is the ROM's flag at &3B. With it, * is multiplication
	// and TIME is a function.
	MidStatement State = 1 << iota
	// LineNumbers is the ROM's flag at &3C. With it, a number is stored as
	// a LineNumber token.
	LineNumbers
)

// Tokenise appends the tokenised form of one line to dst, exactly as the ROM
// makes it. If text holds a carriage return, that and all after it are copied
// as they are. The two slices must not overlap. It allocates only to grow dst.
func (v Version) Tokenise(dst, text []byte, state State) []byte {
	var rest []byte
	if end := bytes.IndexByte(text, '\r'); end >= 0 {
		text, rest = text[:end], text[end:]
	}
	for len(text) > 0 {
		var used int
		dst, used, state = v.tokeniseItem(dst, text, state)
		text = text[used:]
	}
	return append(dst, rest...)
}

// tokeniseItem appends the keyword, name, number, string or symbol that starts
// text. It returns how much text that took, and the state after it.
func (v Version) tokeniseItem(dst, text []byte, state State) ([]byte, int, State) {
	n := 1
	switch c := text[0]; {
	case c == ' ' || c == ',':
	case c == ':':
		state = 0
	case c == '&' && v == BASIC5:
		n += span(text[1:], isHexDigitOfAnyCase)
	case c == '&':
		n += span(text[1:], isHexDigit)
	case c == '"':
		if n = stringLength(text); v == BASIC5 {
			state = MidStatement
		}
	case c == '*' && state&MidStatement == 0:
		n = len(text)
	case isNumberPart(c):
		if state&LineNumbers != 0 && c != '.' {
			if number, digits := scanLineNumber(text); number <= v.MaxLine() {
				b := v.EncodeLine(uint16(number))
				return append(dst, LineNumber, b[0], b[1], b[2]), digits, state
			}
		}
		n, state = span(text, isNumberPart), MidStatement
	case isNamePart(c):
		if k, length := v.match(text); length > 0 {
			token := k.token
			if k.flags&pseudoVariable != 0 && state&MidStatement == 0 {
				token += statementForm
			}
			if token > 0xFF {
				dst = append(dst, byte(token>>8))
			}
			n = length + k.operandLength(text[length:])
			return append(append(dst, byte(token)), text[length:n]...), n, k.stateAfter(state)
		}
		n, state = span(text, isNamePart), MidStatement
	default:
		state = MidStatement
	}
	return append(dst, text[:n]...), n, state
}

// match finds the keyword that starts text, in full or abbreviated, and the
// length of its spelling there. The length is 0 if text starts with a name.
func (v Version) match(text []byte) (row, int) {
	if len(text) < 2 || text[0] < 'A' || text[0] > 'Z' {
		return row{}, 0
	}
	for _, k := range v.table().byLetter[text[0]-'A'] {
		n := 1
		for n < len(k.name) && n < len(text) && text[n] == k.name[n] {
			n++
		}
		if n < len(k.name) {
			if at(text, n) != '.' {
				continue
			}
			n++
		}
		if k.flags&wholeWord != 0 && isNamePart(at(text, n)) {
			break // the ROM tries no later keyword
		}
		return k, n
	}
	return row{}, 0
}

// operandLength returns how much of the text after k is left untokenised.
func (k row) operandLength(text []byte) int {
	switch {
	case k.flags&takesText != 0:
		return len(text)
	case k.flags&takesName != 0:
		return span(text, isNamePart)
	}
	return 0
}

// stateAfter returns the state that follows k. Most functions change nothing.
func (k row) stateAfter(state State) State {
	if k.flags&entersStatement != 0 {
		state = MidStatement
	}
	if k.flags&endsStatement != 0 {
		state = 0
	}
	if k.flags&takesLineNumbers != 0 {
		state |= LineNumbers
	}
	return state
}

// stringLength measures the quoted string that starts text, closed or not.
func stringLength(text []byte) int {
	if end := bytes.IndexByte(text[1:], '"'); end >= 0 {
		return end + 2
	}
	return len(text)
}

// span counts the bytes at the start of text that belong to a class.
func span(text []byte, in func(byte) bool) int {
	n := 0
	for n < len(text) && in(text[n]) {
		n++
	}
	return n
}

// at returns text[i], or 0 beyond the end.
func at(text []byte, i int) byte {
	if i < len(text) {
		return text[i]
	}
	return 0
}

func isSpace(c byte) bool      { return c == ' ' }
func isDigit(c byte) bool      { return '0' <= c && c <= '9' }
func isHexDigit(c byte) bool   { return isDigit(c) || 'A' <= c && c <= 'F' }
func isNumberPart(c byte) bool { return isDigit(c) || c == '.' }

func isHexDigitOfAnyCase(c byte) bool { return isHexDigit(c) || 'a' <= c && c <= 'f' }

// isNamePart takes in the underscore and the pound sign, which come just before "a".
func isNamePart(c byte) bool { return isDigit(c) || 'A' <= c && c <= 'Z' || '_' <= c && c <= 'z' }
