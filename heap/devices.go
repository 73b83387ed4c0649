package heap

import "slices"

// A Device answers for some addresses in place of RAM or ROM.
type Device interface {
	Read(addr uint16) byte
	Write(addr uint16, b byte)
}

type connection struct {
	first, last uint16
	device      Device
}

// Connect sends every Peek and Poke of the addresses from first to last to a
// device, which hides any that was there before.
func (m *Memory) Connect(first, last uint16, d Device) {
	c := connection{first, last, d}
	m.connections = append(m.connections, c)
	m.mark(c)
	for page := first >> 8; page <= last>>8; page++ {
		m.devicePages[page] = true
	}
}

// mark makes Poke look twice at a device's addresses. Those in ROM are marked already.
func (m *Memory) mark(c connection) {
	for addr := c.first; addr <= c.last && addr < m.romStart; addr++ {
		m.Watch(addr)
	}
}

func (m *Memory) deviceAt(addr uint16) Device {
	for _, c := range slices.Backward(m.connections) {
		if addr >= c.first && addr <= c.last {
			return c.device
		}
	}
	return nil
}

// Stored reports whether addr is in a page with no device, and so may be read
// directly from Bytes.
func (m *Memory) Stored(addr uint16) bool { return !m.devicePages[addr>>8] }

// Peek reads a byte on behalf of a program. Reading a device may change it.
func (m *Memory) Peek(addr uint16) byte {
	if m.devicePages[addr>>8] {
		return m.peekDevice(addr)
	}
	return m.Bytes[addr]
}

func (m *Memory) peekDevice(addr uint16) byte {
	if d := m.deviceAt(addr); d != nil {
		return d.Read(addr)
	}
	return m.Bytes[addr]
}

// PeekInt reads four bytes on behalf of a program, low byte first.
func (m *Memory) PeekInt(addr uint16) (n int32) {
	if m.Stored(addr) && m.Stored(addr+3) {
		return m.Int(addr)
	}
	for i := range uint16(4) {
		n |= int32(m.Peek(addr+i)) << (8 * i)
	}
	return n
}
