package basic

import (
	"errors"
	"fmt"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// A Frame is a call of an FN or PROC, with the values that its own variables have
// in that call. BASIC V's whole arrays are left out.
type Frame struct {
	Caller
	Parameters, Locals []Named
}

// Frames returns the calls in progress, innermost first, up to 64: those of a
// paused process, or else of the last run if it failed or was stopped.
func (m *Machine) Frames() (frames []Frame) {
	look := func() { frames = m.framesAt(m.core.CallSites()) }
	switch p := m.paused(); {
	case p != nil && p.do(look):
	case m.ctx != nil:
		look()
	default:
		return m.frames
	}
	return frames
}

// framesOf returns the calls that an error of the interpreter records.
func (m *Machine) framesOf(err error) []Frame {
	if f, ok := err.(*interp.Failure); ok {
		return m.framesAt(f.Calls)
	}
	if s, ok := errors.AsType[*interp.Stoppage](err); ok {
		return m.framesAt(s.Calls)
	}
	return nil
}

func (m *Machine) framesAt(sites []interp.CallSite) (frames []Frame) {
	if len(sites) == 0 {
		return nil
	}
	names := map[heap.Variable]string{}
	for name, v := range m.scalars() {
		names[v] = name
	}
	named := func(locals []interp.Local) (list []Named) {
		for _, local := range locals {
			name, ok := names[local.Variable]
			if !ok { // an element of an array, or an indirection
				name = indirection(local.Variable)
			}
			list = append(list, Named{name, external(local.Value, local.Text)})
		}
		return list
	}
	for _, site := range sites {
		if caller, ok := m.caller(site.Place); ok {
			frames = append(frames, Frame{caller, named(site.Parameters), named(site.Locals)})
		}
	}
	return frames
}

func indirection(v heap.Variable) string {
	operator := map[heap.Type]string{heap.Byte: "?", heap.Integer: "!", heap.StaticString: "$"}[v.Type]
	return fmt.Sprintf("%s&%X", operator, v.Addr)
}

func (m *Machine) callers(sites []interp.CallSite) (callers []Caller) {
	for _, site := range sites {
		if caller, ok := m.caller(site.Place); ok {
			callers = append(callers, caller)
		}
	}
	return callers
}

// caller describes the call whose token is at a place.
func (m *Machine) caller(call interp.Place) (Caller, bool) {
	if call.Offset >= len(call.Text) {
		return Caller{}, false
	}
	end := call.Offset + 1
	for end < len(call.Text) && interp.IsNameChar(call.Text[end]) {
		end++
	}
	name, _ := m.core.Dialect.Tokens.ListLine(call.Text[call.Offset:end], 0)
	return Caller{name, m.position(call)}, true
}
