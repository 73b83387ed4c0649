package basic_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/beebasic/beebasic/basic"
)

func TestOnVDU(t *testing.T) {
	for keyboard, want := range map[bool]string{false: "17[1] 97[] 63[] ", true: "17[1] 97[] 63[] 53[] 10[] 13[] "} {
		var seen strings.Builder
		r := newRig(t, basic.Config{
			Keyboard: keyboard,
			OnVDU:    func(code byte, parameters []byte) { fmt.Fprint(&seen, code, "", parameters, " ") },
		}, "COLOUR 1:PRINT \"a\";\n*FX 3,2\nPRINT \"hidden\"\n*FX 3\nINPUT a")
		r.Press('5', '\r')
		r.wantRun("a?")
		if seen.String() != want {
			t.Errorf("with Keyboard %v, OnVDU saw %q, want %q", keyboard, &seen, want)
		}
	}
}

func TestKeysPressedWhenWantedSurviveAFlush(t *testing.T) {
	var r rig
	paste := []byte("1\r2\r")
	r = newRig(t, basic.Config{Keyboard: true, OnKeyWanted: func() {
		r.Press(paste[0])
		paste = paste[1:]
	}}, "FOR I=1 TO 2\n*FX 15\nINPUT \"\" a:PRINT;a:NEXT")
	r.wantRun("1\n2\n")
}

func TestEcho(t *testing.T) {
	r := newRig(t, basic.Config{}, "")
	r.wantExec(`PRINT "ab";`, "ab")
	r.Escape()
	if err := r.Echo(t.Context(), ">£\nline"); err != nil {
		t.Fatal(err)
	}
	if got, want := r.Screen().Text(), "ab>£\nline\n"; got != want {
		t.Errorf("the screen is %q, want %q", got, want)
	}
	r.wantEval("VPOS*100+POS*10+COUNT", basic.Int(200))
}

func TestTakeKeys(t *testing.T) {
	r := newRig(t, basic.Config{Keyboard: true}, "*KEY 1 RUN|M\n*FX 138,0,129")
	r.wantRun("")
	r.Press('`', 0xE9)
	if got := r.TakeKeys() + "/" + r.TakeKeys(); got != "RUN\r£é/" {
		t.Errorf("the keys are %q", got)
	}
}

func TestExecuting(t *testing.T) {
	var files basic.MemoryFiles
	files.Put("KEYS", []byte("A%=7\r"))
	r := newRig(t, basic.Config{Files: &files}, "")
	r.wantExec("*EXEC KEYS", "")
	for r.Executing() {
		if err := r.Prompt(t.Context()); err != nil {
			t.Fatal(err)
		}
	}
	r.wantEval("A%", basic.Int(7))
}

func TestIdlePlaysNotes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := newRig(t, basic.Config{RealClock: true}, "")
		r.wantExec("SOUND 1,-15,53,20", "")
		start := time.Now()
		if err := r.Idle(t.Context()); err != nil || time.Since(start).Round(time.Second) != time.Second {
			t.Errorf("a note of a second took %v, with the error %v", time.Since(start), err)
		}
		r.wantExec("a=5:SOUND 1,-15,53,-1", "")
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		if err := r.Idle(ctx); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("an endless note gave %v", err)
		}
		r.wantEval("a", basic.Real(5))
	})
}

func TestSaveText(t *testing.T) {
	var files basic.MemoryFiles
	r := newRig(t, basic.Config{Files: &files}, `10 P."£é"`)
	r.wantExec("*savetext a.bas", "")
	if got, _ := files.Get("a.bas"); string(got) != "   10 PRINT\"£é\"\n" {
		t.Errorf("the file is %q", got)
	}
	wantError(t, r.Exec(t.Context(), "*SAVETEXT"), "Bad name")
}
