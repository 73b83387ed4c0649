package basic

import "github.com/beebasic/beebasic/assembler/cpu"

// A Step says how far a process is to go.
type Step int

// The steps. In machine code they go by instructions, and a JSR is a call.
const (
	StepIn   Step = iota + 1 // to the next statement, or into machine code
	StepOver                 // the same, but through any FN, PROC, GOSUB or machine code
	StepOut                  // until the call in progress has returned
)

// Step makes Resume return [Stepped] once the process has gone that far, in
// however many slices. A breakpoint cancels it. Before the first Resume, StepIn
// goes to the first statement.
func (p *Process) Step(how Step) {
	p.change(func() {
		core := p.m.core
		p.step = step{how: how, inCode: p.atInstruction}
		if p.started {
			p.step.depth, p.step.s = core.Nesting(), core.CPU.S
			if p.atInstruction && core.Bytes[core.CPU.PC] == opcodeJSR {
				p.step.returnTo = core.CPU.PC + 3
			}
		}
	})
}

// Registers returns a copy of the processor, if the process is paused in machine
// code.
func (p *Process) Registers() (registers cpu.CPU, ok bool) {
	if p.m.paused() == p {
		p.do(func() {
			if core := p.m.core; p.atInstruction || !p.atStatement && p.hit.Err == nil && core.OS.InMachineCode() {
				c := core.CPU
				registers, ok = cpu.CPU{A: c.A, X: c.X, Y: c.Y, P: c.P, S: c.S, PC: c.PC, CMOS: c.CMOS}, true
			}
		})
	}
	return registers, ok
}

const (
	opcodeJSR = 0x20
	opcodeTXS = 0x9A
)

// An instruction is one that has been run, and the stack pointer before it.
type instruction struct{ opcode, s byte }

// hasReturned reports whether it pulled an address: by RTS or RTI, or by a jump to a
// routine of the operating system.
func (i instruction) hasReturned(c *cpu.CPU) bool { return int8(c.S-i.s) >= 2 && i.opcode != opcodeTXS }

// A step is a Step, and where it began.
type step struct {
	how      Step
	depth    int // of FNs, PROCs and GOSUBs
	inCode   bool
	s        byte
	returnTo uint16 // if it began at a JSR
}

func (s *step) endsAtStatement(depth int) bool {
	switch s.how {
	case StepIn:
		return true
	case StepOver:
		return depth <= s.depth
	case StepOut:
		return depth < s.depth || s.inCode && depth == s.depth
	}
	return false
}

// endsAtInstruction is given the instruction that ran last.
func (s *step) endsAtInstruction(c *cpu.CPU, last instruction) bool {
	switch {
	case s.how == 0:
		return false
	case !s.inCode: // an interrupt is not part of the statement
		return s.how == StepIn && c.P&cpu.FlagI == 0
	case s.how == StepOut:
		return last.hasReturned(c) && c.S > s.s
	case s.how == StepOver && s.returnTo != 0:
		return c.PC == s.returnTo && c.S >= s.s || c.S > s.s
	}
	return true
}
