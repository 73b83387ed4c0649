package interp

import (
	"bytes"

	"github.com/beebasic/beebasic/heap"
)

// Extensions add to the language at the three errors that the book's machine
// code traps: Mistake, No such variable and No such FN/PROC. Each method returns
// nil for a name that it does not know. The function that it returns is called
// with PTRB past the name.
type Extensions interface {
	// Statement's function must end the statement.
	Statement(name []byte) func() Flow
	// Function is given a name with any % or $, but no bracket, or one that begins
	// with the token of FN or PROC.
	Function(name []byte) func() Value
}

func (m *Machine) extensionStatement(start Cursor) (Flow, bool) {
	size := m.NameLength(start.Addr())
	run := m.Extensions.Statement(m.Slice(start.Addr(), int(size)))
	if run == nil {
		return 0, false
	}
	m.SetB(Cursor{start.Base, start.Offset + size})
	return run(), true
}

func (m *Machine) extensionFunction() (Value, bool) {
	name := bytes.TrimSuffix(m.MissingName(), []byte("("))
	run := m.Extensions.Function(name)
	if run == nil {
		return Value{}, false
	}
	m.Bytes[heap.OffsetB] += byte(len(name))
	return run(), true
}

// extensionCall is called with the token and PTRA's offset on the 6502 stack.
func (m *Machine) extensionCall(name []byte) bool {
	run := m.Extensions.Function(name)
	if run == nil {
		return false
	}
	m.Bytes[heap.OffsetA] = m.CPU.Pull()
	m.restoreProcessorStack()
	m.Result = run()
	return true
}
