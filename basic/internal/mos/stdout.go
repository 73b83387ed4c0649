package mos

import (
	"cmp"
	"io"
	"time"

	"github.com/beebasic/beebasic/basic/internal/mos/plain"
)

const (
	flushSize = 16 << 10
	// maxDelay is how long, by the wall, output may wait in the buffer.
	maxDelay = 20 * time.Millisecond
	// maxStall is how long a write may hold up a run that has been cancelled.
	maxStall = 50 * time.Millisecond
)

// output is what is on its way to Stdout.
type output struct {
	pending   []byte
	flushAt   int   // the length of pending that calls for a flush
	allowance int64 // the bytes that the run may still flush
	flushed   time.Time
	stalled   chan error // a write that a cancelled run left behind

	page    plain.Page
	echoing bool

	warnings
	command commandInput
}

func (o *OS) beginOutput() {
	if !o.command.sameRun {
		o.allowance, o.command.ownKeys = cmp.Or(o.host.MaxOutput, never), 0
	}
	o.command.sameRun = false
	o.flushed = time.Now()
	o.flushAt = int(min(flushSize, o.allowance))
}

func (o *OS) flushIfFull() {
	if len(o.pending) > o.flushAt {
		o.flush()
	}
}

func (o *OS) flushIfStale() {
	if len(o.pending) > 0 && time.Since(o.flushed) > maxDelay {
		o.flush()
	}
}

func (o *OS) flush() {
	if err := o.writePending(); err != nil {
		o.lang.Stop(err)
	}
}

// writePending writes as much of the buffer as the run is allowed, and empties it.
func (o *OS) writePending() (err error) {
	data := o.pending
	if len(data) == 0 {
		return nil
	}
	if int64(len(data)) > o.allowance {
		data, err = data[:o.allowance], ErrOutputLimit
	}
	o.allowance -= int64(len(data))
	o.pending, o.flushAt = o.pending[:0], int(min(flushSize, o.allowance))
	if o.host.Stdout != nil && len(data) > 0 {
		if failure := o.send(data); failure != nil {
			err = failure
		}
	}
	o.flushed = time.Now()
	o.warnOfGarbledLetter()
	return err
}

// send writes to Stdout. A pipe or socket that nobody reads cannot hold up a
// cancelled run: its write is left to a goroutine.
func (o *OS) send(data []byte) error {
	w := o.host.Stdout
	if o.stalled != nil {
		if err := o.awaitWrite(0); o.stalled != nil {
			return err
		}
	}
	if o.ctx.Done() == nil || !mayBlock(w) {
		_, err := w.Write(data)
		return err
	}
	done := make(chan error, 1)
	go func() {
		_, err := w.Write(data)
		done <- err
	}()
	o.stalled = done
	err := o.awaitWrite(maxStall)
	if o.stalled != nil {
		o.pending = nil // the goroutine still has it
	}
	return err
}

// awaitWrite waits for the goroutine's write to end, or for cancellation once
// the write has had its grace.
func (o *OS) awaitWrite(grace time.Duration) (err error) {
	deadline := time.Now().Add(grace)
	select {
	case err = <-o.stalled:
	case <-o.ctx.Done():
		select {
		case err = <-o.stalled:
		case <-time.After(time.Until(deadline)):
			return o.ctx.Err()
		}
	}
	o.stalled = nil
	return err
}

// mayBlock reports whether w is a file, pipe or connection. These are also safe
// to leave in the hands of a goroutine.
func mayBlock(w io.Writer) bool {
	switch w.(type) {
	case *io.PipeWriter, interface{ SetWriteDeadline(time.Time) error }:
		return true
	}
	return false
}
