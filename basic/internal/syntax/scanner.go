package syntax

import (
	"bytes"

	"github.com/beebasic/beebasic/tokenizer"
)

const (
	cr         = '\r'
	lineHeader = 4 // a carriage return, the line number and the length
)

// A parser reads text that is taken to be followed by carriage returns. It gives
// up by a panic with an *Error, which the Reader catches.
type parser struct {
	Reader
	edition Edition
	at      int
	passed  int  // past the last thing read, which at may have left behind spaces
	depth   int  // of operands within operands
	open    bool // see Statement.Open
}

func (p *parser) byteAt(i int) byte {
	if i < len(p.Text) {
		return p.Text[i]
	}
	return cr
}

// char returns the next character, even a space.
func (p *parser) char() byte { return p.byteAt(p.at) }

// peek skips spaces and returns the next character.
func (p *parser) peek() byte {
	for {
		switch ch := p.char(); {
		case ch == ' ':
			p.at++
		case ch != '\\' || p.edition < V || !p.continueLine():
			return ch
		}
	}
}

// continueLine moves from a backslash to the one that starts the next line, if
// there is one, and passes it.
func (p *parser) continueLine() bool {
	i := p.find(p.at, cr)
	if p.byteAt(i+1) == 0xFF {
		return false
	}
	for i += lineHeader; p.byteAt(i) == ' '; {
		i++
	}
	if p.byteAt(i) != '\\' {
		return false
	}
	p.at = i + 1
	return true
}

// find returns the offset of the next ch, or else of the end of the line.
func (p *parser) find(from int, ch byte) int {
	for p.byteAt(from) != ch && p.byteAt(from) != cr {
		from++
	}
	return from
}

func (p *parser) rest() []byte { return p.Text[min(p.at, len(p.Text)):] }

func (p *parser) pass(n int) {
	p.at += n
	p.passed = p.at
}

// take passes n bytes and returns them.
func (p *parser) take(n int) []byte {
	text := p.rest()[:n:n]
	p.pass(n)
	return text
}

// token skips spaces and returns the next token or character, and its length.
func (p *parser) token() (Token, int) {
	if p.peek() == cr {
		return cr, 1
	}
	return p.Version.TokenAt(p.rest())
}

// sees reports whether a mark comes next.
func (p *parser) sees(mark Token) bool {
	token, _ := p.token()
	return token == mark || mark == BY && bytes.HasPrefix(p.rest(), []byte(words[BY]))
}

// accept passes ch if it comes next.
func (p *parser) accept(ch byte) bool {
	found := p.peek() == ch
	if found {
		p.pass(1)
	}
	return found
}

// mark passes a mark that must come next.
func (p *parser) mark(mark Token) *Node {
	if !p.sees(mark) {
		p.missing(mark)
	}
	from := p.at
	if p.pass(1); mark > 0xFF || mark == BY {
		p.pass(1)
	}
	return &Node{Form: Mark, Token: mark, From: from, To: p.at}
}

func (p *parser) expect(ch byte) {
	if !p.accept(ch) {
		p.missing(Token(ch))
	}
}

func (p *parser) atEnd() bool { return EndsStatement(p.peek()) }

func (p *parser) skipLine() { p.at = p.find(p.at, cr) }

// skipStatement goes to the next delimiter outside a string.
func (p *parser) skipStatement() {
	for !p.atEnd() {
		if p.at++; p.byteAt(p.at-1) == '"' {
			if p.at = p.find(p.at, '"'); p.char() == '"' {
				p.at++
			}
		}
	}
}

// span counts the bytes of a class from an offset on.
func (p *parser) span(from int, in func(byte) bool) int {
	return skipWhile(p.Text, from, in) - from
}

func (p *parser) failAt(at int, message string) { panic(&Error{at, message}) }

func (p *parser) missing(mark Token) { p.failAt(p.at, "Missing "+Spelling(mark)) }

func (p *parser) unexpected() { p.failAt(p.at, "Syntax error") }

// EndsStatement reports whether ch is a statement delimiter.
func EndsStatement(ch byte) bool { return ch == ':' || ch == cr || ch == tokenizer.ELSE }

// IsNameChar reports whether ch may be part of a name.
func IsNameChar(ch byte) bool { return ch >= '_' && ch <= 'z' || ch >= 'A' && ch <= 'Z' || isDigit(ch) }

// isRoutineChar is IsNameChar for the name of an FN or PROC.
func isRoutineChar(ch byte) bool { return IsNameChar(ch) || ch == '@' }

func isDigit(ch byte) bool  { return ch >= '0' && ch <= '9' }
func isBinary(ch byte) bool { return ch == '0' || ch == '1' }
func isHex(ch byte) bool    { return isDigit(ch) || ch >= 'A' && ch <= 'F' }

func isHexOfAnyCase(ch byte) bool { return isHex(ch) || ch >= 'a' && ch <= 'f' }

func skipWhile(text []byte, i int, belongs func(byte) bool) int {
	for i < len(text) && belongs(text[i]) {
		i++
	}
	return i
}
