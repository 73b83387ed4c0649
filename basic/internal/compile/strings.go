package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// isText reports whether a node is sure to be a string.
func isText(n *node) bool {
	switch n.form {
	case literal:
		return n.value.Type == interp.String
	case variable, element, indirect:
		return n.variable.Type.IsString()
	case operation:
		return n.token == '+' && isText(n.parts[0])
	}
	return n.form == function && n.token != '(' && syntax.Functions.Find(syntax.V, n.token).Result == syntax.String
}

// isJoin reports whether a node joins strings that can all be joined at once.
func isJoin(n *node) bool { return n.form == operation && !n.effects && isText(n) }

// pieces evaluates the strings that a node joins.
func (g *generator) pieces(n *node) []operand {
	if !isJoin(n) {
		return []operand{g.text(n)}
	}
	pieces := g.pieces(n.parts[0])
	defer g.release(g.mark())
	g.stack(0, interp.MaxString+1)
	return append(pieces, g.text(n.parts[1]))
}

func (g *generator) join(pieces []operand) operand {
	if len(pieces) == 1 {
		return pieces[0]
	}
	result := temporary(text)
	r := result.register
	g.do(func(o *op) *op {
		length := 0
		for i := range pieces {
			chars := pieces[i].chars()
			if length+len(chars) > interp.MaxString {
				return o.fail
			}
			length += copyChars(r.buffer[length:], chars)
		}
		r.cell.describe(0, uint32(length))
		return o.next
	})
	return result
}

// build adds an op that makes a string by appending to an empty one.
func (g *generator) build(appendTo func(empty []byte) ([]byte, error)) operand {
	result := temporary(text)
	r := result.register
	g.do(func(o *op) *op {
		chars, err := appendTo(r.buffer[:0])
		r.cell.describe(0, uint32(len(chars)))
		return o.nextIf(err == nil)
	})
	return result
}

// view adds an op that describes a string where it lies. Nothing is copied.
func (g *generator) view(space []byte, o op) operand {
	result := g.produce(integer, o)
	result.kind, result.space = text, space
	return result
}

// substring evaluates LEFT$, MID$ or RIGHT$.
func (g *generator) substring(n *node) operand {
	require(len(n.parts) > 1)
	args := g.evaluate(n.parts, textPart, intPart, intPart)
	o := op{code: opMid, a: args[0].cell, b: constantInt(1).cell, c: args[1].cell}
	switch n.token {
	case tokenizer.RIGHTS:
		o.code = opRight
	case tokenizer.MIDS:
		o.b, o.c = args[1].cell, append(args, constantInt(interp.MaxString))[2].cell
	}
	// Before BASIC V, only the low byte of a number counts.
	narrow, onlyLowByte := op{code: o.code, a: o.a, b: new(cell), c: new(cell)}, !g.m.Dialect.Structured
	o.do = func(o *op) *op {
		if !onlyLowByte {
			return o.fail
		}
		narrow.b[0], narrow.c[0], narrow.d, narrow.next = o.b[0], o.c[0], o.d, o.next
		return &narrow
	}
	return g.view(args[0].space, o)
}

// stringFunction evaluates a function that takes or gives a string.
func (g *generator) stringFunction(n *node) operand {
	switch n.token {
	case tokenizer.LEFTS, tokenizer.MIDS, tokenizer.RIGHTS:
		return g.substring(n)
	case tokenizer.CHRS:
		code := g.integer(n.parts[0])
		result := constantText(code.cell[:1])
		result.constant = code.constant
		return result
	case tokenizer.STRINGS:
		args := g.evaluate(n.parts, stackedIntPart, textPart)
		return g.build(func(empty []byte) ([]byte, error) {
			return interp.AppendRepeated(empty, args[1].chars(), args[0].cell.int())
		})
	case tokenizer.INSTR:
		args := append(g.evaluate(n.parts, textPart, textPart, intPart), constantInt(1))
		whole, target, start := args[0], args[1], args[2].cell
		return g.produce(integer, op{do: func(o *op) *op { return o.gives(interp.Instr(whole.chars(), target.chars(), start.int())) }})
	case tokenizer.LEN:
		return g.produce(integer, op{code: opLen, a: g.text(n.parts[0]).cell})
	case tokenizer.ASC:
		x := g.text(n.parts[0])
		if x.constant {
			return constantInt(interp.Asc(x.chars()))
		}
		return g.produce(integer, op{do: func(o *op) *op { return o.gives(interp.Asc(x.chars())) }})
	case tokenizer.VAL:
		x, floats := g.text(n.parts[0]), g.m.Dialect.Floats
		return g.compute(func() (interp.Value, error) { return interp.Val(floats, x.chars()) })
	case tokenizer.STRS, syntax.HexSTRS:
		return g.str(g.value(n.parts[0]), n.token == syntax.HexSTRS)
	}
	panic(refusal{unsupported})
}

func (g *generator) str(x operand, hex bool) operand {
	require(x.kind != text)
	m, inPrint := g.m, g.inPrint
	return g.build(func(empty []byte) ([]byte, error) {
		if !inPrint { // PRINT restores the flag after each item
			m.Bytes[heap.HexFlag] = byte(interp.Truth(hex))
		}
		return m.AppendNumber(empty, x.value(), m.StrFormat(), hex)
	})
}
