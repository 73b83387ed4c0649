package mos

import (
	"errors"
	"io"
	"os"
	"sync/atomic"
	"time"
)

// A backgroundRead is a Read that may block, and so has a goroutine of its own.
type backgroundRead struct {
	source io.Reader
	done   chan readResult
	// taken is set by the goroutine as it calls Read, or else by abandon.
	taken atomic.Bool
}

type readResult struct {
	n   int
	err error
}

// lookInterval is how long a goroutine may outlast a read that has been abandoned.
const lookInterval = 50 * time.Millisecond

// startRead reads into space, and then calls arrived.
func startRead(source io.Reader, space []byte, arrived func()) *backgroundRead {
	r := &backgroundRead{source: source, done: make(chan readResult, 1)}
	go func() {
		// Nothing can interrupt a Read of standard input, so it waits to be sure of data.
		for file, ok := source.(*os.File); ok && !r.taken.Load() && wouldBlock(file, lookInterval); {
		}
		if !r.taken.Swap(true) {
			n, err := source.Read(space)
			r.done <- readResult{n, err}
			arrived()
		}
	}()
	return r
}

// abandon ends the read without loss of data, if the source allows that.
func (r *backgroundRead) abandon() (result readResult, ended bool) {
	if !r.taken.Swap(true) {
		return result, true
	}
	conn, ok := r.source.(interface{ SetReadDeadline(time.Time) error })
	if !ok || len(r.done) > 0 || conn.SetReadDeadline(time.Now()) != nil {
		return result, false
	}
	defer conn.SetReadDeadline(time.Time{})
	select {
	case result = <-r.done:
		if errors.Is(result.err, os.ErrDeadlineExceeded) {
			result.err = nil
		}
		return result, true
	case <-time.After(time.Second):
		return result, false
	}
}
