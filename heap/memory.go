// Package heap is BBC BASIC's 64K memory: the workspace map, the variable
// lists, strings and the BASIC stack, each at its documented address.
package heap

import (
	"encoding/binary"

	"github.com/beebasic/beebasic/fp40"
)

// Size is the number of bytes that a 6502 can address.
const Size = 0x10000

// Memory is the only copy of a machine's state.
//
// Code that owns an address reads and writes Bytes directly. An address that a
// program chose goes through Peek and Poke, which are the machine's bus: they
// reach devices, protect ROM and report to whoever is watching.
type Memory struct {
	Bytes [Size]byte

	// OnWatched, if set, is called after Poke has changed a watched byte.
	OnWatched func(addr uint16)

	romStart uint16
	// marked has a bit for each byte that is ROM, a device's or watched. The spare
	// bytes let a run of bits be read with one load, and mark the wrap to page zero.
	marked [Size/8 + 8]byte

	devicePages [Size >> 8]bool
	connections []connection
}

// New returns zeroed memory in which the pages from romStart up ignore Poke.
func New(romStart uint16) *Memory {
	m := &Memory{romStart: romStart &^ 0xFF}
	for i := int(m.romStart / 8); i < len(m.marked); i++ {
		m.marked[i] = 0xFF
	}
	return m
}

// ROMStart is the lowest address that Poke cannot change.
func (m *Memory) ROMStart() uint16 { return m.romStart }

// Watch asks for OnWatched to be called when Poke changes the byte at addr.
func (m *Memory) Watch(addr uint16) { m.marked[addr>>3] |= 1 << (addr & 7) }

// Unwatch forgets every Watch.
func (m *Memory) Unwatch() {
	clear(m.marked[:m.romStart/8])
	for _, c := range m.connections {
		m.mark(c)
	}
}

// plainRun is the longest run of bytes that Plain can test.
const plainRun = 56

// Plain reports whether the n bytes at addr are RAM that nobody watches, and so
// may be written directly. n is at most 56.
func (m *Memory) Plain(addr uint16, n uint) bool {
	return binary.LittleEndian.Uint64(m.marked[addr>>3:])>>(addr&7)&(1<<n-1) == 0
}

// Poke stores a byte on behalf of a program.
func (m *Memory) Poke(addr uint16, b byte) {
	if m.marked[addr>>3]&(1<<(addr&7)) == 0 {
		m.Bytes[addr] = b
		return
	}
	m.pokeMarked(addr, b)
}

func (m *Memory) pokeMarked(addr uint16, b byte) {
	if !m.Stored(addr) {
		if d := m.deviceAt(addr); d != nil {
			d.Write(addr, b)
			return
		}
	}
	if addr >= m.romStart || m.Bytes[addr] == b {
		return
	}
	m.Bytes[addr] = b
	if m.OnWatched != nil {
		m.OnWatched(addr)
	}
}

// PokeBytes stores data from addr up, wrapping round at the top of memory.
// data may be part of Bytes if it lies at or above addr.
func (m *Memory) PokeBytes(addr uint16, data []byte) {
	for len(data) > 0 {
		run := data[:min(len(data), plainRun)]
		if m.Plain(addr, uint(len(run))) {
			copy(m.Bytes[addr:], run)
		} else {
			for i, b := range run {
				m.Poke(addr+uint16(i), b)
			}
		}
		addr, data = addr+plainRun, data[len(run):]
	}
}

// PokeWord stores two bytes, low byte first.
func (m *Memory) PokeWord(addr, v uint16) {
	m.Poke(addr, byte(v))
	m.Poke(addr+1, byte(v>>8))
}

// PokeInt stores four bytes, low byte first.
func (m *Memory) PokeInt(addr uint16, v int32) {
	if m.Plain(addr, 4) {
		binary.LittleEndian.PutUint32(m.Bytes[addr:], uint32(v))
		return
	}
	m.PokeWord(addr, uint16(v))
	m.PokeWord(addr+2, uint16(v>>16))
}

// PokeReal stores a five-byte real.
func (m *Memory) PokeReal(addr uint16, f fp40.Float) {
	if m.Plain(addr, 5) {
		f.Store((*[5]byte)(m.Bytes[addr:]))
		return
	}
	var packed [5]byte
	f.Store(&packed)
	m.PokeBytes(addr, packed[:])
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

// Real reads a five-byte real.
func (m *Memory) Real(addr uint16) fp40.Float {
	if addr <= Size-5 {
		return fp40.Load((*[5]byte)(m.Bytes[addr:]))
	}
	b := &m.Bytes
	return fp40.Load(&[5]byte{b[addr], b[addr+1], b[addr+2], b[addr+3], b[addr+4]})
}

// Slice returns the n bytes at addr without copying them. It is cut short at
// the top of memory.
func (m *Memory) Slice(addr uint16, n int) []byte {
	return m.Bytes[addr:min(int(addr)+n, Size)]
}
