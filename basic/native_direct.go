package basic

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
)

// A caller calls a Go function with arguments that have its parameters' types.
type caller func(args []interp.Argument) (Value, error)

// directCaller returns a caller that needs no reflection, which is several times
// as fast, if the function has one of the commonest signatures: up to three
// parameters that are all int, float64 or string.
func directCaller(function any) caller {
	for _, c := range []caller{
		taking(function, func(a *interp.Argument) int { return int(a.Int) }),
		taking(function, func(a *interp.Argument) float64 { return a.Real.Float64() }),
		taking(function, func(a *interp.Argument) string { return decode(a.Text) }),
	} {
		if c != nil {
			return c
		}
	}
	return nil
}

// taking is directCaller for parameters of one type.
func taking[A int | float64 | string](function any, in func(*interp.Argument) A) caller {
	switch f := function.(type) {
	case func():
		return func([]interp.Argument) (_ Value, _ error) { f(); return }
	case func(A):
		return func(a []interp.Argument) (_ Value, _ error) { f(in(&a[0])); return }
	case func(A, A):
		return func(a []interp.Argument) (_ Value, _ error) { f(in(&a[0]), in(&a[1])); return }
	case func(A, A, A):
		return func(a []interp.Argument) (_ Value, _ error) { f(in(&a[0]), in(&a[1]), in(&a[2])); return }
	}
	for _, c := range []caller{
		returning(function, in, Int), returning(function, in, Real),
		returning(function, in, String), returning(function, in, truth),
	} {
		if c != nil {
			return c
		}
	}
	return nil
}

// returning is taking for a result of one type.
func returning[A int | float64 | string, R int | float64 | string | bool](function any, in func(*interp.Argument) A, out func(R) Value) caller {
	orError := func(result R, err error) (Value, error) { return out(result), err }
	switch f := function.(type) {
	case func() R:
		return func([]interp.Argument) (Value, error) { return out(f()), nil }
	case func(A) R:
		return func(a []interp.Argument) (Value, error) { return out(f(in(&a[0]))), nil }
	case func(A, A) R:
		return func(a []interp.Argument) (Value, error) { return out(f(in(&a[0]), in(&a[1]))), nil }
	case func(A, A, A) R:
		return func(a []interp.Argument) (Value, error) { return out(f(in(&a[0]), in(&a[1]), in(&a[2]))), nil }
	case func(A) (R, error):
		return func(a []interp.Argument) (Value, error) { return orError(f(in(&a[0]))) }
	case func(A, A) (R, error):
		return func(a []interp.Argument) (Value, error) { return orError(f(in(&a[0]), in(&a[1]))) }
	}
	return nil
}
