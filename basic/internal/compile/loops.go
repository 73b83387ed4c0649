package compile

import (
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

func (g *generator) forLoop() {
	v := g.simpleVariable()
	k := kindIn(v.Type)
	g.expect('=')
	first := g.expression()
	g.expect(tokenizer.TO)
	bounds := []*node{g.expression()}
	if g.accept(tokenizer.STEP) {
		bounds = append(bounds, g.expression())
	}
	require(k != text && g.peek() != tokenizer.ELSE)
	body, ok := g.beyond(g.end())
	require(ok)

	before := g.mark()
	g.stack(descriptorSize, 0)
	g.store(v, g.convert(g.value(first), k))
	g.release(before)
	// A redo assigns the variable again, so it is given whatever that holds by then.
	g.pending = append(g.pending, heldAs(first, g.contents(v)))
	g.know()

	if anyEffects(bounds) {
		g.openLoopInSteps(v, bounds, body.Base)
	} else {
		values := append(g.evaluate(bounds, part{as: k}, part{as: k}), g.convert(constantInt(1), k))
		t, limit, step := g.tier, values[0].cell, values[1].cell
		g.do(func(o *op) *op {
			if !t.beginLoop(v) {
				return o.fail
			}
			t.newLoop().limit().set(k, limit)
			t.openLoop(k, step, body.Base)
			return o.next
		})
	}
	g.goOnTo(g.code.statement(body))
}

// openLoopInSteps fills in a loop's entry piece by piece, as the ROM does. An FN in
// the limit or the step can tell, for a loop of its own would use the same entry.
func (g *generator) openLoopInSteps(v heap.Variable, bounds []*node, body uint16) {
	t, k := g.tier, kindIn(v.Type)
	g.do(func(o *op) *op { return o.nextIf(t.beginLoop(v)) })
	// A redo finds the FOR stack empty, and what it writes there is undone.
	g.redo.repeated = []interp.Span{{Addr: heap.ForDepth, Bytes: []byte{0}}, {Addr: heap.ForStack, Bytes: make([]byte, interp.ForSize)}}
	limit := g.wait(heldAs(bounds[0], g.convert(g.value(bounds[0]), k)), unstacked, bounds[1:]...)
	g.set(func() { t.newLoop().limit().set(k, limit.cell) })
	step := g.convert(constantInt(1), k)
	if len(bounds) > 1 {
		step = g.convert(g.value(bounds[1]), k)
	}
	g.set(func() { t.openLoop(k, step.cell, body) })
}

// newLoop returns the first free entry of the FOR stack.
func (t *tier) newLoop() *loop {
	return (*loop)(t.mem.Bytes[heap.ForStack+int(t.mem.Bytes[heap.ForDepth]):])
}

// beginLoop writes a new loop's variable, and reports false if there are too many.
func (t *tier) beginLoop(v heap.Variable) bool {
	depth := t.mem.Bytes[heap.ForDepth]
	if depth >= interp.MaxFors*interp.ForSize {
		return false
	}
	t.m.SetDescriptor(heap.ForStack+uint16(depth), v)
	return true
}

// openLoop completes a new loop.
func (t *tier) openLoop(k kind, step *cell, body uint16) {
	l := t.newLoop()
	l.step().set(k, step)
	binary.LittleEndian.PutUint16(l[interp.ForBody:], body)
	t.mem.Bytes[heap.ForDepth] += interp.ForSize
}

func (g *generator) nextLoop() {
	for {
		var named heap.Variable
		if !g.atEnd() && g.peek() != ',' {
			named = g.simpleVariable()
		}
		c := g.code
		const noDescriptor = 1 << 24
		g.emit(op{code: opNextInt, key: noDescriptor, do: func(o *op) *op { return c.retarget(o, named) }})
		if !g.accept(',') {
			break
		}
		g.redoFrom(tokenizer.NEXT)
	}
	g.endStatement()
}

// retarget fits a NEXT op to the innermost loop, and returns a copy that is free
// of charge to step it. Which loop a NEXT ends is not known from the text.
func (c *code) retarget(o *op, named heap.Variable) *op {
	l := c.innermostLoop()
	v := heap.Variable{Addr: uint16(l.descriptor()), Type: heap.Type(l.descriptor() >> 16)}
	if v.Type != heap.Integer && v.Type != heap.Real || named.Addr != 0 && named != v ||
		!compiles(func() { c.claim(v.Addr, int(v.Type.Size())) }) {
		return o.fail
	}
	if o.code = opNextInt; v.Type == heap.Real {
		o.code = opNextReal
	}
	o.d, o.key, o.addr = c.cellAt(v.Addr), l.descriptor(), l.body()
	o.alt = c.statement(interp.Cursor{Base: l.body(), Offset: 1})
	c.spare = *o
	c.spare.cost = 0
	return &c.spare
}

func (g *generator) repeat(token interp.Cursor) {
	g.emit(op{code: opRepeat, addr: token.Addr()})
	g.goOnTo(g.code.statement(interp.Cursor{Base: token.Addr(), Offset: 1}))
}

func (g *generator) until() {
	condition := g.expression()
	g.end()
	again := g.condition(condition)()
	g.emit(op{code: opUntilTrue})
	g.endStatement()

	c := g.code
	g.holes = again
	g.emit(op{code: opUntilFalse, alt: c.exit(interp.Interpret, interp.Cursor{Offset: 1}), do: func(o *op) *op {
		o.addr = c.m.RepeatBody()
		o.alt = c.statement(interp.Cursor{Base: o.addr, Offset: 1})
		return o.alt
	}})
}
