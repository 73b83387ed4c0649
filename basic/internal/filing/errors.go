package filing

import (
	"errors"
	"io/fs"
	"runtime"
	"syscall"
)

// An Error is a filing system error, as a program sees it in ERR and REPORT.
type Error struct {
	Number  byte
	Message string
	Err     error // the host's reason, if there is one
}

func (e *Error) Error() string {
	if e.Err != nil {
		return e.Message + " (" + e.Err.Error() + ")"
	}
	return e.Message
}

// Unwrap returns the host's reason.
func (e *Error) Unwrap() error { return e.Err }

// A fault is one of DFS's error numbers.
type fault byte

const (
	dirNotEmpty  fault = 180
	catFull      fault = 190
	tooManyOpen  fault = 192
	readOnly     fault = 193
	alreadyOpen  fault = 194
	locked       fault = 195
	exists       fault = 196
	diskFull     fault = 198
	diskFault    fault = 199
	diskReadOnly fault = 201
	badName      fault = 204
	badDrive     fault = 205
	badDir       fault = 206
	badAttribute fault = 207
	notFound     fault = 214
	badData      fault = 216
	badSyntax    fault = 220
	badChannel   fault = 222
	endOfFile    fault = 223
	badCommand   fault = 254
)

var messages = [...]string{
	dirNotEmpty:  "Dir not empty",
	catFull:      "Cat full",
	tooManyOpen:  "Too many open",
	readOnly:     "Read only",
	alreadyOpen:  "Open",
	locked:       "Locked",
	exists:       "Exists",
	diskFull:     "Disk full",
	diskFault:    "Disk fault",
	diskReadOnly: "Disk read only",
	badName:      "Bad name",
	badDrive:     "Bad drive",
	badDir:       "Bad dir",
	badAttribute: "Bad attribute",
	notFound:     "Not found",
	badData:      "Data?",
	badSyntax:    "Syntax",
	badChannel:   "Channel",
	endOfFile:    "EOF",
	badCommand:   "Bad command",
}

func (f fault) err() error { return f.because(nil) }

func (f fault) because(cause error) error { return &Error{byte(f), messages[f], cause} }

// saying returns the error with more detail in the message that a program sees.
func (f fault) saying(detail string, cause error) error {
	return &Error{byte(f), messages[f] + ": " + detail, cause}
}

// is reports whether err is this fault.
func (f fault) is(err error) bool {
	e, ok := err.(*Error)
	return ok && e.Number == byte(f)
}

// unspellable reports whether the host refuses a name outright, as Windows does "A?" and "CON".
func unspellable(err error) bool {
	const windowsInvalidName = syscall.Errno(123)
	return errors.Is(err, fs.ErrInvalid) || runtime.GOOS == "windows" && errors.Is(err, windowsInvalidName)
}

// hostError turns a failure of the host, or nil, into the nearest of DFS's errors.
func hostError(err error) error {
	if err == nil {
		return nil
	}
	cause := err
	for errors.Unwrap(cause) != nil {
		cause = errors.Unwrap(cause)
	}
	switch {
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT), errors.Is(err, syscall.EFBIG):
		return diskFull.because(err)
	case errors.Is(err, syscall.EROFS):
		return diskReadOnly.because(err)
	case unspellable(err), errors.Is(err, syscall.ENAMETOOLONG), errors.Is(err, syscall.ELOOP),
		// Package os does not export these. The second is its ELOOP on js/wasm.
		cause.Error() == "path escapes from parent", cause.Error() == "too many symlinks":
		return badName.because(err)
	}
	return diskFault.saying(cause.Error(), err)
}
