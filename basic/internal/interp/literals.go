package interp

import (
	"bytes"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

// rest returns the text from a cursor to its highest offset.
func (m *Machine) rest(at Cursor) []byte { return m.Slice(at.Addr(), 256-int(at.Offset)) }

// Number reads an unsigned decimal number at PTRB, if there is one.
func (m *Machine) Number() (v Value, found bool) { return m.numberAt(m.B()) }

func (m *Machine) numberAt(at Cursor) (v Value, found bool) {
	text := m.rest(at)
	if n, size := shortInteger(text); size > 0 {
		m.passB(at.Offset, byte(size))
		return IntValue(n), true
	}
	v, size, err := ParseNumber(m.Dialect.Floats, text)
	m.passB(at.Offset, byte(size))
	m.Check(err)
	return v, size > 0
}

// shortInteger is ParseNumber for most numbers: a few digits, with no point or exponent.
// For any other its size is 0.
func shortInteger(text []byte) (n int32, size int) {
	for size, ch := range text[:min(len(text), 9)] {
		if isDigit(ch) {
			n = n*10 + int32(ch-'0')
		} else if ch == '.' || ch == 'E' {
			break
		} else {
			return n, size
		}
	}
	return 0, 0
}

// ParseNumber reads the unsigned decimal number at the start of text, and
// returns its length. With no number there, the value is a real zero.
func ParseNumber(floats fp40.Version, text []byte) (v Value, size int, err error) {
	n, err := floats.Parse(text)
	if n.IsInt {
		return IntValue(n.Int), n.Length, err
	}
	return RealValue(n.Real), n.Length, err
}

// Val is VAL.
func Val(floats fp40.Version, text []byte) (Value, error) {
	text = bytes.TrimLeft(text, " ")
	negative := len(text) > 0 && text[0] == '-'
	if negative || len(text) > 0 && text[0] == '+' {
		if text = text[1:]; floats != fp40.BASIC5 {
			text = bytes.TrimLeft(text, " ")
		}
	}
	v, size, err := ParseNumber(floats, text)
	if size == 0 && floats == fp40.BASIC5 {
		return IntValue(0), nil
	}
	if negative {
		v.Int, v.Real = -v.Int, v.Real.Neg()
	}
	return v, err
}

// ParseHex reads the hexadecimal digits at the start of text.
func ParseHex(text []byte) (n int32, size int) {
	for _, ch := range text {
		switch {
		case isDigit(ch):
			n = n<<4 | int32(ch-'0')
		case ch >= 'A' && ch <= 'F':
			n = n<<4 | int32(ch-'A'+10)
		default:
			return n, size
		}
		size++
	}
	return n, size
}

func (m *Machine) hexadecimal() Value {
	n, size := ParseHex(m.rest(m.B()))
	if size == 0 {
		m.SetIntA(0)
		return m.supplied(dialect.BadHEX, conditions{y: m.Bytes[heap.OffsetB]})
	}
	m.passB(m.Bytes[heap.OffsetB], byte(size))
	return IntValue(n)
}

// AppendQuoted appends the string whose opening quote comes just before text,
// and returns how much of text it takes, or 0 if the line ends first. dst may
// be text itself.
func AppendQuoted(dst, text []byte) (result []byte, size int) {
	for {
		rest := text[size:]
		n := bytes.IndexByte(rest, '"')
		if n < 0 || bytes.IndexByte(rest[:n], cr) >= 0 {
			return dst, 0
		}
		if n+1 == len(rest) || rest[n+1] != '"' {
			return append(dst, rest[:n]...), size + n + 1
		}
		dst, size = append(dst, rest[:n+1]...), size+n+2 // two quotes stand for one
	}
}

// quoted reads the string whose opening quote PTRB has just passed.
func (m *Machine) quoted() Value {
	text, size := AppendQuoted(m.Bytes[heap.StrA:heap.StrA:heap.StrA+256], m.rest(m.B()))
	if size == 0 {
		m.missingQuote()
	}
	m.passB(m.Bytes[heap.OffsetB], byte(size))
	m.Bytes[heap.StrALength] = byte(len(text))
	return Value{Type: String}
}

func (m *Machine) missingQuote() { m.trap(dialect.MissingQuote, conditions{a: cr}) }

// field reads an item of DATA or INPUT into StrA: a quoted string, or whatever
// comes before a comma.
func (m *Machine) field() Value {
	if m.acceptB('"') {
		return m.quoted()
	}
	text := m.rest(m.B())
	size := 0
	for size < len(text) && text[size] != ',' && text[size] != cr {
		size++
	}
	m.passB(m.Bytes[heap.OffsetB], byte(size))
	return m.TextValue(text[:size])
}
