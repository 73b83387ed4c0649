package compile

import (
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// A loop is an entry of the FOR stack, or the start of a frame of BASIC V.
type loop [interp.ForSize]byte

func loopIn(mem *heap.Memory, addr uint16) *loop {
	return (*loop)(mem.Bytes[addr : int(addr)+interp.ForSize])
}

func (l *loop) descriptor() uint32 { return uint32(l.address()) | uint32(l[interp.KindField])<<16 }

// forDescriptor is descriptor in one load, which is quicker once the entry has settled.
func (l *loop) forDescriptor() uint32 { return binary.LittleEndian.Uint32(l[:]) & 0xFFFFFF }

func (l *loop) address() uint16 { return binary.LittleEndian.Uint16(l[:]) }
func (l *loop) step() *cell     { return (*cell)(l[interp.ForStep:]) }
func (l *loop) limit() *cell    { return (*cell)(l[interp.ForLimit:]) }
func (l *loop) body() uint16    { return binary.LittleEndian.Uint16(l[interp.ForBody:]) }

func (l *loop) setBody(addr uint16) { binary.LittleEndian.PutUint16(l[interp.ForBody:], addr) }

// setHeading sets the first three bytes.
func (l *loop) setHeading(heading uint32) {
	binary.LittleEndian.PutUint16(l[:], uint16(heading))
	l[interp.KindField] = byte(heading >> 16)
}

// describe sets all but the step and the limit. It spills into the step, so that the
// descriptor is written as it will be read.
func (l *loop) describe(descriptor uint32, body uint16) {
	binary.LittleEndian.PutUint32(l[:], descriptor)
	l.setBody(body)
}

// withinLimit is [interp.WithinLimit] for reals.
func withinLimit(n, step, limit unpacked) bool {
	if step&signBit != 0 {
		return n.rank() >= limit.rank()
	}
	return n.rank() <= limit.rank()
}

// forStack returns the address of the entry before the FOR stack, which FOR and NEXT keep
// in y. The mask spares a check of bounds.
func (o *op) forStack() uint16 { return uint16(o.y.extent) & 0xFFF }

func (o *op) innermostLoop(mem *heap.Memory) *loop {
	return loopIn(mem, o.forStack()+uint16(mem.Bytes[heap.ForDepth]))
}

func (o *op) expects(l *loop) bool { return l.descriptor() == o.key && l.body() == o.addr }

// openLoop adds an entry to the FOR stack, unless that is full.
func (o *op) openLoop(mem *heap.Memory) (l *loop, ok bool) {
	depth := mem.Bytes[heap.ForDepth]
	if ok = depth < interp.MaxFors*interp.ForSize; ok {
		mem.Bytes[heap.ForDepth] = depth + interp.ForSize
	}
	return loopIn(mem, o.forStack()+interp.ForSize+uint16(depth)), ok
}

// loopIf goes round the innermost loop again, or else ends it.
func (o *op) loopIf(mem *heap.Memory, again bool) *op {
	if again {
		return o.alt
	}
	mem.Bytes[heap.ForDepth] -= interp.ForSize
	return o.next
}

// An addressStack is the REPEAT stack or the GOSUB stack: the places of its depth and
// of its low and high bytes, and its size.
type addressStack struct {
	depth, low, high uint16
	size             byte
}

func repeats() addressStack {
	return addressStack{heap.RepeatDepth, heap.RepeatLow, heap.RepeatHigh, interp.MaxRepeats}
}

func gosubs() addressStack {
	return addressStack{heap.GosubDepth, heap.GosubLow, heap.GosubHigh, interp.MaxGosubs}
}

func (s addressStack) empty(mem *heap.Memory) bool { return mem.Bytes[s.depth] == 0 }

func (s addressStack) top(mem *heap.Memory) uint16 {
	i := uint16(mem.Bytes[s.depth]) - 1
	return uint16(mem.Bytes[s.low+i]) | uint16(mem.Bytes[s.high+i])<<8
}

// push reports false if the stack is full.
func (s addressStack) push(mem *heap.Memory, addr uint16) bool {
	i := mem.Bytes[s.depth]
	if i >= s.size {
		return false
	}
	mem.Bytes[s.low+uint16(i)], mem.Bytes[s.high+uint16(i)], mem.Bytes[s.depth] = byte(addr), byte(addr>>8), i+1
	return true
}

// pop reports false if the stack is empty.
func (s addressStack) pop(mem *heap.Memory) bool {
	if s.empty(mem) {
		return false
	}
	mem.Bytes[s.depth]--
	return true
}
