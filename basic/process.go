package basic

import (
	"context"
	"errors"
	"math"
	"sync/atomic"
	"time"

	"github.com/beebasic/beebasic/basic/internal/mos"
)

// A Process is a run that can be paused and resumed, at any point: inside an FN,
// in machine code or while it waits for a key. However it is cut into slices, the
// program gives the same results, at the same times by the virtual clock.
//
// While it is paused, the machine's variables, memory and screen may be used, and
// so may Eval, Call and Exec. They see the program's LOCAL variables, and leave its
// place, its clock and its last error alone. If they edit the program or clear its
// variables, the process ends. Load, Run, Boot, Prompt or another process ends it too.
//
// A Process belongs to the same goroutine as its machine. It runs the machine's
// callbacks and extensions on another, while that one waits.
type Process struct {
	m      *Machine
	run    func(context.Context) error
	ctx    context.Context
	cancel context.CancelFunc

	// The host sends a job, or nil to resume, and waits for a report.
	jobs    chan func()
	reports chan Pause
	done    chan struct{}
	inside  atomic.Bool // the host is waiting
	started bool

	slicer  *mos.Slicer
	slice   Slice
	spoilt  bool // the program has changed under it
	err     error
	rethrow func() // repeats a panic of the host's own code
	stops
}

// A Slice limits how long a process runs before it pauses. A field that is zero
// is no limit. The last statement may overrun; the next slice pays for that.
//
// A slice with a limit never sleeps. On the virtual clock, waits use up its Time,
// even waits for keys. Where it would have to sleep, it ends with [Waiting].
type Slice struct {
	Steps int64         // as for Config.MaxSteps
	Time  time.Duration // by the machine's clock
}

// A Pause is the reason why [Process.Resume] has returned.
type Pause int

// The reasons.
const (
	Ended        Pause = iota // for good: see [Process.Err]
	SliceOver                 // the slice has been used up
	Waiting                   // for a key, or for the real clock
	Stepped                   // see [Process.Step]
	AtBreakpoint              // see [Process.Hit]
)

// String returns the name of the constant.
func (p Pause) String() string {
	return [...]string{"Ended", "SliceOver", "Waiting", "Stepped", "AtBreakpoint"}[p]
}

// Start returns a process that will call run, which is m.Run or any function that
// runs this machine with the context that it is given. Nothing happens until
// [Process.Resume]. The budgets of Config apply to whole runs, not to slices.
//
// When ctx ends, so does the process, even if it is paused. It then holds nothing.
func (m *Machine) Start(ctx context.Context, run func(context.Context) error) *Process {
	p := &Process{m: m, run: run, jobs: make(chan func()), reports: make(chan Pause), done: make(chan struct{})}
	p.ctx, p.cancel = context.WithCancel(ctx)
	p.slicer = m.core.OS.NewSlicer(func(waiting bool) {
		if waiting {
			p.pause(Waiting)
		} else {
			p.pause(SliceOver)
		}
	})
	return p
}

// Resume runs the process for a slice, or until it has another reason to pause.
func (p *Process) Resume(slice Slice) Pause {
	if p.inside.Load() {
		panic("basic: Process.Resume was called from inside its own run")
	}
	if !p.started {
		p.start()
	}
	p.slice = slice
	why, _ := p.send(nil)
	return why
}

// EndSlice makes Resume return [SliceOver] within a few milliseconds, or else the
// next Resume. Unlike the other methods, it may be called from any goroutine.
func (p *Process) EndSlice() { p.slicer.Cut() }

// Stop ends the process as its context would, and waits until it has ended.
func (p *Process) Stop() {
	if p.cancel(); !p.inside.Load() {
		p.Resume(Slice{})
	}
}

// Err returns what the run returned, once the process has ended. Until then it
// returns nil.
func (p *Process) Err() error {
	if p.started && !p.inside.Load() && p.hasEnded() {
		return p.err
	}
	return nil
}

// Where returns the statement at which the process is paused. [Machine.Frames] has
// the calls that led there.
func (p *Process) Where() Position {
	at := nowhere
	if p.m.paused() == p {
		p.do(func() { at = p.here() })
	}
	return at
}

func (p *Process) start() {
	if p.started, p.err = true, p.ctx.Err(); p.err == nil && p.m.busy() {
		p.err = ErrRunning
	}
	if p.err != nil {
		p.cancel()
		close(p.done)
		return
	}
	p.m.process = p
	go p.main()
}

func (p *Process) main() {
	defer close(p.done)
	defer p.cancel()
	defer func() {
		if cause := recover(); cause != nil {
			p.rethrow = func() { panic(cause) }
		}
		p.m.core.OS.Slicer, p.breakpoints, p.step = nil, nil, step{}
		p.arm()
	}()
	<-p.jobs
	p.m.core.OS.Slicer = p.slicer
	p.carryOn()
	if p.err = p.run(p.ctx); p.spoilt && errors.Is(p.err, context.Canceled) {
		p.err = errSpoilt
	}
}

// hasEnded waits for a process that is ending by itself.
func (p *Process) hasEnded() bool {
	if p.ctx.Err() == nil {
		return false
	}
	<-p.done
	return true
}

// send hands the machine to the process until it next reports. taken is false if
// it had ended first.
func (p *Process) send(job func()) (why Pause, taken bool) {
	p.inside.Store(true)
	defer p.inside.Store(false)
	select {
	case p.jobs <- job:
		taken = true
		select {
		case why = <-p.reports:
		case <-p.done:
		}
	case <-p.done:
	}
	if rethrow := p.rethrow; rethrow != nil {
		p.rethrow = nil
		rethrow()
	}
	return why, taken
}

// do runs a job in a paused process, which therefore cannot end meanwhile. It
// reports false if the process has ended already.
func (p *Process) do(job func()) bool {
	_, taken := p.send(job)
	return taken
}

// pause waits to be resumed, and halts the run if it is not.
func (p *Process) pause(why Pause) {
	switch {
	case p.wait(why):
	case p.spoilt:
		p.cancel() // for a run function that would carry on after an error
		p.m.core.Halt(errSpoilt)
	default:
		p.m.core.Halt(p.ctx.Err())
	}
}

var errSpoilt = &Error{Message: "Can't continue: the program or its variables have been replaced", Position: nowhere}

// wait does the host's jobs, and reports whether it was resumed in the end.
func (p *Process) wait(why Pause) (resumed bool) {
	p.m.core.OS.Flush()
	for !p.spoilt && p.ctx.Err() == nil {
		p.reports <- why
		select {
		case <-p.ctx.Done():
		case job := <-p.jobs:
			if job != nil {
				job()
			} else if p.ctx.Err() == nil {
				p.carryOn()
				return true
			}
		}
	}
	return false
}

func (p *Process) carryOn() {
	p.hit = Hit{}
	p.arm()
	p.slicer.Grant(min(p.slice.Steps, math.MaxInt64/4/cyclesPerStep)*cyclesPerStep, p.slice.Time)
}
