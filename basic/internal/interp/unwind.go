package interp

import "slices"

// unwinding says why the Go stack is being abandoned. Each catcher looks at it
// before it recovers, so a panic is caught once, and only by the call that it
// is meant for. Any other panic is a bug, and is left alone.
type unwinding struct {
	to    destination
	flow  Flow  // toWalker and toHandler: how to go on
	depth int   // toHandler: Machine.Depth
	place int   // toWaiter: an index in Machine.waiting
	start start // toTop: what to do next
	err   error // toTop: why the run is over
}

type destination byte

const (
	nowhere   destination = iota
	toWalker              // the innermost statement loop
	toHandler             // the statement loop that obeyed ON ERROR LOCAL
	toWaiter              // a call that is running machine code
	toTop                 // outside every FN
)

// A start is a place where the ROM begins afresh, with empty stacks.
type start func(*Machine) Flow

type unwindSignal struct{}

func (m *Machine) unwind(u unwinding) {
	m.unwinding = u
	panic(unwindSignal{})
}

func (m *Machine) caught() unwinding {
	u := m.unwinding
	m.unwinding = unwinding{}
	return u
}

// Jump abandons the statement in progress, for machine code that has jumped
// into the statement interpreter. It does not return.
func (m *Machine) Jump(flow Flow) { m.unwind(unwinding{to: toWalker, flow: flow}) }

func (m *Machine) restart(s start) { m.unwind(unwinding{to: toTop, start: s}) }

// Prompt ends the program and goes back to immediate mode. It does not return.
func (m *Machine) Prompt() { m.restart(nil) }

// Halt ends the run with an error that no program can trap. It does not return.
func (m *Machine) Halt(err error) {
	m.haltedAt = m.A()
	m.unwind(unwinding{to: toTop, err: err})
}

// execute runs from s until BASIC is back at the prompt, or is halted.
func (m *Machine) execute(s start) (err error) {
	defer m.resetForPrompt() // even after a panic in the host's code
	for s != nil {
		s, err = m.runFrom(s)
	}
	return err
}

// runFrom runs from s until the stacks are abandoned, and says where to begin again.
func (m *Machine) runFrom(s start) (next start, err error) {
	defer func() {
		if m.unwinding.to == nowhere {
			return
		}
		u := m.caught()
		if cause := recover(); cause != (unwindSignal{}) {
			panic(cause) // from a call that an extension had deferred
		}
		next, err = u.start, u.err
		if u.to == toWalker || u.to == toHandler { // from machine code that no statement had called
			next = func(*Machine) Flow { return u.flow }
		}
	}()
	m.backTo(level{})
	m.Calls.Abandon(0)
	m.waiting, m.atCommand = m.waiting[:0], false
	m.dropReplay()
	m.Finish(s(m))
	return nil, nil
}

// runCodeTo runs machine code until it reaches one of the given places, and
// returns which. The code may get there from inside a deeper run, as a BRKV
// handler does when it resets the stack and returns to the first caller.
func (m *Machine) runCodeTo(places ...uint16) (reached uint16) {
	first, entered := len(m.waiting), m.level()
	m.waiting = append(m.waiting, places...)
	defer func() {
		if m.unwinding.to == toWaiter && m.unwinding.place >= first {
			recover()
			m.caught()
			m.backTo(entered)
		}
		m.waiting, reached = m.waiting[:first], m.CPU.PC
	}()
	m.OS.RunUntil(func(pc uint16) bool { return m.awaited(pc, first) })
	return
}

func (m *Machine) awaited(pc uint16, first int) bool {
	for i, place := range slices.Backward(m.waiting) {
		if place != pc {
			continue
		}
		if i < first {
			m.unwind(unwinding{to: toWaiter, place: i})
		}
		return true
	}
	return false
}
