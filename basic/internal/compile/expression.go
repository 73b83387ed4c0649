package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/tokenizer"
)

// value evaluates a node to whatever kind it has.
func (g *generator) value(n *node) operand { return g.valueOf(n, false) }

// typed is value for when an integer and a real must be told apart.
func (g *generator) typed(n *node) operand { return g.valueOf(n, true) }

func (g *generator) valueOf(n *node, typed bool) operand {
	switch n.form {
	case literal:
		if n.value.Type == interp.String {
			return constantText(n.text)
		}
		return constant(n.value)
	case variable, element, indirect:
		return g.load(n)
	case negation:
		return g.negate(g.valueOf(n.parts[0], typed))
	case operation:
		return g.operate(n, typed)
	case function:
		return g.function(n, typed)
	case random:
		return g.random(n)
	case service:
		return g.service(n)
	case wholeArray:
		refuse(unsupported)
	}
	return g.fn(n)
}

func (g *generator) integer(n *node) operand { return g.convert(g.value(n), integer) }
func (g *generator) real(n *node) operand    { return g.convert(g.value(n), real) }
func (g *generator) text(n *node) operand    { return g.convert(g.value(n), text) }

// convert returns x as an integer, a real or a text.
func (g *generator) convert(x operand, to kind) operand {
	require(x.kind == text == (to == text))
	switch {
	case x.kind == to || x.kind == product && to == integer:
		x.kind = to
		return x
	case x.constant && to == real:
		return constant(interp.RealValue(x.value().AsReal()))
	case x.kind == number && to == real:
		return g.produce(real, op{do: func(o *op) *op { return o.givesReal(x.value().AsReal()) }})
	case x.kind == number:
		return g.produce(integer, op{do: func(o *op) *op {
			n, err := x.value().AsInt(fp40.BASIC2)
			return o.result(n, err == nil)
		}})
	case to == real:
		return g.produce(real, op{code: opToReal, a: x.cell})
	}
	if n, err := x.cell.real().Int(); x.constant && err == nil {
		return constantInt(n)
	}
	return g.produce(integer, g.onReals(opToInt, x))
}

// compute adds an op whose result's type is known only when it has run.
func (g *generator) compute(f func() (interp.Value, error)) operand {
	result := temporary(number)
	g.do(func(o *op) *op { return o.nextIf(result.register.setNumber(f())) })
	return result
}

func (g *generator) negate(x operand) operand {
	require(x.kind != text)
	switch m := g.m; {
	case x.constant:
		return constant(m.Negate(x.value()))
	case x.kind == number:
		return g.compute(func() (interp.Value, error) { return m.Negate(x.value()), nil })
	case x.kind == real:
		return g.calculate(opNegateReal, func(a, _ fp40.Float) (fp40.Float, error) { return a.Neg(), nil }, x)
	}
	return g.produce(x.kind, op{code: opSubtract, a: constantInt(0).cell, b: x.cell})
}

func levelOf(operator syntax.Token) syntax.Level {
	k := syntax.Operators.Find(syntax.V, operator)
	require(k != nil)
	return k.Level
}

// compares reports whether an operator is a relation. The shifts only rank with them.
func compares(operator syntax.Token) bool {
	return levelOf(operator) == syntax.LevelRelation && !interp.Operator(operator).IsShift()
}

// operandKind returns the kind to which an operator converts both sides, if it does.
func operandKind(operator syntax.Token) kind {
	switch operator {
	case '/', '^':
		return real
	case '+', '-', '*':
		return unknown
	}
	if compares(operator) {
		return unknown
	}
	return integer
}

// operator returns the dialect's own operator for a token.
func (c *code) operator(token syntax.Token) interp.Operator {
	operator, _ := c.m.OperatorAt(byte(token), 0, 0)
	return operator
}

// sides evaluates both sides of an operation. typed is for its result.
func (g *generator) sides(n *node, typed bool) (a, b operand) {
	right := part{as: operandKind(n.token)}
	right.typed = typed && right.as == unknown && !compares(n.token)
	left := right
	left.waiting = waiting{stacked: true, operator: g.operator(n.token)}
	left.typed = left.typed || left.as == unknown && n.parts[1].effects // its size on the stack shows
	// After a string and +, the walker does not take a product for one operand.
	left.numeric = !compares(n.token) && (n.token != '+' || n.parts[1].form == operation && n.parts[1].effects)
	both := g.evaluate(n.parts, left, right)
	require(both[0].kind == text == (both[1].kind == text))
	return both[0], both[1]
}

func (g *generator) operate(n *node, typed bool) operand {
	if isJoin(n) {
		return g.join(g.pieces(n))
	}
	a, b := g.sides(n, typed)
	return g.apply(n.token, a, b, typed)
}

var (
	integerOpcodes = [256]opcode{
		'+': opAdd, '-': opSubtract, tokenizer.DIV: opDiv, tokenizer.MOD: opMod,
		tokenizer.AND: opAnd, tokenizer.OR: opOr, tokenizer.EOR: opEor,
		syntax.ShiftLeft: opShiftLeft, syntax.ShiftRight: opShiftRight, syntax.ShiftRightLogical: opShiftRightLogical,
	}
	exactOpcodes = [256]opcode{'+': opAddExact, '-': opSubtractExact, '*': opMultiplyExact}
)

func (g *generator) apply(operator syntax.Token, a, b operand, typed bool) operand {
	floats, own := g.m.Dialect.Floats, g.operator(operator)
	generally := func() (interp.Value, error) {
		left, err := own.Stacked(floats, a.value())
		if err != nil {
			return left, err
		}
		return own.Apply(floats, left, b.value())
	}
	if a.constant && b.constant && a.kind != text {
		if v, err := generally(); err == nil {
			return constant(v)
		}
	}
	switch {
	case compares(operator):
		return g.compare(operator, a, b)
	case a.kind == text:
		return g.join([]operand{a, b})
	case a.kind == real || b.kind == real:
		return g.applyToReals(operator, g.convert(a, real), g.convert(b, real))
	case operator == tokenizer.DIV || operator == tokenizer.MOD:
		return g.divide(integerOpcodes[operator], a, b)
	case a.kind == integer && b.kind == integer && operator != '*':
		return g.produce(integer, op{code: integerOpcodes[operator], a: a.cell, b: b.cell})
	case a.kind.isInteger() && b.kind.isInteger() && !typed && !g.overflowed:
		return g.produce(product, op{code: exactOpcodes[operator], a: a.cell, b: b.cell, fail: g.overflow()})
	}
	// Beside a number, a product's type would decide between wrapping and rounding.
	if a.kind == product || b.kind == product {
		g.overflowed = true
		refuse(unsupported)
	}
	return g.compute(generally)
}
