package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// service has the walker apply a function, which may raise an error or run code.
func (g *generator) service(n *node) operand {
	if n.native != nil {
		return g.nativeFunction(n)
	}
	if n.token == tokenizer.EVAL {
		return g.eval(n)
	}
	t, apply := g.tier, g.serviceFunction(n)
	return g.await(n, func(s *site) func(*op) *op {
		return func(*op) *op {
			t.beginService(s)
			t.m.Result = apply()
			return t.resumeAfterWalker()
		}
	})
}

// beginService suspends a statement, and leaves the machine as the walker would have
// it when a function has read its arguments.
func (t *tier) beginService(s *site) {
	reserved := s.stackedSize()
	t.mem.Lower(uint16(reserved))
	t.suspend(s, reserved)
	t.m.SetA(s.ptrA)
	t.m.SetB(s.to)
}

func (g *generator) serviceFunction(n *node) func() interp.Value {
	m, token := g.m, byte(n.token)
	switch n.token {
	case tokenizer.POINT:
		at := g.evaluate(n.parts, stackedIntPart, intPart)
		return func() interp.Value { return m.Point(at[0].cell.int(), at[1].cell.int()) }
	case tokenizer.PTR, tokenizer.EXT, tokenizer.BGET, tokenizer.EOF:
		handle := g.integer(n.parts[0]).cell
		return func() interp.Value { return interp.IntValue(m.ChannelFunction(token, handle[0])) }
	case tokenizer.USR, tokenizer.ADVAL, tokenizer.INKEY, tokenizer.INKEYS:
		x := g.integer(n.parts[0])
		return func() interp.Value { return m.Function(token, x.value()) }
	case tokenizer.TIME, tokenizer.POS, tokenizer.VPOS, tokenizer.GET, tokenizer.GETS:
		return func() interp.Value { return m.Keyword(token) }
	}
	panic(refusal{unsupported})
}

// callCode compiles CALL. Machine code may read on from PTRA or PTRB, and move them.
func (g *generator) callCode() {
	list := g.read.Operands()
	addr := g.integer(g.resolve(list[0])).cell
	g.stack(4, 0)
	var parameters []heap.Variable
	for _, item := range list[1:] {
		parameters = append(parameters, g.simpleVariable(item))
	}
	c, delimiter, end := g.code, g.atDelimiter(), g.cursor(g.read.End)
	g.do(func(o *op) *op {
		c.m.SetA(delimiter)
		c.m.SetB(end)
		if c.m.CallCode(addr.int(), parameters); c.m.A() != delimiter || !c.holds() {
			return c.leave(interp.AtDelimiter, c.m.A())
		}
		return o.next
	})
	g.endStatement()
}
