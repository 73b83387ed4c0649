package main

import (
	"context"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"golang.org/x/term"

	"github.com/beebasic/beebasic/basic"
)

// A signalWatcher turns signals into an orderly end of the run, so that open
// files are written and the terminal is restored.
type signalWatcher struct {
	signals     chan os.Signal
	machine     atomic.Pointer[basic.Machine] // once there is one
	interrupted atomic.Bool
}

// watchSignals presses Escape for the first interrupt. A second one, which a
// program cannot trap, or a request to terminate cancels the context. After
// any second signal the process ends soon, even if the tidying up is stuck.
func watchSignals(ctx context.Context) (context.Context, *signalWatcher) {
	w := &signalWatcher{signals: make(chan os.Signal, 4)}
	// Catching SIGPIPE makes a closed pipe an error from Write.
	signal.Notify(w.signals, os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT, syscall.SIGPIPE)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(w.signals, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancelCause(ctx)
	giveUp := lastResort()
	go func() {
		defer cancel(nil)
		second := false
		for sig := range w.signals {
			if sig == syscall.SIGPIPE {
				continue
			}
			status := statusSignal + int(sig.(syscall.Signal))
			if m := w.machine.Load(); sig == os.Interrupt && m != nil && !w.interrupted.Swap(true) {
				m.Escape()
			} else {
				cancel(ending{status: status})
			}
			if second {
				time.AfterFunc(tidyingTime, func() { giveUp(status) })
			}
			second = true
		}
	}()
	return ctx, w
}

// tidyingTime is how long the process may outlast a second signal.
const tidyingTime = 2 * time.Second

// exit is replaced by tests that run the command inside their own process.
var exit = os.Exit

// lastResort returns a function that ends the process at once, with the
// terminal's settings as they are now.
func lastResort() func(status int) {
	exit, stdin := exit, int(syscall.Stdin)
	settings, _ := term.GetState(stdin)
	return func(status int) {
		if now, err := term.GetState(stdin); err == nil && settings != nil && *now != *settings {
			term.Restore(stdin, settings)
		}
		exit(status)
	}
}

func (w *signalWatcher) stop() {
	signal.Stop(w.signals)
	close(w.signals)
}

// await gives up on work, such as reading a pipe, if the context ends first.
func await(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}
