package terminal

import (
	"context"
	"io"
	"slices"
	"time"
)

// maxStall is how long a write may hold up a process that has been told to end.
const maxStall = 200 * time.Millisecond

// A writer writes to a terminal that may stop reading, as it does after Ctrl-S
// or when a connection hangs. That must not keep open files from being saved.
type writer struct {
	file  io.Writer
	ctx   context.Context // ends when the process is to end
	stuck bool
}

// Write drops the data, and all that follows, if it is still waiting when the
// context has ended.
func (w *writer) Write(data []byte) (int, error) {
	if w.stuck {
		return 0, w.ctx.Err()
	}
	done := make(chan error, 1)
	go func(data []byte) {
		_, err := w.file.Write(data)
		done <- err
	}(slices.Clone(data))
	select {
	case err := <-done:
		return len(data), err
	case <-w.ctx.Done():
	}
	select {
	case err := <-done:
		return len(data), err
	case <-time.After(maxStall):
		w.stuck = true
		return 0, w.ctx.Err()
	}
}
