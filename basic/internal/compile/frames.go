package compile

import (
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// The 6502's stack during a call, as section 5.3 of the book draws it.
const (
	callStackSize = 0xFF - interp.FrameS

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
	size      int   // of the saved variables, but for the characters of strings
	texts     []int // the saves that are strings
	arrays    []int // and those that are whole arrays
	processor callStack
	returnTo  uint16
	site      uint16
	body      *op
}

// A save is a parameter or a LOCAL variable.
type save struct {
	heap.Variable
	descriptor int32
	cell       *cell
	old, new   operand
	argument   *cell // the address to which a RETURN parameter goes back
}

func (f *frame) add(v heap.Variable, cell *cell, old operand) {
	f.saves = append(f.saves, save{Variable: v, descriptor: v.Packed(), cell: cell, old: old})
	if f.size += interp.DescriptorSize; v.Type == heap.String {
		f.size, f.texts = f.size+1, append(f.texts, len(f.saves)-1)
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

func processorStack(mem *heap.Memory) *callStack { return (*callStack)(mem.Bytes[interp.FrameReturn:]) }

// callEnd returns the address at which the text of the call in progress ends.
func (c *code) callEnd() uint16 {
	return binary.BigEndian.Uint16(c.mem.Bytes[c.callerBase:]) + uint16(c.mem.Bytes[interp.FramePTRB+2])
}

// isFrameOf reports whether the call in progress would return to where f was called.
func (t *tier) isFrameOf(f *frame) bool {
	const first = interp.FramePTRB - interp.FrameReturn
	const allButLocals = ^uint64(0xFF << (8 * (interp.FrameLocals - interp.FramePTRB)))
	now, then := binary.LittleEndian.Uint64(t.mem.Bytes[interp.FramePTRB:]), binary.LittleEndian.Uint64(f.processor[first:])
	return (now^then)&allButLocals == 0
}

// savedSize returns the room that saving the variables will take.
func (f *frame) savedSize() int {
	size := f.size
	for _, i := range f.texts {
		size += len(f.saves[i].old.chars())
	}
	return size
}

// push begins a call, below some bytes that it reserves, unless it reports false.
func (c *code) push(f *frame, reserved int) bool {
	for _, i := range f.texts {
		if s := &f.saves[i]; !s.cell.takesChars(c.mem, len(s.new.chars())) {
			return false
		}
	}
	m, mem := c.m, c.mem
	s := m.CPU.S
	if s != interp.FrameS && s != 0xFF || c.room()-reserved-largestSavedStack-f.savedSize() < c.margin ||
		len(f.arrays) > 0 && !c.mayPointAll(f) {
		return false
	}
	top := mem.Word(heap.Stack) - uint16(reserved)
	if s == interp.FrameS {
		top -= callStackSize
		copyCallStack((*callStack)(window(mem, top)[:]), processorStack(mem))
	}
	top -= smallestSavedStack
	header := window(mem, top)
	header[0] = s - 2
	binary.LittleEndian.PutUint16(header[1:], f.returnTo)
	mem.SetWord(heap.Stack, f.saveVariables(mem, top))
	for i := len(f.saves) - 1; i >= 0; i-- {
		switch s := &f.saves[i]; s.Type {
		case heap.Integer:
			s.cell.setInt(s.new.cell.int())
		case heap.Real:
			s.cell.copyReal(s.new.cell)
		case arrayPointer:
			mem.SetWord(s.Addr, s.new.cell.address())
		default:
			s.cell.setChars(mem, 0, s.new.chars())
		}
	}
	copyCallStack(processorStack(mem), &f.processor)
	m.CPU.S = interp.FrameS
	m.Calls.Push(f.site)
	return true
}

// window returns some bytes of the BASIC stack, with one check of bounds for all.
func window(mem *heap.Memory, addr uint16) *[16]byte {
	return (*[16]byte)(mem.Bytes[addr : int(addr)+16])
}

// copyCallStack copies in pieces that do not overlap, for the same reason as copyReal.
func copyCallStack(to, from *callStack) {
	binary.LittleEndian.PutUint16(to[:], binary.LittleEndian.Uint16(from[:]))
	binary.LittleEndian.PutUint64(to[2:], binary.LittleEndian.Uint64(from[2:]))
}

// saveVariables stacks old values and descriptors below top, and returns the new top.
func (f *frame) saveVariables(mem *heap.Memory, top uint16) uint16 {
	for i := range f.saves {
		s := &f.saves[i]
		var entry *[16]byte
		switch s.Type {
		case heap.Integer:
			top -= interp.DescriptorSize + 4
			entry = window(mem, top)
			(*cell)(entry[interp.DescriptorSize:]).setInt(s.old.cell.int())
		case heap.Real:
			top -= interp.DescriptorSize + 5
			entry = window(mem, top)
			(*cell)(entry[interp.DescriptorSize:]).copyReal(s.old.cell)
		case arrayPointer:
			top -= interp.SavedArraySize
			loopIn(mem, top).setHeading(uint32(s.descriptor))
			mem.SetWord(top+interp.OldArrayField, s.cell.address())
			continue
		default:
			chars := s.old.chars()
			top -= interp.DescriptorSize + 1 + uint16(len(chars))
			entry = window(mem, top)
			entry[interp.DescriptorSize] = byte(copy(mem.Bytes[top+interp.DescriptorSize+1:], chars))
		}
		if (*cell)(entry[:]).setInt(s.descriptor); s.argument != nil {
			top = s.linkArgument(mem, top)
		}
	}
	return top
}

// pushLocals is LOCAL, unless it reports false.
func (c *code) pushLocals(f *frame) bool {
	mem := c.mem
	if c.m.CPU.S != interp.FrameS || c.room()-f.savedSize() < c.margin ||
		c.m.Dialect.Structured && !(c.m.MayBeLocal() && c.mayPointAll(f)) {
		return false
	}
	mem.SetWord(heap.Stack, f.saveVariables(mem, mem.Word(heap.Stack)))
	for i := range f.saves {
		switch s := &f.saves[i]; s.Type {
		case heap.Integer:
			s.cell.setInt(0)
		case heap.Real:
			s.cell.copyReal(&cell{})
		case arrayPointer:
			mem.SetWord(s.Addr, interp.LocalArray)
		default:
			s.cell[lengthField] = 0
		}
	}
	mem.Bytes[interp.FrameLocals] += byte(len(f.saves))
	c.m.Calls.NoteLocals()
	return true
}

// pop ends a call that is to return to an address. If it meets anything unusual,
// it reports false and leaves a frame that the walker can finish.
func (c *code) pop(returnTo uint16) bool {
	mem := c.mem
	switch {
	case mem.Word(interp.FrameReturn) != c.afterBody:
		return false
	case c.m.Dialect.Structured:
		if !c.restoreVariables5() {
			return false
		}
	case mem.Bytes[interp.FrameLocals] != 0 && !c.restoreVariables():
		return false
	}
	top := int(mem.Word(heap.Stack))
	if top >= c.ceiling {
		return false
	}
	saved := window(mem, uint16(top))
	s, end := saved[0]+2, top+smallestSavedStack
	if s == interp.FrameS {
		end += callStackSize
	}
	if binary.LittleEndian.Uint16(saved[1:]) != returnTo || s != interp.FrameS && s != 0xFF || end > c.ceiling {
		return false
	}
	if c.m.CPU.S = s; s == interp.FrameS {
		copyCallStack(processorStack(mem), (*callStack)(saved[smallestSavedStack:]))
	}
	mem.SetWord(heap.Stack, uint16(end))
	c.m.Calls.Pop()
	return true
}

// restoreVariables restores numbers that ops may write directly, and strings.
func (c *code) restoreVariables() (all bool) {
	mem := c.mem
	top, count := int(mem.Word(heap.Stack)), mem.Bytes[interp.FrameLocals]
	for ; count > 0 && top < c.ceiling; count-- {
		entry := window(mem, uint16(top))
		addr, value := binary.LittleEndian.Uint16(entry[:]), (*cell)(entry[interp.DescriptorSize:])
		if t := heap.Type(entry[2]); t == heap.Integer && c.isDirect(addr, 4) {
			cellIn(mem, addr).setInt(value.int())
			top += interp.DescriptorSize + 4
		} else if t == heap.Real && c.isDirect(addr, 5) {
			cellIn(mem, addr).copyReal(value)
			top += interp.DescriptorSize + 5
		} else if t == heap.String && c.isDirect(addr, 4) &&
			cellIn(mem, addr).setChars(mem, 0, mem.Slice(uint16(top+interp.DescriptorSize+1), int(value[0]))) {
			top += interp.DescriptorSize + 1 + int(value[0])
		} else {
			break
		}
	}
	mem.SetWord(heap.Stack, uint16(top))
	mem.Bytes[interp.FrameLocals] = count
	return count == 0
}

func (c *code) isDirect(addr uint16, n uint) bool {
	return addr >= heap.Residents && c.mem.Plain(addr, n)
}
