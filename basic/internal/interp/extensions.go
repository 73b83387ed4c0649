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
	// Native is given a name as Function is, and returns the plain Go function
	// behind it, if there is one.
	Native(name []byte) *Native
}

// A Native is a function whose arguments are written in the usual way, so that
// either tier can evaluate them all and then call it.
type Native struct {
	Parameters []Type // Integer, Real, String or AnyType
	Variadic   bool   // the last may repeat, or be left out
	// Call may raise errors, and must not keep args. It leaves a string in StrA.
	Call func(args []Argument) Value
}

// AnyType is the type of a parameter that takes a value as it comes.
const AnyType Type = 1

// An Argument is a value that does not depend on StrA.
type Argument struct {
	Value
	Text []byte // for a string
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
