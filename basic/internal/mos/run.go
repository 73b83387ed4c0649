package mos

import (
	"fmt"

	"github.com/beebasic/beebasic/assembler/cpu"
)

const (
	// maxDepth limits how often Go and the processor may call each other
	// without returning. The 6502's stack would have overflowed long before.
	maxDepth = 256

	// patience is how long machine code may ignore Escape.
	patience = second
)

// Call runs the subroutine at addr with the processor's registers.
func (o *OS) Call(addr uint16) {
	pc := o.CPU.PC
	o.CPU.PC = returnToGo
	o.jump(addr)
	o.finishCall()
	o.CPU.PC = pc
}

// jump makes the processor run the subroutine at addr before it goes on.
func (o *OS) jump(addr uint16) {
	o.CPU.PushWord(o.CPU.PC - 1)
	o.CPU.PC = addr
}

func (o *OS) finishCall() {
	if o.CPU.PC != returnToGo {
		o.RunUntil(func(pc uint16) bool { return pc == returnToGo })
	}
}

// RunUntil runs the processor from its PC, serving entry points, until it
// reaches an address in a trapped page for which stop returns true.
func (o *OS) RunUntil(stop func(pc uint16) bool) {
	if o.depth >= maxDepth {
		o.RegainControl()
		o.lang.Raise(0, "Machine code nested too deeply", nil)
	}
	o.depth++
	defer func() { o.depth-- }()
	for c := &o.CPU; ; {
		if o.Fuel < 0 {
			o.service(!o.flag(cpu.FlagI))
		}
		if o.escaped() {
			o.watchRunaway()
		}
		switch {
		case c.Traps[c.PC>>8]&cpu.TrapExecute == 0:
			o.execute(int(o.Fuel))
		case stop(c.PC):
			return
		default:
			o.Fuel -= trapCycles
			if o.lang.Enter(c.PC) {
				o.Fuel -= callCycles
			} else {
				o.enter(c.PC)
			}
		}
	}
}

// execute runs the processor for some cycles, or for one instruction if given none.
func (o *OS) execute(cycles int) {
	if o.OnInstruction != nil {
		o.OnInstruction()
		cycles = 0
	}
	before := o.CPU.Cycles
	var err error
	if cycles > 0 {
		err = o.CPU.Run(cycles)
	} else {
		err = o.CPU.Step()
	}
	o.Fuel -= int64(o.CPU.Cycles - before)
	if bad, ok := err.(*cpu.OpcodeError); ok {
		o.lang.Raise(0, fmt.Sprintf("Bad opcode &%02X at &%04X", bad.Opcode, bad.Address), err)
	}
}

// enter serves a trapped address. A subroutine returns before it is run, so
// that it can end with a jump.
func (o *OS) enter(pc uint16) {
	c := &o.CPU
	if pc < o.mem.ROMStart() || isJumpBlock(pc) {
		o.execute(0)
	} else if pc == o.mem.Word(interruptPointer) {
		o.interrupt()
	} else if routine := routineAt(pc); routine != nil {
		c.PC = c.PullWord() + 1
		routine(o)
	} else if v, ok := o.vectorServedAt(pc); !ok {
		o.lang.Raise(0, fmt.Sprintf("No routine at &%04X", pc), nil)
	} else if v == irq1v || v == irq2v {
		c.A, c.P = o.ram[interruptA], c.Pull()&^cpu.FlagB
		c.PC = c.PullWord()
	} else {
		c.PC = c.PullWord() + 1
		o.serveVector(v)
	}
}

// Break does what a BRK instruction at addr does: it stacks the return address
// and flags, points &FD at the error number, and leaves PC at the address in BRKV.
func (o *OS) Break(addr uint16) {
	const alwaysSet = 0x20
	o.CPU.PushWord(addr + 2)
	o.CPU.Push(o.CPU.P | cpu.FlagB | alwaysSet)
	o.interrupt()
}

// interrupt is the routine that the processor enters for BRK and IRQ.
func (o *OS) interrupt() {
	c := &o.CPU
	stacked := func(n byte) uint16 { return uint16(o.ram[0x100+uint16(c.S+n)]) }
	o.ram[interruptA] = c.A
	if stacked(1)&cpu.FlagB == 0 {
		c.PC = o.mem.Word(irq1v.address())
		return
	}
	o.mem.SetWord(errorBlock, (stacked(2)|stacked(3)<<8)-1)
	o.ram[romAtBreak], o.ram[lastCallA+1] = o.ram[currentROM], c.S-1
	o.setFlag(cpu.FlagI|cpu.FlagD, false)
	o.setA(c.A)
	c.PC = o.mem.Word(brkv.address())
}

// watchRunaway raises Escape in machine code that has ignored it for too long.
func (o *OS) watchRunaway() {
	switch {
	case !o.runaway.watching:
		o.runaway = runaway{true, o.burnt(), o.now()}
	case o.burnt()-o.runaway.burnt > patience || o.now()-o.runaway.since > patience:
		o.RegainControl()
		o.raise(errEscape)
	}
}

// runaway notes when machine code first ran with Escape pending.
type runaway struct {
	watching     bool
	burnt, since cycles
}

// RegainControl undoes whatever could keep an error from reaching the
// language, as the BREAK key would.
func (o *OS) RegainControl() {
	o.resetVectors()
	clear(o.ram[eventsEnabled:][:eventCount])
	o.setFlag(cpu.FlagI|cpu.FlagD, false)
	o.ram[vduQueue], o.runaway = 0, runaway{}
}

// protectROM traps every page that a program cannot change.
func (o *OS) protectROM() {
	for page := int(o.mem.ROMStart() >> 8); page < len(o.CPU.Traps); page++ {
		o.CPU.Traps[page] = cpu.TrapWrite | cpu.TrapExecute
	}
}

// TrapPage makes the processor offer each address of a page of RAM to
// [Language.Enter] before it runs the instruction there.
func (o *OS) TrapPage(page byte) { o.CPU.Traps[page] |= cpu.TrapExecute }

// WatchPage says whether the processor's writes to a page of RAM go through
// the memory's Poke, which reports watched bytes.
func (o *OS) WatchPage(page byte, watch bool) {
	if watch {
		o.CPU.Traps[page] |= cpu.TrapWrite
	} else if uint16(page)<<8 < o.mem.ROMStart() {
		o.CPU.Traps[page] &^= cpu.TrapWrite
	}
}
