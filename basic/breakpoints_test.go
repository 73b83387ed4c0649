package basic_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

const squares = `10 total=0:GOSUB 90
20 FOR I%=1 TO 3:PROCadd(I%):NEXT
30 PRINT ;total
40 END

50 DEF PROCadd(n)
60 LOCAL s:s=FNsquare(n+1)
70 total=total+s:ENDPROC
80 DEF FNsquare(n)=n*n
90 ?&70=5:RETURN`

// statementAt returns the line's number and the statement's first word.
func statementAt(at basic.Position) string {
	rest := string([]rune(at.Text)[max(at.Column-1, 0):])
	return fmt.Sprint(at.Line, " ", rest[:strings.IndexAny(rest[1:]+" ", " :=(")+1])
}

func TestBreakpoints(t *testing.T) {
	for want, b := range map[string]basic.Breakpoint{
		"10 total":                         {Line: 10},
		"30 PRINT":                         {FileLine: 3},
		"60 LOCAL, 60 LOCAL, 60 LOCAL":     {FileLine: 5},
		"80 =n*n, 80 =n*n, 80 =n*n":        {Line: 80},
		"60 LOCAL, 60 LOCAL":               {Routine: "PROCadd", If: "n<>2"},
		"80 =n*n":                          {Routine: "FNsquare", If: "FNsquare(n)=9"},
		"90 RETURN":                        {Watch: "?&70"},
		"10 GOSUB, 70 ENDPROC, 70 ENDPROC": {Watch: "total", If: "total<20"},
		"":                                 {Error: true},
	} {
		r := newRig(t, basic.Config{}, squares)
		p := r.start(b)
		var got []string
		for why := basic.SliceOver; why != basic.Ended; {
			if why = p.Resume(basic.Slice{Steps: 2}); why == basic.AtBreakpoint && p.Hit().Breakpoint == b {
				got = append(got, statementAt(p.Where()))
			}
		}
		if printed := r.printed(); strings.Join(got, ", ") != want || printed != "29\n" {
			t.Errorf("%+v paused at %q, want %q; printed %q", b, got, want, printed)
		}
	}
}

func TestBadBreakpoints(t *testing.T) {
	p := newRig(t, basic.Config{}, squares).start()
	for want, b := range map[string]basic.Breakpoint{
		"no line 15": {Line: 15}, "no line 0": {}, "line 99 of the file": {FileLine: 99}, "no DEF PROCad": {Routine: "PROCad"},
		"not the name": {Routine: "add"}, "only one": {Line: 10, Stop: true}, "no BBC code": {Watch: "日"},
	} {
		if err := p.SetBreakpoints(b); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v", b, err)
		}
	}
}

func TestConditionThatFailsPauses(t *testing.T) {
	r := newRig(t, basic.Config{}, squares)
	p := r.start(basic.Breakpoint{Line: 30, If: "totl>0"})
	r.wantPause(p, basic.Slice{}, basic.AtBreakpoint)
	wantError(t, p.Hit().Err, "No such variable")
	r.wantFinish(p, "29\n")
}

func TestBreakpointSetInCompiledCode(t *testing.T) {
	r := newRig(t, basic.Config{}, "10 x=FNf:END\n20 DEF FNf:REPEAT\n30 A%=A%+1\n40 UNTIL A%=5000:=0")
	p := r.start()
	r.wantPause(p, basic.Slice{Steps: 1000}, basic.SliceOver)
	p.SetBreakpoints(basic.Breakpoint{Line: 40, If: "A%=3000"})
	r.wantPause(p, basic.Slice{}, basic.AtBreakpoint)
	r.wantEval("A%", basic.Int(3000))
	p.SetBreakpoints()
	r.wantFinish(p, "")
}

func TestWatchSaysWhatChanged(t *testing.T) {
	r := newRig(t, basic.Config{}, squares)
	p := r.start(basic.Breakpoint{Watch: "total"})
	if p.Resume(basic.Slice{}); p.Hit().Was != nil {
		t.Errorf("total was %v before it existed", p.Hit().Was)
	}
	r.Set("total", basic.Int(100))
	r.wantPause(p, basic.Slice{}, basic.AtBreakpoint)
	if hit := p.Hit(); *hit.Was != basic.Real(100) || hit.Now != basic.Real(104) || statementAt(hit.By) != "70 total" {
		t.Errorf("got %+v", hit)
	}
}

func TestSteps(t *testing.T) {
	const in, over, out = basic.StepIn, basic.StepOver, basic.StepOut
	r := newRig(t, basic.Config{}, squares)
	p := r.start()
	for i, step := range []struct {
		how  basic.Step
		want string
	}{
		{in, "10 total"}, {in, "10 GOSUB"}, {over, "20 FOR"}, {over, "20 PROCadd"}, {over, "20 NEXT"}, {in, "20 PROCadd"},
		{in, "60 LOCAL"}, {in, "60 s"}, {in, "80 =n*n"}, {out, "70 total"}, {out, "20 NEXT"},
	} {
		p.Step(step.how)
		for p.Resume(basic.Slice{Steps: 1}) == basic.SliceOver {
		}
		if got := statementAt(p.Where()); got != step.want {
			t.Fatalf("step %d went to %s, want %s", i, got, step.want)
		}
	}
	r.wantFinish(p, "29\n")
}

func TestStepsInMachineCode(t *testing.T) {
	r := newRig(t, basic.Config{}, `10 P%=&900:[OPT 2:.double ASL A:PHA:PLA:RTS
20 .main LDA #16:JSR double:JSR double:STA &70:JSR &FFEE:RTS:]
30 CALL main
40 PRINT`)
	p := r.start(basic.Breakpoint{Address: "main"}, basic.Breakpoint{Watch: "?&70"})
	for i, step := range []struct {
		how  basic.Step
		want string
	}{
		{0, "904 0"}, {basic.StepIn, "906 16"}, {basic.StepOver, "909 32"}, {basic.StepIn, "900 32"}, {basic.StepOut, "90C 64"},
		{0, "90E 64"}, {basic.StepIn, "911 64"},
	} {
		p.Step(step.how)
		p.Resume(basic.Slice{})
		if c, ok := p.Registers(); !ok || fmt.Sprintf("%X %d", c.PC, c.A) != step.want || p.Where().Line != 30 {
			t.Fatalf("step %d went to &%X with A=%d, at %v; want %s", i, c.PC, c.A, p.Where(), step.want)
		}
	}
	p.Step(basic.StepOut)
	r.wantPause(p, basic.Slice{}, basic.Stepped)
	if _, inCode := p.Registers(); inCode || p.Where().Line != 40 {
		t.Errorf("RTS went to %v", p.Where())
	}
	r.wantFinish(p, "@\n")
}

func TestPauseAtAnErrorKeepsTheLocals(t *testing.T) {
	r := newRig(t, basic.Config{}, "10 n=9:x=1+FNf(2,\"a\")\n20 DEF FNf(n,s$):LOCAL k%:k%=n*10:=1/n+FNf(n-1,s$+\"b\")")
	p := r.start(basic.Breakpoint{Error: true})
	r.wantPause(p, basic.Slice{}, basic.AtBreakpoint)
	wantError(t, p.Hit().Err, "Division by zero")
	r.wantEval("s$", basic.String("abb"))
	describe := func() (text string) {
		for _, f := range r.Frames() {
			text += fmt.Sprintln(f.Name, f.Line, f.Parameters, f.Locals)
		}
		return text
	}
	const want = "FNf 20 [{n 0} {s$ abb}] [{k% 0}]\nFNf 20 [{n 1} {s$ ab}] [{k% 10}]\nFNf 10 [{n 2} {s$ a}] [{k% 20}]\n"
	paused := describe()
	r.wantPause(p, basic.Slice{}, basic.Ended)
	if wantError(t, p.Err(), "Division by zero"); paused != want || describe() != want {
		t.Errorf("the frames were\n%sand are\n%s", paused, describe())
	}
}

func TestContinueAfterStopAndEscape(t *testing.T) {
	for _, version := range []int{1, 2} {
		r := newRig(t, basic.Config{Version: version, Keyboard: true, ReportErrors: true},
			"10 FOR I%=1 TO 2:PRINT ;1+FNf(I%):NEXT\n20 INPUT a$:PRINT a$:END\n30 DEF FNf(n):IF n=2 THEN STOP\n40 =n")
		p := r.start(basic.Breakpoint{Stop: true})
		r.wantPause(p, basic.Slice{}, basic.AtBreakpoint)
		if got := r.printed(); got != "2\n\nSTOP at line 30\n" || len(p.Hit().Err.Calls) != 1 {
			t.Errorf("printed %q, in %v", got, p.Hit().Err.Calls)
		}
		r.wantExec("n=n*10:PRINT ;ERL", "30\n")
		wantError(t, r.Exec(t.Context(), "oops"), "Mistake")
		r.printed()
		r.wantPause(p, basic.Slice{Steps: 1000}, basic.Waiting)
		r.Escape()
		r.wantPause(p, basic.Slice{}, basic.AtBreakpoint)
		r.Press('a', '\r')
		r.wantFinish(p, "21\n?\nEscape at line 20\na\n")
	}
}

func TestStopThatIsNotContinuedIsTheRunsError(t *testing.T) {
	r := newRig(t, basic.Config{}, "10 *FX 14,4\n20 STOP")
	p := r.start(basic.Breakpoint{Stop: true})
	r.wantPause(p, basic.Slice{}, basic.AtBreakpoint)
	p.Stop()
	wantError(t, p.Err(), "STOP")
	if r.Peek(0x2C3) == 0 {
		t.Error("the event was turned off, as if the run had been cancelled")
	}
}
