package basic

import (
	"context"

	"github.com/beebasic/beebasic/basic/internal/interp"
)

// A caller calls a Go function with arguments that have its parameters' types.
type caller func(ctx context.Context, a []interp.Argument) (Value, error)

// A plain is a type that a function can take without reflection.
type plain interface{ int | float64 | string }

// A reader gives an argument its Go type.
type reader[T plain] func(*interp.Argument) T

func readInt(a *interp.Argument) int       { return int(a.Int) }
func readFloat(a *interp.Argument) float64 { return a.Real.Float64() }
func readText(a *interp.Argument) string   { return decode(a.Text) }

// directCaller returns a caller that needs no reflection, which is about ten times as
// fast, or nil unless the function has one of the commonest signatures.
func directCaller(f any) caller {
	return firstCaller(startingWith(f, readInt), startingWith(f, readFloat), startingWith(f, readText))
}

func firstCaller(callers ...caller) caller {
	for _, c := range callers {
		if c != nil {
			return c
		}
	}
	return nil
}

// startingWith is directCaller for a first parameter of one type.
func startingWith[A plain](f any, first reader[A]) caller {
	return firstCaller(taking(f, first, readInt), taking(f, first, readFloat), taking(f, first, readText))
}

// taking is startingWith for later parameters of one type.
func taking[A, B plain](function any, first reader[A], later reader[B]) caller {
	switch f := function.(type) {
	case func():
		return func(context.Context, []interp.Argument) (_ Value, _ error) { f(); return }
	case func(A):
		return func(_ context.Context, a []interp.Argument) (_ Value, _ error) { f(first(&a[0])); return }
	case func(A, B):
		return func(_ context.Context, a []interp.Argument) (_ Value, _ error) { f(first(&a[0]), later(&a[1])); return }
	case func(A, B, B):
		return func(_ context.Context, a []interp.Argument) (_ Value, _ error) {
			f(first(&a[0]), later(&a[1]), later(&a[2]))
			return
		}
	}
	return firstCaller(
		returning(function, first, later, Int), returning(function, first, later, Real),
		returning(function, first, later, String), returning(function, first, later, truth),
	)
}

// returning is taking for a result of one type.
func returning[A, B plain, R plain | bool](function any, first reader[A], later reader[B], out func(R) Value) caller {
	type arguments = []interp.Argument
	orError := func(result R, err error) (Value, error) { return out(result), err }
	switch f := function.(type) {
	case func() R:
		return func(context.Context, arguments) (Value, error) { return out(f()), nil }
	case func(A) R:
		return func(_ context.Context, a arguments) (Value, error) { return out(f(first(&a[0]))), nil }
	case func(A, B) R:
		return func(_ context.Context, a arguments) (Value, error) { return out(f(first(&a[0]), later(&a[1]))), nil }
	case func(A, B, B) R:
		return func(_ context.Context, a arguments) (Value, error) {
			return out(f(first(&a[0]), later(&a[1]), later(&a[2]))), nil
		}
	case func(A) (R, error):
		return func(_ context.Context, a arguments) (Value, error) { return orError(f(first(&a[0]))) }
	case func(A, B) (R, error):
		return func(_ context.Context, a arguments) (Value, error) { return orError(f(first(&a[0]), later(&a[1]))) }
	case func(context.Context, A) (R, error):
		return func(ctx context.Context, a arguments) (Value, error) { return orError(f(ctx, first(&a[0]))) }
	case func(context.Context, A, B) (R, error):
		return func(ctx context.Context, a arguments) (Value, error) {
			return orError(f(ctx, first(&a[0]), later(&a[1])))
		}
	}
	return nil
}
