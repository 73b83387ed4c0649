package compile

import (
	"slices"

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
	// The walker begins the loop's entry before the limit, and another FOR would use it.
	require(k != text && !slices.ContainsFunc(bounds, runsStatements))
	require(g.peek() != tokenizer.ELSE)
	body, ok := g.beyond(g.end())
	require(ok)

	before := g.mark()
	g.stack(descriptorSize, 0)
	start := g.stable(g.convert(g.value(first), k))
	g.release(before)
	g.emit(op{code: moves[k], d: g.cellAt(v.Addr), a: start.cell})
	g.pending = append(g.pending, heldAs(first, start))
	g.know()

	t := g.tier
	if anyEffects(bounds) {
		g.do(func(o *op) *op { return o.nextIf(t.loopFits()) })
	}
	values := append(g.evaluate(bounds, part{as: k}, part{as: k}), g.convert(constantInt(1), k))
	limit, step := values[0].cell, values[1].cell
	g.do(func(o *op) *op {
		if !t.loopFits() {
			return o.fail
		}
		entry := heap.ForStack + uint16(t.mem.Bytes[heap.ForDepth])
		t.m.SetDescriptor(entry, v)
		t.mem.SetWord(entry+interp.ForBody, body.Base)
		t.mem.Bytes[heap.ForDepth] += interp.ForSize
		if l := t.innermostLoop(); k == real {
			l.limit().copyReal(limit)
			l.step().copyReal(step)
		} else {
			l.limit().setInt(limit.int())
			l.step().setInt(step.int())
		}
		return o.next
	})
	g.goOnTo(g.code.statement(body))
}

func (t *tier) loopFits() bool { return t.mem.Bytes[heap.ForDepth] < interp.MaxFors*interp.ForSize }

func runsStatements(n *node) bool {
	return n.form == call || n.token == tokenizer.EVAL || slices.ContainsFunc(n.parts, runsStatements)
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
		!attempt(func() { c.claim(v.Addr, int(v.Type.Size())) }) {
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
