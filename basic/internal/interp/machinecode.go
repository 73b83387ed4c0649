package interp

import (
	"errors"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/heap"
)

// flagUnused is the bit of a stacked status byte that is always set.
const flagUnused = 0x20

// setFlag sets or clears one of the processor's flags.
func (m *Machine) setFlag(flag byte, set bool) {
	if m.CPU.P &^= flag; set {
		m.CPU.P |= flag
	}
}

// loadA acts as the instruction LDA.
func (m *Machine) loadA(b byte) {
	m.CPU.A = b
	m.setFlag(cpu.FlagZ, b == 0)
	m.setFlag(cpu.FlagN, b >= 0x80)
}

// call is CALL. The parameter block is a count and then each descriptor.
func (m *Machine) call() {
	m.PushInt(m.toInt(m.expressionA()))
	m.Bytes[heap.StrA] = 0
	for entry := byte(1); m.acceptB(','); entry += 3 {
		m.PeekB()
		v, found := m.FindVariable()
		if found != Found {
			m.trap(dialect.NoSuchVariable, conditions{x: m.nameEnd, carry: found == Invalid})
		}
		m.SetDescriptor(heap.StrA+uint16(entry), v)
		m.Bytes[heap.StrA]++
	}
	m.EndStatementB()
	m.runSubroutine(m.PopInt(), dialect.AfterCALL)
}

func (m *Machine) usr(addr int32) Value {
	m.runSubroutine(addr, dialect.AfterUSR)
	status := m.CPU.P | cpu.FlagB | flagUnused
	m.setFlag(cpu.FlagD, false)
	return IntValue(int32(word(m.CPU.A, m.CPU.X)) | int32(word(m.CPU.Y, status))<<16)
}

// runSubroutine calls machine code with the registers from A%, X%, Y% and C%.
func (m *Machine) runSubroutine(addr int32, after dialect.Address) {
	m.SetIntA(addr)
	m.pushReturn(after)
	m.CPU.P &^= cpu.FlagD | cpu.FlagV
	m.setFlag(cpu.FlagC, m.Bytes[heap.Resident('C')]&1 != 0)
	m.loadA(m.Bytes[heap.Resident('Y')]) // Y is loaded last, and sets the flags
	m.CPU.A, m.CPU.X, m.CPU.Y = m.Bytes[heap.Resident('A')], m.Bytes[heap.Resident('X')], m.CPU.A
	m.CPU.PC = uint16(addr)
	m.runCodeTo(m.Dialect.At(after))
}

// language is the machine as the operating system sees it.
type language struct{ *Machine }

func (l language) Enter(pc uint16) bool { return l.ROM != nil && l.ROM(pc) }

func (l language) Raise(number byte, message string, cause error) {
	if l.atCommand && errors.Is(cause, mos.ErrEndOfInput) {
		l.Halt(mos.ErrOutOfKeys)
	}
	l.RaiseText(number, message, cause)
}

func (l language) Stop(err error) { l.Halt(err) }

func (l language) Command(line []byte) bool { return l.Commands != nil && l.Commands(line) }
