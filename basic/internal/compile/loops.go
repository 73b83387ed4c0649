package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

func (g *generator) forLoop() {
	v, bounds, body := g.startFor()
	if anyEffects(bounds) {
		g.openLoopInSteps(v, bounds, body.Base)
	} else {
		limit, step := g.limitAndStep(v, bounds)
		o := g.onForStack(opForInt)
		if o.a, o.b, o.key, o.addr = limit.cell, step.cell, uint32(v.Packed()), body.Base; v.Type == heap.Real {
			o.code = opForReal
		}
		g.emit(o)
	}
	g.goOnTo(g.code.statement(body))
}

// startFor gives a loop's variable its first value. The bounds are the limit and any step.
func (g *generator) startFor() (v heap.Variable, bounds []*node, body interp.Cursor) {
	list := g.read.Operands()
	v, first, bounds := g.simpleVariable(list[0]), g.resolve(list[1]), g.resolveAll(list[2:])
	body, ok := g.beyond(g.delimiter())
	require(ok && !v.Type.IsString() && g.Text[g.read.End] != tokenizer.ELSE)

	before := g.mark()
	g.stack(interp.DescriptorSize, 0)
	g.store(fixedPlace(v), g.convert(g.value(first), kindIn(v.Type)))
	g.release(before)
	// A redo assigns the variable again, so it is given whatever that holds by then.
	g.pending = append(g.pending, heldAs(first, g.contents(v)))
	g.know()
	return v, bounds, body
}

func (g *generator) limitAndStep(v heap.Variable, bounds []*node) (limit, step operand) {
	k := kindIn(v.Type)
	values := append(g.evaluate(bounds, part{as: k}, part{as: k}), g.convert(constantInt(1), k))
	return values[0], values[1]
}

func (c *code) onForStack(code opcode) op {
	return op{code: code, y: subscript{extent: uint32(c.m.Dialect.ForStack - interp.ForSize)}}
}

// openLoopInSteps fills in a loop's entry piece by piece, as the ROM does. An FN in the
// limit or the step can tell: in BASIC II a loop of its own would use the same entry,
// but BASIC IV counts the entry as taken from the start.
func (g *generator) openLoopInSteps(v heap.Variable, bounds []*node, body uint16) {
	m, k, stack := g.m, kindIn(v.Type), g.m.Dialect.ForStack
	var takenEarly byte
	if g.m.Dialect.CMOS {
		takenEarly = interp.ForSize
	}
	entry := func() uint16 { return stack - uint16(takenEarly) + uint16(m.Bytes[heap.ForDepth]) }
	g.do(func(o *op) *op {
		if m.Bytes[heap.ForDepth] >= interp.MaxFors*interp.ForSize {
			return o.fail
		}
		m.Bytes[heap.ForDepth] += takenEarly
		m.SetDescriptor(entry(), v)
		return o.next
	})
	fail := g.failure()
	g.fail = &op{do: func(*op) *op { // until the first effect
		m.Bytes[heap.ForDepth] -= takenEarly
		return fail
	}}
	// A later redo finds the FOR stack empty, and what it writes there is undone.
	g.redo.repeated = []interp.Span{{Addr: heap.ForDepth, Bytes: []byte{0}}, {Addr: stack, Bytes: make([]byte, interp.ForSize)}}
	limit := g.wait(heldAs(bounds[0], g.convert(g.value(bounds[0]), k)), unstacked, bounds[1:]...)
	g.set(func() { loopIn(m.Memory, entry()).limit().set(k, limit.cell) })
	step := g.convert(constantInt(1), k)
	if len(bounds) > 1 {
		step = g.convert(g.value(bounds[1]), k)
	}
	g.set(func() {
		l := loopIn(m.Memory, entry())
		l.step().set(k, step.cell)
		l.setBody(body)
		m.Bytes[heap.ForDepth] += interp.ForSize - takenEarly
	})
}

func (g *generator) nextLoop(step func(named heap.Variable)) {
	var named heap.Variable
	for _, item := range g.read.Items {
		if item.Form != syntax.Mark {
			named = g.simpleVariable(item)
			continue
		}
		step(named)
		g.redoFrom(tokenizer.NEXT, item.To)
		named = heap.Variable{}
	}
	step(named)
	g.endStatement()
}

// nextOf steps a loop. Which loop a NEXT ends is not known from the text, so the op
// is fitted to the one that it finds.
func (g *generator) nextOf(named heap.Variable) {
	c, o := g.code, g.onForStack(opDo)
	o.do = func(o *op) *op {
		l := o.innermostLoop(c.mem)
		v := heap.Variable{Addr: l.address(), Type: heap.Type(l.kind())}
		if c.mem.Bytes[heap.ForDepth] == 0 || (o.d == nil || !o.expects(l)) && !c.fit(o, l, v, named) {
			return o.fail
		}
		switch {
		case v.Type == heap.Integer:
			o.code = opNextInt
		case c.m.Dialect.Floats == fp40.BASIC1: // which adds otherwise
			o.code = opDo
		default:
			o.code = opNextReal
		}
		again, ok := c.stepLoop(o, v.Type, l)
		if !ok {
			return o.fail
		}
		return o.loopIf(c.mem, again)
	}
	g.emit(o)
}

// fit makes a NEXT op expect the loop of a variable, unless it reports false.
func (c *code) fit(o *op, l *loop, v, named heap.Variable) bool {
	if v.Type != heap.Integer && v.Type != heap.Real || named.Addr != 0 && named != v ||
		!compiles(func() { c.claimVariable(v) }) {
		return false
	}
	o.d, o.key, o.addr = c.cellAt(v.Addr), l.descriptor(), l.body()
	if v.Type == heap.Real {
		o.ud = &c.shadowAt(v.Addr).value
	}
	o.alt = c.statement(interp.Cursor{Base: l.body(), Offset: 1})
	return true
}

// stepLoop steps the variable of a NEXT op, which is of the type t.
func (c *code) stepLoop(o *op, t heap.Type, l *loop) (again, ok bool) {
	v := o.d
	if t == heap.Integer {
		v.setInt(v.int() + l.step().int())
		return interp.WithinLimit(v.int(), l.step().int(), l.limit().int()), true
	}
	n, again, err := c.m.Dialect.Floats.Next(v.real(), l.step().real(), l.limit().real())
	if ok = v.setReal(n, err); ok {
		*o.ud = v.unpack()
		*c.fuel -= interp.RealStepCost
	}
	return again, ok
}

func (g *generator) repeat() {
	token := g.cursor(g.read.From).Addr()
	g.emit(op{code: opRepeat, addr: token})
	g.goOnTo(g.code.statement(interp.Cursor{Base: token, Offset: 1}))
}

func (g *generator) until() {
	again := g.condition(g.onlyOperand())()
	g.emit(op{code: opUntilTrue})
	g.endStatement()

	c := g.code
	g.holes = again
	g.emit(op{do: func(o *op) *op {
		if repeats().empty(c.mem) {
			return o.fail
		}
		o.code, o.addr = opUntilFalse, repeats().top(c.mem)
		o.alt = c.statement(interp.Cursor{Base: o.addr, Offset: 1})
		return o.alt
	}})
}
