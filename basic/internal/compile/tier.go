// Package compile is the second tier: it turns hot statements into code for a
// register machine, with addresses, constants, types and jumps resolved.
//
// Compiled code raises no error of its own. It changes nothing until a statement
// is sure to succeed, and on meeting anything unusual it leaves the walker to do
// the statement again. Parts that must not happen twice, such as an FN or RND,
// are handed over as known values: see effects.go.
//
// The code depends on bytes of the program and the heap, which it watches. A
// change to any of them discards all of it: see watch.go.
package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// Hot is how often the walker should run a statement before it is compiled.
const Hot = 30

// A tier compiles and runs the statements of one machine.
type tier struct {
	m   *interp.Machine
	mem *heap.Memory

	hot     uint8
	heat    [1024]uint8 // statements share counters, which only makes some hot sooner
	current *code       // nil until a statement is hot

	suspended suspensions
	noLoop    loop
	flow      interp.Flow // how the walker is to go on when the ops end
}

// Attach gives a machine a compiler for the statements that have run hot times.
func Attach(m *interp.Machine, hot uint8) {
	t := &tier{m: m, mem: m.Memory, hot: hot}
	m.Tier, m.OnWatched = t, t.changed
}

// Run implements [interp.Tier].
func (t *tier) Run() interp.Flow {
	o := t.entry(t.m.A())
	if o == nil {
		return interp.Interpret
	}
	t.suspended.forgetFrom(t.m.Depth)
	for {
		t.execute(o)
		if !t.inOwnFN() {
			return t.flow
		}
		o = t.finishFN()
	}
}

// entry returns the op for the statement at PTRA, or nil if the walker has to run it.
func (t *tier) entry(at interp.Cursor) *op {
	if t.current != nil && t.current.outdated() {
		t.discard()
	}
	if t.current != nil {
		if o := t.current.statements.get(at); o != nil && t.current.mayRun() {
			return o
		}
	}
	heat := &t.heat[int(at.Addr())%len(t.heat)]
	if *heat < t.hot {
		*heat++
		return nil
	}
	if t.mustWalk() || t.room() < 0 {
		return nil
	}
	if t.current == nil {
		t.current = newCode(t)
	}
	if !t.current.mayRun() {
		return nil
	}
	return t.current.statement(at)
}

// mustWalk reports whether the machine is in a state that only the walker handles.
func (t *tier) mustWalk() bool {
	return t.mem.Bytes[interp.EscapeFlag] >= 0x80 || t.mem.Bytes[heap.TraceFlag] != 0 || t.m.BreakClaimed()
}

// leave ends the running of ops.
func (t *tier) leave(flow interp.Flow, at interp.Cursor) *op {
	t.m.SetA(at)
	t.flow = flow
	return nil
}
