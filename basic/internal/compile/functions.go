package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

func (g *generator) function(n *node, typed bool) operand {
	m, token := g.m, byte(n.token)
	if n.token <= 0xFF && interp.RealFunction(token) != nil {
		return g.realFunction(token, g.real(n.parts[0]))
	}
	switch n.token {
	case '(':
		return g.valueOf(n.parts[0], typed)
	case tokenizer.NOT:
		return g.apply(tokenizer.EOR, g.integer(n.parts[0]), constantInt(-1), false)
	case tokenizer.ABS:
		return g.abs(g.valueOf(n.parts[0], typed))
	case tokenizer.INT:
		return g.floor(g.value(n.parts[0]))
	case tokenizer.SGN:
		return g.sign(g.value(n.parts[0]))
	case tokenizer.DIM:
		return g.dimFunction(n)
	case syntax.TOP:
		return g.produce(integer, op{do: func(o *op) *op { return o.gives(int32(m.Word(heap.TOP))) }})
	case tokenizer.PAGE, tokenizer.LOMEM, tokenizer.HIMEM, tokenizer.COUNT, tokenizer.ERL, tokenizer.ERR:
		return g.produce(integer, op{do: func(o *op) *op { return o.gives(m.Keyword(token).Int) }})
	}
	return g.stringFunction(n)
}

func (g *generator) abs(x operand) operand {
	require(x.kind != text)
	switch x.kind {
	case number:
		return g.compute(func() (interp.Value, error) {
			v := x.value()
			v.Int, v.Real = max(v.Int, -v.Int), v.Real.Abs()
			return v, nil
		})
	case real:
		return g.calculate(opAbsReal, func(a, _ fp40.Float) (fp40.Float, error) { return a.Abs(), nil }, x)
	}
	return g.produce(x.kind, op{code: opAbs, a: x.cell})
}

// floor is INT.
func (g *generator) floor(x operand) operand {
	if x.kind.isInteger() {
		return g.convert(x, integer)
	}
	return g.produce(integer, g.onReals(opFloor, g.convert(x, real)))
}

// sign is SGN. As TRUE is -1, it is (x<0)-(x>0).
func (g *generator) sign(x operand) operand {
	require(x.kind != text)
	x, zero := g.comparable(x, constantInt(0))
	return g.apply('-', g.compare('<', x, zero), g.compare('>', x, zero), false)
}

// random is an effect, but too simple a one to need a site.
func (g *generator) random(n *node) (result operand) {
	m := g.m
	if len(n.parts) == 0 {
		result = g.produce(integer, op{do: func(o *op) *op { return o.gives(m.Random()) }})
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
