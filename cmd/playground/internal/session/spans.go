package session

import (
	"bytes"
	"strings"
	"unicode/utf16"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/tokenizer"
)

// A kind says how a span is coloured. The order is that of spanKinds in protocol.ts.
type kind int

const (
	keyword kind = iota
	quoted
	number
	comment
	label
	routine
	command
	plain
)

// A span is part of a line, in the UTF-16 units that the editor counts.
type span struct {
	kind     kind
	from, to int
	listed   int // its length as LIST shows it
}

// A lineReader cuts a line into spans, by comparing it with what the tokeniser makes of it.
type lineReader struct {
	version      tokenizer.Version
	text, tokens []byte // what is left of each
	at           int
	spans        []span
}

func spansOf(line string, version tokenizer.Version) []span {
	r := lineReader{version: version}
	for _, unit := range utf16.Encode([]rune(line)) {
		code, ok := tokenizer.FromRune(rune(unit))
		if !ok || code == '\r' {
			code = '?'
		}
		r.text = append(r.text, code)
	}
	r.tokens = r.text
	r.copied(plain, r.run(0, " \t"))
	r.copied(label, r.run(0, digits))
	r.tokens = version.Tokenise(nil, r.text, 0)
	for atStart := true; len(r.text) > 0 && len(r.tokens) > 0; {
		atStart = r.next(atStart)
	}
	return r.spans
}

const (
	digits    = "0123456789"
	nameChars = digits + "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_`"
)

// next reads a span, and reports whether a statement can begin after it.
func (r *lineReader) next(atStart bool) bool {
	switch first := r.tokens[0]; {
	case first != r.text[0]:
		return r.token()
	case first == ' ':
		r.copied(plain, r.run(0, " "))
		return atStart
	case first == '"':
		r.copied(quoted, r.upTo('"')+1)
	case first == '*' && atStart:
		r.copied(command, len(r.tokens))
	case first == '\\':
		r.add(comment, len(r.text)-len(bytes.TrimLeftFunc(r.text, func(c rune) bool { return c != ':' })), r.upTo(':'))
	case first == '&':
		r.copied(number, r.run(1, digits+"ABCDEF"))
	case strings.IndexByte(digits, first) >= 0 || first == '.' && r.run(1, digits) > 1:
		r.copied(number, r.run(0, digits+"."))
	default:
		r.copied(plain, max(r.run(0, nameChars), 1))
		return first == ':'
	}
	return false
}

func (r *lineReader) token() (startsStatement bool) {
	token, size := r.version.TokenAt(r.tokens)
	if token == tokenizer.LineNumber {
		r.add(label, len(r.text)-len(bytes.TrimLeft(r.text, digits)), 4)
		return false
	}
	spelling := r.version.Spelling(token)
	r.add(keyword, r.typedLength(spelling), size)
	r.spans[len(r.spans)-1].listed = len(spelling)
	switch token {
	case tokenizer.REM:
		r.copied(comment, len(r.tokens))
	case tokenizer.DATA:
		r.copied(quoted, len(r.tokens))
	case tokenizer.PROC, tokenizer.FN:
		r.copied(routine, r.run(0, nameChars))
	}
	return token == tokenizer.THEN || token == tokenizer.ELSE || token == tokenizer.REPEAT
}

// typedLength measures the keyword at the start of the text, which may be cut
// short with a full stop, or have another spelling.
func (r *lineReader) typedLength(spelling string) int {
	if bytes.HasPrefix(r.text, []byte(spelling)) {
		return len(spelling)
	}
	for _, k := range r.version.Keywords() {
		if k.Token == r.tokens[0] && bytes.HasPrefix(r.text, []byte(k.Name)) {
			return len(k.Name)
		}
	}
	return max(bytes.IndexByte(r.text, '.')+1, 1)
}

// run returns where a run of some characters ends in the tokens.
func (r *lineReader) run(from int, chars string) int {
	return len(r.tokens) - len(bytes.TrimLeft(r.tokens[from:], chars))
}

// upTo returns where a character next comes in the tokens, or else their length.
func (r *lineReader) upTo(char byte) int {
	before, _, _ := bytes.Cut(r.tokens[1:], []byte{char})
	return len(before) + 1
}

// copied adds a span that the tokeniser has left as it was.
func (r *lineReader) copied(k kind, length int) { r.add(k, length, length) }

func (r *lineReader) add(k kind, typed, stored int) {
	if typed = min(typed, len(r.text)); typed > 0 {
		r.spans = append(r.spans, span{k, r.at, r.at + typed, typed})
	}
	r.text, r.tokens, r.at = r.text[typed:], r.tokens[min(stored, len(r.tokens)):], r.at+typed
}

// A place is in the editor. Lines count from 1, and columns from 0.
type place struct {
	Line   int `json:"line"`
	Column int `json:"column"`
}

// placeOf finds a position, which is in a line as LIST shows it, in the lines as they were typed.
func placeOf(p basic.Position, lines []string, version tokenizer.Version) place {
	if p.FileLine < 1 || p.FileLine > len(lines) {
		return place{}
	}
	line := lines[p.FileLine-1]
	start := len(line) - len(strings.TrimLeft(strings.TrimLeft(strings.TrimLeft(line, " \t"), digits), " "))
	at := place{p.FileLine, start}
	left := max(p.Column-1-(len(p.Text)-len(strings.TrimLeft(p.Text, " "))), 0)
	for _, s := range spansOf(line, version) {
		if s.from < start {
			continue
		}
		if at.Column = min(s.from+left, s.to); left < s.listed {
			break
		}
		left -= s.listed
	}
	return at
}
