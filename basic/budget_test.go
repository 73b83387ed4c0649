package basic

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"io"
	"runtime/metrics"
	"strings"
	"testing"
	"time"
)

var stepTime = flag.Duration("step-time", 2*time.Millisecond,
	"the `time` that FuzzBudget allows a step; the default suits a busy host and the race detector")

// A costlyProgram does far more work, for ever, than its text suggests.
type costlyProgram struct {
	version int
	source  string
}

func costlyPrograms() map[string]costlyProgram {
	const retry = "ON ERROR GOTO 20\n" // the second line of an unnumbered listing
	many := func(n int, line string) string { return strings.Repeat(line+"\n", n) }
	sum := strings.Repeat("1+", 100)
	return map[string]costlyProgram{
		"empty statements": {2, "REPEAT\n" + many(100, strings.Repeat(":", 230)) + "UNTIL FALSE"},
		"remarks":          {2, "REPEAT\n" + many(3000, "REM") + "UNTIL FALSE"},
		"far GOTO":         {2, "GOTO 30020\n" + many(3000, "REM") + "GOTO 30020"},
		"far DATA":         {2, "REPEAT RESTORE:READ a:UNTIL FALSE\n" + many(3000, "REM") + "DATA 1"},
		"long DATA":        {2, "REPEAT RESTORE:READ a:UNTIL FALSE\nDATA " + sum + "1"},
		"missing PROC":     {4, retry + "PROCnone\n" + many(3000, "DEF")},
		"nested EVAL":      {2, `a$=STRING$(30,"EVAL b$+")+"1":b$=STRING$(30,"EVAL c$+")+"1":c$=STRING$(99,"1+")+"1":x=EVAL a$`},
		"DIM":              {2, "CLEAR:DIM a(4000):GOTO 10"},
		"CHAIN":            {2, many(3000, "REM") + `CLOSE#0:f=OPENOUT"P":FOR i=PAGE TO TOP:BPUT#f,?i:NEXT:CLOSE#f:CHAIN "P"`},

		"whole arrays":   {5, "DIM a(5000),b(5000):REPEAT a()=b()*2:x=SUM a()+MOD b():UNTIL FALSE"},
		"matrices":       {5, "DIM a(69,69),b(69,69):REPEAT a()=a().b():UNTIL FALSE"},
		"local arrays":   {5, "REPEAT PROCa:UNTIL FALSE\nDEF PROCa:LOCAL a$():DIM a$(12000):ENDPROC"},
		"full heap":      {5, `DIM a$(5000):ON ERROR GOTO 20` + "\n" + `REPEAT a$(RND(5000))=STRING$(RND(255),"x"):UNTIL FALSE`},
		"skipped IF":     {5, "REPEAT\nIF FALSE THEN\n" + many(6000, "REM") + "ENDIF\nUNTIL FALSE"},
		"skipped WHILE":  {5, "REPEAT\nWHILE FALSE\n" + many(200, strings.Repeat("E", 230)) + "ENDWHILE\nUNTIL FALSE"},
		"skipped WHENs":  {5, "REPEAT\nCASE 1 OF\n" + many(6000, "WHEN 0") + "ENDCASE\nUNTIL FALSE"},
		"missing ENDIF":  {5, retry + "IF FALSE THEN\n" + many(6000, "REM")},
		"continued line": {5, "REPEAT x=\\\n" + many(200, `\`+sum+`\`) + "\\1:UNTIL FALSE"},
		"RESTORE +":      {5, "REPEAT RESTORE +6000:UNTIL FALSE\n" + many(6000, "REM")},
		"LIBRARY":        {5, `f=OPENOUT"L":BPUT#f,"DEF PROCa":CLOSE#f:ON ERROR GOTO 30` + "\n" + `REPEAT LIBRARY "L":UNTIL FALSE` + "\nPROCnone"},
	}
}

const smallBudget = 1000

// loadWithBudget returns nil if the source is no program.
func loadWithBudget(tb testing.TB, model byte, source []byte, steps int64) *Machine {
	config := fuzzConfig(model, "")
	config.MaxSteps, config.Stdout = steps, io.Discard
	if m := newMachine(tb, config); m.Load(source) == nil {
		return m
	}
	return nil
}

func allocated() uint64 {
	samples := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64()
}

func TestCostlyProgramsPay(t *testing.T) {
	for name, p := range costlyPrograms() {
		t.Run(name, func(t *testing.T) {
			m := loadWithBudget(t, versionBits[p.version]|withWalkerOnly, []byte(p.source), smallBudget)
			if m == nil {
				t.Fatal("it does not load")
			}
			before := allocated()
			if err := m.Run(t.Context()); !errors.Is(err, ErrStepLimit) {
				t.Errorf("got %v", err)
			}
			if n := allocated() - before; n > 100<<20 {
				t.Errorf("it allocated %d bytes", n)
			}
		})
	}
}

// BenchmarkBudget gives the time that each costly program takes over 1000 steps.
func BenchmarkBudget(b *testing.B) {
	for name, p := range costlyPrograms() {
		for tier, bit := range map[string]byte{"walker": withWalkerOnly, "shipped": 0} {
			b.Run(name+"/"+tier, func(b *testing.B) {
				m := loadWithBudget(b, versionBits[p.version]|bit, []byte(p.source), smallBudget)
				for b.Loop() {
					if err := m.Run(b.Context()); !errors.Is(err, ErrStepLimit) {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

// FuzzBudget checks that any program, in any dialect, ends within a time that is
// proportional to its budget. Only three late runs together count, for the host may be busy.
func FuzzBudget(f *testing.F) {
	for _, p := range costlyPrograms() {
		if len(p.source) < 1000 {
			f.Add(versionBits[p.version], byte(0), []byte(p.source))
		}
	}
	for i, c := range shortCases(f) {
		if listing, _, found := bytes.Cut(c.Keys, []byte("\rRUN\r")); found {
			f.Add(modelFor(c.Version, i), byte(i), listing)
		}
	}
	f.Fuzz(func(t *testing.T, model, extra byte, source []byte) {
		steps := smallBudget + 20*int64(extra)
		allowed := time.Duration(steps) * *stepTime
		for range 3 {
			m := loadWithBudget(t, model, source, steps)
			if m == nil {
				return
			}
			ctx, cancel := context.WithTimeout(t.Context(), allowed)
			m.Run(ctx) // any end will do
			late := ctx.Err() != nil
			if cancel(); !late {
				return
			}
		}
		t.Errorf("%d steps took more than %v", steps, allowed)
	})
}

func TestDeepRecursion(t *testing.T) {
	for _, version := range []int{2, 5} {
		for _, e := range engines {
			var output strings.Builder
			m := e.newMachine(t, Config{Version: version, LargeMemory: true, Stdout: &output})
			err := errors.Join(m.Load([]byte("PRINT FNa:END\nDEF FNa:D%=D%+1:IF D%=3000 THEN =D% ELSE =-(-(FNa))")), m.Run(t.Context()))
			if got := strings.TrimSpace(output.String()); err != nil || got != "3000" {
				t.Errorf("BASIC %d, %s: got %q, %v", version, e.name, got, err)
			}
		}
	}
}
