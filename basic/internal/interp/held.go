package interp

import (
	"bytes"

	"github.com/beebasic/beebasic/heap"
)

// A heldValue is a value that is kept outside memory for a moment.
type heldValue struct {
	Value
	text []byte
}

func (m *Machine) hold(v Value) heldValue {
	if v.Type == String {
		return heldValue{v, bytes.Clone(m.Text())}
	}
	return heldValue{Value: v}
}

// release returns a held value, and puts a string back in StrA.
func (m *Machine) release(h heldValue) Value {
	if h.Type == String {
		m.SetText(h.text)
	}
	return h.Value
}

// store assigns to a variable without using StrA, which may hold an FN's result.
func (m *Machine) store(v heap.Variable, h heldValue) {
	if !v.Type.IsString() {
		m.AssignNumber(v, h.Value)
		return
	}
	m.ToText(h.Value)
	m.storeText(v, h.text)
}

func (m *Machine) fetch(v heap.Variable) heldValue {
	if v.Type.IsString() {
		return heldValue{Value{Type: String}, bytes.Clone(m.String(v))}
	}
	return heldValue{Value: m.Read(v)}
}
