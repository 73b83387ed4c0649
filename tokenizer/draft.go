package tokenizer

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The two bytes above 127 that a draft's text can hold. To the tokeniser they
// are symbols, which end any name, number or keyword.
const (
	literalCode = 0x80 // the next of the draft's literals
	breakCode   = 0x81 // a breakMark
)

// A draft is a line of a listing in BBC characters, ready to be tokenised.
// Bytes above 127 and escaped bytes are set aside, so that an escaped letter or
// quote has no meaning for the tokeniser.
type draft struct {
	text     []byte
	literals []byte
}

// newDraft converts a line of UTF-8.
func newDraft(line string) (draft, error) {
	d := draft{text: make([]byte, 0, len(line))}
	var quotes quoting
	for _, r := range line {
		b, ok := FromRune(r)
		switch {
		case isEscape(r) || b >= utf8.RuneSelf:
			d.addLiteral(b)
		case isQuote(r):
			d.text = append(d.text, quotes.convert(r)...)
		case (r == '\t' || r == '\f' || r == '\v') && quotes.opener == 0:
			d.text = append(d.text, ' ')
		case ok:
			d.text = append(d.text, b)
		case r == breakMark:
			d.text = append(d.text, breakCode)
		case r == '…':
			d.text = append(d.text, "..."...)
		case unicode.Is(unicode.Cf, r): // zero-width spaces and the like
		case !d.addAccent(r):
			return draft{}, noCodeError(r)
		}
	}
	return d, nil
}

func (d *draft) addLiteral(b byte) {
	d.text = append(d.text, literalCode)
	d.literals = append(d.literals, b)
}

// addAccent joins a combining mark to the last letter, if Latin-1 has the result.
func (d *draft) addAccent(mark rune) bool {
	last := len(d.text) - 1
	if last < 0 {
		return false
	}
	b, ok := compose(d.text[last], mark)
	if ok {
		d.text = d.text[:last]
		d.addLiteral(b)
	}
	return ok
}

func noCodeError(r rune) error {
	if r == utf8.RuneError {
		return errors.New("the character U+FFFD has no BBC code: it marks text lost in an earlier conversion")
	}
	return fmt.Errorf("the character %q (%U) has no BBC code", r, r)
}

// quoting follows the strings of a line that may use typographic quotes.
type quoting struct {
	opener rune // the quote that opened the current string, or 0
	nested bool // within a typographic quotation inside a plain string
}

// convert returns the text for a quote: doubled if it is part of the string.
func (q *quoting) convert(r rune) string {
	switch {
	case q.opener == 0:
		q.opener = r
	case q.opener == '"' && r != '"' && (q.nested || r == '“' || r == '„'):
		q.nested = !q.nested
		return `""`
	default:
		*q = quoting{}
	}
	return `"`
}

// trimLeft drops any of the given characters from the start.
func (d draft) trimLeft(characters string) draft {
	n := span(d.text, func(c byte) bool { return strings.IndexByte(characters, c) >= 0 })
	return draft{d.text[n:], d.literals}
}

// tokeniseDraft is Tokenise for a draft.
func (v Version) tokeniseDraft(d draft, state State) ([]byte, error) {
	var line []byte
	for text, literals := d.text, d.literals; len(text) > 0; {
		if c := text[0]; c == breakCode {
			text = text[1:]
			continue
		} else if c < ' ' || c == 0x7F {
			return nil, fmt.Errorf("control character &%02X outside a string: this is neither a listing nor a tokenised program", c)
		}
		var n int
		line, n, state = v.tokeniseItem(line, text, state)
		for i, c := range text[:n] {
			switch c {
			case literalCode: // only ever in the end of an item, which is copied byte for byte
				line[len(line)-n+i], literals = literals[0], literals[1:]
			case breakCode:
				return nil, noCodeError(breakMark)
			}
		}
		text = text[n:]
	}
	return line, nil
}
