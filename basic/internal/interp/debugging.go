package interp

import "github.com/beebasic/beebasic/basic/internal/dialect"

// debugging is what a Machine keeps so that a run can be paused and looked into.
type debugging struct {
	// OnStatement, if set, is called as each statement begins, with PTRA at it.
	// Only the walker runs meanwhile.
	OnStatement func()
	// OnFailure, if set, is told of an error that nothing will trap, while its
	// calls are still in progress.
	OnFailure func(*Failure)
	// onInterrupt, if set, is offered STOP and Escape before they are raised. It
	// reports whether the program is to go on instead.
	onInterrupt func(dialect.Fault) bool

	lastError uint16 // where this run's latest error was, or 0
	haltedAt  Cursor // PTRA at the latest Halt
}

// continues reports whether the program goes on past STOP or Escape, for CONT.
func (d *debugging) continues(f dialect.Fault) bool { return d.onInterrupt != nil && d.onInterrupt(f) }
