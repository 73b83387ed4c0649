package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
)

// parseHex5 is ParseHex for digits of either case. It reports whether they fit.
func parseHex5(text []byte) (n int32, size int, fits bool) {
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

// parseBinary reads the binary digits at the start of text.
func parseBinary(text []byte) (n int32, size int) {
	for ; size < len(text) && text[size]&^1 == '0'; size++ {
		n = n<<1 | int32(text[size]&1)
	}
	return n, size
}

func (m *Machine) hexadecimal5() Value {
	n, size, fits := parseHex5(m.rest(m.B()))
	if !fits {
		m.Raise(dialect.HexTooLarge)
	}
	return m.constant(n, size, dialect.BadHEX)
}

func (m *Machine) binary() Value {
	n, size := parseBinary(m.rest(m.B()))
	return m.constant(n, size, dialect.BadBinary)
}

// constant passes the digits of an integer at PTRB, of which there must be some.
func (m *Machine) constant(n int32, size int, otherwise dialect.Fault) Value {
	if size == 0 {
		m.Raise(otherwise)
	}
	m.passB(m.Bytes[heap.OffsetB], byte(size))
	return IntValue(n)
}
