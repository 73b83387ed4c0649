package compile

import (
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// The 6502's stack during a call, as section 5.3 of the book draws it.
const (
	callStackSize = 0xFF - interp.FrameS
	framePTRB     = interp.FrameReturn + 2 // the base, high byte first, then the offset
	framePTRA     = interp.FrameLocals + 1

	// A call saves the stack pointer, its own return address, and the stack that
	// it found, which between statements is empty or that of one call.
	smallestSavedStack = 3
	largestSavedStack  = smallestSavedStack + callStackSize
)

type callStack = [callStackSize]byte

// A frame is what one call or LOCAL puts on the stacks. These are the same bytes
// as the walker's, so either tier can end a call that the other began.
type frame struct {
	saves     []save
	size      int // of the saved variables, but for the characters of strings
	hasText   bool
	processor callStack
	returnTo  uint16
	site      uint16
	body      *op
}

// A save is a parameter or a LOCAL variable.
type save struct {
	heap.Variable
	cell     *cell
	old, new operand
}

func (f *frame) add(v heap.Variable, cell *cell, old operand) {
	f.saves = append(f.saves, save{Variable: v, cell: cell, old: old})
	if f.size += descriptorSize; v.Type == heap.String {
		f.size, f.hasText = f.size+1, true
	} else {
		f.size += int(v.Type.Size())
	}
}

func (f *frame) setProcessorStack(token byte, a, b interp.Cursor, parameters int, afterBody uint16) {
	f.processor = callStack{
		byte(afterBody), byte(afterBody >> 8),
		byte(b.Base >> 8), byte(b.Base), b.Offset,
		byte(parameters),
		byte(a.Base >> 8), byte(a.Base), a.Offset,
		token,
	}
}

func (t *tier) processorStack() *callStack { return (*callStack)(t.mem[interp.FrameReturn:]) }

// callEnd returns the address at which the text of the call in progress ends.
func (t *tier) callEnd() uint16 {
	return binary.BigEndian.Uint16(t.mem[framePTRA:]) + uint16(t.mem[framePTRB+2])
}

// isFrameOf reports whether the call in progress would return to where f was called.
func (t *tier) isFrameOf(f *frame) bool {
	const first = framePTRB - interp.FrameReturn
	const allButLocals = ^uint64(0xFF << (8 * (interp.FrameLocals - framePTRB)))
	now, then := binary.LittleEndian.Uint64(t.mem[framePTRB:]), binary.LittleEndian.Uint64(f.processor[first:])
	return (now^then)&allButLocals == 0
}

// savedSize returns the room that saving the variables will take.
func (f *frame) savedSize() int {
	size := f.size
	for i := 0; f.hasText && i < len(f.saves); i++ {
		if s := &f.saves[i]; s.Type == heap.String {
			size += len(s.old.chars())
		}
	}
	return size
}

// fits reports whether push can build a frame below some reserved bytes.
func (c *code) fits(f *frame, reserved int) bool {
	for i := 0; f.hasText && i < len(f.saves); i++ {
		if s := &f.saves[i]; s.Type == heap.String && !c.m.CanSetString(s.Variable, len(s.new.chars())) {
			return false
		}
	}
	s := c.m.CPU.S
	return (s == interp.FrameS || s == 0xFF) && c.room()-reserved-largestSavedStack-f.savedSize() >= c.margin
}

// push begins a call.
func (c *code) push(f *frame) {
	m, mem := c.m, c.mem
	top := m.Word(heap.Stack)
	if m.CPU.S == interp.FrameS {
		top -= callStackSize
		*(*callStack)(mem[top:]) = *c.processorStack()
	}
	top -= smallestSavedStack
	mem[top] = m.CPU.S - 2
	m.SetWord(top+1, f.returnTo)
	m.SetWord(heap.Stack, c.saveVariables(f, top))
	for i := len(f.saves) - 1; i >= 0; i-- {
		switch s := &f.saves[i]; s.Type {
		case heap.Integer:
			s.cell.setInt(s.new.cell.int())
		case heap.Real:
			s.cell.copyReal(s.new.cell)
		default:
			m.TrySetString(s.Variable, s.new.chars())
		}
	}
	*c.processorStack(), m.CPU.S = f.processor, interp.FrameS
	m.Calls.Push(f.site)
}

// saveVariables stacks old values and descriptors below top, and returns the new top.
func (c *code) saveVariables(f *frame, top uint16) uint16 {
	for i := range f.saves {
		s := &f.saves[i]
		switch s.Type {
		case heap.Integer:
			top -= 4
			c.cellAt(top).setInt(s.old.cell.int())
		case heap.Real:
			top -= 5
			c.cellAt(top).copyReal(s.old.cell)
		default:
			chars := s.old.chars()
			top -= uint16(len(chars)) + 1
			c.mem[top] = byte(copy(c.mem[top+1:], chars))
		}
		top -= descriptorSize
		c.cellAt(top).setInt(s.Packed())
	}
	return top
}

// pushLocals is LOCAL, unless it reports false.
func (c *code) pushLocals(f *frame) bool {
	if c.m.CPU.S != interp.FrameS || c.room()-f.savedSize() < c.margin {
		return false
	}
	c.m.SetWord(heap.Stack, c.saveVariables(f, c.m.Word(heap.Stack)))
	for i := range f.saves {
		switch s := &f.saves[i]; s.Type {
		case heap.Integer:
			s.cell.setInt(0)
		case heap.Real:
			s.cell.copyReal(&cell{})
		default:
			c.m.SetString(s.Variable, nil)
		}
	}
	c.mem[interp.FrameLocals] += byte(len(f.saves))
	return true
}

// pop ends a call that is to return to an address. If it meets anything unusual,
// it reports false and leaves a frame that the walker can finish.
func (c *code) pop(returnTo uint16) bool {
	m, mem := c.m, c.mem
	if m.Word(interp.FrameReturn) != m.Dialect.At(dialect.AfterBody)-1 || !c.restoreVariables() {
		return false
	}
	top := m.Word(heap.Stack)
	s, end := mem[top]+2, int(top)+smallestSavedStack
	if s == interp.FrameS {
		end += callStackSize
	}
	if m.Word(top+1) != returnTo || s != interp.FrameS && s != 0xFF || end > c.ceiling {
		return false
	}
	if m.CPU.S = s; s == interp.FrameS {
		*c.processorStack() = callStack(mem[top+smallestSavedStack:])
	}
	m.SetWord(heap.Stack, uint16(end))
	m.Calls.Pop()
	return true
}

func (c *code) restoreVariables() (all bool) {
	m := c.m
	top, count := m.Word(heap.Stack), c.mem[interp.FrameLocals]
	for ; count > 0 && int(top) < c.ceiling; count-- {
		v, value := m.Descriptor(top), top+descriptorSize
		size := v.Type.Size()
		if v.Addr < heap.Residents || !m.Plain(v.Addr, uint(size)) {
			break
		}
		if v.Type == heap.Integer {
			c.cellAt(v.Addr).setInt(c.cellAt(value).int())
		} else if v.Type == heap.Real {
			c.cellAt(v.Addr).copyReal(c.cellAt(value))
		} else if size = uint16(c.mem[value]) + 1; v.Type != heap.String || !m.TrySetString(v, m.Slice(value+1, int(size)-1)) {
			break
		}
		top = value + size
	}
	m.SetWord(heap.Stack, top)
	c.mem[interp.FrameLocals] = count
	return count == 0
}
