package basic_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic"
)

// stallers returns extensions for programs that never end.
func stallers() []basic.Extension {
	return []basic.Extension{
		basic.Statement("STALL", func(c *basic.Call) error { c.Again(); return nil }),
		basic.Statement("BLOCK", func(c *basic.Call) error { <-c.Context().Done(); return c.Context().Err() }),
		basic.Func("PROCnap", func() { time.Sleep(time.Millisecond) }),
		basic.Routine(0xFC00, func(*basic.Call, *cpu.CPU) error { return nil }),
	}
}

// everyKind returns an extension of each kind.
func everyKind() []basic.Extension {
	double := func(c *basic.Call, r *cpu.CPU) error { r.A *= 2; return nil }
	return []basic.Extension{
		basic.Statement("SAY", func(c *basic.Call) error { c.Print(c.Value().String() + "\n"); return nil }),
		basic.Statement("PUT", func(c *basic.Call) error {
			value := c.Value()
			c.Expect("TO")
			return c.Variable().Set(value)
		}),
		basic.Function("peer", func(c *basic.Call) (basic.Value, error) { return c.Machine().Get(c.Text()) }),
		basic.Func("add", func(a, b float64) float64 { return a + b }),
		basic.Func("answer%", func() int { return 42 }),
		basic.Func("twice$", func(s string) string { return s + s }),
		basic.Func("FNnext", func(n int) int { return n + 1 }),
		basic.Func("FNTOTAL", func() int { return 7 }),
		basic.Function("PROCshow", func(c *basic.Call) (basic.Value, error) {
			c.Print(c.Text())
			return basic.Value{}, nil
		}),
		basic.Command("echo", func(c *basic.Call, args string) error { c.Print("<" + args + ">\n"); return nil }),
		basic.Routine(0xFC10, double),
		basic.Routine(0x0A10, double),
		basic.Routine(0xFC20, func(c *basic.Call, r *cpu.CPU) error { c.Print("*\n"); return nil }),
	}
}

func TestExtensionsEverywhere(t *testing.T) {
	const definitions = `
		END
		DEF FNsay(x):SAY add(x,1):=FNnext(x)
		DEF FNdeep(n):IF n=0 THEN =0 ELSE =add(1,FNdeep(n-1))
		DEF PROClocal(v):PUT 9 TO v:SAY v:ENDPROC`
	tests := map[string]string{
		`SAY 1+2:SAY"a"+"b":SAY(4)*2`:                                          "3\nab\n8\n",
		`IF 0 SAY 1 ELSE SAY 2:SAY 3`:                                          "2\n3\n",
		`IF 1 THEN SAY 1 ELSE SAY 2`:                                           "1\n",
		`SAY 1+add(2,add(3,4))*answer%`:                                        "379\n",
		`SAY "<"+twice$("a"+twice$("b"))+">"`:                                  "<abbabb>\n",
		`SAY 10+FNsay(1)*FNnext(FNsay(5))+FNTOTAL`:                             "2\n6\n31\n",
		`SAY FNdeep(30)`:                                                       "30\n",
		`SAY EVAL"add(FNnext(1),EVAL""answer%"")"`:                             "44\n",
		`READ a:SAY a` + "\nDATA add(1,answer%)":                               "43\n",
		`DIM a$(2):PUT "x" TO a$(FNnext(1)):PUT 65 TO ?&70:SAY a$(2)+CHR$?&70`: "xA\n",
		`v=1:PROClocal(2):SAY peer "v"`:                                        "9\n1\n",
		`PROCshow("a"):PROCshow("b"+twice$("c")):SAY 1`:                        "abcc1\n",
		`s=0:FOR i=1 TO 500:PUT add(s,FNnext(i)) TO s:NEXT:SAY s`:              "125750\n",
		`s=0:FOR i=1 TO 500:s=s+add(i,answer%)+FNnext(0):NEXT:SAY s`:           "146750\n",
		`SAY=5:SAY SAY:add=2:SAY add+add(1,1)`:                                 "5\n4\n",
		`DIM add(1,1):add(1,1)=7:SAY add(1,1)`:                                 "7\n",
		"SAY FNnext(1):END\nDEF FNnext(n)=-n":                                  "-1\n",
		`OSCLI "ECHO  a b ":*echo c:d`:                                         "<a b>\n<c:d>\n",
		`A%=4:SAY USR&FC10 AND 255:SAY USR&A10 AND 255`:                        "8\n8\n",
		`P%=&A00:[OPT 0:LDA #3:JSR &A10:JMP &FC10:]:SAY USR&A00 AND 255`:       "12\n",
		`A%=1:X%=2:Y%=3:SAY USR&FC20 AND &FFFFFF`:                              "*\n197121\n",
		`FOR o=0 TO 2 STEP 2:P%=&900:[OPT o:BNE add:.add:]:NEXT:SAY add`:       "2306\n",
	}
	const claimBreak = "P%=&B00:[OPT 0:INC &71:JMP !&202 AND &FFFF:]:?&202=0:?&203=&B\n"
	for _, config := range []basic.Config{{}, {WalkerOnly: true}, {Version: 1}, {LargeMemory: true}} {
		config.Extensions = everyKind()
		for source, want := range tests {
			if config.Version == 1 && strings.Contains(source, "OSCLI") {
				continue
			}
			t.Run(source, func(t *testing.T) {
				newRig(t, config, source+definitions).wantRun(want)
				r := newRig(t, config, claimBreak+source+definitions)
				r.wantRun(want)
				r.wantEval("?&71", basic.Int(0)) // the program's handler saw no error
			})
		}
	}
}

func TestExtensionsFromGo(t *testing.T) {
	r := newRig(t, basic.Config{Extensions: everyKind(), Lowercase: true}, "")
	r.wantExec("put 2 to x:Say x", "2\n")
	r.wantEval("add(1,2)", basic.Real(3))
	if got, err := r.Call(t.Context(), "FNnext", basic.Int(1)); got != basic.Int(2) {
		t.Errorf("FNnext(1) = %v, %v", got, err)
	}
}

func TestExtensionErrors(t *testing.T) {
	extensions := append(everyKind(),
		basic.Func("foreign$", func() string { return "日" }),
		basic.Func("long$", func() string { return strings.Repeat("x", 256) }),
		basic.Func("small", func(uint8, int8) {}),
		basic.Func("PROCwordy", func() error { return errors.New(strings.Repeat("wordy ", 100)) }),
		basic.Function("jump", func(c *basic.Call) (basic.Value, error) { c.Again(); return basic.Value{}, nil }),
		basic.Command("fail", func(*basic.Call, string) error { return errors.New("failed") }),
		basic.Routine(0xFC30, func(*basic.Call, *cpu.CPU) error { return errors.New("failed") }),
	)
	for source, message := range map[string]string{
		"SAYS 1": "Mistake", "x=adds": "No such variable", "x=adds(1)": "Array", "PROCnone": "No such FN/PROC", "say 1": "Mistake",
		"PUT 1 TO x 2": "Syntax error", "PUT 1,x": "Syntax error", "PUT 1 TO 2": "Syntax error", `PUT "" TO x`: "Type mismatch",
		"SAY 1/0": "Division by zero", "x=add(1)": "Arguments", "x=add(1,2,3)": "Arguments", "x=add": "Arguments",
		"x=add(1,2": "Missing )", `x=add("",1)`: "Type mismatch", "x$=twice$(1)": "Type mismatch", "x=add(1E38,1E38)": "Too big",
		"x=small(256,0)": "Too big", "x=small(-1,0)": "Too big", "x=small(0,128)": "Too big",
		"x$=foreign$": "no BBC code", "x$=long$": "String too long", "PROCwordy": "wordy",
		"x=jump": "only a statement", "*FAIL": "failed", "CALL &FC30": "failed",
	} {
		t.Run(source, func(t *testing.T) {
			r := newRig(t, basic.Config{Extensions: extensions}, "10 x=FNf\n20 DEF FNf\n30 "+source)
			e := wantError(t, r.Run(t.Context()), message)
			if e.Line != 30 || len(e.Calls) != 1 {
				t.Errorf("got %#v", e)
			}
			r.printed()
			r.wantExec("5 ON ERROR PRINT ;ERR;\" \";ERL:END", "")
			r.wantRun(fmt.Sprint(e.Number, " 30\n"))
		})
	}
}

func TestFuncConvertsArguments(t *testing.T) {
	type name string
	r := newRig(t, basic.Config{Extensions: []basic.Extension{
		basic.Func("all$", func(b bool, u uint16, f float32, n name, v basic.Value) string {
			return fmt.Sprint(b, u, f, " ", n, v.Kind())
		}),
		basic.Func("many", func(n ...int) int { return len(n) }),
		basic.Func("same", func(v basic.Value) (basic.Value, error) { return v, nil }),
		basic.Func("odd", func(n int64) bool { return n%2 != 0 }),
		basic.Func("huge", func() uint64 { return 1 << 40 }),
	}}, "")
	r.wantEval(`all$(TRUE,2.9,0.5,"n",1.5)`, basic.String("true 2 0.5 n1"))
	r.wantEval("many*100+many(1)*10+many(1,2,3)", basic.Int(13))
	r.wantEval(`same("s")`, basic.String("s"))
	r.wantEval("odd(3)", basic.Int(-1))
	r.wantEval("huge", basic.Real(1<<40))
}

func TestBadExtensions(t *testing.T) {
	statement := func(*basic.Call) error { return nil }
	for i, e := range []basic.Extension{
		basic.Statement("", statement), basic.Statement("a$", statement), basic.Statement("TOUCH", statement), basic.Statement("a", nil),
		basic.Func("1st", strings.ToUpper), basic.Func("A%", strings.ToUpper), basic.Func("a%$", strings.ToUpper), basic.Func("MID$", strings.ToUpper),
		basic.Func("FN", strings.ToUpper), basic.Func("f", 3), basic.Func[func()]("f", nil), basic.Func("f", strings.Fields),
		basic.Func("f", strings.Cut), basic.Func("f", func([][]int) {}), basic.Func("f", strings.NewReader), basic.Function("f", nil),
		basic.Command("a b", func(*basic.Call, string) error { return nil }), basic.Command("a", nil), basic.Routine(0xFC00, nil), {},
	} {
		if _, err := basic.New(basic.Config{Extensions: []basic.Extension{e}}); err == nil {
			t.Errorf("extension %d was accepted", i)
		}
	}
}

func TestExtensionCannotRunItsMachine(t *testing.T) {
	var errs []error
	newRig(t, basic.Config{Extensions: []basic.Extension{basic.Statement("NEST", func(c *basic.Call) error {
		m, ctx := c.Machine(), c.Context()
		_, err := m.Eval(ctx, "1")
		errs = append(errs, err, m.Run(ctx), m.Exec(ctx, "NEW"), m.Load(nil))
		return nil
	})}}, `NEST:PRINT "on"`).wantRun("on\n")
	for i, err := range errs {
		if err != basic.ErrRunning {
			t.Errorf("method %d gave %v", i, err)
		}
	}
}

func TestExtensionEndsTheRun(t *testing.T) {
	exit := basic.Func("PROCexit", func(status int) error { return &basic.ExitError{Status: status} })
	err := basic.Run(t.Context(), "ON ERROR END\nPROCexit(4)", basic.Config{Extensions: []basic.Extension{exit}})
	if e, ok := errors.AsType[*basic.ExitError](err); !ok || e.Status != 4 {
		t.Errorf("got %v", err)
	}
}

func TestExtensionsPanicReachesTheCaller(t *testing.T) {
	bug := errors.New("a bug")
	config := basic.Config{Extensions: []basic.Extension{
		basic.Func("boom", func() int { panic(bug) }),
		basic.Routine(0xFC00, func(*basic.Call, *cpu.CPU) error { panic(bug) }),
		basic.Statement("TIDY", func(c *basic.Call) error {
			defer panic(bug)
			c.Int()
			return nil
		}),
	}}
	for _, source := range []string{"x=boom", "CALL &FC00", "TIDY 1/0"} {
		t.Run(source, func(t *testing.T) {
			r := newRig(t, config, "ON ERROR END\nx=FNf\nDEF FNf:"+source)
			defer func() {
				if got := recover(); got != bug {
					t.Errorf("recovered %v", got)
				}
				wantError(t, r.Exec(t.Context(), "x=1/0"), "Division by zero")
				r.wantUsable()
			}()
			t.Errorf("Run returned %v", r.Run(t.Context()))
		})
	}
}
