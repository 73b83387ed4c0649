package basic_test

import (
	"errors"
	"fmt"
	"io/fs"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic"
)

func TestErrorFields(t *testing.T) {
	r := newRig(t, basic.Config{}, `#!/usr/bin/env beebasic
10 PRINT "start":PROCouter(0)

20 DEF PROCouter(n):x=1+FNinner(n):ENDPROC
30 DEF FNinner(n)
40 IF n=0 THEN =missing*2`)
	want := &basic.Error{
		Number: 26, Message: "No such variable",
		Position: basic.Position{Line: 40, FileLine: 6, Text: " IF n=0 THEN =missing*2", Column: 15},
		Calls: []basic.Caller{
			{Name: "FNinner", Position: basic.Position{Line: 20, FileLine: 4, Text: " DEF PROCouter(n):x=1+FNinner(n):ENDPROC", Column: 23}},
			{Name: "PROCouter", Position: basic.Position{Line: 10, FileLine: 2, Text: ` PRINT "start":PROCouter(0)`, Column: 16}},
		},
	}
	got := wantError(t, r.Run(t.Context()), "")
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if text, printed := got.Error(), r.printed(); text != "No such variable at line 40" || printed != "start\n" {
		t.Errorf("the error says %q, and the program printed %q", text, printed)
	}
}

func TestErrorInATypedLine(t *testing.T) {
	got := wantError(t, newRig(t, basic.Config{}, "").Exec(t.Context(), `PRINT "£":PROCnone`), "")
	want := &basic.Error{Number: 29, Message: "No such FN/PROC", Position: basic.Position{Line: -1, Text: `PRINT "£":PROCnone`, Column: 11}}
	if diff := cmp.Diff(want, got); diff != "" || got.Error() != want.Message {
		t.Errorf("%v\n%s", got, diff)
	}
}

// The error of a routine that Go called must not quote a line that nobody wrote.
func TestErrorInACallFromGo(t *testing.T) {
	r := newRig(t, basic.Config{}, "10DEF FNinverse(x)=1/x")
	_, err := r.Call(t.Context(), "FNinverse", basic.Int(0))
	want := []basic.Caller{{Name: "FNinverse", Position: basic.Position{Line: -1}}}
	if e := wantError(t, err, "Division by zero"); e.Line != 10 || !cmp.Equal(e.Calls, want) {
		t.Errorf("got %#v", e)
	}
	_, err = r.Call(t.Context(), "FNnone", basic.Int(0))
	if e := wantError(t, err, "No such FN/PROC"); e.Position != want[0].Position {
		t.Errorf("got %#v", e)
	}
}

func TestErrorPlaces(t *testing.T) {
	for _, test := range []struct {
		source       string
		line, nCalls int
	}{
		{"0 x=1/0", 0, 0},
		{"10 STOP", 10, 0},
		{`10 x=EVAL("1+FNf")` + "\n20 DEF FNf=1/0", 20, 1},
		{"10 REM\n" + `20 x=EVAL("1/0")`, 20, 0},
		{"10 READ a,b\n20 DATA 1,1/0", 10, 0},
		{"10 PROCa:x=1/0\n20 DEF PROCa:ENDPROC", 10, 0},
		{"10 ON ERROR ON ERROR OFF:GOTO 30\n20 PROCa\n30 x=1/0\n40 DEF PROCa:what", 30, 0},
		{"10 PROCa\n20 DEF PROCa:PROCa", 20, 64},
		{"10 FOR i=900 TO 0 STEP -1:x=FNf(i):NEXT\n20 DEF FNf(n)=1/n", 20, 1},
		{"10 P%=&900:[OPT 0:BRK:EQUB 99:EQUS \"Mine\":BRK:]\n20 CALL &900", 20, 0},
	} {
		e := wantError(t, basic.Run(t.Context(), test.source, basic.Config{}), "")
		if e.Line != test.line || len(e.Calls) != test.nCalls || e.Text == "" {
			t.Errorf("%q: %s at line %d, %q, inside %d calls", test.source, e.Message, e.Line, e.Text, len(e.Calls))
		}
	}
}

func TestErrorColumns(t *testing.T) {
	for line, want := range map[string]string{"x=1+TOTAL": "TOTAL", "FOR i=1TOn": "n", "x=1+y(2)": "y(2)"} {
		e := wantError(t, basic.Run(t.Context(), line, basic.Config{}), "")
		if got := e.Text[e.Column-1:]; got != want {
			t.Errorf("%s: %v is blamed on %s, want %s", line, e, got, want)
		}
	}
}

func TestReportErrors(t *testing.T) {
	r := newRig(t, basic.Config{ReportErrors: true}, "10 x=1/0")
	wantError(t, r.Run(t.Context()), "Division by zero")
	if got, want := r.printed(), "\nDivision by zero at line 10\n"; got != want {
		t.Errorf("printed %q, want %q", got, want)
	}
}

func TestErrorWrapsAnExtensionsError(t *testing.T) {
	config := basic.Config{Extensions: []basic.Extension{
		basic.Func("PROCopen", func() error { return fmt.Errorf("open £日: %w", fs.ErrNotExist) }),
		basic.Func("PROCown", func() error { return &basic.Error{Number: 100, Message: "Own", Err: fs.ErrClosed} }),
	}}
	err := basic.Run(t.Context(), "10 PROCopen", config)
	if e := wantError(t, err, "open £?: file does not exist"); e.Number != 255 || e.Line != 10 || !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %#v", e)
	}
	err = basic.Run(t.Context(), "10 PROCown", config)
	if e := wantError(t, err, "Own"); e.Number != 100 || e.Line != 10 || !errors.Is(err, fs.ErrClosed) {
		t.Errorf("got %#v", e)
	}

	r := newRig(t, config, "10 ON ERROR ON ERROR OFF:REPORT:PRINT ;ERR:x=1/0\n20 PROCown")
	if e := wantError(t, r.Run(t.Context()), "Division by zero"); e.Err != nil || r.printed() != "\nOwn100\n" {
		t.Errorf("after a trapped error: %#v", e)
	}
	r = newRig(t, config, "10 ON ERROR ON ERROR OFF:CALL &900\n20 $&900=CHR$0+CHR$1+\"Mine\"+CHR$0:PROCown")
	if e := wantError(t, r.Run(t.Context()), "Mine"); e.Err != nil {
		t.Errorf("machine code's error has the cause of the one before: %#v", e)
	}
}
