package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

func (g *generator) assignment() {
	both := g.operands(2)
	target, source := both[0], both[1]
	if to := g.destination(target, source); appends(target, source) {
		g.appendTo(to, g.join(g.pieces(source)[1:]))
	} else {
		g.store(to, g.convert(g.value(source), kindIn(to.Type)))
	}
	g.endStatement()
}

// destination evaluates where the value of source is to go.
func (g *generator) destination(n, source *node) place {
	defer g.stack(interp.DescriptorSize, 0)
	to := g.locate(n)
	g.inOrder = g.inOrder && to.form != element // the store checks the subscript
	if !source.effects {
		return to
	}
	// An effect may change what the address depends on, so that is worked out first.
	target := heldAs(n, g.address(to))
	target.isTarget, target.targetType = true, to.Type
	if addr := g.wait(target, unstacked, source); to.form != variable {
		return placeAt(addr.cell, to.Type)
	}
	return to
}

// store assigns a value of the right kind to a place.
func (g *generator) store(to place, x operand) {
	o := to.operands
	switch o.code = to.opcodes().store; {
	case to.form == variable:
		g.storeVariable(g.contents(to.Variable), x)
		return
	case x.kind == text:
		mem, addr := g.mem, g.address(to).cell
		o = op{do: func(o *op) *op {
			return o.nextIf(setString(mem, heap.Variable{Addr: addr.address(), Type: to.Type}, x.chars()))
		}}
	case x.kind == real:
		o.ub = g.unpacked(x)
	case to.form == element:
		o.b = x.cell
	default:
		o.d = x.cell
	}
	g.emit(o)
}

// storeVariable assigns to a fixed address: if it can, by the op that makes the value.
func (g *generator) storeVariable(v, x operand) {
	switch mem, to := g.mem, v.cell; {
	case x.kind == real:
		if r := x.register; r == nil {
			g.emit(op{code: opCopyReal, ua: g.unpacked(x)})
		} else if r.maker == nil || r.maker != g.last {
			g.emit(op{code: opUnpack, a: x.cell})
		}
		g.last.d, g.last.ud = to, &v.shadow.value
	case x.kind == text:
		g.emit(op{code: opCopyChar, d: to, a: x.cell, space: x.space, do: func(o *op) *op {
			return o.nextIf(o.d.setChars(mem, 0, o.a.chars(o.space)))
		}})
	case x.register != nil && g.last != nil && g.last.d == x.cell:
		g.last.d = to
	default:
		g.emit(op{code: opMoveInt, d: to, a: x.cell})
	}
}

// appends reports whether an assignment only adds to the end of a string variable.
func appends(target, source *node) bool {
	first := source
	for isJoin(first) {
		first = first.parts[0]
	}
	return first != source && first.form == variable && target.form == variable && first.variable == target.variable
}

func (g *generator) appendTo(to place, added operand) {
	mem, addr := g.mem, g.address(to).cell
	o := op{a: added.cell, space: added.space, do: func(o *op) *op {
		descriptor := cellIn(mem, addr.address())
		return o.nextIf(descriptor.setChars(mem, descriptor[lengthField], o.a.chars(o.space)))
	}}
	if to.form == variable {
		o.code, o.d = opAppendChar, g.cellAt(to.Addr)
	}
	g.emit(o)
}
