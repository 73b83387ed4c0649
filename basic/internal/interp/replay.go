package interp

import (
	"bytes"

	"github.com/beebasic/beebasic/heap"
)

// A Known is part of a statement whose value has been worked out already.
type Known struct {
	From, To uint16 // its text, without spaces before it
	Value    Value
	Text     []byte // for a string
	// After, if set, is where an FN has left PTRA and PTRB. It replaces To.
	After *[2]Cursor
}

// replay lets the walker run a statement that was begun elsewhere, without doing
// again what has been done. The walker takes each known part for a factor.
type replay struct {
	values []Known // in the order of reading
	// While values remain, the statement's old text stands at addr.
	addr    uint16
	newText []byte
}

// Replay supplies the known parts of the next statement to run. If the text that
// holds them has changed since, oldText is what stood at addr.
func (m *Machine) Replay(values []Known, addr uint16, oldText []byte) {
	m.replay = replay{values: values, addr: addr}
	if text := m.Slice(addr, len(oldText)); len(values) > 0 && !bytes.Equal(text, oldText) {
		m.replay.newText = bytes.Clone(text)
		copy(text, oldText)
	}
}

func (m *Machine) dropReplay() {
	copy(m.Bytes[m.replay.addr:], m.replay.newText)
	m.replay = replay{}
}

// known returns the next known part, if it begins at addr.
func (m *Machine) known(addr uint16) (k Known, ok bool) {
	r := &m.replay
	if len(r.values) == 0 || r.values[0].From != addr {
		return k, false
	}
	k, r.values = r.values[0], r.values[1:]
	if len(r.values) == 0 {
		m.dropReplay()
	}
	if k.Value.Type == String {
		m.SetText(k.Text)
	}
	return k, true
}

// replayedFactor passes the known part whose first character PTRB has passed.
func (m *Machine) replayedFactor() (Value, bool) {
	k, ok := m.known(m.B().Addr() - 1)
	if k.After != nil {
		m.SetA(k.After[0])
		m.SetB(k.After[1])
	} else if ok {
		m.Bytes[heap.OffsetB] += byte(k.To - k.From - 1)
	}
	return k.Value, ok
}

// replayedTarget passes the left side of an assignment at PTRB, if it is known. Its
// value is its descriptor.
func (m *Machine) replayedTarget() (heap.Variable, bool) {
	k, ok := m.known(m.B().Addr())
	m.Bytes[heap.OffsetB] += byte(k.To - k.From)
	return heap.Variable{Addr: uint16(k.Value.Int), Type: heap.Type(k.Value.Int >> 16)}, ok
}

// replayedOr returns the value of a variable that is read outside a factor: the
// known one for addr, or else the present one.
func (m *Machine) replayedOr(addr uint16, v heap.Variable) Value {
	if k, ok := m.known(addr); ok {
		return k.Value
	}
	return m.Read(v)
}
