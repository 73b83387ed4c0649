package basic_test

import (
	"context"
	"errors"
	"io"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic"
)

// start returns a process that runs the program, and is stopped with the test.
func (r rig) start(breakpoints ...basic.Breakpoint) *basic.Process {
	r.t.Helper()
	p := r.Start(r.t.Context(), r.Run)
	r.t.Cleanup(p.Stop)
	if err := p.SetBreakpoints(breakpoints...); err != nil {
		r.t.Fatal(err)
	}
	return p
}

func (r rig) wantPause(p *basic.Process, slice basic.Slice, want basic.Pause) {
	r.t.Helper()
	if got := p.Resume(slice); got != want {
		r.t.Fatalf("paused with %v at %v (%v), want %v", got, p.Where(), p.Err(), want)
	}
}

// wantFinish resumes a process, which must end well.
func (r rig) wantFinish(p *basic.Process, want string) {
	r.t.Helper()
	r.wantPause(p, basic.Slice{}, basic.Ended)
	if got := r.printed(); p.Err() != nil || got != want {
		r.t.Errorf("printed %q, with the error %v; want %q", got, p.Err(), want)
	}
}

func TestSlicesOfTimeAddUp(t *testing.T) {
	for _, source := range []string{
		"REPEAT:A%=A%+1:UNTIL FALSE",
		"x=FNf\nDEF FNf:REPEAT:CLS:UNTIL FALSE",
		"P%=&900:[OPT 2:.spin JMP spin:]:CALL spin",
		"x=GET",
		"REPEAT:x=INKEY(7):UNTIL FALSE",
		"REPEAT:SOUND 1,-15,100,20:UNTIL FALSE",
	} {
		r := newRig(t, basic.Config{Keyboard: true}, source)
		p := r.start()
		for range 150 {
			r.wantPause(p, basic.Slice{Time: 20 * time.Millisecond}, basic.SliceOver)
		}
		if now, _ := r.Eval(t.Context(), "TIME"); now.Int() < 300 || now.Int() > 302 {
			t.Errorf("%q: TIME is %v after three seconds", source, now)
		}
	}
}

func TestSliceWaitsForAKeyWithoutBlocking(t *testing.T) {
	r := newRig(t, basic.Config{Keyboard: true}, "10 PRINT FNask\n20 END\n30 DEF FNask:INPUT a$:=a$+a$")
	p, slice := r.start(), basic.Slice{Steps: 1000}
	r.wantPause(p, slice, basic.Waiting)
	r.Press('h')
	r.wantPause(p, slice, basic.Waiting)
	if at, frames := p.Where(), r.Frames(); at.Line != 30 || len(frames) != 1 || frames[0].Name != "FNask" {
		t.Errorf("waiting at %v in %v", at, frames)
	}
	r.wantEval(`STRING$(9,"x")`, basic.String("xxxxxxxxx")) // where the line is being typed
	r.Press('o', '\r')
	r.wantFinish(p, "?hoho\n")
}

func TestSliceDoesNotSleep(t *testing.T) {
	keys, typist := io.Pipe()
	defer typist.Close()
	for _, config := range []basic.Config{{RealClock: true}, {OriginalSpeed: true}, {Stdin: keys}} {
		r := newRig(t, config, "x=INKEY(30000)")
		r.wantPause(r.start(), basic.Slice{Steps: 1000}, basic.Waiting)
	}
}

func TestEndSliceFromAnotherGoroutine(t *testing.T) {
	keys, typist := io.Pipe()
	defer typist.Close()
	for _, config := range []basic.Config{{Keyboard: true}, {Stdin: keys}} {
		for _, source := range []string{"10 GOTO 10", "10 x=GET"} {
			r := newRig(t, config, source)
			p := r.start()
			time.AfterFunc(5*time.Millisecond, p.EndSlice)
			r.wantPause(p, basic.Slice{}, basic.SliceOver)
		}
	}
}

func TestBudgetSpansSlices(t *testing.T) {
	p := newRig(t, basic.Config{MaxSteps: 1000}, "10 GOTO 10").start()
	slices := 1
	for ; p.Resume(basic.Slice{Steps: 10}) != basic.Ended; slices++ {
	}
	if !errors.Is(p.Err(), basic.ErrStepLimit) || slices != 101 {
		t.Errorf("%v, in slice %d", p.Err(), slices)
	}
}

func TestAbandonedProcessLeaksNothing(t *testing.T) {
	before := runtime.NumGoroutine()
	ctx, cancel := context.WithCancel(t.Context())
	files := make([]basic.MemoryFiles, 50)
	var r rig
	for i := range files {
		r = newRig(t, basic.Config{Files: &files[i]}, `f=OPENOUT "log":BPUT#f,65:x=FNf`+"\nDEF FNf:REPEAT UNTIL FALSE")
		r.wantPause(r.Start(ctx, r.Run), basic.Slice{Steps: 500}, basic.SliceOver)
		r.Start(ctx, r.Run) // and never resumed
	}
	cancel()
	r.wantUsable()
	for deadline := time.Now().Add(time.Minute); runtime.NumGoroutine() > before; time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("%d goroutines are left", runtime.NumGoroutine()-before)
		}
	}
	if data, _ := files[len(files)-1].Get("log"); string(data) != "A" {
		t.Errorf("the open file holds %q", data)
	}
}

func TestANewRunEndsAPausedOne(t *testing.T) {
	r := newRig(t, basic.Config{}, "10 GOTO 10")
	first, second, p := r.start(), r.start(), r.start()
	r.wantPause(first, basic.Slice{Steps: 5}, basic.SliceOver)
	r.wantPause(second, basic.Slice{Steps: 5}, basic.SliceOver)
	wantError(t, first.Err(), "Can't continue")
	if err := r.Load(r.Program()); err != nil {
		t.Fatal(err)
	}
	wantError(t, second.Err(), "Can't continue")
	r.wantPause(p, basic.Slice{Steps: 5}, basic.SliceOver)
	p.Stop()
	if e, ok := p.Err().(*basic.StopError); !ok || e.Line != 10 || e.Err != context.Canceled {
		t.Errorf("Stop gave %v", p.Err())
	}
	r.wantUsable()
}

func TestProgramCannotTellThatItWasInspected(t *testing.T) {
	const source = `ON ERROR GOTO 30
x=1/0
FOR I%=1 TO 40:READ a$:RESTORE:t$=LEFT$(t$+a$+FNf(I%),200):GOSUB 70:NEXT
REPORT:PRINT ERL,TIME,t$,total
END
DEF FNf(n):LOCAL s$:REPEAT s$=s$+STR$n:UNTIL LEN s$>2:=s$
total=total+I%:RETURN
DEF FNbad(n):LOCAL s$:s$="spoilt":FOR J%=1 TO 2:=1/0
DATA ab`
	for _, config := range []basic.Config{{}, {Version: 1}, {WalkerOnly: true}} {
		whole := newRig(t, config, source)
		whole.Run(t.Context())
		r := newRig(t, config, source)
		p := r.start()
		for p.Resume(basic.Slice{Steps: 3}) != basic.Ended {
			r.wantEval(`FNf(7)+"!"`, basic.String("777!"))
			if err := r.Exec(t.Context(), "FOR J%=1 TO 2:NEXT"); err != nil {
				t.Fatal(err)
			}
			_, err := r.Call(t.Context(), "FNbad", basic.Int(99))
			wantError(t, err, "Division by zero")
			wantError(t, r.Exec(t.Context(), "NEXT"), "No FOR")
		}
		if got, want := r.printed(), whole.printed(); p.Err() != nil || got != want || !strings.Contains(got, "820") {
			t.Errorf("printed %q, with the error %v; want %q", got, p.Err(), want)
		}
	}
}

func TestEditEndsAPausedProcess(t *testing.T) {
	for _, line := range []string{"20 x=3", "NEW", "CLEAR", "HIMEM=HIMEM-256", "A%=1:RUN"} {
		r := newRig(t, basic.Config{}, "10 x=1:IF A% MODE 7:END\n20 PROCp\n30 DEF PROCp:REPEAT UNTIL FALSE")
		p := r.start()
		r.wantPause(p, basic.Slice{Steps: 50}, basic.SliceOver)
		r.wantExec(line, "")
		wantError(t, p.Err(), "Can't continue")
		r.wantPause(p, basic.Slice{}, basic.Ended)
		r.wantUsable()
	}
}

func TestPanicOfAnExtensionReachesResume(t *testing.T) {
	r := newRig(t, basic.Config{Extensions: []basic.Extension{basic.Func("PROCboom", func() { panic("boom") })}}, "PROCboom")
	defer func() {
		if cause := recover(); cause != "boom" {
			t.Errorf("recovered %v", cause)
		}
		r.wantUsable()
	}()
	r.start().Resume(basic.Slice{})
}

func TestStoppedRunSaysWhere(t *testing.T) {
	const source = "10 ON ERROR PROCrecover(ERR)\n20 x=1/0\n30 DEF PROCrecover(n)\n40 REPEAT UNTIL INKEY(5)=32"
	for reason, config := range map[error]basic.Config{
		basic.ErrStepLimit: {MaxSteps: 500}, basic.ErrTimeLimit: {MaxTime: time.Minute}, context.DeadlineExceeded: {},
	} {
		ctx := t.Context()
		if reason == context.DeadlineExceeded {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(ctx, 200*time.Millisecond)
			defer cancel()
		}
		r := newRig(t, config, source)
		err := r.Run(ctx)
		e, ok := err.(*basic.StopError)
		if want := reason.Error() + " at line 40 (the last error trapped was Division by zero at line 20)"; !ok || err.Error() != want {
			t.Fatalf("got %v, want %s", err, want)
		}
		if _, isBASIC := errors.AsType[*basic.Error](err); isBASIC || !errors.Is(err, reason) {
			t.Errorf("%v wraps the wrong errors", err)
		}
		if len(e.Calls) != 1 || e.Calls[0].Line != 10 || r.Frames()[0].Parameters[0] != (basic.Named{Name: "n", Value: basic.Real(18)}) {
			t.Errorf("the calls are %v, and the frames %v", e.Calls, r.Frames())
		}
	}
}

func TestEditEndsAProcessThatOutlivesErrors(t *testing.T) {
	r := newRig(t, basic.Config{}, "10 GOTO 10")
	p := r.Start(t.Context(), func(ctx context.Context) error {
		for {
			if err := r.Run(ctx); !errors.As(err, new(*basic.Error)) {
				return err
			}
		}
	})
	r.wantPause(p, basic.Slice{Steps: 5}, basic.SliceOver)
	r.wantExec("20 REM", "")
	wantError(t, p.Err(), "Can't continue")
}
