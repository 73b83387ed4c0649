package basic_test

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic"
)

// Each of these begins a program that tries to survive any error.
const (
	retryOnError = "10 ON ERROR GOTO 100\n"
	hangOnBreak  = "10 P%=&A00:[OPT 0:JMP P%:]:?&202=0:?&203=&A\n"
)

// endless returns programs that keep the machine busy for ever.
func endless() map[string]string {
	return map[string]string{
		"GOTO":         "100 GOTO 100",
		"REPEAT":       retryOnError + "100 REPEAT UNTIL FALSE",
		"FOR":          "100 FOR i%=1 TO 2 STEP 0:NEXT",
		"FN":           "100 x=FNf\n110 DEF FNf:REPEAT x=SIN 1:UNTIL FALSE",
		"errors":       retryOnError + "100 x=1/0",
		"RUN":          "100 RUN",
		"EVAL":         "100 a$=STRING$(60,\"1+1+\")+\"1\":REPEAT UNTIL EVAL a$=0",
		"strings":      "100 REPEAT a$=STRING$(255,\"x\"):UNTIL INSTR(a$,\"y\")",
		"triangles":    "100 MODE 2:REPEAT PLOT 86,RND(1280),RND(1024):UNTIL FALSE",
		"long lines":   "100 MODE 0:REPEAT PLOT 86,RND,RND:UNTIL FALSE",
		"clearing":     "100 MODE 0:REPEAT CLG:CLS:UNTIL FALSE",
		"printing":     "100 MODE 0:VDU 28,1,30,78,1:REPEAT PRINT:UNTIL FALSE",
		"INKEY":        "100 REPEAT UNTIL INKEY(32767)=0",
		"frames":       "100 REPEAT OSCLI \"FX 19\":UNTIL FALSE",
		"sound":        "100 REPEAT SOUND 1,-15,100,254:UNTIL FALSE",
		"held note":    "100 REPEAT SOUND 1,-15,100,255:UNTIL FALSE",
		"BRKV":         hangOnBreak + "100 x=1/0",
		"machine code": "100 P%=&900:[OPT 0:SEI:JMP P%:]:CALL &900",
		"BRK for ever": "100 ?&900=0:?&202=0:?&203=9:CALL &900",
		"ROM calls":    "100 P%=&900:[OPT 0:JSR &ABCB:JMP &900:]:CALL &900",
		"ROM's SIN":    "100 P%=&900:[OPT 0:JSR &A699:JSR &A99B:JMP &900:]:CALL &900",
		"OS calls":     "100 P%=&900:[OPT 0:LDA #0:JSR &FFEE:JMP &900:]:CALL &900",
		"events":       "100 P%=&900:[OPT 0:JMP P%:]:?&220=0:?&221=9:OSCLI \"FX 14,4\":REPEAT UNTIL FALSE",
		"Again":        "100 STALL",
		"Routine":      "100 P%=&900:[OPT 0:JSR &FC00:JMP &900:]:CALL &900",
	}
}

type stuckRun struct {
	source string
	config basic.Config
}

// stuck returns every kind of run that only cancellation can end.
func stuck(tb testing.TB) map[string]stuckRun {
	silent, unread := io.Pipe()
	_, blocked := io.Pipe()
	tb.Cleanup(func() { unread.Close(); blocked.Close() })
	folder := basic.Folder(tb.TempDir(), "")
	runs := map[string]stuckRun{
		"key":            {retryOnError + "100 a=GET", basic.Config{Keyboard: true}},
		"line":           {hangOnBreak + "100 INPUT a", basic.Config{Keyboard: true}},
		"Stdin":          {"INPUT a", basic.Config{Stdin: silent}},
		"Stdin in INKEY": {"a=INKEY(1)", basic.Config{Stdin: silent}},
		"Stdout":         {"REPEAT PRINT 1:UNTIL FALSE", basic.Config{Stdout: blocked}},
		"real INKEY":     {"a=INKEY(32767)", basic.Config{RealClock: true}},
		"real sound":     {"REPEAT SOUND 1,-15,100,254:UNTIL FALSE", basic.Config{RealClock: true}},
		"original speed": {"REPEAT UNTIL FALSE", basic.Config{OriginalSpeed: true}},
		"extension":      {retryOnError + "100 BLOCK", basic.Config{}},
		"slow extension": {"REPEAT PROCnap:UNTIL FALSE", basic.Config{}},
		"saving":         {`REPEAT OSCLI "SAVE P 0 8000":UNTIL FALSE`, basic.Config{Files: folder}},
		"opening":        {`REPEAT f=OPENOUT "F":BPUT#f,1:CLOSE#f:UNTIL FALSE`, basic.Config{Files: folder}},
		"searching":      {`REPEAT UNTIL OPENIN "none"`, basic.Config{Files: folder}},
		"cataloguing":    {`REPEAT OSCLI "CAT":UNTIL FALSE`, basic.Config{Files: folder}},
		"help":           {`REPEAT OSCLI "HELP zebra":UNTIL FALSE`, basic.Config{}},
		"audio":          {endless()["sound"], basic.Config{OnAudio: func([]int16) {}}},
	}
	for name, source := range endless() {
		runs[name] = stuckRun{source: source}
	}
	for name, run := range runs {
		run.config.Extensions = stallers()
		runs[name] = run
	}
	return runs
}

func TestCancellation(t *testing.T) {
	for name, run := range stuck(t) {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, run.config, run.source)
			ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
			defer cancel()
			if err := r.Run(ctx); !errors.Is(err, context.DeadlineExceeded) {
				t.Fatalf("got %v", err)
			}
			if err := r.Exec(ctx, "A%=1"); !errors.Is(err, context.DeadlineExceeded) {
				t.Errorf("with a spent context: %v", err)
			}
			r.wantUsable()
		})
	}
}

// BenchmarkCancellation reports the time from cancelling a run to its return.
func BenchmarkCancellation(b *testing.B) {
	for name, run := range stuck(b) {
		b.Run(name, func(b *testing.B) {
			var total, worst time.Duration
			for b.Loop() {
				ctx, cancel := context.WithCancel(b.Context())
				cancelled := make(chan time.Time, 1)
				time.AfterFunc(5*time.Millisecond, func() { cancelled <- time.Now(); cancel() })
				if err := basic.Run(ctx, run.source, run.config); !errors.Is(err, context.Canceled) {
					b.Fatal(err)
				}
				delay := time.Since(<-cancelled)
				total, worst = total+delay, max(worst, delay)
			}
			b.ReportMetric(float64(total)/float64(b.N), "ns/op")
			b.ReportMetric(worst.Seconds()*1000, "worst-ms")
		})
	}
}

func TestStepLimit(t *testing.T) {
	for name, source := range endless() {
		t.Run(name, func(t *testing.T) {
			var states [2][0x8000]byte
			for i := range states {
				r := newRig(t, basic.Config{MaxSteps: 2000, Extensions: stallers()}, source)
				if err := r.Run(t.Context()); !errors.Is(err, basic.ErrStepLimit) {
					t.Fatalf("got %v", err)
				}
				for addr := range states[i] {
					states[i][addr] = r.Peek(uint16(addr))
				}
				r.wantUsable()
			}
			if states[0] != states[1] {
				t.Error("two runs stopped in different states")
			}
		})
	}
}

func TestEachRunHasItsOwnBudget(t *testing.T) {
	r := newRig(t, basic.Config{MaxSteps: 500, MaxOutput: 3}, `FOR I%=1 TO 100:NEXT:PRINT "ok"`)
	for range 20 {
		r.wantRun("ok\n")
	}
}

func TestOutputLimit(t *testing.T) {
	for _, limit := range []int64{1, 100, 50_000} {
		for _, prelude := range []string{"", retryOnError, hangOnBreak} {
			r := newRig(t, basic.Config{MaxOutput: limit}, prelude+`100 REPEAT PRINT "0123456789";:UNTIL FALSE`)
			err := r.Run(t.Context())
			if got := r.printed(); !errors.Is(err, basic.ErrOutputLimit) || got != strings.Repeat("0123456789", 5000)[:limit] {
				t.Errorf("a limit of %d gave %d bytes and %v", limit, len(got), err)
			}
			r.wantUsable()
		}
	}
	if err := basic.Run(t.Context(), `PRINT "four"`, basic.Config{MaxOutput: 4}); !errors.Is(err, basic.ErrOutputLimit) {
		t.Errorf("one byte too many, with no Stdout: %v", err)
	}
}
