package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// BASIC V's string functions look at the whole of a number, not just its low byte.

func left5(text []byte, n int32) []byte { return text[:min(uint32(n), uint32(len(text)))] }

func right5(text []byte, n int32) []byte {
	skip := max(int32(len(text))-n, 0) // which overflows for the lowest numbers, as in the original
	return text[min(int(skip), len(text)):]
}

func mid5(text []byte, start, n int32) []byte {
	return left5(text[min(max(uint32(start), 1)-1, uint32(len(text))):], n)
}

func instr5(text, target []byte, start int32) int32 { return Instr(text, target, byteOr(start, 1)) }

func appendRepeated5(dst, text []byte, n int32) ([]byte, error) {
	if n > MaxString && len(text) > 0 {
		return dst, errStringTooLong
	}
	return AppendRepeated(dst, text, max(n, 0))
}

// byteOr returns n if it is from 1 to 255.
func byteOr(n, otherwise int32) int32 {
	if n < 1 || n > MaxString {
		return otherwise
	}
	return n
}

func (m *Machine) leftOrAllButLast() Value {
	if text := m.ToText(m.Expression()); m.acceptB(')') {
		return m.TextValue(text[:max(len(text)-1, 0)])
	}
	return m.leftOrRight(tokenizer.LEFTS)
}

func (m *Machine) rightOrLast() Value {
	if text := m.ToText(m.Expression()); m.acceptB(')') {
		return m.TextValue(right5(text, 1))
	}
	return m.leftOrRight(tokenizer.RIGHTS)
}

// The statements LEFT$, MID$ and RIGHT$ overwrite part of a string, and never change its
// length.

func (m *Machine) setLeft() Flow {
	v := m.stringTarget()
	return m.overwrite(v, 0, left5(m.replacement(atLeastOne)))
}

func (m *Machine) setMid() Flow {
	v := m.stringTarget()
	start := byteOr(m.intAfterComma(), 1)
	return m.overwrite(v, int(start)-1, left5(m.replacement(atLeastOne)))
}

// atLeastOne is how many characters LEFT$ and MID$ replace: the original copies one before
// it looks at the length.
func atLeastOne(n int32) int32 {
	if n == 0 {
		return 1
	}
	return n
}

func (m *Machine) setRight() Flow {
	v := m.stringTarget()
	text := left5(m.replacement(func(n int32) int32 { return n }))
	return m.overwrite(v, len(m.String(v))-len(text), text)
}

func (m *Machine) stringTarget() heap.Variable {
	m.StartB()
	v, isArray := m.existingVariable()
	if isArray || v.Type != heap.String {
		m.Raise(dialect.StringVariableNeeded)
	}
	return v
}

// replacement reads the rest of the statement: any length, and the new text.
func (m *Machine) replacement(limit func(int32) int32) (text []byte, n int32) {
	if n = MaxString; m.acceptB(',') {
		n = limit(m.IntExpression())
	}
	if m.NextB() != ')' {
		m.Raise(dialect.MissingBracket)
	}
	return m.ToText(m.assignedValue(2)), n
}

func (m *Machine) overwrite(v heap.Variable, start int, text []byte) Flow {
	if room := len(m.String(v)) - start; start >= 0 && room > 0 {
		m.PokeBytes(m.Word(v.Addr)+uint16(start), text[:min(len(text), room)])
	}
	return AtDelimiter
}

// getString5 is GET$, or GET$#, which reads a line of a file.
func (m *Machine) getString5() Value {
	if m.PeekB() != '#' {
		return m.Keyword(tokenizer.GETS)
	}
	handle := m.channel()
	var line [MaxString]byte
	n := 0
	for ; n < len(line) && m.ChannelFunction(tokenizer.EOF, handle) == 0; n++ {
		if line[n] = m.getByte(handle); line[n] == '\n' || line[n] == cr {
			break
		}
	}
	return m.TextValue(line[:n])
}

// bput5 is BPUT#, which may write a string. A line feed follows unless a semicolon does.
func (m *Machine) bput5() Flow {
	handle := m.channelA()
	m.comma()
	v := m.hold(m.Expression())
	if v.Type != String {
		v.text = []byte{byte(m.toInt(v.Value))}
	} else if !m.acceptB(';') {
		v.text = append(v.text, '\n')
	}
	m.EndStatementB()
	for _, b := range v.text {
		m.OS.PutByte(handle, b)
	}
	return AtDelimiter
}

// ParseHex5 is ParseHex for digits of either case. It reports whether they fit.
func ParseHex5(text []byte) (n int32, size int, fits bool) {
	for fits = true; size < len(text); size++ {
		ch := text[size]
		if ch >= 'a' && ch <= 'f' {
			ch -= 'a' - 'A'
		}
		digit, read := ParseHex([]byte{ch})
		if read == 0 {
			break
		}
		n, fits = n<<4|digit, fits && n>>28 == 0
	}
	return n, size, fits
}

// ParseBinary reads the binary digits at the start of text.
func ParseBinary(text []byte) (n int32, size int) {
	for ; size < len(text) && text[size]&^1 == '0'; size++ {
		n = n<<1 | int32(text[size]&1)
	}
	return n, size
}

func (m *Machine) hexadecimal5() Value {
	n, size, fits := ParseHex5(m.restB())
	if !fits {
		m.Raise(dialect.HexTooLarge)
	}
	return m.constant(n, size, dialect.BadHEX)
}

func (m *Machine) binary() Value {
	n, size := ParseBinary(m.restB())
	return m.constant(n, size, dialect.BadBinary)
}

// constant passes the digits of an integer at PTRB, of which there must be some.
func (m *Machine) constant(n int32, size int, otherwise dialect.Fault) Value {
	if size == 0 {
		m.Raise(otherwise)
	}
	m.Bytes[heap.OffsetB] += byte(size)
	return IntValue(n)
}
