// Package compile is the second tier: it turns hot statements into code for a
// register machine, with addresses, constants, types and jumps resolved.
//
// Compiled code leaves errors to the walker. It changes nothing until a statement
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
	m    *interp.Machine
	mem  *heap.Memory
	fuel *int64

	hot     uint8
	heat    [1024]uint8 // statements share counters, which only makes some hot sooner
	current *code       // nil until a statement is hot
	rest    int         // statements for the walker to run before anything is compiled again

	observer  Observer // may be nil
	suspended suspensions
	flow      interp.Flow // how the walker is to go on when the ops end

	// rewritten has the watched bytes whose change has discarded code.
	rewritten map[uint16]bool

	returned      []returned
	returnedChars []byte
}

// An Observer is told how statements are run, at some cost in speed.
type Observer interface {
	// Begin is called as compiled code begins a statement.
	Begin(addr uint16)
	// Walked is called when a hot statement is left to the walker.
	Walked(addr uint16, why Reason)
}

// Attach gives a machine a compiler for the statements that have run hot times.
func Attach(m *interp.Machine, hot uint8) { AttachObserved(m, hot, nil) }

// AttachObserved is Attach with an Observer.
func AttachObserved(m *interp.Machine, hot uint8, observer Observer) {
	t := &tier{m: m, mem: m.Memory, fuel: &m.OS.Fuel, hot: hot, observer: observer}
	m.Tier, m.OnWatched = t, t.changed
}

// Run implements [interp.Tier].
func (t *tier) Run() interp.Flow {
	at := t.m.A()
	o, why := t.entry(at)
	if o == nil {
		t.noteWalked(at, why)
		return interp.Interpret
	}
	return t.runFrom(o)
}

// runFrom runs ops, and has the walker finish any FN that they begin and leave.
func (t *tier) runFrom(o *op) interp.Flow {
	defer t.suspended.close(t.suspended.open()) // even when an error abandons them
	for {
		flow, jumped := t.m.CatchJump(func() interp.Flow {
			t.execute(o)
			return t.flow
		})
		if jumped {
			t.suspended.abandonService()
		}
		if t.suspended.innermost() == nil {
			return flow
		}
		t.m.FinishFN(flow)
		o = t.resumeAfterWalker()
	}
}

// entry returns the op for a statement, or else any reason, other than that it is
// not yet hot, why the walker has to run it.
func (t *tier) entry(at interp.Cursor) (*op, Reason) {
	if t.current != nil && t.current.outdated() {
		t.discard()
	}
	if t.current != nil {
		if o := t.current.statements.get(at); o != nil && t.current.mayRun() {
			return o, ""
		}
	}
	if t.rest > 0 {
		t.rest--
		return nil, keepsChanging
	}
	heat := &t.heat[int(at.Addr())%len(t.heat)]
	if *heat < t.hot {
		*heat++
		return nil, ""
	}
	if t.mustWalk() {
		return nil, tracing
	}
	if t.current == nil {
		if t.mem.Word(heap.Stack) < t.lowestStack() {
			return nil, littleRoom
		}
		t.current = newCode(t)
	}
	if !t.current.mayRun() {
		return nil, oddMemory
	}
	t.current.typed = t.current.typed || inInputBuffer(at.Addr())
	return t.current.statement(at), ""
}

// mustWalk reports whether the machine is in a state that only the walker handles.
func (t *tier) mustWalk() bool {
	return t.mem.Bytes[interp.EscapeFlag] >= 0x80 || t.mem.Bytes[heap.TraceFlag] != 0 || t.m.OnStatement != nil
}

// poll does what the walker does when a statement has burnt the last of the fuel,
// and reports whether ops may go on.
func (t *tier) poll(start interp.Cursor) bool {
	c := t.current
	c.debt = max(c.debt-statementsPerPoll, 0)
	t.m.SetA(start)
	t.m.OS.Poll()
	t.flow = interp.Redo
	return c.holds() && t.m.A() == start
}

// leave ends the running of ops.
func (t *tier) leave(flow interp.Flow, at interp.Cursor) *op {
	t.m.SetA(at)
	t.flow = flow
	return nil
}

func (t *tier) handOver(h interp.Handover) *op {
	t.flow = t.m.TakeOver(h)
	return nil
}

func (t *tier) noteWalked(at interp.Cursor, why Reason) {
	if t.observer != nil && why != "" {
		t.observer.Walked(at.Addr(), why)
	}
}
