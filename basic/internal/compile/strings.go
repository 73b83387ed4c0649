package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A string that cannot fail to be made is a view: a function that finds the
// characters where they lie, when they are wanted. Only ops copy them.
func view(chars func() []byte) operand { return operand{kind: text, chars: chars} }

// isText reports whether a node is sure to be a string.
func isText(n *node) bool {
	switch n.form {
	case literal:
		return n.value.Type == interp.String
	case variable, element, indirect:
		return n.variable.Type.IsString()
	case operation:
		return n.operator == '+' && isText(n.parts[0])
	}
	return n.form == function && (n.token == hexSTR || n.token >= tokenizer.CHRS && n.token <= tokenizer.STRINGS)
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
			length += copy(r.buffer[length:], chars)
		}
		r.length = byte(length)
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
		r.length = byte(len(chars))
		return o.nextIf(err == nil)
	})
	return result
}

// stringFunction evaluates a function that takes or gives a string.
func (g *generator) stringFunction(n *node) operand {
	switch n.token {
	case tokenizer.LEFTS:
		args := g.evaluate(n.parts, textPart, intPart)
		chars, count := args[0].chars, args[1].cell
		return view(func() []byte { return interp.Left(chars(), count.int()) })
	case tokenizer.RIGHTS:
		args := g.evaluate(n.parts, textPart, intPart)
		chars, count := args[0].chars, args[1].cell
		return view(func() []byte { return interp.Right(chars(), count.int()) })
	case tokenizer.MIDS:
		args := append(g.evaluate(n.parts, textPart, intPart, intPart), constantInt(interp.MaxString))
		chars, start, count := args[0].chars, args[1].cell, args[2].cell
		return view(func() []byte { return interp.Mid(chars(), start.int(), count.int()) })
	case tokenizer.CHRS:
		code := g.integer(n.parts[0]).cell
		return view(func() []byte { return code[:1] })
	case tokenizer.STRINGS:
		args := g.evaluate(n.parts, stackedIntPart, textPart)
		return g.build(func(empty []byte) ([]byte, error) {
			return interp.AppendRepeated(empty, args[1].chars(), args[0].cell.int())
		})
	case tokenizer.INSTR:
		args := append(g.evaluate(n.parts, textPart, textPart, intPart), constantInt(1))
		chars, target, start := args[0].chars, args[1].chars, args[2].cell
		return g.produce(integer, op{do: func(o *op) *op {
			return o.result(interp.Instr(chars(), target(), start.int()), true)
		}})
	case tokenizer.LEN:
		chars := g.text(n.parts[0]).chars
		return g.produce(integer, op{do: func(o *op) *op { return o.result(int32(len(chars())), true) }})
	case tokenizer.ASC:
		chars := g.text(n.parts[0]).chars
		return g.produce(integer, op{do: func(o *op) *op { return o.result(interp.Asc(chars()), true) }})
	case tokenizer.VAL:
		chars, floats := g.text(n.parts[0]).chars, g.m.Dialect.Floats
		return g.compute(func() (interp.Value, error) { return interp.Val(floats, chars()) })
	}
	return g.str(g.value(n.parts[0]), n.token == hexSTR)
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
