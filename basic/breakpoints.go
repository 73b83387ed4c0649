package basic

import (
	"errors"
	"fmt"

	"github.com/beebasic/beebasic/basic/internal/interp"
)

// A Breakpoint is a reason to pause a process. Set one of its fields, and perhaps
// If. While there is any but Error and Stop, nothing is compiled.
type Breakpoint struct {
	// Line is the number of a line, which is reached from its start or by a jump.
	Line int
	// FileLine is a line of the text given to Load, or the next that has any BASIC.
	FileLine int
	// Routine is an FN or PROC, such as "PROCdraw", once it has its arguments.
	Routine string
	// Address is an expression for an instruction of machine code, such as a label.
	Address string
	// Watch is an expression, such as "score%" or "?&70". The process pauses after
	// the statement or instruction that changes its value, or first gives it one.
	Watch string
	// Error is any error that nothing traps, with its calls still in progress.
	// Resuming lets the run fail.
	Error bool
	// Stop is STOP, or an Escape that nothing traps. Resuming goes on with the
	// program, as CONT does in other BASICs.
	Stop bool

	// If is a condition, which must be true or fail for the process to pause. It
	// does not apply to Error and Stop.
	If string
}

// A Hit is a breakpoint at which a process has paused.
type Hit struct {
	Breakpoint
	// Err is the error, for Error and Stop, or else why If could not be evaluated.
	Err *Error
	// For a Watch: its old value if it had one, the new, and what changed it.
	Was *Value
	Now Value
	By  Position
}

// Hit says why Resume last returned [AtBreakpoint].
func (p *Process) Hit() Hit { return p.hit }

// SetBreakpoints replaces the breakpoints. If the program has no place for one of
// them, it changes nothing and says so.
func (p *Process) SetBreakpoints(list ...Breakpoint) error {
	resolved := make([]breakpoint, len(list))
	for i, b := range list {
		resolved[i].Breakpoint = b
		if err := p.m.resolve(&resolved[i]); err != nil {
			return err
		}
	}
	p.change(func() { p.breakpoints, p.top = resolved, 0 })
	return nil
}

// change does a job that affects the next Resume.
func (p *Process) change(job func()) {
	if p.started && !p.inside.Load() {
		p.do(job)
	} else if job(); p.started {
		p.arm()
	}
}

// A breakpoint is a Breakpoint in the machine's terms.
type breakpoint struct {
	Breakpoint
	byLine     bool
	number     uint16 // of the line
	start, end uint16 // of the line in memory
	routine    []byte
	expression *interp.Request // Address or Watch
	condition  *interp.Request

	reached          bool  // its place has been, but no statement that does anything
	value            Value // of the expression, if known
	known, evaluated bool
}

func (m *Machine) resolve(b *breakpoint) (err error) {
	kinds := 0
	for _, set := range []bool{b.Line != 0, b.FileLine != 0, b.Routine != "", b.Address != "", b.Watch != "", b.Error, b.Stop} {
		if set {
			kinds++
		}
	}
	if b.condition, err = m.expression(b.If); err != nil {
		return err
	}
	switch {
	case kinds > 1:
		return errors.New("a breakpoint can have only one place or cause")
	case b.Routine != "":
		return m.resolveRoutine(b)
	case b.Address != "" || b.Watch != "":
		b.expression, err = m.expression(b.Address + b.Watch)
		return err
	case b.Error || b.Stop:
		return nil
	}
	return m.resolveLine(b)
}

func (m *Machine) resolveRoutine(b *breakpoint) error {
	var ok bool
	if b.routine, ok = routineName(b.Routine); !ok {
		return fmt.Errorf("%q is not the name of an FN or PROC", b.Routine)
	}
	if !m.core.Defines(b.routine) {
		return fmt.Errorf("the program has no DEF %s", b.Routine)
	}
	return nil
}

func (m *Machine) resolveLine(b *breakpoint) error {
	for line := range m.core.Lines() {
		b.byLine, b.number = true, m.core.LineNumber(line)
		if b.FileLine > 0 && m.core.FileLine(line) >= b.FileLine || b.FileLine == 0 && int(b.number) == b.Line {
			return nil
		}
	}
	if b.FileLine != 0 {
		return fmt.Errorf("there is no BASIC at line %d of the file, or after it", b.FileLine)
	}
	return fmt.Errorf("the program has no line %d", b.Line)
}

// locate finds a line again, for the program may have been changed.
func (b *breakpoint) locate(core *interp.Machine) {
	b.start, b.end = 0, 0
	for line := range core.Lines() {
		if b.byLine && core.LineNumber(line) == b.number {
			b.start, b.end = line+4, line+uint16(core.Bytes[line+3])+1
			return
		}
	}
}

func (b *breakpoint) holds(addr uint16) bool { return b.start <= addr && addr < b.end }
