// Package heap is BBC BASIC's 64K memory: the workspace map, the variable
// lists, strings and the BASIC stack, each at its documented address.
package heap

import "encoding/binary"

// Size is the number of bytes that a 6502 can address.
const Size = 0x10000

// Memory is the only copy of a machine's state.
//
// Code that owns an address reads and writes Bytes directly. A write to an
// address that a program chose goes through Poke, which protects ROM and
// reports to whoever is watching.
type Memory struct {
	Bytes [Size]byte

	// OnWatched is called after Poke or Touch has reached a watched byte.
	OnWatched func(addr uint16)

	romStart int
	marked   [Size / 8]byte // a bit for each byte that is ROM or watched
}

// New returns zeroed memory in which addresses from romStart up ignore Poke.
func New(romStart uint16) *Memory {
	m := &Memory{romStart: int(romStart)}
	for page := m.romStart / 8; page < len(m.marked); page++ {
		m.marked[page] = 0xFF
	}
	return m
}

// ROMStart is the lowest address that Poke cannot change.
func (m *Memory) ROMStart() uint16 { return uint16(m.romStart) }

// Plain reports whether addr is RAM that nobody watches.
func (m *Memory) Plain(addr uint16) bool { return m.marked[addr>>3]&(1<<(addr&7)) == 0 }

// Poke stores a byte on behalf of a program.
func (m *Memory) Poke(addr uint16, b byte) {
	if m.Plain(addr) {
		m.Bytes[addr] = b
		return
	}
	m.pokeMarked(addr, b)
}

func (m *Memory) pokeMarked(addr uint16, b byte) {
	if int(addr) < m.romStart && m.Bytes[addr] != b {
		m.Bytes[addr] = b
		m.OnWatched(addr)
	}
}

// PokeBytes stores data from addr up, wrapping round at the top of memory.
func (m *Memory) PokeBytes(addr uint16, data []byte) {
	for i, b := range data {
		m.Poke(addr+uint16(i), b)
	}
}

// PokeWord stores two bytes, low byte first.
func (m *Memory) PokeWord(addr, v uint16) {
	m.Poke(addr, byte(v))
	m.Poke(addr+1, byte(v>>8))
}

// PokeInt stores four bytes, low byte first.
func (m *Memory) PokeInt(addr uint16, v int32) {
	m.PokeWord(addr, uint16(v))
	m.PokeWord(addr+2, uint16(v>>16))
}

// Word reads two bytes, low byte first.
func (m *Memory) Word(addr uint16) uint16 {
	return uint16(m.Bytes[addr]) | uint16(m.Bytes[addr+1])<<8
}

// SetWord writes two bytes of workspace, unchecked.
func (m *Memory) SetWord(addr, v uint16) {
	m.Bytes[addr], m.Bytes[addr+1] = byte(v), byte(v>>8)
}

// Int reads four bytes, low byte first.
func (m *Memory) Int(addr uint16) int32 {
	if addr <= Size-4 {
		return int32(binary.LittleEndian.Uint32(m.Bytes[addr:]))
	}
	return int32(m.Word(addr)) | int32(m.Word(addr+2))<<16
}

// Touch says that n bytes from addr up have been, or may be, written directly.
func (m *Memory) Touch(addr uint16, n int) {
	for at := int(addr); at < min(int(addr)+n, m.romStart); at++ {
		if !m.Plain(uint16(at)) {
			m.OnWatched(uint16(at))
		}
	}
}
