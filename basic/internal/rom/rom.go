// Package rom stands in for the BASIC ROM: it lays out the data that the BASIC
// ROM User Guide documents, and serves the entry points of its chapter 10 with
// the interpreter's own routines.
package rom

import (
	"sync"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// An Entry is a place where machine code may enter the ROM.
type Entry struct {
	Name    string // as in the book
	Address dialect.Address
	Summary string
	run     func(*call)
}

// A Group is the entries of one section of the book.
type Group struct {
	Title   string
	Entries []Entry
}

// Groups returns every documented entry.
func Groups() []Group {
	return []Group{
		{"Restarting and continuing", controlEntries()},
		{"The program", programEntries()},
		{"Reading statements and expressions", expressionEntries()},
		{"Variables, FNs and PROCs", variableEntries()},
		{"The BASIC stack", stackEntries()},
		{"Input and output", printEntries()},
		{"Conversion and integers", integerEntries()},
		{"Reals", realEntries()},
		{"Functions", functionEntries()},
	}
}

// entries is the one table from address to routine, for each edition. It is made
// when machine code first needs it.
var entries = sync.OnceValue(func() (tables [len(dialect.Address{})]map[uint16]func(*call)) {
	for edition := range tables {
		tables[edition] = map[uint16]func(*call){}
		for _, group := range Groups() {
			for _, e := range group.Entries {
				tables[edition][e.Address[edition]] = e.run
			}
		}
	}
	return tables
})

// Install fills the ROM of m and connects its entry points.
func Install(m *interp.Machine) {
	writeImage(&m.Dialect, &m.Bytes)
	m.ROM = func(pc uint16) bool { return enter(m, pc) }
}

func enter(m *interp.Machine, pc uint16) bool {
	d := &m.Dialect
	switch pc {
	case m.ROMStart():
		m.Reenter()
	case d.At(dialect.BreakHandler):
		m.HandleError()
	case d.At(dialect.AfterCALL):
		m.Jump(interp.AtDelimiter)
	case d.At(dialect.AfterBody), d.At(dialect.AfterPROC), d.At(dialect.AfterFN):
		m.ReturnFromMachineCode()
	}
	if pc < dialect.ROMStart || pc >= dialect.ROMEnd || !d.HasImage() {
		return false
	}
	run := entries()[d.Edition()][pc]
	if run == nil {
		return false
	}
	m.Enter()
	c := call{Machine: m, a: m.CPU.A, x: m.CPU.X, y: m.CPU.Y, p: m.CPU.P}
	run(&c)
	m.Leave()
	m.CPU.A, m.CPU.X, m.CPU.Y, m.CPU.P = c.a, c.x, c.y, c.p
	m.CPU.PC = m.CPU.PullWord() + 1
	return true
}

// A call is a routine in progress. It has its own copy of the registers, so any
// that it does not set are preserved, even if it runs other machine code.
type call struct {
	*interp.Machine
	a, x, y, p byte
}

func (c *call) flag(flag byte, set bool) {
	if c.p &^= flag; set {
		c.p |= flag
	}
}

func (c *call) carry(set bool) { c.flag(cpu.FlagC, set) }

// load acts as LDA.
func (c *call) load(b byte) {
	c.a = b
	c.flag(cpu.FlagZ, b == 0)
	c.flag(cpu.FlagN, b >= 0x80)
}

// result leaves a value in its accumulator, and its type in A and the flags.
func (c *call) result(v interp.Value) {
	c.SetAccumulator(v)
	c.load(v.Code())
}

// typedResult is result, with the type also in &27.
func (c *call) typedResult(v interp.Value) {
	c.result(v)
	c.Bytes[heap.ValueType] = c.a
}

// flagged returns the value whose type the flags give.
func (c *call) flagged() interp.Value {
	switch {
	case c.p&cpu.FlagZ != 0:
		return c.Accumulator(interp.String)
	case c.p&cpu.FlagN != 0:
		return c.Accumulator(interp.Real)
	}
	return c.Accumulator(interp.Integer)
}

func (c *call) intA() int32 { return c.Int(heap.IntA) }

func (c *call) ay() uint16 { return uint16(c.a) | uint16(c.y)<<8 }

// at pairs an address in BASIC II with its twin in BASIC I.
func at(basic2, basic1 uint16) dialect.Address { return dialect.Address{basic2, basic1} }
