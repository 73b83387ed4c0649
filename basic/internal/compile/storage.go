package compile

import (
	"encoding/binary"

	"github.com/beebasic/beebasic/heap"
)

// Ops store a string only where there is room for it already, in bytes that nobody
// watches. Otherwise these functions report false and change nothing.

// The fields of a string variable, after the address of its characters.
const capacityField, lengthField = 2, 3

func (c *cell) address() uint16 { return binary.LittleEndian.Uint16(c[:]) }

func (c *cell) chars(mem *heap.Memory) []byte { return mem.Slice(c.address(), int(c[lengthField])) }

func (c *cell) takesChars(mem *heap.Memory, n int) bool {
	return n <= int(c[capacityField]) && plain(mem, c.address(), n)
}

// setChars replaces a string variable's characters from an index on.
func (c *cell) setChars(mem *heap.Memory, from byte, chars []byte) bool {
	addr, length := c.address()+uint16(from), int(from)+len(chars)
	switch {
	case length > int(c[capacityField]) || addr < c.address() || !plain(mem, addr, len(chars)):
		return false
	case len(chars) == 1:
		mem.Bytes[addr] = chars[0]
	default:
		copy(mem.Bytes[addr:], chars)
	}
	c[lengthField] = byte(length)
	return true
}

// setString stores either type of string.
func setString(mem *heap.Memory, v heap.Variable, chars []byte) bool {
	if v.Type == heap.String {
		return cellIn(mem, v.Addr).setChars(mem, 0, chars)
	}
	if v.Addr < 0x100 || !plain(mem, v.Addr, len(chars)+1) {
		return false
	}
	mem.Bytes[int(v.Addr)+copy(mem.Bytes[v.Addr:], chars)] = cr
	return true
}

// plain is [heap.Memory.Plain] for any n.
func plain(mem *heap.Memory, addr uint16, n int) bool {
	const run = 56
	for ; n > run; addr, n = addr+run, n-run {
		if !mem.Plain(addr, run) {
			return false
		}
	}
	return mem.Plain(addr, uint(n))
}
