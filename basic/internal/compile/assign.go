package compile

import "github.com/beebasic/beebasic/heap"

// descriptorSize is what the walker stacks for the variable that it is assigning.
const descriptorSize = 4

func (g *generator) assignment() {
	require(g.read.Items[1].IsMark('='))
	both := g.operands(2)
	target, source := both[0], both[1]
	if appends(target, source) {
		g.appendTo(target.variable, source)
	} else {
		store := g.destination(target, source)
		store(g.convert(g.value(source), kindIn(target.variable.Type)))
	}
	g.endStatement()
}

// destination evaluates where a value is to go, and returns the function that adds
// the ops to store it. source is what is evaluated in between.
func (g *generator) destination(n, source *node) (store func(operand)) {
	defer g.stack(descriptorSize, 0)
	t := n.variable.Type
	if n.form == variable && !source.effects {
		return func(x operand) { g.store(n.variable, x) }
	}
	if !source.effects && !t.IsString() {
		o := g.locate(n)
		return func(x operand) {
			if o.code = accessOpcodes(n).store; o.code == opStoreReal {
				o.b, o.ub = x.asReal()
			} else if n.form == element {
				o.b = x.cell
			} else {
				o.d = x.cell
			}
			g.emit(o)
		}
	}
	// An effect may change what the address depends on, so that is worked out first.
	target := heldAs(n, g.address(n))
	target.isTarget, target.targetType = true, t
	addr := g.wait(target, unstacked, source).cell
	return func(x operand) {
		switch {
		case n.form == variable:
			g.store(n.variable, x)
		case t.IsString():
			g.storeText(addr, t, x)
		case t == heap.Real:
			tier := g.tier
			g.do(func(o *op) *op {
				tier.cellAt(uint16(addr.int())).copyReal(x.cell)
				return o.next
			})
		default:
			code := opPokeInt
			if t == heap.Byte {
				code = opPoke
			}
			g.emit(op{code: code, a: addr, b: constantInt(0).cell, d: x.cell})
		}
	}
}

// store assigns to a variable: if it can, by the op that makes the value.
func (g *generator) store(v heap.Variable, x operand) {
	switch mem, to := g.mem, g.cellAt(v.Addr); {
	case x.kind == text:
		g.do(func(o *op) *op { return o.nextIf(to.setChars(mem, 0, x.chars())) })
	case x.register != nil && g.last != nil && g.last.d == x.cell:
		g.last.d = to
	default:
		g.emit(op{code: moves[x.kind], d: to, a: x.cell})
	}
}

func (g *generator) storeText(addr *cell, t heap.Type, x operand) {
	mem := g.mem
	g.do(func(o *op) *op {
		return o.nextIf(setString(mem, heap.Variable{Addr: uint16(addr.int()), Type: t}, x.chars()))
	})
}

// appends reports whether an assignment only adds to the end of a string variable.
func appends(target, source *node) bool {
	first := source
	for isJoin(first) {
		first = first.parts[0]
	}
	return first != source && first.form == variable && target.form == variable && first.variable == target.variable
}

func (g *generator) appendTo(v heap.Variable, source *node) {
	g.stack(descriptorSize, 0)
	mem, descriptor, added := g.mem, g.cellAt(v.Addr), g.join(g.pieces(source)[1:])
	g.do(func(o *op) *op { return o.nextIf(descriptor.setChars(mem, descriptor[lengthField], added.chars())) })
}
