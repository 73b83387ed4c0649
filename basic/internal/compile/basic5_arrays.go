package compile

import (
	"encoding/binary"
	"slices"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// In BASIC V an array's name holds a pointer. For most it never changes, so ops take it
// for granted. A parameter or a LOCAL array is movable: ops look up its place and shape
// each time.

// fixedArray returns the array that a name points to, unless that is likely to change.
func (c *code) fixedArray(pointer uint16) (_ heap.Array, ok bool) {
	followsName := c.mem.Word(pointer) == pointer+interp.ArrayPointerSize // as DIM leaves a global one
	if !followsName || c.rewritten[pointer] || c.rewritten[pointer+1] {
		return 0, false
	}
	return heap.Array(c.readWord(pointer)), true
}

// pointerTo returns the cell that begins with an array's pointer.
func (g *generator) pointerTo(n *node) *cell { return g.cellAt(n.variable.Addr) }

// heldPointer returns the pointer at addr, to be kept while an FN might SWAP it.
func (g *generator) heldPointer(addr uint16) held {
	return held{from: addr, isPointer: true, operand: operand{kind: integer, cell: g.cellAt(addr)}}
}

// locateMovable evaluates the subscripts of a movable array, and returns the element's
// address. It fails unless ops may write there.
func (g *generator) locateMovable(n *node) operand {
	defer g.release(g.mark())
	mem, t := g.mem, n.variable.Type
	pointer := g.wait(g.heldPointer(n.variable.Addr), unstacked, n.parts...).cell
	if len(n.parts) > 1 {
		g.stack(4, 0)
	}
	if n.effects { // the error for an array that has no DIM comes first
		require(len(n.parts) == 1)
		g.do(func(o *op) *op { return o.nextIf(pointer.address() >= interp.LowestArray) })
	}
	o := op{code: opLocate, c: pointer, key: uint32(t.Size())}
	if len(n.parts) <= 2 {
		row, x := g.subscript(n.parts[0], !n.effects)
		if o.a, o.x = row.cell, x; len(n.parts) == 2 {
			column, y := g.subscript(n.parts[1], true)
			o.code, o.b, o.y = opLocate2, column.cell, y
		}
		return g.produce(integer, o)
	}
	subscripts := g.evaluate(n.parts, slices.Repeat([]part{intPart}, len(n.parts))...)
	return g.produce(integer, op{do: func(o *op) *op {
		a, index := heap.Array(pointer.address()), uint16(0)
		if a < interp.LowestArray || mem.Dimensions(a) != len(subscripts) {
			return o.fail
		}
		for d := range subscripts {
			i := subscripts[d].cell.int()
			if !mem.InRange(a, d, i) {
				return o.fail
			}
			index = index*mem.Extent(a, d) + uint16(i)
		}
		addr := mem.Element(a, t, index).Addr
		return o.result(int32(addr), mem.Plain(addr, uint(t.Size())))
	}})
}

// An arrayHeader is the first bytes of an array: their number, and each extent.
type arrayHeader [8]byte

const mostSubscript = 0x4000 // see [heap.Memory.InRange]

// headerAt returns the header that a pointer leads to. It is good only if isArray.
func headerAt(mem *heap.Memory, pointer uint16) *arrayHeader {
	return (*arrayHeader)(mem.Bytes[min(int(pointer), heap.Size-len(arrayHeader{})):])
}

func isArray(pointer uint16) bool {
	return pointer-interp.LowestArray < heap.Size-2*interp.LowestArray
}

func (h *arrayHeader) size() uint16 { return uint16(h[0]) }

func (h *arrayHeader) extent(dimension int) uint32 {
	return uint32(binary.LittleEndian.Uint16(h[1+2*dimension:]))
}

// dimFunction gives the number of an array's dimensions, or the highest subscript of one.
func (g *generator) dimFunction(n *node) operand {
	require(!n.effects && g.mem.Bytes[n.from.Addr()] == tokenizer.DIM && g.mem.Bytes[n.from.Addr()+1] == '(')
	mem, pointer := g.mem, g.pointerTo(n.parts[0])
	if len(n.parts) == 1 {
		return g.produce(integer, op{do: func(o *op) *op {
			a := heap.Array(pointer.address())
			return o.result(int32(mem.Dimensions(a)), a >= interp.LowestArray)
		}})
	}
	which := g.integer(n.parts[1]).cell
	return g.produce(integer, op{do: func(o *op) *op {
		a, d := heap.Array(pointer.address()), int(which.int())-1
		return o.result(int32(mem.Extent(a, d))-1, a >= interp.LowestArray && d >= 0 && d < mem.Dimensions(a))
	}})
}
