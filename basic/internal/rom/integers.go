package rom

import (
	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// Where integer multiplication and division keep their operands.
const (
	dividend  = 0x39
	remainder = 0x3D
)

func integerEntries() []Entry {
	return []Entry{
		{"citof", at(0xA2BE, 0xA2AF), "convert IntA to FPA", func(c *call) {
			c.setFPA(fp40.UnpackInt(c.intA()))
			c.SetIntA(max(c.intA(), -c.intA()))
		}},
		{"catof", at(0xA2ED, 0xA2DE), "convert the signed byte in A to FPA", func(c *call) { c.setFPA(fp40.UnpackByte(int8(c.a))) }},
		{"cftoi", at(0xA3E4, 0xA3F2), "cut FPA to IntA", func(c *call) { c.fix((*fp40.Unit).Fix) }},
		{"int", at(0xAC7F, 0xACA5), "round FPA down to IntA", func(c *call) { c.fix((*fp40.Unit).Floor) }},
		{"cntos", at(0x9EDF, 0x9ED0), "format a number of type Y in StrA, as PRINT does", func(c *call) {
			c.Format(c.numberOfTypeY(), c.PrintFormat())
		}},
		{"cntoh", at(0x9E90, 0x9E81), "add a number of type Y to StrA, in hexadecimal", func(c *call) {
			text, err := c.AppendNumber(c.Text(), c.numberOfTypeY(), 0, true)
			c.Check(err)
			c.SetText(text)
		}},
		{"cston", at(0xAC34, 0xAC5A), "VAL of StrA", func(c *call) { c.typedResult(c.Function(tokenizer.VAL, interp.Value{})) }},
		{"lodiay", at(0xAEEA, 0xAF19), "load IntA from A and Y", func(c *call) { c.integer(int32(c.ay())) }},
		{"lodia", at(0xAED8, 0xAF07), "load IntA from A", func(c *call) {
			c.y = 0
			c.integer(int32(c.a))
		}},
		{"lodi0", at(0xAF56, 0xAF85), "load IntA from page zero at X", func(c *call) { c.integer(c.Int(uint16(c.x))) }},
		{"stori0", at(0xBE44, 0xBE5C), "store IntA in page zero at X", func(c *call) {
			c.load(c.Bytes[heap.IntA+3])
			c.PokeInt(uint16(c.x), c.intA())
		}},
		{"negi", at(0xAD93, 0xADB5), "negate IntA", negate},
		{"absi", at(0xAD71, 0xAD94), "make IntA positive", func(c *call) {
			if c.intA() < 0 {
				negate(c)
			} else if c.Dialect.AbsLooksLikeString { // the flags are those of BIT &2D
				c.flag(cpu.FlagN, false)
				c.flag(cpu.FlagZ, c.a&c.Bytes[heap.IntA+3] == 0)
			} else {
				c.integer(c.intA())
			}
		}},
		{"addi", at(0x9C5B, 0x9C36), "add IntA to the integer on the stack", func(c *call) { c.sum('+') }},
		{"subi", at(0x9CC2, 0x9C9D), "take IntA from the integer on the stack", func(c *call) { c.sum('-') }},
		{"muli", at(0x9D6D, 0x9D4A), "multiply the integer on the stack by IntA, which is 16 bits", multiply},
		{"divi", at(0x99E8, 0x99C0), "divide &39 by IntA: half the quotient is left in &39, its last bit in C", divide},
	}
}

func (c *call) integer(n int32) { c.result(interp.IntValue(n)) }

func (c *call) numberOfTypeY() interp.Value {
	if c.y >= 0x80 {
		return c.Accumulator(interp.Real)
	}
	return c.Accumulator(interp.Integer)
}

func (c *call) fix(convert func(*fp40.Unit) (int32, error)) {
	var n int32
	c.withUnit(func(u *fp40.Unit) (err error) {
		n, err = convert(u)
		return err
	})
	c.integer(n)
}

func negate(c *call) {
	c.carry(c.intA() == 0)
	c.y = 0
	c.integer(-c.intA())
}

func (c *call) sum(op interp.Operator) {
	v, err := op.Apply(c.Dialect.Floats, c.PopValue(interp.Integer), c.Accumulator(interp.Integer))
	c.Check(err)
	c.result(v)
	c.y = 3
}

func multiply(c *call) {
	multiplier, n := c.intA(), c.PopInt()
	product := (max(multiplier, -multiplier) & 0xFFFF) * max(n, -n)
	c.PokeInt(remainder, product)
	if multiplier^n < 0 {
		product = -product
	}
	c.integer(product)
	c.x = c.Bytes[heap.ValueType]
}

func divide(c *call) {
	n, divisor := uint32(c.Int(dividend))&^(1<<31), uint32(c.intA())
	if divisor == 0 {
		c.Raise(dialect.DivisionByZero)
	}
	c.PokeInt(dividend, int32(n/divisor>>1))
	c.PokeInt(remainder, int32(n%divisor))
	c.carry(n/divisor&1 != 0)
	c.y = 0
}
