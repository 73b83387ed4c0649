package basic

import (
	"bytes"
	"reflect"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// reflectively calls a function of any signature that Func accepts.
func (f *goFunction) reflectively(args []interp.Argument) (result Value, err error) {
	c := f.x.newCall(true)
	in := make([]reflect.Value, 0, 1+len(args))
	if f.leading == reflect.TypeFor[*Call]() {
		in = append(in, reflect.ValueOf(c))
	} else if f.leading != nil {
		in = append(in, reflect.ValueOf(c.Context()))
	}
	var arrays []lentArray
	for i, arg := range args {
		t := f.parameter(i)
		if t.Kind() == reflect.Slice {
			arrays = append(arrays, c.lend(string(arg.Text), t))
			in = append(in, arrays[len(arrays)-1].slice)
		} else {
			in = append(in, reflect.New(t).Elem())
			c.toGo(in[len(in)-1], external(arg.Value, arg.Text))
		}
	}
	for _, out := range f.fn.Call(in) {
		if out.Type() == reflect.TypeFor[error]() {
			err, _ = reflect.TypeAssert[error](out)
		} else {
			result = fromGo(out)
		}
	}
	for _, a := range arrays {
		c.takeBack(a)
	}
	return result, err
}

// arrayName reads a whole array, such as price(), and returns its name.
func (c *Call) arrayName() []byte {
	core := c.m.core
	core.PeekB()
	addr := core.B().Addr()
	name := core.NameAt(addr)
	if core.Bytes[heap.OffsetB] += name.Size; !name.Array || !c.acceptMark(')') {
		core.Raise(dialect.TypeMismatch)
	}
	return bytes.Clone(core.Slice(addr, int(name.Size)-1))
}

// A lentArray is an array that a function has as a slice.
type lentArray struct {
	name          string
	slice, before reflect.Value
}

func (c *Call) lend(name string, t reflect.Type) lentArray {
	values, err := c.m.Array(name)
	c.check(err)
	a := lentArray{name, reflect.MakeSlice(t, len(values), len(values)), reflect.MakeSlice(t, len(values), len(values))}
	for i, value := range values {
		c.toGo(a.slice.Index(i), value)
	}
	reflect.Copy(a.before, a.slice)
	return a
}

// takeBack stores only what has changed, for a real may have been cut to an integer.
func (c *Call) takeBack(lent lentArray) {
	a, err := c.m.array(lent.name)
	c.check(err)
	for i := range min(lent.slice.Len(), a.length()) {
		if element := lent.slice.Index(i); !element.Equal(lent.before.Index(i)) {
			c.check(a.element(i).Set(fromGo(element)))
		}
	}
}

func (c *Call) toGo(to reflect.Value, v Value) {
	core, kind := c.m.core, basicType(to.Type())
	if kind != interp.AnyType && (kind == interp.String) != (v.kind == StringKind) {
		core.Raise(dialect.TypeMismatch)
	}
	n := int64(v.number)
	switch {
	case to.CanFloat():
		to.SetFloat(v.number)
	case kind == interp.String:
		to.SetString(v.text)
	case kind == interp.AnyType:
		to.Set(reflect.ValueOf(v))
	case n != int64(int32(n)), to.CanInt() && to.OverflowInt(n), to.CanUint() && (n < 0 || to.OverflowUint(uint64(n))):
		core.Raise(dialect.TooBig)
	case to.CanInt():
		to.SetInt(n)
	case to.CanUint():
		to.SetUint(uint64(n))
	default:
		to.SetBool(n != 0)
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
		return truth(v.Bool())
	}
	result, _ := reflect.TypeAssert[Value](v)
	return result
}

func truth(b bool) Value { return Int(int(interp.Truth(b))) }
