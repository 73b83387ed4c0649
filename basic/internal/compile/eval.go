package compile

import (
	"bytes"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A formula is a text that an EVAL has been given. Once hot, it is compiled like a
// statement. It is still put on the BASIC stack each time, as the walker puts it, so
// that the walker can take over.
type formula struct {
	statement
	text    string
	heat    uint8
	stacked []byte // its length, and then the text tokenised in place
	cost    int64
}

// formulas are those of one EVAL.
type formulas struct {
	latest *formula
	byText map[string]*formula
}

const (
	mostFormulas   = 256 // for one EVAL
	longestFormula = 250
)

func (g *generator) eval(n *node) operand {
	c, x, known := g.code, g.text(n.parts[0]), formulas{byText: map[string]*formula{}}
	return g.await(n, func(s *site) func(*op) *op {
		return func(*op) *op {
			c.beginService(s)
			if f := known.find(x.chars()); f != nil && c.beginFormula(f, s) {
				return &f.entry
			}
			c.m.Result = c.m.Function(tokenizer.EVAL, c.m.TextValue(x.chars()))
			return c.resumeAfterWalker()
		}
	})
}

// find returns the formula for a text, or nil if there are too many.
func (all *formulas) find(text []byte) *formula {
	if all.latest != nil && all.latest.text == string(text) {
		return all.latest
	}
	all.latest = all.byText[string(text)]
	if all.latest == nil && len(all.byText) < mostFormulas && len(text) <= longestFormula && bytes.IndexByte(text, cr) < 0 {
		all.latest = &formula{text: string(text)}
		all.byText[all.latest.text] = all.latest
	}
	return all.latest
}

// beginFormula stacks a formula and pays for it, unless it reports that the walker
// has to evaluate it.
func (c *code) beginFormula(f *formula, s *site) bool {
	if f.heat < c.hot || c.m.Dialect.EvalStartsStatement {
		f.heat++
		return false
	}
	size := len(f.text) + 2
	top := c.mem.Word(heap.Stack) - uint16(size)
	if f.stacked == nil {
		c.prepare(f, s, top+1)
	}
	if f.start.Base != top+1 || *c.fuel < f.cost || c.room()-size < c.margin {
		return false
	}
	*c.fuel -= f.cost
	copy(c.mem.Bytes[top:], f.stacked)
	c.mem.SetWord(heap.Stack, top)
	return true
}

// prepare has a formula compiled for the address at which it first lies.
func (c *code) prepare(f *formula, s *site, addr uint16) {
	tokens := c.m.Dialect.Tokens.Tokenise(nil, []byte(f.text+"\r"), tokenizer.MidStatement)
	f.stacked = append([]byte{byte(len(f.text) + 1)}, f.text+"\r"...)
	if f.cost = interp.EvalCost(tokens); copy(f.stacked[1:], tokens) < len(tokens) {
		return // line numbers have made it longer
	}
	f.start = interp.Cursor{Base: addr}
	f.generate = func() *op {
		g := newGenerator(source{c, syntax.Reader{Version: c.m.Dialect.Tokens, Text: tokens}, addr}, &f.statement)
		g.ptrA = s.ptrA
		return g.run(g.formula)
	}
	f.walk = func(h interp.Handover) *op {
		h.At = s.ptrA
		c.m.TakeOver(h)
		c.m.Result = c.m.FinishEval(addr, s.to)
		return c.resumeAfterWalker()
	}
	c.recompile(&f.statement)
}

func (g *generator) formula() {
	read, err := g.Expression(0)
	require(err == nil && string(g.Text[skipSpaces(g.Text, read.To):]) == "\r")
	c, result := g.code, g.finalValue(g.resolve(read))
	g.do(func(*op) *op {
		c.setResult(&result)
		c.mem.PopString()
		return c.resume(c.wake())
	})
}
