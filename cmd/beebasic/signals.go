package main

import (
	"context"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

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
// program cannot trap, or a request to terminate cancels the context.
func watchSignals(ctx context.Context) (context.Context, *signalWatcher) {
	w := &signalWatcher{signals: make(chan os.Signal, 4)}
	// Catching SIGPIPE makes a closed pipe an error from Write.
	signal.Notify(w.signals, os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT, syscall.SIGPIPE)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(w.signals, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancelCause(ctx)
	go func() {
		defer cancel(nil)
		for sig := range w.signals {
			switch m := w.machine.Load(); {
			case sig == syscall.SIGPIPE:
			case sig == os.Interrupt && m != nil && !w.interrupted.Swap(true):
				m.Escape()
			default:
				cancel(ending{status: statusSignal + int(sig.(syscall.Signal))})
				// If even the tidying up is stuck, a later signal kills the process.
				time.AfterFunc(time.Second, func() { signal.Stop(w.signals) })
			}
		}
	}()
	return ctx, w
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
