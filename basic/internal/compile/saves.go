package compile

import (
	"encoding/binary"
	"slices"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// A save is a parameter or a LOCAL variable. On the BASIC stack it is its descriptor, and
// then its old value.
type save struct {
	heap.Variable
	descriptor uint32
	cell       *cell
	shadow     *shadow // for a real
	old, new   operand
	argument   *cell // the address to which a RETURN parameter goes back
}

const (
	savedIntSize  = interp.DescriptorSize + 4
	savedRealSize = interp.DescriptorSize + 5
	savedTextSize = interp.DescriptorSize + 1 // and the characters
)

func (f *frame) add(v heap.Variable, contents, old, new operand) {
	cell := contents.cell
	f.intricate = f.intricate || v.Type != heap.Integer && v.Type != heap.Real || f.has(cell)
	f.saves = append(f.saves, save{Variable: v, descriptor: uint32(v.Packed()), cell: cell, shadow: contents.shadow, old: old, new: new})
	f.size += map[heap.Type]int{
		heap.Integer: savedIntSize, heap.Real: savedRealSize, heap.String: savedTextSize, arrayPointer: interp.SavedArraySize,
	}[v.Type]
}

func (f *frame) has(variable *cell) bool {
	return slices.ContainsFunc(f.saves, func(s save) bool { return s.cell == variable })
}

// canSave reports whether the old strings fit in some spare bytes, and ops may store all
// the new values.
func (c *code) canSave(f *frame, spare int) bool {
	for i := range f.saves {
		switch s := &f.saves[i]; {
		case s.Type == heap.String:
			if spare -= int(s.old.cell.length()); !s.cell.takesChars(c.mem, int(s.new.cell.length())) {
				return false
			}
		case s.Type == arrayPointer && !c.mayPoint(s.Addr, s.new.cell.address()):
			return false
		}
	}
	return spare >= 0
}

// exchange stacks the variables below top, and gives them their new values.
func (f *frame) exchange(mem *heap.Memory, top uint16) {
	if f.intricate {
		f.saveAll(mem, top)
		f.setAll(mem)
	} else {
		f.exchangeNumbers(mem, top)
	}
}

// exchangeNumbers is exchange for the usual frame. It is much the quicker for making no call.
func (f *frame) exchangeNumbers(mem *heap.Memory, top uint16) {
	for i := range f.saves {
		if s := &f.saves[i]; s.Type == heap.Integer {
			top -= savedIntSize
			s.stackInt(window(mem, top))
			s.cell.setInt(s.new.cell.int())
		} else {
			top -= savedRealSize
			s.stackReal(window(mem, top))
			s.shadow.set(s.new.cell)
		}
	}
	mem.SetWord(heap.Stack, top)
}

func (s *save) stackInt(entry *[16]byte) {
	binary.LittleEndian.PutUint64(entry[:], uint64(s.descriptor)|uint64(s.old.cell.int())<<32)
}

func (s *save) stackReal(entry *[16]byte) {
	binary.LittleEndian.PutUint32(entry[:], s.descriptor)
	(*cell)(entry[interp.DescriptorSize:]).copyReal(s.old.cell)
}

func (f *frame) saveAll(mem *heap.Memory, top uint16) {
	for i := range f.saves {
		s := &f.saves[i]
		switch s.Type {
		case heap.Integer:
			top -= savedIntSize
			s.stackInt(window(mem, top))
		case heap.Real:
			top -= savedRealSize
			s.stackReal(window(mem, top))
		case arrayPointer:
			top -= interp.SavedArraySize
			loopIn(mem, top).setHeading(s.descriptor)
			mem.SetWord(top+interp.OldArrayField, s.old.cell.address())
		default:
			chars := s.old.chars()
			top -= savedTextSize + uint16(len(chars))
			entry := window(mem, top)
			binary.LittleEndian.PutUint32(entry[:], s.descriptor)
			entry[interp.DescriptorSize] = byte(copy(mem.Bytes[top+savedTextSize:], chars))
		}
		if s.argument != nil {
			top = s.linkArgument(mem, top)
		}
	}
	mem.SetWord(heap.Stack, top)
}

// setAll goes from the last to the first, as the walker does.
func (f *frame) setAll(mem *heap.Memory) {
	for i := len(f.saves) - 1; i >= 0; i-- {
		switch s := &f.saves[i]; s.Type {
		case heap.String:
			s.cell.setChars(mem, 0, s.new.chars())
		case arrayPointer:
			mem.SetWord(s.Addr, s.new.cell.address())
		case heap.Real:
			s.shadow.set(s.new.cell)
		default:
			s.cell.setInt(s.new.cell.int())
		}
	}
}

// restoreVariables restores the variables of the call in progress, and reports whether
// ops could restore them all.
func (c *code) restoreVariables() bool {
	left := &c.mem.Bytes[interp.FrameLocals]
	for *left -= c.restoreNumbers(*left); *left > 0; *left -= c.restoreNumbers(*left) {
		top := c.mem.Word(heap.Stack)
		if int(top) >= c.ceiling || !c.restoreText(top) {
			return false
		}
		*left--
	}
	return true
}

// restoreNumbers restores the numbers on top of the stack, up to a limit, and counts them.
func (c *code) restoreNumbers(most byte) (count byte) {
	mem := c.mem
	top := mem.Word(heap.Stack)
	for ; count < most && int(top) < c.ceiling; count++ {
		entry := window(mem, top)
		addr, value := binary.LittleEndian.Uint16(entry[:]), (*cell)(entry[interp.DescriptorSize:])
		if t := heap.Type(entry[interp.KindField]); t == heap.Integer && c.isDirect(addr, 4) {
			cellIn(mem, addr).setInt(value.int())
			top += savedIntSize
		} else if s := c.shadowAt(addr); t == heap.Real && s != nil {
			s.set(value)
			top += savedRealSize
		} else if t == heap.Real && c.isDirect(addr, 5) {
			cellIn(mem, addr).copyReal(value)
			top += savedRealSize
		} else {
			break
		}
	}
	mem.SetWord(heap.Stack, top)
	return count
}

// restoreText restores a string from the top of the stack, unless it reports false.
func (c *code) restoreText(top uint16) bool {
	v, length := c.mem.Descriptor(top), c.mem.Bytes[top+interp.DescriptorSize]
	if v.Type != heap.String || !c.isDirect(v.Addr, 4) ||
		!cellIn(c.mem, v.Addr).setChars(c.mem, 0, c.mem.Slice(top+savedTextSize, int(length))) {
		return false
	}
	c.mem.Pop(savedTextSize + uint16(length))
	return true
}

// isDirect reports whether ops may write n bytes without the walker.
func (c *code) isDirect(addr uint16, n uint) bool {
	return addr >= heap.Residents && c.mem.Plain(addr, n)
}
