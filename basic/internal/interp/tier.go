package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
)

// CatchJump calls run for a Tier. If machine code jumps into the statement
// interpreter meanwhile, it returns the flow for that instead of run's.
func (m *Machine) CatchJump(run func() Flow) (flow Flow, jumped bool) {
	entered := m.level()
	defer func() {
		if m.unwinding.to == toWalker {
			recover()
			flow, jumped = m.caught().flow, true
			m.backTo(entered)
		}
	}()
	return run(), false
}

// FinishFN runs the rest of an FN that a Tier began.
func (m *Machine) FinishFN(flow Flow) {
	m.Depth++
	m.Enter()
	m.Finish(flow)
	m.Leave()
	m.Depth--
}

// CallCode is CALL, once the statement has ended.
func (m *Machine) CallCode(addr int32, parameters []heap.Variable) {
	m.Bytes[heap.StrA] = byte(len(parameters))
	for i, v := range parameters {
		m.SetDescriptor(heap.StrA+1+3*uint16(i), v)
	}
	m.runSubroutine(addr, dialect.AfterCALL)
}

// FinishEval evaluates the text that EVAL has stacked at addr, and unstacks it.
func (m *Machine) FinishEval(addr uint16, resume Cursor) Value {
	m.SetB(Cursor{Base: addr})
	v := m.Expression()
	m.PopString()
	m.SetB(resume)
	return v
}
