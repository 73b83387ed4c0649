package mos

import (
	"math"

	"github.com/beebasic/beebasic/assembler/cpu"
)

// A scanner reads the numbers and strings of a command line in memory.
type scanner struct {
	o    *OS
	line uint16
	at   byte // as on the original, a line is at most 256 bytes

	quoted, spacesEnd bool // of the string being read
}

func (s *scanner) address() uint16 { return s.line + uint16(s.at) }
func (s *scanner) peek() byte      { return s.o.ram[s.address()] }

// accept moves past the next byte if it is b.
func (s *scanner) accept(b byte) bool {
	if s.peek() != b || s.at == math.MaxUint8 {
		return false
	}
	s.at++
	return true
}

func (s *scanner) skipSpaces() {
	for s.accept(' ') {
	}
}

func (s *scanner) atEnd() bool {
	s.skipSpaces()
	return s.peek() == '\r'
}

// skipComma moves past spaces and a comma, and reports whether more must follow.
func (s *scanner) skipComma() bool {
	s.skipSpaces()
	return s.accept(',') || !s.atEnd()
}

// rest returns the line from here to its end.
func (s *scanner) rest() []byte {
	var text []byte
	for ahead := *s; ahead.peek() != '\r' && len(text) < math.MaxUint8; ahead.at++ {
		text = append(text, ahead.peek())
	}
	return text
}

// number reads digits, and reports whether there were some and they fit the limit.
func (s *scanner) number(base, limit uint64) (n uint64, found, fits bool) {
	for s.skipSpaces(); ; found = true {
		b, digit := s.peek(), base
		if b >= '0' && b <= '9' {
			digit = uint64(b - '0')
		} else if isLetter(b) {
			digit = uint64(b&^0x20-'A') + 10
		}
		if digit >= base || !s.accept(b) {
			return n, found, true
		}
		if n = n*base + digit; n > limit {
			return 0, true, false
		}
	}
}

func (s *scanner) decimal() (n byte, ok bool) {
	v, found, fits := s.number(10, math.MaxUint8)
	return byte(v), found && fits
}

// hex reads an address and any comma after it.
func (s *scanner) hex() (n uint32, ok bool) {
	v, found, fits := s.number(16, math.MaxUint32)
	if !fits {
		s.o.raise(errBadAddress)
	}
	if found {
		s.skipComma()
	}
	return uint32(v), found
}

func isLetter(b byte) bool { return b&^0x20 >= 'A' && b&^0x20 <= 'Z' }

// startString prepares to read a string, which may be in quotes.
func (s *scanner) startString(spacesEnd bool) {
	s.skipSpaces()
	s.spacesEnd, s.quoted = spacesEnd, s.accept('"')
}

// character reads the next character of a string, in which | marks a control
// code and |! the top bit.
func (s *scanner) character() (b byte, control, ok bool) {
	var top byte
	for range math.MaxUint8 {
		b = s.peek()
		if !s.quoted && (b == '\r' || b == ' ' && s.spacesEnd) {
			s.skipSpaces()
			return 0, false, false
		}
		if b < ' ' || !s.accept(b) {
			break
		}
		if b == '"' && s.quoted && !s.accept('"') {
			s.skipSpaces()
			return 0, false, false
		}
		if b != '|' {
			return b | top, false, true
		}
		if b = s.peek(); b < ' ' || !s.accept(b) {
			break
		}
		switch b {
		case '!':
			top = 0x80
		case '|', '"':
			return b | top, false, true
		case '?':
			return 0x7F | top, false, true
		default:
			return withControl(b) | top, true, true
		}
	}
	s.o.raise(errBadString)
	return 0, false, false
}

// withControl is the code that a key gives with CTRL.
func withControl(b byte) byte {
	switch {
	case b >= 0x80:
		return b ^ 0x20
	case b == '`':
		return 0x1F
	case b >= '@' && b != 0x7F:
		return b & 0x1F
	}
	return b
}

// string reads a whole string.
func (s *scanner) string(spacesEnd bool) []byte {
	var text []byte
	s.startString(spacesEnd)
	for b, _, ok := s.character(); ok; b, _, ok = s.character() {
		text = append(text, b)
	}
	return text
}

// GSINIT leaves these bits in stringMode for GSREAD.
const (
	modeQuoted    = 0x80
	modeHasSpaces = 0x40
)

// serveGSINIT starts a string at (&F2),Y. With C set it may hold spaces.
func (o *OS) serveGSINIT() {
	s := scanner{o: o, line: o.mem.Word(textPointer), at: o.CPU.Y}
	s.skipSpaces()
	o.CPU.A = s.peek()
	s.startString(!o.flag(cpu.FlagC))
	o.ram[stringMode] = when(s.quoted, modeQuoted) | when(!s.spacesEnd, modeHasSpaces)
	o.CPU.Y = s.at
	o.setFlag(cpu.FlagZ, o.CPU.A == '\r')
	o.setFlag(cpu.FlagC, o.CPU.A >= '\r')
}

// serveGSREAD reads a character into A. At the end of the string it sets C,
// and Z too if that is the end of the line.
func (o *OS) serveGSREAD() {
	mode := o.ram[stringMode]
	s := scanner{o, o.mem.Word(textPointer), o.CPU.Y, mode&modeQuoted != 0, mode&modeHasSpaces == 0}
	b, control, ok := s.character()
	o.setA(b)
	if !ok {
		o.CPU.A = s.peek()
		o.setFlag(cpu.FlagZ, s.atEnd())
	}
	o.CPU.Y = s.at
	o.setFlag(cpu.FlagV, control)
	o.setFlag(cpu.FlagC, !ok)
}
