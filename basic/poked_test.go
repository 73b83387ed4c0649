package basic_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic"
)

// onEveryMachine runs a test with each edition and each engine.
func onEveryMachine(t *testing.T, name string, test func(*testing.T, basic.Config)) {
	for _, config := range []basic.Config{{Version: 2}, {Version: 2, WalkerOnly: true}, {Version: 1}} {
		t.Run(fmt.Sprintf("%s/BASIC %d/walker %t", name, config.Version, config.WalkerOnly), func(t *testing.T) { test(t, config) })
	}
}

const (
	// ringOfVariables makes ab the next variable after itself.
	ringOfVariables = "10 ab=1:T%=!&4C2 AND &FFFF:?T%=T%:T%?1=T% DIV 256\n"
	// emptyLine gives the first line a length of zero.
	emptyLine = "10 ?(PAGE+3)=0\n"
	// resetStack hides a recursion from the check for No room.
	resetStack = "?4=0:?5=&7B:"
	// The ROM's version byte is 0 in BASIC I and 1 in BASIC II.
	contEntry = "&8B0C+?&8008*&8F"
	evalEntry = "&AC17-?&8008*&29"
)

// selfVector points a vector at a jump through that vector.
func selfVector(vector int) string {
	return fmt.Sprintf("10 P%%=&900:[OPT 0:JMP (%d):]:!&70=!%[1]d AND &FFFF0000 OR &900:!%[1]d=!&70\n", vector)
}

func TestPokedStatesThatEndInAnError(t *testing.T) {
	for name, c := range map[string]struct{ source, message string }{
		"ring of variables, read":    {ringOfVariables + "20 PRINT ac", "Bad heap"},
		"ring of variables, written": {ringOfVariables + "20 ac=1", "Bad heap"},
		"ring of variables, DIM":     {ringOfVariables + "20 DIM ac(1)", "Bad heap"},
		"ring of PROCs": {
			"10 PROCa:T%=!&4F6 AND &FFFF:?T%=T%:T%?1=T% DIV 256:PROCb\n20 DEF PROCa:ENDPROC", "Bad heap",
		},
		"empty line, GOTO":    {emptyLine + "20 GOTO 20", "Bad program"},
		"empty line, PROC":    {emptyLine + "20 PROCa", "Bad program"},
		"empty line, READ":    {emptyLine + "20 READ a", "Bad program"},
		"empty line, RESTORE": {emptyLine + "20 RESTORE 20", "Bad program"},
		"empty line, END":     {emptyLine + "20 END", "Bad program"},
		"endless FN":          {"10 x=FNa\n20 DEF FNa:" + resetStack + "=FNa", "nested too deeply"},
		"endless FN in a sum": {"10 x=FNa(1)\n20 DEF FNa(n):" + resetStack + "=1+(2*(n+FNa(n)))", "nested too deeply"},
		"endless EVAL":        {"10 a$=\"FNa+EVAL a$\":x=EVAL a$\n20 DEF FNa:=0", "No room"},
		"endless CALL": {
			"10 P%=&900:[OPT 0:LDX #&F0:TXS:LDA #&7B:STA 5:JMP " + evalEntry + ":]\n" +
				"20 $&A00=\"USR&A80\":P%=&A80:[OPT 0:LDX #7:LDA &A00,X:STA &600,X:DEX:BPL P%-7:LDA #7:STA &36:JMP &900:]:CALL &A80",
			"nested too deeply",
		},
		"heap in ROM":       {"10 HIMEM=&A000:LOMEM=&9400:LET xy=1", "No room"},
		"stack in the heap": {"10 ?5=0:x=1", "No room"},
		"return into ROM":   {"10 PROCa\n20 DEF PROCa:!&1F6=&9000:ENDPROC", "No routine at &9001"},
		"errors in a handler": {
			"10 P%=&900:[OPT 0:LDX #&FF:TXS:LDX #0:LDY #&A:JMP &FFF7:]:$&A00=\"none\":?&202=0:?&203=9:CALL &900",
			"nested too deeply",
		},
		"opcode that halts": {"10 ?&900=2:CALL &900", "Bad opcode &02 at &0900"},
	} {
		onEveryMachine(t, name, func(t *testing.T, config basic.Config) {
			config.MaxSteps = 1_000_000
			r := newRig(t, config, c.source)
			wantError(t, r.Run(t.Context()), c.message)
			r.wantExec("HIMEM=&7C00", "")
			r.wantUsable()
		})
	}
}

// returnTo makes RETURN go to text that begins with start and has no end.
func returnTo(start, filler string) string {
	return fmt.Sprintf(`10 FOR I%%=0 TO 599:I%%?&3000=ASC"%s":NEXT:s$=":%s":$&3000=s$:?(&3000+LEN s$)=?&3100
		20 GOSUB 30
		30 ?&5CC=0:?&5E6=&30:RETURN`, filler, start)
}

func pokedLoops() map[string]string {
	return map[string]string{
		"endless PROC":          "10 PROCa\n20 DEF PROCa:" + resetStack + "PROCa",
		"endless GOSUB":         "10 ?&25=0:GOSUB 10",
		"endless FOR":           "10 ?&26=0:FOR i=1 TO 2:GOTO 10",
		"text of spaces":        returnTo(" ", " "),
		"REM with no end":       returnTo("\"+CHR$&F4+\"", "x"),
		"assembler with no end": returnTo("[\\", "x"),
		"WRCHV that recurses":   "10 P%=&900:[OPT 0:JSR &FFEE:]:!&20E=!&20E AND &FFFF0000 OR &900:PRINT",
		"DATA with no end":      "10 FOR I%=0 TO 511:I%?&3000=65:NEXT:?&1D=&30:READ a$",
		"BRKV at itself":        selfVector(0x202) + "20 x=1/0",
		"WRCHV at itself":       selfVector(0x20E) + "20 PRINT",
		"BYTEV at itself":       selfVector(0x20A) + "20 x=POS",
		"WORDV at itself":       selfVector(0x20C) + "20 x=TIME",
		"BYTEV at nothing":      "10 ?&20B=&90:x=1/0",
		"WRCHV at OSWRCH":       "10 !&20E=!&20E AND &FFFF0000 OR &FFEE:PRINT",
		"BRK in the handler":    "10 !&900=0:?&202=0:?&203=9:x=1/0",
		"handler that goes on": "10 P%=&900:[OPT 0:LDX #&FF:TXS:LDA #&7B:STA 5:LDA #0:STA &B:LDA #&A:STA &C:LDA #1:STA &A\n" +
			"20 JMP " + contEntry + ":]:$&A00=\":x=1/0\":?&202=0:?&203=9:x=1/0",
		"RTI to the same BRK": "10 P%=&900:[OPT 0:BRK:NOP:JMP &900:RTI:]:?&202=5:?&203=9:CALL &900",
	}
}

func TestPokedLoopsEndWithEscape(t *testing.T) {
	for name, source := range pokedLoops() {
		onEveryMachine(t, name, func(t *testing.T, config basic.Config) {
			r := newRig(t, config, source)
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute) // only to fail instead of hanging
			defer cancel()
			go func() {
				for tick := time.Tick(5 * time.Millisecond); ctx.Err() == nil; <-tick {
					r.Escape()
				}
			}()
			wantError(t, r.Run(ctx), "Escape")
		})
	}
}

func TestPokedLoopsKeepTheirSize(t *testing.T) {
	if testing.Short() {
		t.Skip("it takes many steps for a leak to show")
	}
	const steps, allowance = 40_000, 256 << 10 // a leak of a word for each step would show
	for name, source := range pokedLoops() {
		onEveryMachine(t, name, func(t *testing.T, config basic.Config) {
			config.MaxSteps, config.Stdout = steps, io.Discard
			r := newRig(t, config, source)
			before := allocated()
			if err := r.Run(t.Context()); !errors.Is(err, basic.ErrStepLimit) {
				t.Fatalf("got %v", err)
			}
			if grown := allocated() - before; grown > allowance {
				t.Errorf("the run kept %d bytes", grown)
			}
			r.wantUsable()
		})
	}
}

// BASIC I obeys the text of ON ERROR as a command, which may fail before any
// statement begins.
func TestErrorsWithNoStatementBetweenThemAreCounted(t *testing.T) {
	r := newRig(t, basic.Config{Version: 1, MaxSteps: 1000, Stdout: io.Discard}, "10 ON ERROR DELETE\n20 x=1/0")
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute) // only to fail instead of hanging
	defer cancel()
	if err := r.Run(ctx); !errors.Is(err, basic.ErrStepLimit) {
		t.Errorf("got %v", err)
	}
}

func allocated() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestLineThatOutgrowsItsLengthByteIsRefused(t *testing.T) {
	typed := "10 ON A GOTO 1" + strings.Repeat(",1", 60) + "\n"
	r := newRig(t, basic.Config{Stdin: strings.NewReader(typed)}, `10 PRINT "kept"`)
	wantError(t, r.Prompt(t.Context()), "Line too long")
	r.printed()
	r.wantRun("kept\n")
}
