package basic_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

func TestFailedCallPutsVariablesBack(t *testing.T) {
	const source = `DEF FNrule(rate)=100/rate
DEF FNouter(name$):LOCAL rate:rate=1:=FNrule(0)
DEF FNmixed(rate,name$)=FNrule(rate,name$)
DEF FNspin(rate):REPEAT UNTIL FALSE`
	for _, version := range []int{1, 2, 4, 5} {
		r := newRig(t, basic.Config{Version: version, MaxSteps: 1000}, source)
		r.wantExec(`rate=5:name$="host"`, "")
		for name, args := range map[string][]basic.Value{
			"FNrule": {basic.Int(0)}, "FNouter": {basic.String("a longer one")},
			"FNmixed": {basic.String("wrong"), basic.String("right")}, "FNspin": {basic.Int(9)},
		} {
			if _, err := r.Call(t.Context(), name, args...); err == nil {
				t.Errorf("%s did not fail", name)
			}
			r.wantEval(`STR$rate+name$`, basic.String("5host"))
		}
	}
}

func TestCallKeepsTheDATAPointer(t *testing.T) {
	for _, version := range []int{1, 2, 4, 5} {
		r := newRig(t, basic.Config{Version: version}, "DEF FNnext:READ n%:=n%\nDATA 1,2,3")
		for want := 1; want <= 3; want++ {
			if got, err := r.Call(t.Context(), "FNnext"); err != nil || got != basic.Int(want) {
				t.Errorf("BASIC %d: got %v and %v, want %d", version, got, err, want)
			}
			r.Eval(t.Context(), "1/0")
		}
	}
}

func TestCallBack(t *testing.T) {
	try := basic.Func("try$", func(c *basic.Call, n int) string {
		v, err := c.Call("FNshare", basic.Int(n))
		return fmt.Sprint(v, " ", err)
	})
	pass := basic.Func("PROCpass", func(c *basic.Call, name string) error {
		_, err := c.Call(name)
		return err
	})
	const source = `10 ON ERROR PRINT "trapped ";ERR:PROCpass("PROCend"):PRINT "not reached"
20 n=7:FOR i=2 TO 0 STEP -2:PRINT "<"+try$(i)+">";n;ERR=18:NEXT
30 PROCpass("PROCfail")
40 DEF FNshare(n):FOR j=1 TO 3:=12/n
50 DEF PROCfail:x=1/0
60 DEF PROCend:END`
	for _, version := range []int{1, 2, 4, 5} {
		r := newRig(t, basic.Config{Version: version, Extensions: []basic.Extension{try, pass}}, source)
		r.wantRun("<6 <nil>>70\n<0 Division by zero at line 40>70\ntrapped 18\n")
		r.wantUsable()
	}
}

func TestFuncIsGivenTheContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	wait := basic.Func("PROCwait", func(ctx context.Context) {
		cancel()
		<-ctx.Done()
	})
	if err := basic.Run(ctx, "PROCwait", basic.Config{Extensions: []basic.Extension{wait}}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestFuncTakesArrays(t *testing.T) {
	extensions := []basic.Extension{
		basic.Func("PROCbump", func(list []int) { list[0]++ }),
		basic.Func("count", func(list []string) int { return len(list) }),
	}
	for _, version := range []int{2, 5} {
		r := newRig(t, basic.Config{Version: version, Extensions: extensions}, "")
		r.wantExec(`DIM a(1),n$(1,2):a(1)=2.5:PROCbump(a()):PRINT ;a(0);" ";a(1);" ";count(n$())`, "1 2.5 6\n")
		for line, message := range map[string]string{"PROCbump(n$())": "Type mismatch", "PROCbump(3)": "Type mismatch", "PROCbump(b())": "Array"} {
			wantError(t, r.Exec(t.Context(), line), message)
		}
	}
}

func TestWholeArrays(t *testing.T) {
	for _, version := range []int{2, 5} {
		r := newRig(t, basic.Config{Version: version}, "")
		if err := errors.Join(r.Dim("grid%", 1, 2), r.SetArray("name$", []basic.Value{basic.String("a"), basic.String("b")})); err != nil {
			t.Fatal(err)
		}
		r.wantExec(`grid%(1,0)=4:PRINT name$(1)`, "b\n")
		wantError(t, r.Dim("grid%", 1), "Bad DIM")
		wantError(t, r.Dim("huge", 200, 200), "DIM space")
		wantError(t, r.SetArray("name$", []basic.Value{basic.String("c"), basic.Int(1)}), "Type mismatch")
		if r.SetArray("grid%", make([]basic.Value, 5)) == nil {
			t.Error("five values were taken for six elements")
		}
		grid, _ := r.Array("grid%")
		names, _ := r.Array("name$")
		if got, want := fmt.Sprint(grid, names, r.Arrays()), "[0 0 0 4 0 0] [a b] [grid% name$]"; got != want {
			t.Errorf("BASIC %d has %s, want %s", version, got, want)
		}
	}
}
