package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/heap"
)

// A place is a variable of any form, once its subscripts or address have been evaluated.
type place struct {
	heap.Variable // with an address only if the form is variable
	form          form
	// operands are those of an op that reads or writes it: a, x and its array for an element,
	// and a and b, whose sum is the address, for the form indirect.
	operands op
}

func fixedPlace(v heap.Variable) place { return place{Variable: v, form: variable} }

// placeAt returns the place of a type at an address that ops work out.
func placeAt(addr *cell, t heap.Type) place {
	return place{heap.Variable{Type: t}, indirect, op{a: addr, b: constantInt(0).cell}}
}

// locate evaluates the subscripts of an element, or the address of an indirection.
func (g *generator) locate(n *node) place {
	t := n.variable.Type
	if n.form == element && (len(n.parts) > 1 || n.array == nil) { // nothing is checked until after the last subscript
		g.inOrder = false
	}
	switch {
	case n.form == variable:
		return fixedPlace(n.variable)
	case n.form == element && n.array == nil:
		return placeAt(g.locateMovable(n).cell, t)
	case n.form == element:
		return place{n.variable, element, g.index(n)}
	}
	require(n.form == indirect)
	if len(n.parts) == 2 {
		both := g.evaluate(n.parts, intPart, intPart)
		return place{n.variable, indirect, op{a: both[0].cell, b: both[1].cell}}
	}
	addr := g.integer(n.parts[0]).cell
	if mem := g.mem; t == heap.StaticString {
		g.do(func(o *op) *op { // an address in page zero gives the error "$ range"
			first := addr.address()
			return o.nextIf(first >= 0x100 && mem.Stored(first) && mem.Stored(first+interp.MaxString))
		})
	}
	return placeAt(addr, t)
}

// address returns where a place is, in a register of its own unless that is constant.
func (g *generator) address(p place) operand {
	if p.form == variable {
		return constantInt(int32(p.Addr))
	}
	o := p.operands
	if o.code = opAdd; p.form == element {
		o.code, o.key = opElementAddr, uint32(p.Type.Size())
	}
	return g.produce(integer, o)
}

// index works an element's subscripts down to one, and returns an op with that for a.
func (g *generator) index(n *node) op {
	defer g.release(g.mark())
	if len(n.parts) > 1 {
		g.stack(4, 0) // the walker stacks the index so far
	}
	o := op{addr: n.array.first.Addr, elements: n.array.elements}
	for d, part := range n.parts {
		x, s := g.subscript(part, !n.effects)
		s.extent = n.array.extents[d]
		if later := n.parts[d+1:]; anyEffects(later) {
			// Only to check the range, for the error "Subscript" must come before the effect.
			g.produce(integer, op{code: opElementAddr, a: x.cell, x: s})
			x = g.wait(heldAs(part, x), unstacked, later...)
		}
		switch {
		case d == 0:
			o.a, o.x = x.cell, s
		case n.effects && d < len(n.parts)-1:
			refuse(unsupported) // an FN that ran this statement again would overwrite the index so far
		default:
			o.a = g.produce(integer, op{code: opIndex, a: o.a, x: o.x, b: x.cell, y: s}).cell
			o.x = subscript{extent: o.x.extent * s.extent}
		}
	}
	return o
}

// subscript evaluates a subscript. In one such as I%+1 it leaves the constant as the
// shift, which the op that uses the subscript adds for nothing.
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

// load evaluates a variable of any form.
func (g *generator) load(n *node) operand {
	p := g.locate(n)
	// The op that has just made an address, or one index from two, can load an integer too.
	switch last := g.last; {
	case n.form != element || p.Type == heap.Real:
		return g.fetch(p)
	case n.array == nil && last.code != opDo:
		last.loads = true
	case n.array != nil && len(n.parts) > 1:
		last.code, last.elements = opLoadInt2, p.operands.elements
	default:
		return g.fetch(p)
	}
	result := temporary(integer)
	g.last.d = result.cell
	result.kind, result.space = kindIn(p.Type), g.mem.Bytes[:]
	return result
}

// fetch reads a place. A string's value is its descriptor, which is read as an integer.
func (g *generator) fetch(p place) operand {
	mem, o := g.mem, p.operands
	switch o.code = p.opcodes().load; {
	case p.form == variable:
		return g.contents(p.Variable)
	case p.Type == heap.String:
		return g.view(mem.Bytes[:], o)
	case p.Type != heap.StaticString:
		return g.produce(kindIn(p.Type), o)
	}
	require(!g.m.Dialect.LongStaticIsEmpty)
	return g.view(mem.Bytes[:], op{a: o.a, do: func(o *op) *op {
		v := heap.Variable{Addr: o.a.address(), Type: heap.StaticString}
		o.d.describe(v.Addr, uint32(len(mem.String(v))))
		return o.next
	}})
}

// contents is fetch for a variable at a fixed address. It takes no op.
func (g *generator) contents(v heap.Variable) operand {
	return operand{kind: kindIn(v.Type), cell: g.cellAt(v.Addr), space: g.mem.Bytes[:], shadow: g.shadowAt(v.Addr)}
}

type access struct{ load, store opcode }

func (p *place) opcodes() access {
	switch {
	case p.form == element && p.Type == heap.Real:
		return access{opLoadReal, opStoreReal}
	case p.form == element:
		return access{opLoadInt, opStoreInt}
	case p.Type == heap.Real:
		return access{opPeekReal, opPokeReal}
	case p.Type == heap.Byte:
		return access{opPeek, opPoke}
	}
	return access{opPeekInt, opPokeInt}
}
