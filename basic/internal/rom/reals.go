package rom

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

// The scratch bytes of the routines for reals.
const (
	integerPart = 0x4A
	realPointer = 0x4B
)

func realEntries() []Entry {
	withMemory := func(op func(*fp40.Unit, fp40.Float) error) func(*call) {
		return func(c *call) {
			c.withUnit(func(u *fp40.Unit) error { return op(u, c.operand()) })
			c.load(0)
		}
	}
	onUnit := func(op func(*fp40.Unit) error) func(*call) {
		return func(c *call) {
			c.withUnit(op)
			c.load(0)
		}
	}
	always := func(op func(*fp40.Unit)) func(*call) {
		return onUnit(func(u *fp40.Unit) error {
			op(u)
			return nil
		})
	}
	pointAt := func(slot uint16) func(*call) { return func(c *call) { c.pointAtTemp(slot) } }
	storeAt := func(slot uint16) func(*call) {
		return func(c *call) {
			c.pointAtTemp(slot)
			storeFPA(c)
		}
	}
	return []Entry{
		{"movfab", at(0xA21E, 0xA20F), "copy FPA to FPB", always(func(u *fp40.Unit) { u.B = u.A })},
		{"movfba", at(0xA4DC, 0xA4E4), "copy FPB to FPA", always(func(u *fp40.Unit) { u.A = u.B })},
		{"ldfan0", at(0xA686, 0xA691), "set FPA to 0", always(func(u *fp40.Unit) { u.A = fp40.Accumulator{} })},
		{"ldfan1", at(0xA699, 0xA6A4), "set FPA to 1", func(c *call) {
			c.setFPA(fp40.One())
			c.load(c.Bytes[heap.FPA+2])
			c.y = c.a
		}},
		{"ldfbn0", at(0xA453, 0xA463), "set FPB to 0", always(func(u *fp40.Unit) { u.B = fp40.Accumulator{} })},
		{"ldfam", at(0xA3B5, 0xA3A6), "load FPA from (&4B)", func(c *call) { c.loadReal(heap.FPA) }},
		{"ldfat1", at(0xA3B2, 0xA3A3), "load FPA from &46C", func(c *call) {
			c.pointAtTemp(0)
			c.loadReal(heap.FPA)
		}},
		{"ldfbm", at(0xA34E, 0xA33F), "load FPB from (&4B)", func(c *call) { c.loadReal(heap.FPB) }},
		{"stfam", at(0xA38D, 0xA37E), "store FPA at (&4B)", storeFPA},
		{"stfat1", at(0xA385, 0xA376), "store FPA at &46C", storeAt(0)},
		{"stfat2", at(0xA37D, 0xA36E), "store FPA at &471", storeAt(1)},
		{"stfat3", at(0xA381, 0xA372), "store FPA at &476", storeAt(2)},
		{"exfam", at(0xA4D6, 0xA4DE), "exchange FPA with (&4B)", func(c *call) {
			c.loadReal(heap.FPB)
			storeFPA(c)
			*c.accumulator(heap.FPA) = *c.accumulator(heap.FPB)
		}},
		{"pntmt1", at(0xA7F5, 0xA7FB), "point (&4B) at &46C", pointAt(0)},
		{"pntmt2", at(0xA7ED, 0xA7F3), "point (&4B) at &471", pointAt(1)},
		{"pntmt3", at(0xA7F1, 0xA7F7), "point (&4B) at &476", pointAt(2)},
		{"pntmt4", at(0xA7E9, 0xA7EF), "point (&4B) at &47B", pointAt(3)},
		{"tstfa", at(0xA1DA, 0xA1CB), "set Z and N by FPA", func(c *call) {
			a := c.fpa()
			sign := a.Test()
			c.setFPA(a)
			c.load(byte(sign))
		}},
		{"nmlfa", at(0xA303, 0xA2F4), "normalise FPA", func(c *call) {
			a := c.fpa()
			a.Normalise()
			c.setFPA(a)
		}},
		{"rcofa", at(0xA65C, 0xA667), "round FPA, and check for overflow", onUnit(func(u *fp40.Unit) error { return u.A.Round() })},
		{"nrofa", at(0xA659, 0xA664), "nmlfa, then rcofa", onUnit(tidy)},
		{"negfa", at(0xAD7E, 0xADA0), "negate FPA", func(c *call) {
			always(func(u *fp40.Unit) { u.A.Negate() })(c)
			c.load(byte(interp.Real))
		}},
		{"addfba", at(0xA50B, 0xA513), "add FPB to FPA", onUnit((*fp40.Unit).Add)},
		{"addmfa", at(0xA500, 0xA50E), "add (&4B) to FPA", withMemory((*fp40.Unit).AddFloat)},
		{"subfam", at(0xA4FD, 0xA50B), "set FPA to (&4B) less FPA", withMemory((*fp40.Unit).SubFromFloat)},
		{"submfa", at(0xA4D0, 0xA505), "take (&4B) from FPA", withMemory((*fp40.Unit).SubFloat)},
		{"mulfab", at(0xA613, 0xA61E), "multiply FPA by FPB, without normalising", func(c *call) {
			always((*fp40.Unit).Mul)(c)
			c.y = 0
		}},
		{"mulfam", at(0xA606, 0xA611), "multiply FPA by (&4B), without normalising", withMemory(func(u *fp40.Unit, m fp40.Float) error {
			u.MulFloat(m)
			return nil
		})},
		{"mufamo", at(0xA656, 0xA661), "mulfam, then nrofa", withMemory(func(u *fp40.Unit, m fp40.Float) error {
			u.MulFloat(m)
			return tidy(u)
		})},
		{"mufa10", at(0xA1F4, 0xA1E5), "multiply FPA by 10", always((*fp40.Unit).MulTen)},
		{"divfab", at(0xA6F1, 0xA6FC), "divide FPA by FPB", onUnit((*fp40.Unit).Div)},
		{"divfam", at(0xA6E7, 0xA6F2), "divide FPA by (&4B)", withMemory((*fp40.Unit).DivByFloat)},
		{"divmfa", at(0xA6AD, 0xA6B8), "set FPA to (&4B) over FPA", withMemory((*fp40.Unit).DivIntoFloat)},
		{"recfa", at(0xA6A5, 0xA6B0), "set FPA to its reciprocal", func(c *call) {
			storeAt(0)(c)
			onUnit((*fp40.Unit).Reciprocal)(c)
		}},
		{"dvfa10", at(0xA24D, 0xA23E), "divide FPA by 10", always((*fp40.Unit).DivTen)},
		{"series", at(0xA897, 0xA889), "evaluate the continued fraction at A and Y", series},
		{"fixfa", at(0xA3FE, 0xA40C), "split FPA into an integer and, in FPB, a fraction", onUnit(func(u *fp40.Unit) error {
			_, err := u.Fix()
			return err
		})},
		{"fracfa", at(0xA486, 0xA494), "take the nearest integer from FPA, and leave it in &4A", fraction},
	}
}

func tidy(u *fp40.Unit) error {
	u.A.Normalise()
	return u.A.Round()
}

func (c *call) accumulator(addr uint16) *[8]byte { return (*[8]byte)(c.Bytes[addr:]) }

func (c *call) fpa() fp40.Accumulator { return fp40.LoadAccumulator(c.accumulator(heap.FPA)) }

// setFPA also sets Z if the number is zero.
func (c *call) setFPA(a fp40.Accumulator) {
	a.Store(c.accumulator(heap.FPA))
	c.load(c.Bytes[heap.FPA+3])
}

func (c *call) operand() fp40.Float { return c.Real(c.Word(realPointer)) }

// withUnit runs op on FPA and FPB.
func (c *call) withUnit(op func(*fp40.Unit) error) {
	u := fp40.Unit{A: c.fpa(), B: fp40.LoadAccumulator(c.accumulator(heap.FPB)), Version: c.Dialect.Floats}
	err := op(&u)
	u.A.Store(c.accumulator(heap.FPA))
	u.B.Store(c.accumulator(heap.FPB))
	c.Check(err)
}

func (c *call) pointAtTemp(slot uint16) {
	c.SetWord(realPointer, interp.TempReal+5*slot)
	c.load(interp.TempReal >> 8)
}

func (c *call) loadReal(accumulator uint16) {
	fp40.Unpack(c.operand()).Store(c.accumulator(accumulator))
	c.load(c.Bytes[accumulator+3])
	c.y = 0
}

func storeFPA(c *call) {
	a := c.fpa()
	c.PokeReal(c.Word(realPointer), a.Pack())
	c.setFPA(a)
	c.y = 4
}

func series(c *call) {
	table := c.ay()
	terms := make([]fp40.Float, 1+int(c.Bytes[table]))
	for i := range terms {
		terms[i] = c.Real(table + 1 + 5*uint16(i))
	}
	c.pointAtTemp(0)
	storeFPA(c)
	c.withUnit(func(u *fp40.Unit) error { return u.Series(terms[0], terms[1:]) })
	c.load(0)
}

func fraction(c *call) {
	c.withUnit(func(u *fp40.Unit) error {
		n, err := u.Fraction()
		c.Bytes[integerPart] = byte(n)
		return err
	})
	c.load(c.Bytes[heap.FPA+3])
}
