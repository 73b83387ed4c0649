package basic_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

func TestEval(t *testing.T) {
	r := newRig(t, basic.Config{}, "n=3:END\nDEF FNcube(x)=x*x*x\nDEF FNstop:END")
	r.wantRun("")
	for expression, want := range map[string]basic.Value{
		"1+2": basic.Int(3), " 1/4 ": basic.Real(0.25), "PAGE": basic.Int(0x1900), "n=3": basic.Int(-1),
		"FNcube(n)": basic.Real(27), `"£"+CHR$10+CHR$129`: basic.String("£\n\u0181"), `EVAL"n*2"`: basic.Real(6),
	} {
		r.wantEval(expression, want)
	}
	for expression, message := range map[string]string{
		"": "No such variable", "1 2": "Syntax error", "1:n=9": "Syntax error", "1 ELSE 2": "Syntax error",
		"m": "No such variable", "FNstop": "ended before", "FNcube(1E30)": "Too big",
	} {
		t.Run(expression, func(t *testing.T) {
			_, err := r.Eval(t.Context(), expression)
			wantError(t, err, message)
		})
	}
	r.wantEval("n", basic.Real(3))
}

const library = `
calls%=100:END
DEF FNreal(x)=x
DEF FNint(x%)=x%
DEF FNtext(x$)=x$
DEF FNjoin(a$,n%,b$,x)=a$+STR$n%+b$+STR$x
DEF FNfact(n):IF n<2 THEN =1 ELSE =n*FNfact(n-1)
DEF FNTOTAL=7
DEF FNprint(_)=_+1
DEF FN2=2
DEF PROCcount(by%):calls%=calls%+by%:ENDPROC
DEF PROCPRINT:PRINT "hello":ENDPROC
`

func TestCall(t *testing.T) {
	type args = []basic.Value
	long := basic.String(strings.Repeat("x", 255))
	tests := []struct {
		name string
		args args
		want basic.Value
	}{
		{"FNreal", args{basic.Real(-0.375)}, basic.Real(-0.375)},
		{"FNreal", args{basic.Real(math.Pi)}, basic.Real(0xC90FDAA2p-30)},
		{"FNreal", args{basic.Int(3)}, basic.Real(3)},
		{"FNint", args{basic.Int(math.MinInt32)}, basic.Int(math.MinInt32)},
		{"FNint", args{basic.Real(-2.9)}, basic.Int(-2)},
		{"FNtext", args{basic.String("\"£é\r\x00\u0181")}, basic.String("\"£é\r\x00\u0181")},
		{"FNtext", args{long}, long},
		{"FNjoin", args{basic.String("a"), basic.Int(1), basic.String(""), basic.Real(2.5)}, basic.String("a12.5")},
		{"FNfact", args{basic.Int(12)}, basic.Real(479001600)},
		{"FNTOTAL", nil, basic.Int(7)},
		{"FNprint", args{basic.Int(1)}, basic.Real(2)},
		{"FN2", nil, basic.Int(2)},
		{"PROCPRINT", nil, basic.Value{}},
	}
	for _, config := range []basic.Config{{}, {Version: 1}, {LargeMemory: true}, {Lowercase: true}} {
		r := newRig(t, config, library)
		for _, when := range []string{"before", "after"} {
			for _, test := range tests {
				if got, err := r.Call(t.Context(), test.name, test.args...); err != nil || got != test.want {
					t.Errorf("%s a run, %s%q = %#v, %v; want %#v", when, test.name, test.args, got, err, test.want)
				}
			}
			r.wantRun("hello\n") // from PROCPRINT
		}
	}
}

// Enough calls for the routine to become hot, and to exhaust any stack that leaked.
func TestCallManyTimes(t *testing.T) {
	r := newRig(t, basic.Config{}, library)
	r.wantRun("")
	for i := range 5000 {
		if _, err := r.Call(t.Context(), "PROCcount", basic.Int(i)); err != nil {
			t.Fatal(err)
		}
	}
	r.wantEval("calls%", basic.Int(100+4999*5000/2))
}

func TestCallErrors(t *testing.T) {
	r := newRig(t, basic.Config{}, library)
	one := basic.Int(1)
	for _, test := range []struct {
		message, name string
		args          []basic.Value
	}{
		{"No such FN/PROC", "FNnone", []basic.Value{one}},
		{"Arguments", "FNreal", nil},
		{"Arguments", "FNreal", []basic.Value{one, one}},
		{"Arguments", "FNtext", []basic.Value{one}},
		{"Syntax error", "FNTOTAL", []basic.Value{one}},
		{"Too big", "FNint", []basic.Value{basic.Real(1e10)}},
		{"Too big", "FNreal", []basic.Value{basic.Real(1e39)}},
		{"Too big", "FNreal", []basic.Value{basic.Real(math.NaN())}},
		{"String too long", "FNtext", []basic.Value{basic.String(strings.Repeat("x", 256))}},
		{"no BBC code", "FNtext", []basic.Value{basic.String("日")}},
		{"longer than", "FNreal", slices.Repeat([]basic.Value{one}, 200)},
	} {
		t.Run(test.message, func(t *testing.T) {
			_, err := r.Call(t.Context(), test.name, test.args...)
			wantError(t, err, test.message)
		})
		r.wantEval("FNint(5)", basic.Int(5))
	}
	for _, name := range []string{"", "real", "FN", "FNreal(1)", "PROCcount:END", "FNé"} {
		if _, err := r.Call(t.Context(), name); err == nil || !strings.Contains(err.Error(), "not the name") {
			t.Errorf("%q: %v", name, err)
		}
	}
}

func TestValue(t *testing.T) {
	for _, test := range []struct {
		value basic.Value
		kind  basic.Kind
		n     int
		text  string
	}{
		{basic.Value{}, basic.IntKind, 0, "0"},
		{basic.Int(math.MaxInt32), basic.IntKind, math.MaxInt32, "2147483647"},
		{basic.Real(-2.75), basic.RealKind, -2, "-2.75"},
		{basic.Real(1e12), basic.RealKind, math.MaxInt32, "1E12"},
		{basic.Real(1e50), basic.RealKind, math.MaxInt32, "1E+50"},
		{basic.Real(math.NaN()), basic.RealKind, 0, "NaN"},
		{basic.String("12"), basic.StringKind, 0, "12"},
	} {
		if v := test.value; v.Kind() != test.kind || v.Int() != test.n || v.String() != test.text {
			t.Errorf("%#v has the kind %d, Int %d and String %q", v, v.Kind(), v.Int(), v.String())
		}
	}
}
