package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"runtime"
	"syscall"
)

// The exit statuses, besides 0 and that of *QUIT.
const (
	statusFailed    = 1
	statusUsage     = 2
	statusTimeout   = 124
	statusSignal    = 128 // plus the signal's number, as a shell reports it
	statusEscape    = statusSignal + int(syscall.SIGINT)
	statusPipeEnded = statusSignal + int(syscall.SIGPIPE)
)

// A usageError is a mistake in the command line.
type usageError string

func (e usageError) Error() string { return string(e) }

func usagef(format string, args ...any) error { return usageError(fmt.Sprintf(format, args...)) }

// An ending is an outcome with a status of its own.
type ending struct {
	status int
	report string // whole lines for standard error, if any
}

func (e ending) Error() string { return fmt.Sprintf("exit status %d", e.status) }

// stopped adds to the reason why a run was cut short the place that it had reached.
// A signal needs no explanation.
func stopped(reason error, where string) error {
	if e, ok := reason.(ending); ok && e.report != "" {
		return ending{e.status, e.report + where}
	}
	return reason
}

// conclude reports the outcome of a command, and returns its status. Of several
// joined errors, the first that is a failure decides.
func (s streams) conclude(err error) (status int) {
	switch e := err.(type) {
	case nil:
		return 0
	case interface{ Unwrap() []error }:
		for _, part := range e.Unwrap() {
			if next := s.conclude(part); status == 0 {
				status = next
			}
		}
		return status
	case ending:
		io.WriteString(s.stderr, e.report)
		return e.status
	case usageError:
		s.warn(e.Error())
		return statusUsage
	}
	if isClosedPipe(err) {
		return statusPipeEnded
	}
	s.warn(err.Error())
	return statusFailed
}

func isClosedPipe(err error) bool {
	const brokenPipe, noData = 109, 232 // on Windows
	errno, _ := errors.AsType[syscall.Errno](err)
	return errno == syscall.EPIPE || runtime.GOOS == "windows" && (errno == brokenPipe || errno == noData)
}

// fileError puts a file's name before an error, in place of the system call's.
func fileError(name string, err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := err.(*fs.PathError); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}
