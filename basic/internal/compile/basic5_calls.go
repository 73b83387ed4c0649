package compile

import (
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// arrayPointer is the type of a save that is a whole array. It is also the kind of its frame.
const arrayPointer = heap.Type(interp.SavedArrayFrame)

// addArray saves the pointer of an array, to which a call or LOCAL then gives another.
func (f *frame) addArray(pointer held, old, new operand) {
	f.add(heap.Variable{Addr: pointer.from, Type: arrayPointer}, pointer.operand, old, new)
}

// mayPoint reports whether ops may give an array another pointer. Code that takes the
// old one for granted is watching it.
func (c *code) mayPoint(addr, pointer uint16) bool {
	return c.mem.Word(addr) == pointer || c.isDirect(addr, interp.ArrayPointerSize)
}

// passByName evaluates the argument for a parameter that is a whole array or has RETURN.
func (g *generator) passByName(s *save, formal formal, argument *node, later []*node) held {
	require(argument.variable.Type == formal.Type && argument.form.isReference() && !argument.bracketed)
	require(formal.isArray == (argument.form == wholeArray))
	if formal.isArray {
		return g.heldPointer(argument.variable.Addr)
	}
	require(!argument.effects && !anyEffects(later)) // a replay cannot be given a variable's old place and value
	at := g.locate(argument)
	s.argument = g.address(at).cell
	return heldAs(argument, g.fetch(at))
}

// linkArgument stacks the frame that sends a RETURN parameter back, and returns the new top.
func (s *save) linkArgument(mem *heap.Memory, top uint16) uint16 {
	top -= interp.LinkedSize
	entry := window(mem, top)
	binary.LittleEndian.PutUint32(entry[:], heading(interp.ReturnFrame, s.Addr)|uint32(s.Type)<<(8*interp.OwnTypeField))
	(*cell)(entry[interp.OtherField:]).setInt(heap.Variable{Addr: s.argument.address(), Type: s.Type}.Packed())
	return top
}

// A returned is the last value of a RETURN parameter, on its way to the argument.
type returned struct {
	to    heap.Variable
	value cell // for a string, it describes part of tier.returnedChars
}

// restoreVariables5 takes a call's frames off the stack, and reports whether it could
// take all. The walker cannot send back a RETURN parameter whose frame has gone, so at
// the first of those it makes sure of the rest.
func (c *code) restoreVariables5() bool {
	c.returned, c.returnedChars = c.returned[:0], c.returnedChars[:0]
	for {
		c.restoreNumbers(0xFF)
		l, ok := c.topFrame()
		if ok && l.kind() >= interp.CallFrame {
			c.sendBack()
			return true
		}
		top := int(c.mem.Word(heap.Stack))
		if !ok || l.kind() == interp.ReturnFrame && len(c.returned) == 0 && !c.canRestore(top) {
			return false
		}
		size := c.frameSize(top)
		if size == 0 {
			return false
		}
		if t := heap.Type(l.kind()); t != heap.Integer && t != heap.Real { // those wait for the next turn
			c.restoreFrame(top)
			c.mem.SetWord(heap.Stack, uint16(top+size))
		}
	}
}

// canRestore reports whether ops can undo every frame from top to the call's own.
func (c *code) canRestore(top int) bool {
	for size := 1; size > 0 && top < c.ceiling; top += size {
		if interp.FrameKind(c.mem.Bytes[top+interp.KindField]) >= interp.CallFrame {
			return true
		}
		size = c.frameSize(top)
	}
	return false
}

// frameSize returns the size of the frame at top, or 0 if only the walker can undo it.
func (c *code) frameSize(top int) int {
	entry := window(c.mem, uint16(top))
	v, kind, ok := c.mem.Descriptor(uint16(top)), interp.FrameKind(entry[interp.KindField]), true
	size := int(loopFrameSize(kind))
	switch {
	case v.Type == heap.Integer || v.Type == heap.Real:
		size, ok = interp.DescriptorSize+int(v.Type.Size()), c.takes(v, 0)
	case v.Type == heap.String:
		length := int(entry[interp.DescriptorSize])
		size, ok = savedTextSize+length, c.takes(v, length)
	case kind == interp.SavedArrayFrame:
		size, ok = interp.SavedArraySize, c.mayPoint(v.Addr, binary.LittleEndian.Uint16(entry[interp.OldArrayField:]))
	case kind == interp.ReturnFrame:
		to := c.mem.Descriptor(uint16(top + interp.OtherField))
		size, ok = interp.LinkedSize, to.Type == heap.Type(entry[interp.OwnTypeField]) && v.Addr <= heap.Size-5 &&
			c.takes(to, c.longestValue(v.Addr, to.Type))
	}
	if !ok {
		return 0
	}
	return size
}

// longestValue bounds the length that a RETURN parameter has when its frame is reached.
// A LOCAL of the same name may be restored before then, so this is its capacity.
func (c *code) longestValue(addr uint16, t heap.Type) int {
	if t != heap.String {
		return 0
	}
	return int(c.cellAt(addr)[capacityField])
}

// takes reports whether ops may store a number, or a string of some length, in a variable.
func (c *code) takes(v heap.Variable, length int) bool {
	switch v.Type {
	case heap.String:
		return c.isDirect(v.Addr, 4) && c.cellAt(v.Addr).takesChars(c.mem, length)
	case heap.Real:
		return c.mayStoreReal(v.Addr)
	}
	return v.Type == heap.Integer && c.isDirect(v.Addr, 4)
}

// restoreFrame undoes a frame that is no saved number, and that frameSize has allowed.
func (c *code) restoreFrame(top int) {
	entry := window(c.mem, uint16(top))
	addr := binary.LittleEndian.Uint16(entry[:])
	switch interp.FrameKind(entry[interp.KindField]) {
	case interp.FrameKind(heap.String):
		c.restoreText(uint16(top))
	case interp.SavedArrayFrame:
		c.mem.SetWord(addr, binary.LittleEndian.Uint16(entry[interp.OldArrayField:]))
	case interp.ReturnFrame:
		r := returned{c.mem.Descriptor(uint16(top + interp.OtherField)), *c.cellAt(addr)}
		if r.to.Type == heap.String {
			chars := r.value.chars(c.mem.Bytes[:])
			r.value.describe(uint16(len(c.returnedChars)), uint32(len(chars)))
			c.returnedChars = append(c.returnedChars, chars...)
		}
		c.returned = append(c.returned, r)
	}
}

// sendBack gives the arguments their RETURN parameters' last values.
func (c *code) sendBack() {
	for i := range c.returned {
		switch r := &c.returned[i]; r.to.Type {
		case heap.String:
			c.cellAt(r.to.Addr).setChars(c.mem, 0, r.value.chars(c.returnedChars))
		case heap.Real:
			c.storeReal(r.to.Addr, &r.value)
		default:
			c.cellAt(r.to.Addr).setInt(r.value.int())
		}
	}
}
