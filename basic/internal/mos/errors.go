package mos

import (
	"errors"
	"fmt"
)

// The reasons, besides the context's error and an error in writing output,
// that are given to [Language.Stop].
var (
	// ErrOutOfKeys is the normal end of a raw run: the machine waits for a key
	// and there are no more.
	ErrOutOfKeys = errors.New("no more keys")
	// ErrEndOfInput is the cause of the error "EOF" when plain input runs out,
	// and ends a run that asks again.
	ErrEndOfInput = errors.New("end of input")
	// ErrCycleLimit ends a run that has burnt Host.MaxCycles.
	ErrCycleLimit = errors.New("step limit reached")
	// ErrTimeLimit ends a run that has reached Host.MaxTime.
	ErrTimeLimit = errors.New("time limit reached")
	// ErrOutputLimit ends a run that would write more than Host.MaxOutput.
	ErrOutputLimit = errors.New("output limit reached")
)

// A QuitError is given to [Language.Stop] for *QUIT.
type QuitError struct{ Status int }

func (e *QuitError) Error() string { return fmt.Sprintf("*QUIT %d", e.Status) }

// An osError is an error that a program can trap.
type osError struct {
	number  byte
	message string
}

var (
	errEscape       = osError{17, "Escape"}
	errTooLong      = osError{19, "String too long"}
	errFileNotFound = osError{214, "File not found"}
	errVersion      = osError{247, "OS 1.20"}
	errKeyInUse     = osError{250, "Key in use"}
	errBadKey       = osError{251, "Bad key"}
	errBadAddress   = osError{252, "Bad address"}
	errBadString    = osError{253, "Bad string"}
	errBadCommand   = osError{254, "Bad command"}
)

func (o *OS) raise(e osError) { o.lang.Raise(e.number, e.message, nil) }
