package rivals

import (
	"context"

	"github.com/dop251/goja"
	lua "github.com/yuin/gopher-lua"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"github.com/beebasic/beebasic/basic"
)

var names = [...]string{area: "area", edge: "edge", capped: "capped", gap: "gap"}

type basicScript struct{ *basic.Machine }

func loadBASIC() (script, error) {
	m, err := basic.New(basic.Config{Extensions: []basic.Extension{basic.Func("add", add)}})
	if err != nil {
		return nil, err
	}
	return basicScript{m}, m.Load([]byte(`
		DEF FNarea(w,h)=w*h
		DEF FNedge(w,h)=2*(w+h)
		DEF FNcapped(w,h):LOCAL a:a=w*h:IF a>8 THEN =8 ELSE =a
		DEF FNgap(w,h):LOCAL d:d=w-h:IF d<0 THEN =-d ELSE =d
		DEF FNloop(n%):LOCAL i%,total%
		FOR i%=1 TO n%:total%=add(total%,1):NEXT
		=total%`))
}

var basicNames = [...]string{area: "FNarea", edge: "FNedge", capped: "FNcapped", gap: "FNgap"}

func (s basicScript) call(r routine, w, h float64) (float64, error) {
	v, err := s.Call(context.Background(), basicNames[r], basic.Real(w), basic.Real(h))
	return v.Float(), err
}

func (s basicScript) loop(n int) (int, error) {
	v, err := s.Call(context.Background(), "FNloop", basic.Int(n))
	return v.Int(), err
}

type luaScript struct{ *lua.LState }

func loadLua() (script, error) {
	l := lua.NewState()
	l.Register("add", func(l *lua.LState) int {
		l.Push(lua.LNumber(add(l.CheckInt(1), l.CheckInt(2))))
		return 1
	})
	return luaScript{l}, l.DoString(`
		function area(w, h) return w*h end
		function edge(w, h) return 2*(w+h) end
		function capped(w, h) local a = w*h; if a > 8 then return 8 else return a end end
		function gap(w, h) local d = w-h; if d < 0 then return -d else return d end end
		function loop(n)
			local total = 0
			for i = 1, n do total = add(total, 1) end
			return total
		end`)
}

func (s luaScript) result(name string, args ...lua.LValue) (lua.LNumber, error) {
	if err := s.CallByParam(lua.P{Fn: s.GetGlobal(name), NRet: 1, Protect: true}, args...); err != nil {
		return 0, err
	}
	n := s.ToNumber(-1)
	s.Pop(1)
	return n, nil
}

func (s luaScript) call(r routine, w, h float64) (float64, error) {
	n, err := s.result(names[r], lua.LNumber(w), lua.LNumber(h))
	return float64(n), err
}

func (s luaScript) loop(n int) (int, error) {
	total, err := s.result("loop", lua.LNumber(n))
	return int(total), err
}

type starlarkScript struct {
	thread  *starlark.Thread
	globals starlark.StringDict
}

func loadStarlark() (script, error) {
	builtin := starlark.NewBuiltin("add", func(_ *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
		var a, b int
		err := starlark.UnpackPositionalArgs("add", args, named, 2, &a, &b)
		return starlark.MakeInt(add(a, b)), err
	})
	thread := new(starlark.Thread)
	globals, err := starlark.ExecFileOptions(new(syntax.FileOptions), thread, "script", `
def area(w, h): return w*h
def edge(w, h): return 2*(w+h)
def capped(w, h):
	a = w*h
	return 8 if a > 8 else a
def gap(w, h):
	d = w-h
	return -d if d < 0 else d
def loop(n):
	total = 0
	for i in range(n): total = add(total, 1)
	return total
`, starlark.StringDict{"add": builtin})
	return starlarkScript{thread, globals}, err
}

func (s starlarkScript) call(r routine, w, h float64) (float64, error) {
	v, err := starlark.Call(s.thread, s.globals[names[r]], starlark.Tuple{starlark.Float(w), starlark.Float(h)}, nil)
	x, _ := starlark.AsFloat(v)
	return x, err
}

func (s starlarkScript) loop(n int) (int, error) {
	v, err := starlark.Call(s.thread, s.globals["loop"], starlark.Tuple{starlark.MakeInt(n)}, nil)
	if err != nil {
		return 0, err
	}
	return starlark.AsInt32(v)
}

type javaScript struct{ *goja.Runtime }

func loadJavaScript() (script, error) {
	vm := goja.New()
	err := vm.Set("add", func(call goja.FunctionCall) goja.Value { // its form without reflection
		return vm.ToValue(add(int(call.Argument(0).ToInteger()), int(call.Argument(1).ToInteger())))
	})
	if err != nil {
		return nil, err
	}
	_, err = vm.RunString(`
		function area(w, h) { return w*h }
		function edge(w, h) { return 2*(w+h) }
		function capped(w, h) { var a = w*h; return a > 8 ? 8 : a }
		function gap(w, h) { var d = w-h; return d < 0 ? -d : d }
		function loop(n) {
			var total = 0
			for (var i = 0; i < n; i++) total = add(total, 1)
			return total
		}`)
	return javaScript{vm}, err
}

func (s javaScript) result(name string, args ...goja.Value) (float64, error) {
	f, _ := goja.AssertFunction(s.Get(name))
	v, err := f(goja.Undefined(), args...)
	if err != nil {
		return 0, err
	}
	return v.ToFloat(), nil
}

func (s javaScript) call(r routine, w, h float64) (float64, error) {
	return s.result(names[r], s.ToValue(w), s.ToValue(h))
}

func (s javaScript) loop(n int) (int, error) {
	total, err := s.result("loop", s.ToValue(n))
	return int(total), err
}
