package basic_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/beebasic/beebasic/basic"
)

func TestLoadTakesTextOrTokens(t *testing.T) {
	tokens := "\r\x00\x0A\x07\xF1;7\r\xFF"
	for _, source := range []string{"10PRINT;7", "PRINT;7\r\n", "\uFEFF10P.;7\n", tokens} {
		newRig(t, basic.Config{}, source).wantRun("7\n")
	}
	if got := newRig(t, basic.Config{}, "10PRINT;7").Program(); string(got) != tokens {
		t.Errorf("Program() = %q, want %q", got, tokens)
	}
}

func TestFailedLoadKeepsTheProgram(t *testing.T) {
	r := newRig(t, basic.Config{}, `PRINT "old"`)
	if e := wantError(t, r.Load([]byte("10 REM\n20 PRINT \"日\"")), "日"); e.FileLine != 2 {
		t.Errorf("%v: FileLine = %d, want 2", e, e.FileLine)
	}
	wantError(t, r.Load(bytes.Repeat([]byte("REM 0123456789\n"), 2000)), "No room")
	r.wantRun("old\n")
}

func TestExec(t *testing.T) {
	r := newRig(t, basic.Config{}, "")
	r.wantExec(`20 PRINT "£";n`, "")
	r.wantExec("10 n=5\n", "")
	r.wantExec("LIST", "   10 n=5\n   20 PRINT \"£\";n\n")
	r.wantExec("RUN", "£5\n")
	r.wantExec("FOR i=1 TO n:PRINT;i;:NEXT", "12345")
	r.wantExec("", "")
	wantError(t, r.Exec(t.Context(), "n=1\nn=2"), "one line")
	wantError(t, r.Exec(t.Context(), "REM"+strings.Repeat("x", 300)), "longer than")
	wantError(t, r.Exec(t.Context(), `PRINT "日"`), "no BBC code")
	r.wantEval("n", basic.Real(5))
}

func TestBadConfig(t *testing.T) {
	for _, config := range []basic.Config{{Version: 3}, {Page: 0x1901}, {Page: 0xD00}, {Page: 0x7C00}, {MaxSteps: -1}, {MaxOutput: -1}} {
		if err := basic.Run(t.Context(), "END", config); err == nil {
			t.Errorf("%+v was accepted", config)
		}
	}
}

func TestClosedByDefault(t *testing.T) {
	t.Chdir("testdata")
	r := newRig(t, basic.Config{}, "")
	r.wantEval(`OPENIN "conformance/floats.txtar"`, basic.Int(0))
	for _, line := range []string{`SAVE "x"`, `X%=OPENOUT "x":BPUT#X%,1`, "*SPOOL x", "INPUT a", "a=GET"} {
		wantError(t, r.Exec(t.Context(), line), "")
	}
	r.printed()
	r.wantExec("TIME=0:a=INKEY(30000)", "") // five minutes, if the clock were real
	r.wantEval("TIME DIV 10", basic.Int(3000))
}

func TestRunsRepeatExactly(t *testing.T) {
	const source = "FOR i=1 TO 500:x=SIN RND(9):NEXT:PRINT x,RND,TIME"
	first := newRig(t, basic.Config{}, source)
	if err := first.Run(t.Context()); err != nil {
		t.Fatal(err)
	}
	newRig(t, basic.Config{}, source).wantRun(first.printed())
}

func TestRealClock(t *testing.T) {
	start := time.Now()
	newRig(t, basic.Config{RealClock: true}, "TIME=0:REPEAT UNTIL TIME>=3").wantRun("")
	if elapsed := time.Since(start); elapsed < 20*time.Millisecond {
		t.Errorf("three centiseconds passed in %v", elapsed)
	}
}

func TestQuit(t *testing.T) {
	for command, want := range map[string]int{"*QUIT": 0, "*quit 3": 3} {
		r := newRig(t, basic.Config{}, "ON ERROR PRINT \"trapped\":END\nPRINT \"bye\"\n"+command+"\nPRINT \"on\"")
		exit, ok := errors.AsType[*basic.ExitError](r.Run(t.Context()))
		if got := r.printed(); !ok || exit.Status != want || got != "bye\n" {
			t.Errorf("%s gave %v and printed %q", command, exit, got)
		}
		r.wantUsable()
	}
}

func TestEndOfInput(t *testing.T) {
	input := func(text string) basic.Config { return basic.Config{Stdin: strings.NewReader(text)} }
	const filter = "ON ERROR PRINT ;ERR:END\nREPEAT INPUT LINE \"\" a$:PRINT ;LEN a$:UNTIL FALSE"
	newRig(t, input("one\r\n£2"), filter).wantRun("3\n2\n223\n")

	for _, source := range []string{"a=GET", "10 ON ERROR GOTO 20\n20 INPUT a"} {
		if e := wantError(t, newRig(t, input(""), source).Run(t.Context()), "EOF"); e.Number != 223 {
			t.Errorf("%q: the number is %d", source, e.Number)
		}
	}
	if err := basic.Run(t.Context(), "a=GET", basic.Config{Raw: true}); err != io.EOF {
		t.Errorf("with raw keys: %v", err)
	}
	broken := errors.New("broken")
	if err := basic.Run(t.Context(), filter, basic.Config{Stdin: iotest.ErrReader(broken)}); !errors.Is(err, broken) {
		t.Errorf("with a broken reader: %v", err)
	}
}

func TestFailedWriteEndsTheRun(t *testing.T) {
	reader, writer := io.Pipe()
	reader.Close()
	err := basic.Run(t.Context(), "10 ON ERROR GOTO 20\n20 PRINT 1:GOTO 20", basic.Config{Stdout: writer})
	if !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

func TestPrompt(t *testing.T) {
	r := newRig(t, basic.Config{Stdin: strings.NewReader("PRINT;1\nwhat\n")}, "")
	if err := r.Prompt(t.Context()); err != nil {
		t.Error(err)
	}
	wantError(t, r.Prompt(t.Context()), "Mistake")
	if err := r.Prompt(t.Context()); err != io.EOF {
		t.Errorf("with no more keys: %v", err)
	}
	if got, want := r.printed(), "1\n\nMistake\n"; got != want {
		t.Errorf("printed %q, want %q", got, want)
	}
}

func TestMemory(t *testing.T) {
	r := newRig(t, basic.Config{}, "")
	r.Poke(0x70, 1, 2, 3, 4)
	r.wantEval("!&70", basic.Int(0x04030201))
	r.wantExec("?&900=77", "")
	rom := r.Peek(0x8009)
	r.Poke(0x8009, 0)
	if ram := r.Peek(0x900); ram != 77 || rom != 'B' || r.Peek(0x8009) != rom {
		t.Errorf("RAM holds %d; ROM held %q and holds %q", ram, rom, r.Peek(0x8009))
	}
}

func TestKeys(t *testing.T) {
	r := newRig(t, basic.Config{Keyboard: true}, `INPUT "" a$:PRINT a$;GET$`)
	r.Press([]byte("hex\x7Fy\r")...)
	go r.Press('!')
	r.wantRun("hey!\n")

	r.Hold(-99, true)
	r.wantEval("INKEY(-99)", basic.Int(-1))
	r.Hold(-99, false)
	r.wantEval("INKEY(-99)", basic.Int(0))
}

func TestEscapeStopsAnyLoop(t *testing.T) {
	for _, source := range []string{"REPEAT UNTIL FALSE", "a=GET", "P%=&900:[OPT 0:JMP P%:]:CALL &900"} {
		var r rig
		r = newRig(t, basic.Config{Keyboard: true, OnFrame: func(time.Duration) { r.Escape() }}, source)
		wantError(t, r.Run(t.Context()), "Escape")
	}
}

func TestScreen(t *testing.T) {
	for _, large := range []bool{false, true} {
		r := newRig(t, basic.Config{LargeMemory: large}, `MODE 1:PRINT TAB(2,1);"Hi":GCOL 0,1:PLOT 69,0,0`)
		if err := r.Run(t.Context()); err != nil {
			t.Fatal(err)
		}
		const red = 1
		text, corner := r.Screen().Text(), r.Screen().Image(true).ColorIndexAt(0, 511)
		if text != "\n  Hi\n" || corner != red {
			t.Errorf("large %v: the text is %q, and the corner has colour %d", large, text, corner)
		}
	}
}

func TestFramesFollowTheClock(t *testing.T) {
	var frames []time.Duration
	config := basic.Config{OnFrame: func(now time.Duration) { frames = append(frames, now) }}
	newRig(t, config, "REPEAT UNTIL TIME>=100").wantRun("")
	if n := len(frames); n < 49 || n > 52 || !slices.IsSorted(frames) {
		t.Errorf("a second had the frames %v", frames)
	}
}

func TestSound(t *testing.T) {
	var samples []int16
	r := newRig(t, basic.Config{OnAudio: func(s []int16) { samples = append(samples, s...) }}, "SOUND 1,-15,89,20")
	r.wantRun("")
	r.FinishSound()
	cycles := 0
	for i := 1; i < len(samples); i++ {
		if samples[i-1] <= 0 && samples[i] > 0 {
			cycles++
		}
	}
	if seconds := float64(len(samples)) / basic.SampleRate; seconds < 0.98 || seconds > 1.2 || cycles < 430 || cycles > 455 {
		t.Errorf("a second of A above middle C gave %d cycles in %.2f s", cycles, seconds)
	}
}

func TestLargeMemory(t *testing.T) {
	const source = `MODE 0:DIM big% 58*1024-200:big%?50000=7:PRINT ;big%?50000;" ";~PAGE;" ";~HIMEM`
	r := newRig(t, basic.Config{LargeMemory: true}, source)
	r.wantRun("7 E00 F800\n")
	r.wantUsable()
	wantError(t, newRig(t, basic.Config{}, "MODE 0:DIM big% 8000").Run(t.Context()), "DIM space")
}

func TestVersionOne(t *testing.T) {
	r := newRig(t, basic.Config{Version: 1}, "DEF FNf(a$)=LEN a$")
	r.wantEval("@%", basic.Int(0xA0A))
	if got, err := r.Call(t.Context(), "FNf", basic.String("four")); got != basic.Int(4) {
		t.Errorf("FNf = %v, %v", got, err)
	}
	wantError(t, r.Exec(t.Context(), `OSCLI "FX 0"`), "Mistake")
	r.wantUsable()
}

func TestPageAndLowercase(t *testing.T) {
	r := newRig(t, basic.Config{Page: 0x2000, Lowercase: true}, "print ;~page")
	r.wantRun("2000\n")
	r.wantEval("sqr(16)", basic.Real(4))
}

func TestHelp(t *testing.T) {
	r := newRig(t, basic.Config{}, "")
	for line, want := range map[string]string{
		"*HELP": "*HELP", "*h.": "*HELP", "*HELP mid$": "MID$(", "*H.ENVELOPE": "ENVELOPE", "*HELP zebra": "No help on zebra",
	} {
		err := r.Exec(t.Context(), line)
		if got := r.printed(); err != nil || !strings.Contains(got, want) {
			t.Errorf("%s printed %q, with the error %v", line, got, err)
		}
	}
	wantError(t, r.Exec(t.Context(), "*HELPER"), "")
}

func TestProfile(t *testing.T) {
	r := newRig(t, basic.Config{Profile: true}, "10 FOR i=1 TO 50\n20 PROCslow\n30 NEXT:END\n40 DEF PROCslow:x=SIN i:ENDPROC")
	r.wantRun("")
	counts := func() map[int]int64 {
		statements := map[int]int64{}
		for _, line := range r.Profile() {
			statements[line.Line] += line.Statements
		}
		return statements
	}
	if slowest, n := r.Profile()[0], counts(); slowest.Line != 40 || slowest.FileLine != 4 || n[10] != 1 || n[20] != 50 || n[30] != 51 || n[40] != 100 {
		t.Errorf("the profile is %+v", r.Profile())
	}

	r.wantExec("RENUMBER 100", "")
	r.wantRun("")
	if n := counts(); n[20] != 50 || n[110] != 50 {
		t.Errorf("after RENUMBER the counts are %v", n)
	}
	if lines := newRig(t, basic.Config{}, "END").Profile(); lines != nil {
		t.Errorf("without Config.Profile: %v", lines)
	}
}
