package tokenizer

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A piece is a character, a token or an encoded line number in a stored line.
type piece struct {
	stored   []byte
	spelling string // what is typed for it, unless it is escaped
	form     form
	quoted   bool
}

// A form is a way to write a piece. Each is surer and uglier than the last.
type form byte

const (
	plain   form = iota
	broken       // followed by a breakMark
	escaped      // as one character that stands for its byte
)

// isSpelt reports whether p is written as a keyword or line number.
func (p piece) isSpelt() bool { return p.form != escaped && p.stored[0] >= OTHERWISE }

// split divides stored text into pieces, written as LIST would write them.
func (v Version) split(text []byte) []piece {
	pieces := make([]piece, 0, len(text))
	for quoted := false; len(text) > 0; {
		p := piece{stored: text[:1], quoted: quoted}
		switch c := text[0]; {
		case ' ' <= c && c <= '~':
			p.spelling = string(rune(c))
			quoted = quoted != (c == '"')
		case quoted:
		case c == LineNumber && len(text) >= 4:
			p.stored = text[:4]
			p.spelling = strconv.Itoa(int(DecodeLineNumber([3]byte(text[1:]))))
		default:
			token, n := v.TokenAt(text)
			p.stored, p.spelling = text[:n], v.Spelling(token)
		}
		if p.spelling == "" {
			p.form = escaped
		}
		pieces = append(pieces, p)
		text = text[len(p.stored):]
	}
	return pieces
}

// spell returns the UTF-8 that, after a line number, is read as exactly text.
// It starts from what LIST shows, and mends each place where the tokeniser
// would store something else. That must end, at worst with every byte escaped.
func (v Version) spell(text []byte) string {
	pieces := v.split(text)
	v.unstore(text, pieces)
	for {
		i, needs := v.firstFault(pieces)
		if i < 0 {
			break
		}
		p := &pieces[i]
		if p.form = needs; needs == escaped && len(p.stored) > 1 {
			operand := v.split(p.stored[1:])
			p.stored = p.stored[:1]
			pieces = slices.Insert(pieces, i+1, operand...)
		}
	}
	var out strings.Builder
	if len(pieces) > 0 && pieces[0].form != escaped && isDigit(pieces[0].spelling[0]) {
		out.WriteRune(breakMark) // or it would run into the line's own number
	}
	for i, p := range pieces {
		switch b := p.stored[0]; {
		case p.isSpelt():
			out.WriteString(p.spelling)
		case p.form == escaped && b < utf8.RuneSelf:
			out.WriteRune(escapeBase + rune(b))
		default:
			out.WriteRune(ToRune(b))
		}
		if hasBreak(pieces, i) {
			out.WriteRune(breakMark)
		}
	}
	return out.String()
}

// hasBreak reports whether a break is written after a piece. An escape that
// follows does the same job.
func hasBreak(pieces []piece, i int) bool {
	return pieces[i].form == broken && i+1 < len(pieces) && pieces[i+1].form != escaped
}

// firstFault tokenises the pieces as they are now written. It returns the first
// piece that needs a surer form, and that form, or -1 if all come back the same.
func (v Version) firstFault(pieces []piece) (index int, needs form) {
	var text, got, want []byte
	starts := make([]int, len(pieces)+1) // of each piece in text
	for i, p := range pieces {
		if p.form == escaped {
			text = append(text, literalCode)
		} else {
			text = append(text, p.spelling...)
		}
		if hasBreak(pieces, i) {
			text = append(text, breakCode)
		}
		starts[i+1] = len(text)
	}
	state := LineNumbers
	for first, next := 0, 0; first < len(pieces); first = next {
		var n int
		got, n, state = v.tokeniseItem(got[:0], text[starts[first]:], state)
		end := starts[first] + n
		for want = want[:0]; starts[next] < end; next++ {
			if pieces[next].form == escaped {
				want = append(want, literalCode)
			} else {
				want = append(want, pieces[next].stored...)
			}
		}
		if at(text, end) == breakCode {
			end++
		}
		if end != starts[next] || !bytes.Equal(got, want) {
			i, needs := blame(pieces[first:next], got[0])
			return first + i, needs
		}
	}
	return -1, plain
}

// blame chooses the piece to mend among those that the tokeniser took as one
// item and got wrong, given the first byte that it stored for them. The form
// returned is always surer than the one that the piece has.
func blame(item []piece, stored byte) (index int, needs form) {
	head := item[0]
	startsRight := stored == head.stored[0]
	isText := stored == '"' || stored == '*' || stored == REM || stored == DATA
	for i := range item {
		swallowed := i > 0 && item[i].isSpelt()
		switch {
		case isText && startsRight && (swallowed || hasBreak(item, i)):
			return i, escaped
		case !isText && swallowed && item[i-1].form == plain && (startsRight || !head.isSpelt()):
			return i - 1, broken // a name or number has run into a keyword
		}
	}
	return 0, head.form + 1
}
