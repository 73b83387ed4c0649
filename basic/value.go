package basic

import (
	"math"
	"strconv"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/tokenizer"
)

// A Kind is the type of a Value.
type Kind int

// The three types of BASIC.
const (
	IntKind Kind = iota
	RealKind
	StringKind
)

// A Value is an integer, a real or a string. The zero Value is the integer 0.
// Values are equal, by ==, when they have the same kind and contents.
type Value struct {
	kind   Kind
	number float64
	text   string
}

// Int returns an integer. One that does not fit in 32 bits becomes a real.
func Int(n int) Value {
	if n != int(int32(n)) {
		return Real(float64(n))
	}
	return Value{kind: IntKind, number: float64(n)}
}

// Real returns a real. It is rounded to BASIC's 32 significant bits when it
// enters a machine.
func Real(x float64) Value { return Value{kind: RealKind, number: x} }

// String returns a string. Its characters are ASCII, "£" (96) and Latin-1; any
// other code is written as U+0100 plus the code.
func String(s string) Value { return Value{kind: StringKind, text: s} }

// Kind returns the type of v.
func (v Value) Kind() Kind { return v.kind }

// Int returns a number cut towards zero, or 0 for a string.
// One that does not fit in 32 bits gives the nearest that does.
func (v Value) Int() int {
	if math.IsNaN(v.number) {
		return 0
	}
	return int(max(min(v.number, math.MaxInt32), math.MinInt32))
}

// Float returns a number exactly, or 0 for a string.
func (v Value) Float() float64 { return v.number }

// String returns a string's text, or a number as STR$ writes it.
func (v Value) String() string {
	if v.kind == StringKind {
		return v.text
	}
	if f, err := fp40.FromFloat64(v.number); err == nil {
		return f.String()
	}
	return strconv.FormatFloat(v.number, 'G', 10, 64)
}

func faultError(f dialect.Fault) *Error {
	message, _ := tokenizer.BASIC2.ListLine([]byte(f.Message()), 0) // it may hold a keyword's token
	return &Error{Number: int(f.Number()), Message: message, Position: nowhere}
}

// internal returns v as the interpreter holds it, and a string's characters.
func (v Value) internal() (interp.Value, []byte, error) {
	switch v.kind {
	case IntKind:
		return interp.IntValue(int32(v.number)), nil, nil
	case RealKind:
		f, err := fp40.FromFloat64(v.number)
		if err != nil {
			return interp.Value{}, nil, faultError(dialect.TooBig)
		}
		return interp.RealValue(f), nil, nil
	}
	text, err := encode(v.text)
	if len(text) > interp.MaxString {
		err = faultError(dialect.StringTooLong)
	}
	return interp.Value{Type: interp.String}, text, err
}

// external undoes internal.
func external(v interp.Value, text []byte) Value {
	switch v.Type {
	case interp.Integer:
		return Int(int(v.Int))
	case interp.Real:
		return Real(v.Real.Float64())
	}
	return String(decode(text))
}
