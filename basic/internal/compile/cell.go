package compile

import (
	"encoding/binary"
	"math"

	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

// A cell holds an integer, a real or a string's descriptor just as BASIC's memory
// does, so that an op need not know whether it has a variable, a constant or a
// temporary.
type cell [5]byte

func cellIn(mem *heap.Memory, addr uint16) *cell { return (*cell)(mem.Bytes[addr : int(addr)+5]) }

func (t *tier) cellAt(addr uint16) *cell { return cellIn(t.mem, addr) }

// These are spelt out in bytes, which Go joins into one load or store. Inlined calls of
// package binary each leave an idle instruction behind, and ops have few others.
func (c *cell) int() int32 { return int32(c[0]) | int32(c[1])<<8 | int32(c[2])<<16 | int32(c[3])<<24 }

func (c *cell) setInt(n int32) {
	c[0], c[1], c[2], c[3] = byte(n), byte(uint32(n)>>8), byte(uint32(n)>>16), byte(uint32(n)>>24)
}

func (c *cell) real() fp40.Float { return fp40.Load((*[5]byte)(c)) }

// setByte is setInt in one store, which a later load of all four bytes needs if it is not
// to stall. Go would store a plain conversion in three pieces.
func (c *cell) setByte(b byte) { c.setInt(int32(int8(b)) + int32(b>>7)<<8) }

// setReal stores f. It reports false after an error, and for the one real that five
// bytes cannot hold.
func (c *cell) setReal(f fp40.Float, err error) bool {
	if err != nil || f != f.Stored() {
		return false
	}
	f.Store((*[5]byte)(c))
	return true
}

// setExact stores a number of the kind product, and reports whether it is one.
func (c *cell) setExact(n int64) bool {
	if uint64(n+math.MaxInt32) > 2*math.MaxInt32 {
		return false
	}
	c.setInt(int32(n))
	return true
}

// copyReal moves the bytes in the pieces in which they were stored. Any other
// way stalls the host's processor.
func (c *cell) copyReal(from *cell) {
	c[0] = from[0]
	binary.LittleEndian.PutUint32(c[1:], binary.LittleEndian.Uint32(from[1:]))
}

// set copies an integer or a real.
func (c *cell) set(k kind, from *cell) {
	if k == real {
		c.copyReal(from)
	} else {
		c.setInt(from.int())
	}
}

// The fields of a string's descriptor, after the address of its characters.
const capacityField, lengthField = 2, 3

func (c *cell) address() uint16 { return binary.LittleEndian.Uint16(c[:]) }

// length returns the length of a string, which the top of memory cuts short.
func (c *cell) length() uint32 { return min(uint32(c[lengthField]), heap.Size-uint32(c.address())) }

// chars returns the characters of a string that lies in a space, such as memory.
func (c *cell) chars(space []byte) []byte {
	rest := space[c.address():]
	return rest[:min(int(c[lengthField]), len(rest))]
}

// describe makes the cell the descriptor of a string.
func (c *cell) describe(addr uint16, length uint32) { c.setInt(int32(uint32(addr) | length<<24)) }
