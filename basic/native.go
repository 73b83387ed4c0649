package basic

import (
	"fmt"
	"reflect"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
)

// Func adds a plain Go function as a function, FN or PROC, with a name as for
// [Function]. Its parameters and its result, if it has one, may be of any
// integer or floating-point type, string, bool or [Value]. It may be variadic,
// and may also return an error. [New] refuses any other signature.
func Func[F any](name string, function F) Extension {
	fn := reflect.ValueOf(function)
	if err := checkSignature(fn); err != nil {
		return extension(name, true, func(*extensions) error { return err })
	}
	return Function(name, func(c *Call) (result Value, err error) {
		for _, out := range fn.Call(c.goArguments(fn.Type())) {
			if out.Type() == reflect.TypeFor[error]() {
				err, _ = reflect.TypeAssert[error](out)
			} else {
				result = fromGo(out)
			}
		}
		return result, err
	})
}

func checkSignature(fn reflect.Value) error {
	if fn.Kind() != reflect.Func || fn.IsNil() {
		return errNoFunction
	}
	t := fn.Type()
	results := t.NumOut()
	if results > 0 && t.Out(results-1) == reflect.TypeFor[error]() {
		results--
	}
	if results > 1 || results == 1 && !convertible(t.Out(0)) {
		return fmt.Errorf("BASIC cannot take the results of a %s", t)
	}
	for i := range t.NumIn() {
		if !convertible(parameter(t, i)) {
			return fmt.Errorf("BASIC cannot pass a %s", t.In(i))
		}
	}
	return nil
}

func convertible(t reflect.Type) bool {
	v := reflect.Zero(t)
	return v.CanInt() || v.CanUint() || v.CanFloat() ||
		t.Kind() == reflect.String || t.Kind() == reflect.Bool || t == reflect.TypeFor[Value]()
}

// parameter returns the type of a function's ith argument.
func parameter(t reflect.Type, i int) reflect.Type {
	if last := t.NumIn() - 1; t.IsVariadic() && i >= last {
		return t.In(last).Elem()
	}
	return t.In(i)
}

func (c *Call) goArguments(t reflect.Type) (args []reflect.Value) {
	needed := t.NumIn()
	if t.IsVariadic() {
		needed--
	}
	if t.NumIn() > 0 && c.Accept("(") {
		for more := true; more; more = c.Accept(",") {
			if len(args) == needed && !t.IsVariadic() {
				c.m.core.Raise(dialect.Arguments)
			}
			args = append(args, c.goArgument(parameter(t, len(args))))
		}
		c.Expect(")")
	}
	if len(args) < needed {
		c.m.core.Raise(dialect.Arguments)
	}
	return args
}

func (c *Call) goArgument(t reflect.Type) reflect.Value {
	arg := reflect.New(t).Elem()
	switch {
	case arg.CanFloat():
		arg.SetFloat(c.Float())
	case arg.CanInt():
		n := int64(c.Int())
		c.needFit(!arg.OverflowInt(n))
		arg.SetInt(n)
	case arg.CanUint():
		n := c.Int()
		c.needFit(n >= 0 && !arg.OverflowUint(uint64(n)))
		arg.SetUint(uint64(n))
	case t.Kind() == reflect.String:
		arg.SetString(c.Text())
	case t.Kind() == reflect.Bool:
		arg.SetBool(c.Int() != 0)
	default:
		arg.Set(reflect.ValueOf(c.Value()))
	}
	return arg
}

func (c *Call) needFit(fits bool) {
	if !fits {
		c.m.core.Raise(dialect.TooBig)
	}
}

func fromGo(v reflect.Value) Value {
	whole := func(x float64) Value {
		if x == float64(int32(x)) {
			return Int(int(x))
		}
		return Real(x)
	}
	switch {
	case v.CanFloat():
		return Real(v.Float())
	case v.CanInt():
		return whole(float64(v.Int()))
	case v.CanUint():
		return whole(float64(v.Uint()))
	case v.Kind() == reflect.String:
		return String(v.String())
	case v.Kind() == reflect.Bool:
		return Int(int(interp.Truth(v.Bool())))
	}
	result, _ := reflect.TypeAssert[Value](v)
	return result
}
