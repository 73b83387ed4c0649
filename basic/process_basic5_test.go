package basic_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

func TestBASIC5CannotTellThatItWasInspected(t *testing.T) {
	const source = `DIM all$(9)
FOR I%=1 TO 40:PROCwork(all$(),I%,total):NEXT
PRINT ERR,REPORT$,TIME,total,SUMLEN all$()
END
DEF PROCwork(list$(),n%,RETURN sum):LOCAL own$():DIM own$(2)
ON ERROR LOCAL sum+=LEN own$(1):ENDPROC
WHILE LEN own$(1)<n%:own$(1)+=FNpad(1):ENDWHILE
list$(n% MOD 10)=own$(1)
ERROR 1000+n%,"done"
DEF FNpad(n):=STRING$(n,"x")
DEF FNbad(n%):LOCAL own$(),long$:DIM own$(1):own$(1)=STRING$(n%,"y"):long$=own$(1)
ON ERROR LOCAL RESTORE ERROR:ERROR 5,"again"
=1/0`
	for _, config := range []basic.Config{{Version: 5}, {Version: 5, WalkerOnly: true}} {
		whole := newRig(t, config, source)
		whole.Run(t.Context())
		r := newRig(t, config, source)
		p := r.start()
		for n := 0; p.Resume(basic.Slice{Steps: 3}) != basic.Ended; n++ {
			r.wantEval(`LEN FNpad(70)`, basic.Int(70))
			if _, err := r.Call(t.Context(), "FNbad", basic.Int(n%200)); err == nil {
				t.Fatal("FNbad did not fail")
			}
			if err := r.Set("note$", basic.String(strings.Repeat("z", n%250))); err != nil {
				t.Fatal(err)
			}
		}
		if got, want := r.printed(), whole.printed(); p.Err() != nil || got != want || !strings.Contains(got, "1040done") {
			t.Errorf("printed %q, with the error %v; want %q", got, p.Err(), want)
		}
	}
}

func TestBASIC5FramesAndFailedCalls(t *testing.T) {
	r := newRig(t, basic.Config{Version: 5}, `DEF PROCouter(rate):PROCinner(a(),rate,"s"):ENDPROC
DEF PROCinner(list(),RETURN x,s$):LOCAL a(),k%:PRIVATE calls%
DIM a(9):k%=7:REPEAT:ERROR 300,"stop":UNTIL FALSE`)
	r.wantExec(`DIM a(2),list(4):rate=1:x=2:s$="kept":k%=3`, "")
	_, err := r.Call(t.Context(), "PROCouter", basic.Real(5))
	if e := wantError(t, err, "stop"); e.Number != 300 {
		t.Errorf("the error's number is %d", e.Number)
	}
	inner := r.Frames()[0]
	if got, want := fmt.Sprint(inner.Parameters, inner.Locals), "[{x 5} {s$ s}] [{k% 7} {calls% 0}]"; got != want {
		t.Errorf("the frame has %s, want %s", got, want)
	}
	got := fmt.Sprint(r.Variables(), r.Dimensions("a"), r.Dimensions("list"))
	if want := "[{calls% 0} {k% 3} {rate 1} {s$ kept} {x 2}] [2] [4]"; got != want {
		t.Errorf("afterwards there are %s, want %s", got, want)
	}
	_, err = r.Call(t.Context(), "PROCinner", basic.Int(1), basic.Int(2), basic.String("s"))
	wantError(t, err, "array")
}

func TestBASIC5Steps(t *testing.T) {
	const source = `10 WHILE n%<2
20 GOSUB 90
30 CASE n% OF
40 WHEN 1:a=1
50 OTHERWISE:a=2
60 ENDCASE
70 ENDWHILE
80 END
90 FOR i=1 TO 1:n%+=1
100 RETURN`
	r := newRig(t, basic.Config{Version: 5}, "1 n%=0\n"+source)
	p := r.start()
	var lines []int
	for p.Step(basic.StepOver); p.Resume(basic.Slice{}) == basic.Stepped; p.Step(basic.StepOver) {
		lines = append(lines, p.Where().Line)
	}
	if got, want := fmt.Sprint(lines), "[1 10 20 30 40 50 70 20 30 50 60 70 80]"; got != want {
		t.Errorf("stepped through %s, want %s", got, want)
	}
}
