package compile

import (
	"bytes"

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

// isJoin reports whether a node is strings with + between them, and no effect that could
// change one before all are copied.
func isJoin(n *node) bool { return n.form == operation && !n.effects && isText(n) }

// pieces evaluates the strings that a node joins.
func (g *generator) pieces(n *node) []operand {
	if !isJoin(n) {
		return []operand{g.text(n)}
	}
	pieces := g.pieces(n.parts[0])
	defer g.release(g.mark())
	g.stack(0, interp.MaxString+1) // the walker stacks the string so far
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

// view adds an op whose result is the descriptor of a string that lies in space already,
// so that no character is copied.
func (g *generator) view(space []byte, o op) operand {
	result := g.produce(integer, o)
	result.kind, result.space = text, space
	return result
}

// substring evaluates LEFT$, MID$ or RIGHT$. The dialects agree on numbers that fit in a
// byte, so those are the opcodes' work, and the walker's own functions do the rest.
func (g *generator) substring(n *node) operand {
	args := g.evaluate(n.parts, textPart, intPart, intPart)
	source, rules := args[0], g.m.Strings()
	if len(args) == 1 { // BASIC V's way to take the last character, or all but that
		args = append(args, constantInt(1))
		if n.token == tokenizer.LEFTS {
			args[1] = g.apply('-', g.produce(integer, op{code: opLen, a: source.cell}), args[1], false)
		}
	}
	o := op{code: opMid, a: source.cell, b: constantInt(1).cell, c: args[1].cell}
	cut := func(o *op) []byte { return rules.Left(source.chars(), o.c.int()) }
	switch n.token {
	case tokenizer.RIGHTS:
		o.code = opRight
		cut = func(o *op) []byte { return rules.Right(source.chars(), o.c.int()) }
	case tokenizer.MIDS:
		o.b, o.c = args[1].cell, append(args, constantInt(interp.MaxString))[2].cell
		cut = func(o *op) []byte { return rules.Mid(source.chars(), o.b.int(), o.c.int()) }
	}
	o.do = func(o *op) *op {
		piece := cut(o)
		skipped := cap(source.chars()) - cap(piece)
		o.d.describe(source.cell.address()+uint16(skipped), uint32(len(piece)))
		return o.next
	}
	return g.view(source.space, o)
}

// stringFunction evaluates a function that takes or gives a string.
func (g *generator) stringFunction(n *node) operand {
	switch n.token {
	case tokenizer.LEFTS, tokenizer.MIDS, tokenizer.RIGHTS:
		return g.substring(n)
	case tokenizer.CHRS:
		code := g.integer(n.parts[0]) // its low byte is the string
		result := constantText(code.cell[:1])
		result.constant = code.constant
		return result
	case tokenizer.STRINGS:
		args, repeat := g.evaluate(n.parts, stackedIntPart, textPart), g.m.Strings().AppendRepeated
		return g.build(func(empty []byte) ([]byte, error) {
			return repeat(empty, args[1].chars(), args[0].cell.int())
		})
	case tokenizer.INSTR:
		args := append(g.evaluate(n.parts, textPart, textPart, intPart), constantInt(1))
		searched, target, start, instr := args[0], args[1], args[2].cell, g.m.Strings().Instr
		return g.produce(integer, op{do: func(o *op) *op {
			chars, wanted := searched.chars(), target.chars()
			if len(wanted) == 1 && start.int() == 1 { // the usual case
				return o.gives(int32(bytes.IndexByte(chars, wanted[0]) + 1))
			}
			return o.gives(instr(chars, wanted, start.int()))
		}})
	case tokenizer.LEN:
		return g.produce(integer, op{code: opLen, a: g.text(n.parts[0]).cell})
	case tokenizer.ASC:
		x := g.text(n.parts[0])
		if x.constant {
			return constantInt(interp.Asc(x.chars()))
		}
		return g.produce(integer, op{code: opAsc, a: x.cell, space: x.space, do: func(o *op) *op { return o.gives(interp.Asc(nil)) }})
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
		if !inPrint { // STR$ changes the flag that ~ sets, but PRINT would put it back
			m.Bytes[heap.HexFlag] = byte(interp.Truth(hex))
		}
		return m.AppendNumber(empty, x.value(), m.StrFormat(), hex)
	})
}
