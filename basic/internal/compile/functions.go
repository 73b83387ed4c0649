package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

func (g *generator) function(n *node, typed bool) operand {
	m, token := g.m, n.token
	if f := interp.RealFunction(token); f != nil {
		return g.calculate(op{code: opFunction, function: f}, g.real(n.parts[0]))
	}
	switch token {
	case '(':
		return g.valueOf(n.parts[0], typed)
	case tokenizer.NOT:
		return g.apply(tokenizer.EOR, g.integer(n.parts[0]), constantInt(-1), false)
	case tokenizer.ABS:
		return g.abs(g.valueOf(n.parts[0], typed))
	case tokenizer.INT, tokenizer.SGN:
		return g.intOrSgn(token, g.value(n.parts[0]))
	case tokenizer.TO:
		return g.produce(integer, op{do: func(o *op) *op { return o.result(int32(m.Word(heap.TOP)), true) }})
	}
	if len(n.parts) == 0 {
		return g.produce(integer, op{do: func(o *op) *op { return o.result(m.Keyword(token).Int, true) }})
	}
	return g.stringFunction(n)
}

func (g *generator) abs(x operand) operand {
	require(x.kind != text)
	floats := g.m.Dialect.Floats
	switch x.kind {
	case number:
		return g.compute(func() (interp.Value, error) { return interp.Whole(floats, tokenizer.ABS, x.value()) })
	case real:
		return g.calculate(op{code: opAbsReal}, x)
	}
	return g.produce(x.kind, op{do: func(o *op) *op { return o.result(max(x.cell.int(), -x.cell.int()), true) }})
}

func (g *generator) intOrSgn(token byte, x operand) operand {
	require(x.kind != text)
	if token == tokenizer.INT && x.kind.isInteger() {
		return g.convert(x, integer)
	}
	if token == tokenizer.INT && x.kind == real {
		return g.produce(integer, op{code: opFloor, a: x.cell})
	}
	floats := g.m.Dialect.Floats
	return g.produce(integer, op{do: func(o *op) *op {
		v, err := interp.Whole(floats, token, x.value())
		return o.result(v.Int, err == nil)
	}})
}

// random is an effect, but too simple a one to need a site.
func (g *generator) random(n *node) (result operand) {
	m := g.m
	if len(n.parts) == 0 {
		result = g.produce(integer, op{do: func(o *op) *op { return o.result(m.Random(), true) }})
	} else {
		limit := g.integer(n.parts[0])
		result = g.compute(func() (interp.Value, error) { return m.Rnd(limit.cell.int()), nil })
		if limit.constant {
			if result.kind = integer; uint32(limit.cell.int()) <= 1 {
				result.kind = real
			}
		}
	}
	g.know(heldAs(n, result))
	return result
}

// service has the walker apply a function, which may raise an error or run code.
func (g *generator) service(n *node) operand {
	t, apply := g.tier, g.serviceFunction(n)
	return g.await(n, func(s *site) func(*op) *op {
		return func(*op) *op {
			reserved := s.stackedSize()
			t.mem.Lower(uint16(reserved))
			t.suspend(s, reserved)
			t.m.SetA(s.ptrA)
			t.m.SetB(s.to)
			t.m.Result = apply()
			return t.resumeAfterWalker()
		}
	})
}

func (g *generator) serviceFunction(n *node) func() interp.Value {
	m, token := g.m, n.token
	switch token {
	case tokenizer.EVAL:
		x := g.text(n.parts[0])
		return func() interp.Value { return m.Function(token, m.TextValue(x.chars())) }
	case tokenizer.POINT:
		at := g.evaluate(n.parts, stackedIntPart, intPart)
		return func() interp.Value { return m.Point(at[0].cell.int(), at[1].cell.int()) }
	case tokenizer.PTR, tokenizer.EXT, tokenizer.BGET, tokenizer.EOF:
		handle := g.integer(n.parts[0]).cell
		return func() interp.Value { return interp.IntValue(m.ChannelFunction(token, handle[0])) }
	case tokenizer.USR, tokenizer.ADVAL, tokenizer.INKEY, tokenizer.INKEYS:
		x := g.integer(n.parts[0])
		return func() interp.Value { return m.Function(token, x.value()) }
	}
	return func() interp.Value { return m.Keyword(token) }
}
