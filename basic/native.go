package basic

import (
	"bytes"
	"context"
	"fmt"
	"reflect"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
)

// Func adds a plain Go function as a function, FN or PROC, with a name as for
// [Function]. Its parameters and its result, if it has one, may be of any
// integer or floating-point type, string, bool or [Value]. It may be variadic,
// and may also return an error. [New] refuses any other signature, but for these:
//
// The first parameter may be the run's [context.Context], or a [*Call] with which
// to call back or print. A parameter that is a slice takes a whole array, written
// as in total(price()), and the array is given any elements that the function
// changes.
func Func[F any](name string, function F) Extension {
	fn := reflect.ValueOf(function)
	sig, err := signatureOf(fn)
	if err != nil {
		return extension(name, true, func(*extensions) error { return err })
	}
	direct := directCaller(fn.Interface())
	return extension(name, true, func(x *extensions) error {
		f := &goFunction{x: x, signature: sig, fn: fn, direct: direct}
		native := &interp.Native{Variadic: sig.variadic, Call: f.call}
		for _, t := range sig.parameters {
			native.Parameters = append(native.Parameters, basicType(t))
		}
		if sig.takesArrays() {
			native = nil
		}
		return x.addFunction(name, f.evaluate, native)
	})
}

// A signature is that of a Go function, as BASIC sees it.
type signature struct {
	leading    reflect.Type   // a context or a *Call, if it takes one
	parameters []reflect.Type // the rest; if it is variadic, the last is one element's
	variadic   bool
}

func signatureOf(fn reflect.Value) (sig signature, err error) {
	if fn.Kind() != reflect.Func || fn.IsNil() {
		return sig, errNoFunction
	}
	t := fn.Type()
	results := t.NumOut()
	if results > 0 && t.Out(results-1) == reflect.TypeFor[error]() {
		results--
	}
	if results > 1 || results == 1 && !convertible(t.Out(0)) {
		return sig, fmt.Errorf("BASIC cannot take the results of a %s", t)
	}
	sig.variadic = t.IsVariadic()
	for i := range t.NumIn() {
		in := t.In(i)
		if sig.variadic && i == t.NumIn()-1 {
			in = in.Elem()
		} else if i == 0 && (in == reflect.TypeFor[context.Context]() || in == reflect.TypeFor[*Call]()) {
			sig.leading = in
			continue
		}
		if !convertible(in) && (in.Kind() != reflect.Slice || !convertible(in.Elem())) {
			return sig, fmt.Errorf("BASIC cannot pass a %s", t.In(i))
		}
		sig.parameters = append(sig.parameters, in)
	}
	return sig, nil
}

func convertible(t reflect.Type) bool {
	v := reflect.Zero(t)
	return v.CanInt() || v.CanUint() || v.CanFloat() ||
		t.Kind() == reflect.String || t.Kind() == reflect.Bool || t == reflect.TypeFor[Value]()
}

// basicType returns the type to which an argument is converted for a parameter.
func basicType(t reflect.Type) interp.Type {
	switch t.Kind() {
	case reflect.Float32, reflect.Float64:
		return interp.Real
	case reflect.String:
		return interp.String
	case reflect.Struct, reflect.Slice:
		return interp.AnyType
	}
	return interp.Integer
}

// parameter returns the type of the ith argument.
func (s *signature) parameter(i int) reflect.Type { return s.parameters[min(i, len(s.parameters)-1)] }

func (s *signature) needed() int {
	if s.variadic {
		return len(s.parameters) - 1
	}
	return len(s.parameters)
}

func (s *signature) takesArrays() bool {
	for _, t := range s.parameters {
		if t.Kind() == reflect.Slice {
			return true
		}
	}
	return false
}

// A goFunction is a Func in one machine.
type goFunction struct {
	x *extensions
	signature
	fn     reflect.Value
	direct caller // nil if it has to be called by reflection
}

// evaluate reads the arguments for the walker, and makes the call.
func (f *goFunction) evaluate() interp.Value {
	x, c := f.x, Call{m: f.x.m}
	first := len(x.arguments)
	defer func() { x.arguments = x.arguments[:first] }()
	given := 0
	if len(f.parameters) > 0 && c.acceptMark('(') {
		for more := true; more; more = c.acceptMark(',') {
			if given == len(f.parameters) && !f.variadic {
				x.m.core.Raise(dialect.Arguments)
			}
			arg := c.argument(f.parameter(given))
			x.arguments, given = append(x.arguments, arg), given+1
		}
		if !c.acceptMark(')') {
			x.m.core.Raise(dialect.MissingBracket)
		}
	}
	if given < f.needed() {
		x.m.core.Raise(dialect.Arguments)
	}
	return f.call(x.arguments[first:])
}

// argument evaluates the next argument. That for a slice is the name of an array.
func (c *Call) argument(t reflect.Type) interp.Argument {
	core := c.m.core
	if t.Kind() == reflect.Slice {
		return interp.Argument{Text: c.arrayName()}
	}
	v := core.Expression()
	switch basicType(t) {
	case interp.Integer:
		n, err := v.AsInt(core.Dialect.Floats)
		core.Check(err)
		v = interp.IntValue(n)
	case interp.Real:
		v = interp.RealValue(core.ToReal(v))
	case interp.String:
		core.ToText(v)
	}
	if v.Type == interp.String {
		return interp.Argument{Value: v, Text: bytes.Clone(core.Text())}
	}
	return interp.Argument{Value: v}
}

func (f *goFunction) call(args []interp.Argument) interp.Value {
	c := Call{m: f.x.m}
	if f.direct != nil {
		return c.result(f.direct(c.m.ctx, args))
	}
	return c.result(f.reflectively(args))
}
