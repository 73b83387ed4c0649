package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/tokenizer"
)

// A scanner reads the rest of a line. Nothing passes its carriage return.
type scanner struct {
	line []byte // from the cursor's base
	at   interp.Cursor
}

func (s *scanner) rest() []byte { return s.line[s.at.Offset:] }

func (s *scanner) skip(n int) {
	require(n < len(s.rest()))
	s.at.Offset += byte(n)
}

// peek skips spaces and returns the next character.
func (s *scanner) peek() byte {
	for s.rest()[0] == ' ' {
		s.at.Offset++
	}
	return s.rest()[0]
}

// next is peek that also passes the character.
func (s *scanner) next() byte {
	ch := s.peek()
	s.skip(1)
	return ch
}

// accept passes ch if it comes next.
func (s *scanner) accept(ch byte) bool {
	s.peek()
	return s.follows(ch)
}

// follows passes ch if it comes next, with no space before it.
func (s *scanner) follows(ch byte) bool {
	if s.rest()[0] != ch {
		return false
	}
	s.skip(1)
	return true
}

func (s *scanner) expect(ch byte) { require(s.accept(ch)) }

func (s *scanner) atEnd() bool { return interp.EndsStatement(s.peek()) }

// end returns the address of the delimiter that must come next.
func (s *scanner) end() uint16 {
	require(s.atEnd())
	return s.at.Addr()
}

// seek moves to the next ch, even inside a string, or else to the carriage return.
func (s *scanner) seek(ch byte) (found bool) {
	for s.rest()[0] != ch && s.rest()[0] != cr {
		s.at.Offset++
	}
	return s.rest()[0] == ch
}

// lineNumber passes a tokenised line number, if there is one.
func (s *scanner) lineNumber() (n uint16, found bool) {
	if !s.accept(tokenizer.LineNumber) {
		return 0, false
	}
	encoded := s.rest()
	s.skip(3)
	return tokenizer.DecodeLineNumber([3]byte(encoded)), true
}
