package compile

import (
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/tokenizer"
)

// Ops leave errors to the walker, with one exception for speed. A program may trap an
// error of arithmetic again and again, as a graph plotter does, and that can go straight
// to ON ERROR if the walker is sure to have met no other error first.

// checksInOrder reports whether the ops of a statement look for errors in the order that
// the walker does. Those of FOR, say, look at its stack last.
func (g *generator) checksInOrder() bool {
	switch g.read.Keyword {
	case tokenizer.LET, tokenizer.IF, tokenizer.PRINT, tokenizer.PLOT, tokenizer.MOVE, tokenizer.DRAW:
		return true
	}
	return false
}

// A raiser returns what follows an op that has met an error.
type raiser func(o *op, err error) *op

// raiser returns the way to raise an error from here.
func (g *generator) raiser() raiser {
	t, start, inOrder := g.tier, g.start, g.inOrder
	return func(o *op, err error) *op {
		if !inOrder || err == fp40.ErrAccuracyLost || t.suspended.innermost() != nil {
			return o.fail
		}
		flow, trapped := t.m.Trap(err, start)
		if t.flow = flow; !trapped {
			return o.fail
		}
		return nil
	}
}

// givesReal is [op.givesReal], with an error raised if it can be.
func (raise raiser) givesReal(o *op, f fp40.Float, err error) *op {
	if err != nil {
		return raise(o, err)
	}
	return o.givesReal(f)
}

// divide adds DIV or MOD.
func (g *generator) divide(code opcode, a, b operand) operand {
	raise := g.raiser()
	return g.produce(integer, op{code: code, a: a.cell, b: b.cell, do: func(o *op) *op {
		if o.b.int() == 0 {
			return raise(o, fp40.ErrDivisionByZero)
		}
		return o.fail // the dialects differ over -2^31
	}})
}
