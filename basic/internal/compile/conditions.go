package compile

import (
	"bytes"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// comparable converts two operands to one kind. Every integer is exactly a real,
// so a number can be compared as one.
func (g *generator) comparable(a, b operand) (operand, operand) {
	if a.kind == text || a.kind.isInteger() && b.kind.isInteger() {
		return a, b
	}
	return g.convert(a, real), g.convert(b, real)
}

// compare returns the truth of a relation.
func (g *generator) compare(relation syntax.Token, a, b operand) operand {
	a, b = g.comparable(a, b)
	o := op{code: opCompare, a: a.cell, b: b.cell}
	switch a.kind {
	case text:
		o = op{do: func(o *op) *op {
			o.setTruth(int32(bytes.Compare(a.chars(), b.chars())))
			return o.next
		}}
	case real:
		o = g.onReals(opCompareReal, a, b)
	}
	for order := range 3 {
		if interp.Operator(relation).Holds(order - 1) {
			o.key |= 1 << order
		}
	}
	return g.produce(integer, o)
}

// A test is a condition whose operands have been evaluated, so that nothing in it
// can fail and parts of it can be skipped. Its ops go on if it holds, and it
// returns the links that they take if not.
type test func() (otherwise []**op)

// condition evaluates the operands of a node that is to be tested against zero.
func (g *generator) condition(n *node) test {
	switch {
	case n.form == operation && compares(n.token):
		a, b := g.comparable(g.sides(n, false))
		return func() []**op { return g.branch(n.token, a, b) }
	case n.effects || !isTruth(n):
		x := g.integer(n)
		return func() []**op { return g.branch(syntax.NotEqual, x, constantInt(0)) }
	case n.form == function:
		return g.not(g.condition(n.parts[0]))
	}
	defer g.release(g.mark())
	first := g.condition(n.parts[0])
	g.stack(4, 0)
	second := g.condition(n.parts[1])
	if n.token == tokenizer.OR {
		return g.not(both(g.not(first), g.not(second)))
	}
	return both(first, second)
}

// isTruth reports whether a node is made of relations by AND, OR and NOT, so that
// it can only be TRUE or FALSE.
func isTruth(n *node) bool {
	switch {
	case n.form == function:
		return n.token == tokenizer.NOT && isTruth(n.parts[0])
	case n.form != operation:
		return false
	case n.token == tokenizer.AND || n.token == tokenizer.OR:
		return isTruth(n.parts[0]) && isTruth(n.parts[1])
	}
	return compares(n.token)
}

func both(first, second test) test {
	return func() []**op { return append(first(), second()...) }
}

func (g *generator) not(t test) test {
	return func() []**op { return g.swap(t()) }
}

// swap goes on from other links, and returns those from which it would have.
func (g *generator) swap(holes []**op) []**op {
	g.holes, holes = holes, g.holes
	return holes
}

// branch goes on if a relation holds, and returns the link taken if it does not.
func (g *generator) branch(relation syntax.Token, a, b operand) []**op {
	switch relation {
	case '>':
		return g.branch('<', b, a)
	case syntax.NotEqual:
		return g.swap(g.branch('=', a, b))
	case syntax.GreaterOrEqual:
		return g.swap(g.branch('<', a, b))
	case syntax.LessOrEqual:
		return g.swap(g.branch('<', b, a))
	}
	o := op{a: a.cell, b: b.cell}
	switch less := relation == '<'; {
	case a.kind == text && less:
		o.do = func(o *op) *op { return o.branch(comesBefore(a.chars(), b.chars())) }
	case a.kind == text:
		return g.branchOnEqualText(a, b)
	case a.kind == real && less:
		o = g.onReals(opIfLessReal, a, b)
	case a.kind == real:
		o = g.onReals(opIfEqualReal, a, b)
	case less:
		o.code = opIfLess
	default:
		o.code = opIfEqual
	}
	return []**op{&g.emit(o).alt}
}

func (g *generator) branchOnEqualText(a, b operand) []**op {
	otherwise := []**op{&g.emit(op{code: opIfSameLength, a: a.cell, b: b.cell}).alt}
	if b.constant && b.cell.length() == 0 {
		return otherwise
	}
	return append(otherwise, &g.do(func(o *op) *op { return o.branch(sameChars(a.chars(), b.chars())) }).alt)
}

// comesBefore is < for strings. Most differ at once, and that needs no call.
func comesBefore(a, b []byte) bool {
	if len(a) > 0 && len(b) > 0 && a[0] != b[0] {
		return a[0] < b[0]
	}
	return string(a) < string(b)
}

// sameChars compares strings of one length, in the same way.
func sameChars(a, b []byte) bool {
	return len(a) == 0 || a[0] == b[0] && string(a[1:]) == string(b[1:])
}
