package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
)

// CatchJump calls run for a Tier. If machine code jumps into the statement
// interpreter meanwhile, it returns the flow for that instead of run's.
func (m *Machine) CatchJump(run func() Flow) (flow Flow, jumped bool) {
	depth := m.Depth
	defer func() {
		if m.unwinding.to == toWalker {
			recover()
			flow, jumped, m.Depth = m.caught().flow, true, depth
		}
	}()
	return run(), false
}

// FinishFN runs the rest of an FN that a Tier began.
func (m *Machine) FinishFN(flow Flow) {
	m.Enter()
	m.Finish(flow)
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
