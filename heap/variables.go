package heap

import (
	"bytes"
	"encoding/binary"
	"errors"
	"iter"
)

// A Type says how a variable is stored.
type Type byte

// The types, with the ROM's codes. A number's code is also its size, except
// for Byte.
const (
	Byte         Type = 0x00 // ?addr
	Integer      Type = 0x04
	Real         Type = 0x05
	StaticString Type = 0x80 // $addr, ended by a carriage return
	String       Type = 0x81 // an address, a capacity and a length
)

// IsString reports whether t is one of the two string types.
func (t Type) IsString() bool { return t >= StaticString }

// Size returns the bytes that a variable or an array element takes on the heap.
func (t Type) Size() uint16 {
	if t == Real {
		return 5
	}
	return 4
}

// A Variable is the place and type of a value: the book's variable descriptor
// block.
type Variable struct {
	Addr uint16
	Type Type
}

// ErrCircular reports a variable list that a program has poked into a ring.
var ErrCircular = errors.New("a variable list runs in a circle")

// The tokens that begin the name of a PROC or an FN.
const procToken, fnToken = 0xF2, 0xA4

// listHead returns the address of the head of the list for names that begin with
// first, which is a letter or the token of FN or PROC.
func listHead(first byte) uint16 {
	switch first {
	case procToken:
		return procList
	case fnToken:
		return fnList
	}
	return Residents + uint16(first*2)
}

// longestList is more links than memory can hold.
const longestList = Size / 2

// Links yields the address of each link of a list, the head first. It gives up
// on a list that is longer than memory could hold.
func (m *Memory) Links(first byte) iter.Seq[uint16] {
	return func(yield func(uint16) bool) {
		link := listHead(first)
		for range longestList {
			if !yield(link) {
				return
			}
			if link = m.Word(link); link < 0x100 {
				return
			}
		}
	}
}

// Find returns the address of the value that belongs to a name, or 0 if there
// is none. The name includes any %, $ or opening bracket, and that of an FN or
// PROC begins with its token.
func (m *Memory) Find(name []byte) (uint16, error) {
	// A block is a link, the name without its first character, and a zero. For most
	// names, the last two fit in one word and can be compared at once.
	rest := name[1:]
	var start, mask uint64
	short := len(rest) < 8 && cap(rest) >= 8
	if short {
		mask = 1<<(8*len(rest)&63) - 1
		start, mask = binary.LittleEndian.Uint64(rest[:8])&mask, mask<<8|0xFF
	}
	block := listHead(name[0])
	for range longestList {
		if block = m.Word(block); block < 0x100 {
			return 0, nil
		}
		if short && block < Size-10 {
			if binary.LittleEndian.Uint64(m.Bytes[int(block)+2:])&mask != start {
				continue
			}
		} else if !m.hasName(block, rest) {
			continue
		}
		return block + 3 + uint16(len(rest)), nil
	}
	return 0, ErrCircular
}

func (m *Memory) hasName(block uint16, rest []byte) bool {
	return m.Bytes[block+2+uint16(len(rest))] == 0 && bytes.Equal(m.Slice(block+2, len(rest)), rest)
}

// Link writes a name at the top of the heap and adds it to the end of its list.
// It returns the link that now points to it. The block takes no room until
// Claim is called.
func (m *Memory) Link(name []byte) (link uint16) {
	for link = range m.Links(name[0]) {
	}
	block := m.Word(VarTop)
	m.PokeWord(link, block)
	m.Poke(block+1, 0)
	m.PokeBytes(block+2, name[1:])
	return link
}

// Claim moves the top of the heap up by size, for the block that link points
// to. If that would meet the stack, it unlinks the block and reports false.
func (m *Memory) Claim(link, size uint16) bool {
	top := m.Word(VarTop) + size
	if top >= m.Word(Stack) {
		m.Bytes[VarTop+1] = byte(top >> 8) // as the ROM leaves it
		m.Poke(link+1, 0)
		return false
	}
	m.SetWord(VarTop, top)
	return true
}

// Create adds a name to the heap with a value of size zero bytes, and returns
// the value's address. It reports false if there is no room.
func (m *Memory) Create(name []byte, size uint16) (value uint16, ok bool) {
	header := uint16(len(name)) + 2
	value = m.Word(VarTop) + header
	link := m.Link(name)
	m.Zero(value-1, size+1)
	return value, m.Claim(link, header+size)
}

// Zero clears n bytes.
func (m *Memory) Zero(addr, n uint16) {
	var zeros [plainRun]byte
	for n > 0 {
		run := min(n, plainRun)
		m.PokeBytes(addr, zeros[:run])
		addr, n = addr+run, n-run
	}
}
