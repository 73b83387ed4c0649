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
// Characters outside ASCII are set aside, so that an escaped letter or quote
// has no meaning for the tokeniser.
type draft struct {
	text       []byte
	literals   []rune
	hasEscapes bool
	notes      *notes
}

// notes are what the tokenising of a listing's lines finds out.
type notes struct {
	comments   commentFinder
	replaced   int    // characters in comments that are stored as "?"
	meaningful []rune // the last line without its comments, if it has escapes
}

// newDraft converts a line of UTF-8.
func newDraft(line string, n *notes) draft {
	d := draft{text: make([]byte, 0, len(line)), notes: n}
	n.comments.remark, n.meaningful = false, n.meaningful[:0]
	var quotes quoting
	for _, r := range line {
		b, ok := FromRune(r)
		switch {
		case isEscape(r) || b >= utf8.RuneSelf:
			d.addLiteral(r)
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
			d.addLiteral(r)
		}
	}
	return d
}

func (d *draft) addLiteral(r rune) {
	d.text = append(d.text, literalCode)
	d.literals, d.hasEscapes = append(d.literals, r), d.hasEscapes || isEscape(r)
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
		d.addLiteral(rune(b))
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
	d.text = d.text[n:]
	return d
}

// tokeniseDraft is Tokenise for a draft.
func (v Version) tokeniseDraft(d draft, state State) ([]byte, error) {
	var line []byte
	for text := d.text; len(text) > 0; {
		if c := text[0]; c == breakCode {
			text = text[1:]
			continue
		} else if c < ' ' || c == 0x7F {
			return nil, fmt.Errorf("control character &%02X outside a string: this is neither a listing nor a tokenised program", c)
		}
		start, before := len(line), state
		var n int
		line, n, state = v.tokeniseItem(line, text, state)
		inComment := d.notes.comments.isComment(line[start:], before)
		for i, c := range text[:n] {
			r := rune(c)
			if c == literalCode || c == breakCode {
				var err error
				// It is in the end of the item, which is copied byte for byte.
				if r, line[len(line)-n+i], err = d.takeLiteral(c, inComment); err != nil {
					return nil, err
				}
			}
			if d.hasEscapes && !inComment {
				d.notes.meaningful = append(d.notes.meaningful, r)
			}
		}
		text = text[n:]
	}
	return line, nil
}

// takeLiteral returns the character that a code in the text stands for, and the
// byte to store. Only in a comment may it be one that has no BBC code.
func (d *draft) takeLiteral(code byte, inComment bool) (r rune, b byte, err error) {
	if r = breakMark; code == literalCode {
		r, d.literals = d.literals[0], d.literals[1:]
	}
	if b, ok := FromRune(r); ok {
		return r, b, nil
	}
	if !inComment {
		return r, 0, noCodeError(r)
	}
	d.notes.replaced++
	return r, '?', nil
}
