package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/heap"
)

// locate evaluates the subscripts of an element or the address of an indirection, and
// returns an op with those operands filled in: a, x and addr, or else a plus b.
func (g *generator) locate(n *node) op {
	switch {
	case n.form == element:
		return g.index(n)
	case len(n.parts) == 2:
		both := g.evaluate(n.parts, intPart, intPart)
		return op{a: both[0].cell, b: both[1].cell}
	}
	addr := g.integer(n.parts[0]).cell
	if mem := g.mem; n.variable.Type == heap.StaticString {
		g.do(func(o *op) *op { // page zero gives the error "$ range"
			first := uint16(addr.int())
			return o.nextIf(first >= 0x100 && mem.Stored(first) && mem.Stored(first+interp.MaxString))
		})
	}
	return op{a: addr, b: constantInt(0).cell}
}

// address returns where a variable of any form is.
func (g *generator) address(n *node) operand {
	if n.form == variable {
		return constantInt(int32(n.variable.Addr))
	}
	o := g.locate(n)
	if o.code = opAdd; n.form == element {
		o.code, o.key = opElementAddr, uint32(n.variable.Type.Size())
	}
	return g.produce(integer, o)
}

// index works an element's subscripts down to one.
func (g *generator) index(n *node) op {
	defer g.release(g.mark())
	if len(n.parts) > 1 {
		g.stack(4, 0)
	}
	o := op{addr: n.array.first.Addr}
	for d, part := range n.parts {
		x, s := g.subscript(part, !n.effects)
		s.extent = n.array.extents[d]
		if later := n.parts[d+1:]; anyEffects(later) {
			g.produce(integer, op{code: opElementAddr, a: x.cell, x: s}) // raises "Subscript" before the effect
			x = g.wait(heldAs(part, x), unstacked, later...)
		}
		switch {
		case d == 0:
			o.a, o.x = x.cell, s
		case n.effects && d < len(n.parts)-1:
			refuse(unsupported) // an FN in the next subscript could overwrite the index so far
		default:
			o.a = g.produce(integer, op{code: opIndex, a: o.a, x: o.x, b: x.cell, y: s}).cell
			o.x = subscript{extent: o.x.extent * s.extent}
		}
	}
	return o
}

// subscript evaluates a subscript, leaving any constant at its end as the shift.
func (g *generator) subscript(n *node, mayShift bool) (operand, subscript) {
	if !mayShift || n.form != operation || levelOf(n.token) != syntax.LevelSum {
		return g.integer(n), subscript{}
	}
	a, b := g.sides(n, false)
	switch {
	case a.kind != integer || b.kind != integer || !b.constant:
		return g.convert(g.apply(n.token, a, b, false), integer), subscript{}
	case n.token == '-':
		return a, subscript{shift: -b.cell.int()}
	}
	return a, subscript{shift: b.cell.int()}
}

// load reads a variable of any form.
func (g *generator) load(n *node) operand {
	t := n.variable.Type
	if n.form == variable {
		return g.contents(n.variable)
	}
	if t == heap.StaticString {
		require(!g.m.Dialect.LongStaticIsEmpty)
		mem, addr := g.mem, g.address(n).cell
		return g.view(mem.Bytes[:], op{do: func(o *op) *op {
			v := heap.Variable{Addr: uint16(addr.int()), Type: t}
			o.d.describe(v.Addr, uint32(len(mem.String(v))))
			return o.next
		}})
	}
	o := g.locate(n)
	o.code = accessOpcodes(n).load
	if last := g.last; o.code == opLoadInt && len(n.parts) > 1 { // the op that has just made the index can load too
		last.code, last.addr = opLoadInt2, o.addr
		result := temporary(integer)
		if last.d, result.kind = result.cell, kindIn(t); t == heap.String {
			result.space = g.mem.Bytes[:]
		}
		return result
	}
	if t == heap.String {
		return g.view(g.mem.Bytes[:], o)
	}
	return g.produce(kindIn(t), o)
}

// contents is load for a variable at a fixed address.
func (g *generator) contents(v heap.Variable) operand {
	return operand{kind: kindIn(v.Type), cell: g.cellAt(v.Addr), space: g.mem.Bytes[:]}
}

type access struct{ load, store opcode }

func accessOpcodes(n *node) access {
	switch t := n.variable.Type; {
	case t == heap.Real:
		return access{opLoadReal, opStoreReal}
	case t == heap.Byte:
		return access{opPeek, opPoke}
	case n.form == indirect:
		return access{opPeekInt, opPokeInt}
	}
	return access{opLoadInt, opStoreInt}
}
