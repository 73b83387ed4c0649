package compile

import "github.com/beebasic/beebasic/heap"

// Ops store a string only where there is room for it already, in bytes that nobody
// watches. Otherwise these functions report false and change nothing.

func (c *cell) takesChars(mem *heap.Memory, n int) bool {
	return n <= int(c[capacityField]) && plain(mem, c.address(), n)
}

// setChars replaces a string variable's characters from an index on.
func (c *cell) setChars(mem *heap.Memory, from byte, chars []byte) bool {
	addr, length := c.address()+uint16(from), int(from)+len(chars)
	if length > int(c[capacityField]) || addr < c.address() || !plain(mem, addr, len(chars)) {
		return false
	}
	copyChars(mem.Bytes[addr:], chars)
	c[lengthField] = byte(length)
	return true
}

// copyChars is copy, but spares the call for a single character.
func copyChars(to, from []byte) int {
	if len(from) == 1 {
		to[0] = from[0]
		return 1
	}
	return copy(to, from)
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
	return mem.Plain(addr, uint(n)&63)
}
