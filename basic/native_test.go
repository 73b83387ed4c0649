package basic

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func hostFunctions() []Extension {
	count := 0
	return []Extension{
		Func("add", func(a, b int) int { return a + b }),
		Func("FNhalf", func(x float64) float64 { return x / 2 }),
		Func("mix$", func(text string, from, to int) string { return text[from:to] }),
		Func("scale", func(ctx context.Context, n int, by float64) (float64, error) { return float64(n) * by, ctx.Err() }),
		Func("upper$", strings.ToUpper),
		Func("ticket", func() int { count++; return count }),
		Func("PROCskip", func(n int) { count += n }),
		Func("same", func(v Value) Value { return v }),
		Func("kinds$", func(all ...Value) (kinds string) {
			for _, v := range all {
				kinds += fmt.Sprint(v.Kind())
			}
			return kinds
		}),
		Func("odd", func(n int) (int, error) {
			if n%2 == 0 {
				return 0, errors.New("even")
			}
			return n, nil
		}),
		Func("back", func(c *Call, n int) (Value, error) { return c.Call("FNtwice", Int(n)) }),
		Func("PROCbump", func(c *Call) error { return c.Machine().Set("x", Real(float64(count))) }),
		Func("PROCescape", func(c *Call) { c.Machine().Poke(0xFF, 0x80) }),
	}
}

// hostTranscript returns what a host can see of some work with a program.
func hostTranscript(t *testing.T, e engine, version int, source string, work func(*Machine, *bytes.Buffer)) string {
	var output bytes.Buffer
	m := e.newMachine(t, Config{Stdout: &output, Version: version, Extensions: hostFunctions(), MaxSteps: 100_000})
	if err := m.Load([]byte(source)); err != nil {
		t.Fatal(err)
	}
	work(m, &output)
	return fmt.Sprintln(output.String(), m.Variables(), m.core.OS.Now())
}

func compareHosts(t *testing.T, source, want string, work func(*Machine, *bytes.Buffer)) {
	t.Helper()
	for _, version := range []int{1, 2, 4, 5} {
		walked := hostTranscript(t, engines[0], version, source, work)
		if !strings.Contains(walked, want) {
			t.Errorf("%s\nin BASIC %d, %q is not in:\n%s", source, version, want, walked)
		}
		for _, e := range engines[1:] {
			if diff := cmp.Diff(walked, hostTranscript(t, e, version, source, work)); diff != "" {
				t.Errorf("%s\nin BASIC %d, -walker +%s:\n%s", source, version, e.name, diff)
			}
		}
	}
}

func TestTiersAgreeOnFuncs(t *testing.T) {
	for statement, want := range map[string]string{
		`x=add(x,I%)`:                              "{x 1275}",
		`x=add(I%*I%,2.9)+FNhalf(I%)`:              "{x 2527}",
		`x=add(2^30,I%*2^25)`:                      "{x 2751463424}",
		`x=add(1,I%*5E7)`:                          "oo big",
		`a$=upper$("a"+STR$I%)+upper$(a$+"")`:      "A50A49",
		`a$=mix$("abcd",1,3)+STR$ scale(I%+.9,.5)`: "{a$ bc25}",
		`x=ticket*100+ticket`:                      "{x 10000}",
		`x=x+FNtwice(ticket)-add(FNtwice(1),-2)`:   "{x 2550}",
		`PROCskip(I%):x=ticket`:                    "{x 1325}",
		`a$=kinds$+kinds$(I%*I%,x,"s",I%*1E9)`:     "{a$ 0121}",
		`IF I%<45 x=same(I%) ELSE x=same("s")`:     "Type mismatch",
		`x=ticket+odd(I%*2-1+(I%=45))`:             "even",
		`x=x+1+back(I%)`:                           "{x 2600}",
		`PROCskip(1):x=x+1:PROCbump:y=x`:           "{y 50}",
		`IF I%>1 x=ticket:IF I%=45 ticket=7`:       "{x 7}",
		`IF I%=40 DIM add(60,1)` + "\nx=add(I%,1)": "{x 0}",
		`IF I%>40 x=add(1)`:                        "Arguments",
		`PROCskip(1):IF I%>44 PROCescape:x=1`:      "Escape",
	} {
		source := "x=0:a$=\"\"\nFOR I%=1 TO 50\n" + statement + "\nNEXT:END\nDEF FNtwice(n)=2*n"
		compareHosts(t, source, want, func(m *Machine, output *bytes.Buffer) { fmt.Fprint(output, m.Run(t.Context())) })
	}
}

func TestTiersAgreeOnCalls(t *testing.T) {
	const source = `
DEF FNarea(w,h%)=w*h%
DEF FNlabel(n%,a$):LOCAL b$:b$=STRING$(n% DIV 9,"-"):=a$+b$
DEF PROCcount(n%):C%=C%+n%:PRINT ;n% MOD 10;:ENDPROC
DEF FNinverse(w):LOCAL h%:=1/(w-45)
DEF FNratio(w,h%)
REM A simple one, which fails once
=w*w*C%/(h%-45)
DEF FNname(n%)=STR$(n%*50000*n%)+"!"
DEF FNsum(n%):IF n%=0 THEN =0 ELSE =n%+FNsum(n%-1)
DEF FNend(n%):IF n%=44 END ELSE =n%`
	compareHosts(t, source, "{C% 1275} {h% 0} {n% 0} {w 0}", func(m *Machine, output *bytes.Buffer) {
		call := func(name string, args ...Value) {
			v, err := m.Call(t.Context(), name, args...)
			fmt.Fprintln(output, v.Kind(), v, err, m.Frames())
		}
		for i := 1; i <= 50; i++ {
			call("FNarea", Int(i), Real(2.5))
			call("FNlabel", Int(i), String("row"))
			call("PROCcount", Int(i))
			call("FNinverse", Real(float64(i)))
			call("FNratio", Int(i), Int(i))
			call("FNname", Int(5*i))
			call("FNsum", Int(i))
			call("FNend", Int(i))
		}
		call("FNarea", String("wide"), Int(1))
		call("FNarea", Int(1), Real(1e20))
		call("FNarea", Int(1))
	})
}

func TestCallsOfNumbersAllocateNothing(t *testing.T) {
	m, err := New(Config{Extensions: hostFunctions(), MaxSteps: 1000})
	if err != nil {
		t.Fatal(err)
	}
	if err := m.Load([]byte("DEF FNa(x)=FNhalf(x)\nDEF PROCb(n%):A%=add(A%,n%):ENDPROC")); err != nil {
		t.Fatal(err)
	}
	both := func() {
		half, err := m.Call(context.Background(), "FNa", Real(5))
		if _, failure := m.Call(context.Background(), "PROCb", Int(1)); err != nil || failure != nil || half != Real(2.5) {
			t.Fatal(half, err, failure)
		}
	}
	for range 200 {
		both()
	}
	if n := testing.AllocsPerRun(100, both); n != 0 {
		t.Errorf("a pair of calls makes %v allocations", n)
	}
}
