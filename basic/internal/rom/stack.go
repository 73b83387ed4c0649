package rom

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

func stackEntries() []Entry {
	push := func(t interp.Type) func(*call) {
		return func(c *call) { c.Push(c.Accumulator(t)) }
	}
	return []Entry{
		{"pusha", at(0xBD90, 0xBDA8), "push the value whose type the flags give", func(c *call) { c.Push(c.flagged()) }},
		{"pushi", at(0xBD94, 0xBDAC), "push IntA", push(interp.Integer)},
		{"pushf", at(0xBD51, 0xBD69), "push FPA", push(interp.Real)},
		{"pushs", at(0xBDB2, 0xBDCA), "push StrA", push(interp.String)},
		{"chksp", at(0xBE34, 0xBE4C), "raise No room if the stack has met the heap", checkStack},
		{"lwrsp", at(0xBE2E, 0xBE46), "set the stack pointer's low byte to A, borrowing if C is clear", func(c *call) {
			c.Bytes[heap.Stack] = c.a
			c.Bytes[heap.Stack+1] -= ^c.p & 1
			checkStack(c)
		}},
		{"popi", at(0xBDEA, 0xBE02), "pop IntA", func(c *call) { c.popInt(heap.IntA) }},
		{"rmvi", at(0xBDFF, 0xBE17), "drop an integer", func(c *call) { c.PopInt() }},
		{"popi0", at(0xBE0D, 0xBE25), "pop an integer to page zero at X", func(c *call) { c.popInt(c.x) }},
		{"popi1", at(0xBE0B, 0xBE23), "pop an integer to &37", func(c *call) {
			c.x = interp.Pointer
			c.popInt(c.x)
		}},
		{"popf", at(0xBD7E, 0xBD96), "drop a real, and point (&4B) at it", func(c *call) { c.SetWord(realPointer, c.Pop(5)) }},
		{"pops", at(0xBDCB, 0xBDE3), "pop StrA", func(c *call) {
			c.PopValue(interp.String)
			c.y = 0
		}},
		{"rmvs", at(0xBDDC, 0xBDF4), "drop a string", func(c *call) {
			c.PopString()
			c.y = 0
		}},
		{"pshvvd", at(0xB30D, 0xB33C), "push the value and descriptor of the variable in IntA", saveVariable},
		{"poppar", at(0x8CC1, 0x8C5B), "pop a value into the variable that &37 describes", func(c *call) { c.Restore(c.Descriptor(interp.Pointer)) }},
	}
}

// saveVariable keeps the descriptor in &37 while IntA holds an integer's value.
// The ROM forgets to for a byte, and pushes whatever was there.
func saveVariable(c *call) {
	v := c.Descriptor(heap.IntA)
	c.Push(c.Read(v))
	switch v.Type {
	case heap.Integer:
		c.SetDescriptor(interp.Pointer, v)
	case heap.Byte:
		v = c.Descriptor(interp.Pointer)
	}
	c.PushInt(v.Packed())
}

func checkStack(c *call) {
	c.Reserve(0)
	c.y = c.Bytes[heap.Stack+1]
	c.carry(true)
}

func (c *call) popInt(addr byte) {
	c.PokeInt(uint16(addr), c.PopInt())
	c.y = 0
}
