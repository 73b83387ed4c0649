// Package debugger is the debugger that people use: the commands of --debug, and
// the REPL's star commands and CONT. It needs only the library's public API.
package debugger

import (
	"context"
	"errors"
	"fmt"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
)

// A Debugger runs one machine, and holds any run of it that is paused.
type Debugger struct {
	machine *basic.Machine
	report  report.Run
	source  source
	print   func(line string)

	life        context.Context // a paused run lasts no longer
	process     *basic.Process  // nil unless a run is paused
	abort       func()          // ends the process, from any goroutine
	breakpoints []breakpoint
	lastNumber  int  // of a breakpoint
	atErrors    bool // errors pause the run, as STOP always does
}

// New returns a debugger for settings.Machine, whose program came from a file that
// holds text. All that it has to say goes to print, a line at a time.
func New(ctx context.Context, settings report.Run, text []byte, print func(line string)) *Debugger {
	return &Debugger{machine: settings.Machine, report: settings, source: newSource(text), print: print, life: ctx}
}

// Close ends any run that is paused.
func (d *Debugger) Close() {
	if d.process != nil {
		d.process.Stop()
		d.process = nil
	}
}

func (d *Debugger) printf(format string, args ...any) {
	d.print(report.Printable(fmt.Sprintf(format, args...)))
}

// start replaces any paused run with one that has not yet begun.
func (d *Debugger) start(run func(context.Context) error) {
	d.Close()
	ctx, abort := context.WithCancel(d.life)
	d.abort, d.process = abort, d.machine.Start(ctx, func(ctx context.Context) error {
		defer abort()
		return run(ctx)
	})
}

// resume runs the process until it pauses or ends. If ctx ends first, it calls
// interrupt from another goroutine.
func (d *Debugger) resume(ctx context.Context, how basic.Step, interrupt func()) (basic.Pause, error) {
	p := d.process
	d.arm(p)
	p.Step(how)
	defer context.AfterFunc(ctx, interrupt)()
	why := p.Resume(basic.Slice{})
	if why == basic.Ended {
		d.process = nil
	}
	return why, p.Err()
}

// paused reports whether there is a run to go on with. A statement that was
// obeyed meanwhile may have ended it.
func (d *Debugger) paused() bool {
	if d.process != nil && d.process.Err() != nil {
		d.Close()
	}
	return d.process != nil
}

var errNotPaused = errors.New("the program is not running")

// announce says why the run has paused, and where.
func (d *Debugger) announce(why basic.Pause) {
	hit := d.process.Hit()
	switch {
	case why == basic.Stepped:
	case why != basic.AtBreakpoint:
		d.printf("Interrupted")
	case hit.Error || hit.Stop:
		d.showError(hit.Err)
		return
	default:
		d.showHit(hit)
	}
	d.showPlace()
}

func (d *Debugger) showError(e *basic.Error) {
	details := d.report.Details(e)
	d.printf("%s%s", e.Message, d.inRoutine())
	d.showStatement(e.Position)
	for _, detail := range details {
		d.printf("  %s", detail)
	}
	for _, hint := range d.report.Hints(e) {
		d.printf("hint: %s", hint)
	}
}

func (d *Debugger) showHit(hit basic.Hit) {
	number := d.numberOf(hit.Breakpoint)
	if hit.Watch == "" {
		d.printf("Breakpoint %d%s", number, d.inRoutine())
	} else {
		was := ""
		if hit.Was != nil {
			was = ", and was " + report.Literal(*hit.Was)
		}
		d.printf("Watch %d: %s is %s%s; set at %s", number, hit.Watch, report.Literal(hit.Now), was, d.place(hit.By))
	}
	if hit.Err != nil {
		d.printf("The condition %s gives %s", hit.If, hit.Err.Message)
	}
}

func (d *Debugger) inRoutine() string {
	if frames := d.machine.Frames(); len(frames) > 0 {
		return ", in " + call(frames[0])
	}
	return ""
}

func call(f basic.Frame) string {
	if len(f.Parameters) == 0 {
		return f.Name
	}
	return f.Name + "(" + report.Assignments(f.Parameters) + ")"
}

// showPlace shows the statement or instruction that will run next.
func (d *Debugger) showPlace() {
	if registers, inCode := d.process.Registers(); inCode {
		d.showRegisters(&registers)
		d.disassemble(registers.PC, 1)
	} else {
		d.showStatement(d.process.Where())
	}
}
