package rom

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

func expressionEntries() []Entry {
	return []Entry{
		{"getcha", at(0x8A97, 0x8A1E), "get the next character at PTRA", func(c *call) { c.character(c.NextA(), heap.OffsetA) }},
		{"getchb", at(0x8A8C, 0x8A13), "get the next character at PTRB", func(c *call) { c.character(c.NextB(), heap.OffsetB) }},
		{"chksda", at(0x9857, 0x9810), "check for the end of the statement at PTRA", endStatement},
		{"chksdb", at(0x9852, 0x980B), "check for the end of the statement at PTRB", func(c *call) {
			c.EndStatementB()
			c.y = 1
		}},
		{"getnsb", at(0x9B29, 0x9B03), "evaluate the expression at PTRB", expression},
		{"getnsa", at(0x9B1D, 0x9AF7), "evaluate the expression at PTRA", func(c *call) {
			c.StartB()
			expression(c)
		}},
		{"getfsb", at(0xADEC, 0xAE1B), "evaluate the factor at PTRB", func(c *call) { c.result(c.Factor()) }},
		{"getifb", at(0x92E3, 0x9292), "evaluate an integer factor", func(c *call) { c.result(interp.IntValue(c.IntFactor())) }},
		{"getrfb", at(0x92FA, 0x92AC), "evaluate a real factor", func(c *call) { c.result(interp.RealValue(c.RealFactor())) }},
		{"getnmb", at(0xA07B, 0xA06C), "read the number at offset Y of PTRB; C is set if there is one", number},
		{"getlna", at(0x97DF, 0x97AE), "read a tokenised line number at PTRA; C is set if there is one", lineNumber},
		{"getlny", at(0x97EB, 0x97BA), "read the line number whose token is at offset Y of PTRA", func(c *call) {
			c.Bytes[heap.OffsetA] = c.y
			lineNumber(c)
		}},
	}
}

// character leaves the flags as the comparison with a space does.
func (c *call) character(ch byte, offset uint16) {
	c.load(ch - ' ')
	c.carry(ch >= ' ')
	c.a, c.y = ch, c.Bytes[offset]-1
}

func endStatement(c *call) {
	c.EndStatementA()
	c.y = 1
}

func expression(c *call) {
	c.typedResult(c.Expression())
	c.x, c.y = c.Bytes[c.B().Addr()], c.a
}

func number(c *call) {
	before := c.Bytes[heap.OffsetB]
	c.Bytes[heap.OffsetB] = c.y
	v, found := c.Number()
	if !found {
		c.Bytes[heap.OffsetB] = before
	}
	c.result(v)
	c.carry(found)
}

func lineNumber(c *call) {
	n, found := c.LineNumberA()
	if c.load(tokenizer.LineNumber); found {
		c.SetWord(heap.IntA, n)
	} else {
		c.load(c.Bytes[c.A().Addr()])
	}
	c.y = c.Bytes[heap.OffsetA]
	c.carry(found)
}
