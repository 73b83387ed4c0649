package heap

import "bytes"

// The fields of a String variable that follow its address.
const capacityField, lengthField = 2, 3

// String returns the characters of a string variable without copying them.
func (m *Memory) String(v Variable) []byte {
	if v.Type != StaticString {
		return m.Slice(m.Word(v.Addr), int(m.Bytes[v.Addr+lengthField]))
	}
	text := m.Slice(v.Addr, 256)
	return text[:max(bytes.IndexByte(text, '\r'), 0)]
}

// A Growth is the room that a String variable needs for a longer value.
type Growth struct {
	Addr     uint16 // where the characters will be
	Capacity byte
	VarTop   uint16 // the top of the heap afterwards
}

// Fits reports whether a string variable can take n characters as it is.
func (m *Memory) Fits(v Variable, n int) bool {
	return v.Type == StaticString || n <= int(m.Bytes[v.Addr+capacityField])
}

// PlanGrowth finds room for n characters at the top of the heap. If inPlace is
// set, a string that already ends there is extended instead of being moved.
func (m *Memory) PlanGrowth(v Variable, n int, inPlace bool) Growth {
	if n >= 8 {
		n = min(n+8, 255)
	}
	start := m.Word(VarTop)
	if old := m.Word(v.Addr); inPlace && old+uint16(m.Bytes[v.Addr+capacityField]) == start {
		start = old
	}
	return Growth{Addr: start, Capacity: byte(n), VarTop: start + uint16(n)}
}

// Grow gives a String variable the room that PlanGrowth found.
func (m *Memory) Grow(v Variable, g Growth) {
	m.SetWord(VarTop, g.VarTop)
	m.PokeWord(v.Addr, g.Addr)
	m.Poke(v.Addr+capacityField, g.Capacity)
}

// SetString stores text in a string variable, whether or not it fits.
func (m *Memory) SetString(v Variable, text []byte) {
	if v.Type == StaticString {
		m.PokeBytes(v.Addr, text)
		m.Poke(v.Addr+uint16(len(text)), '\r')
		return
	}
	m.Poke(v.Addr+lengthField, byte(len(text)))
	m.PokeBytes(m.Word(v.Addr), text)
}
