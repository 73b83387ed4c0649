package compile

import (
	"math"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/tokenizer"
)

// unpacked returns where an op is to find a real. A temporary that is wanted only thus
// is never packed.
func (g *generator) unpacked(x operand) *unpacked {
	switch r := x.register; {
	case x.constant:
		return new(x.cell.unpack())
	case x.shadow != nil:
		return &x.shadow.value
	case r != nil && r.maker != nil:
		r.maker.d = nil
		return &r.unpacked
	}
	return g.unpacked(g.produce(real, op{code: opUnpack, a: x.cell}))
}

// packed returns x so that it stays in its cell, whatever ops use it.
func (g *generator) packed(x operand) operand {
	if x.register != nil {
		x.register.maker = nil
	}
	return x
}

// onReals returns an op with one or two reals for its operands.
func (g *generator) onReals(code opcode, operands ...operand) op {
	o := op{code: code, ua: g.unpacked(operands[0])}
	if o.ub = o.ua; len(operands) > 1 {
		o.ub = g.unpacked(operands[1])
	}
	return o
}

// calculate adds an op that makes a real from one or two. It calls exactly for the cases
// that its opcode does not settle.
func (g *generator) calculate(code opcode, exactly func(a, b fp40.Float) (fp40.Float, error), operands ...operand) operand {
	o, raise := g.onReals(code, operands...), g.raiser()
	o.do = func(o *op) *op {
		result, err := exactly(o.ua.float(), o.ub.float())
		return raise.givesReal(o, result, err)
	}
	return g.produce(real, o)
}

func (g *generator) applyToReals(operator syntax.Token, a, b operand) operand {
	floats, code := g.m.Dialect.Floats, opDo
	switch operator {
	case '+':
		if floats != fp40.BASIC1 { // the opcodes work as BASIC II does
			code = opAddReal
		}
		return g.calculate(code, floats.Add, a, b)
	case '-':
		if floats != fp40.BASIC1 {
			code = opSubtractReal
		}
		return g.calculate(code, floats.Sub, a, b)
	case '*':
		if fillProductTables(); a.constant { // a short second factor leaves no doubt about the rounding
			a, b = b, a
		}
		return g.scaleIfExact(g.calculate(opMultiplyReal, fp40.Float.Mul, a, b), b, 1)
	case '/':
		return g.scaleIfExact(g.calculate(opDivideReal, floats.Div, a, b), b, -1)
	}
	require(operator == '^')
	if power := b.cell.real().Float64(); b.constant && (power == 2 || power == 3) && floats != fp40.BASIC4 {
		result := a // the ROM multiplies too
		for range int(power) - 1 {
			result = g.applyToReals('*', a, result)
		}
		return result
	}
	return g.calculate(opDo, floats.Pow, a, b)
}

// scaleIfExact has the op that has just made a result change only the exponent, if it
// multiplies by a power of two, or with a negative direction divides by one.
func (g *generator) scaleIfExact(result, factor operand, direction int32) operand {
	const mostPower = 32
	if fraction, power := math.Frexp(factor.cell.real().Float64()); factor.constant && fraction == 0.5 && max(power, -power) <= mostPower {
		g.last.code, g.last.x.shift = opScaleReal, direction*int32(power-1)
	}
	return result
}

// realFunction applies SIN or the like.
func (g *generator) realFunction(token byte, x operand) operand {
	if token == tokenizer.ASN || token == tokenizer.ACS { // the walker has its own name for their error
		g.inOrder = false
	}
	floats, f, argument, raise := g.m.Dialect.Floats, interp.RealFunction(token), x.cell, g.raiser()
	return g.produce(real, op{do: func(o *op) *op {
		result, err := f(floats, argument.real())
		return raise.givesReal(o, result, err)
	}})
}
