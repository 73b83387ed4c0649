package interp

import (
	"bytes"

	"github.com/beebasic/beebasic/heap"
)

// A Handover is all that a Tier tells the walker when it leaves a statement to it.
type Handover struct {
	Flow Flow
	At   Cursor // for PTRA
	// ListToken is the keyword of the statement that RedoList goes on with.
	ListToken byte
	// Known has the parts of the statement that must not be done again, in order.
	Known []Known
	// Earlier has memory as the statement found it: its text, say, if an FN has
	// changed that since. It stands in until the last known part has been read.
	Earlier []Span
	// Paid is fuel that the Tier has burnt for parts that the walker will pay for again.
	Paid int64
}

// A Known is part of a statement whose value has been worked out already.
type Known struct {
	From, To uint16 // its text, without spaces before it
	Value    Value
	Text     []byte // for a string
	// After, if set, is where an FN has left PTRA and PTRB. It replaces To.
	After *[2]Cursor
}

// A Span is some bytes and their address.
type Span struct {
	Addr  uint16
	Bytes []byte
}

// replay lets the walker run a statement that was begun elsewhere, without doing
// again what has been done. The walker takes each known part for a factor.
type replay struct {
	values  []Known // in the order of reading
	present []Span  // to be put back when none remains
}

// TakeOver readies the walker to go on from where a Tier has stopped.
func (m *Machine) TakeOver(h Handover) Flow {
	m.SetA(h.At)
	m.ListToken = h.ListToken
	m.OS.Fuel += h.Paid
	if len(h.Known) == 0 {
		return h.Flow
	}
	m.replay = replay{values: h.Known}
	for _, s := range h.Earlier {
		m.replay.present = append(m.replay.present, Span{s.Addr, bytes.Clone(m.Slice(s.Addr, len(s.Bytes)))})
	}
	m.overlay(h.Earlier)
	return h.Flow
}

func (m *Machine) overlay(spans []Span) {
	for _, s := range spans {
		copy(m.Bytes[s.Addr:], s.Bytes)
	}
}

func (m *Machine) dropReplay() {
	m.overlay(m.replay.present)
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
