package report

import (
	"errors"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/ehbasic"
)

func failure(t *testing.T, source string, config basic.Config) *basic.Error {
	t.Helper()
	e, ok := errors.AsType[*basic.Error](basic.Run(t.Context(), source, config))
	if !ok {
		t.Fatalf("%q does not fail", source)
	}
	return e
}

func TestHints(t *testing.T) {
	for want, programs := range map[string][]string{
		"--lowercase": {
			`print "a"`, "Print", "PRINT sin(1)", "FOR i=1 to 9", "for i=1 to 9", "IF 1 then END", "IF 1 THEN cls",
			`PRINT "£:";left$("ab",1)`, "procdraw", "x=1:x=x mod 2",
		},
		"WHILE belongs to BASIC V": {"WHILE A=3", "WHILE(1)", "x=1: while x<3"},
		"+= belongs to BASIC V":    {"A+=1", "A% += 1", "DIM a(1):a(1)+=1"},
		"belongs to BASIC V": {
			"CASE 1 OF", "ENDIF", "ORIGIN 1,2", "LINE 1,2,3,4", "OFF", "ON", `ERROR 1,"x"`, "PRINT REPORT$",
			"A%=A%<<2", "A%-=1", "A=%101", "DIM a(3):a()=1", `MID$(a$,1)="x"`, "QUIT",
		},
		"belongs to BASIC IV; --basic 4": {"VDU 23,1|", "COLOR 1", "PRINT TIME$", "ON 1 PROCa", "P%=&900:[OPT 2:STZ &70"},
		"cannot be run here":             {`SYS "x"`, "DIM p{x,y}", "PRINT @dir$", "P%=&900:[OPT 2:MOV R0,#1"},
		"TOTAL starts with the keyword TO": {
			"TOTAL=1", "PRINT TOTAL", "x=1+TOTAL", "DIM TOTAL(9)", "FOR TOTAL=1 TO 2", "INPUT TOTAL", "IF A% AND TOTAL END",
		},
		"starts with the keyword": {"PRINT LENGTH", "COST=1", "FORMAT=1", `FORMAT$=""`, "READY=1", "MODEL=3"},
		"--with ehbasic":          {"DO", "LOOP UNTIL A=1", "PRINT PEEK(1)", "SWAP A,B", "poke 1,2", "x=TWOPI"},
		"--memory large":          {"DIM a(8000)", "DIM a 20000:MODE 0", strings.Repeat("REM "+strings.Repeat("x", 200)+"\n", 150)},
		"may never end":           {"PROCa\nDEF PROCa:PROCa"},
		"inside an FN or PROC":    {"PROCa\nDEF PROCa:MODE 0"},
		"input has run out":       {"INPUT a"},
		"": {
			"PRINT total", "PRINT sum", "PRINT MAX", "max(3)=1", `PRINT "print WHILE +=";x`, "count=0:PRINT 1/count",
			"count=0:PRINT count+y", "PRINTX", "FORI=1TOX", "IFX=1THENEND", "IFA%ANDB END", "x=SINy", "PRINT A%+x", "STOP",
		},
	} {
		for _, program := range programs {
			got := strings.Join(Run{}.Hints(failure(t, program, basic.Config{})), "\n")
			if !strings.Contains(got, want) || want == "" && got != "" {
				t.Errorf("%.40q has the hint %q, want %q", program, got, want)
			}
		}
	}
}

func TestNoHintOfAFlagThatWasGiven(t *testing.T) {
	run := Run{Lowercase: true, LargeMemory: true, EhBASIC: true}
	for _, program := range []string{"print", "DIM a(8000)", "PRINT PEEK(1)"} {
		if hints := run.Hints(failure(t, program, basic.Config{})); len(hints) > 0 {
			t.Errorf("%q has the hints %q", program, hints)
		}
	}
}

func TestEhBASICWordsAreThoseOfThePack(t *testing.T) {
	words, config := strings.Fields(ehbasicWords), basic.Config{Extensions: ehbasic.Extensions()}
	if len(words) != len(config.Extensions) {
		t.Errorf("the hints know %d words, and the pack has %d", len(words), len(config.Extensions))
	}
}

func TestLongLineIsCutRoundTheCaret(t *testing.T) {
	padding := strings.Repeat("A=1:", 25)
	for _, program := range []string{"x=zero:" + padding, padding + "x=zero:" + padding, padding + "x=zero"} {
		lines := strings.Split(Run{}.Error(failure(t, program, basic.Config{})), "\n")
		text, caret := []rune(lines[1]), strings.Index(lines[2], "^")
		if len(text) > 80 || !strings.HasPrefix(string(text[caret:]), "zero") {
			t.Errorf("the excerpt is:\n%s\n%s", lines[1], lines[2])
		}
	}
}

func TestLongChainOfCallsIsCut(t *testing.T) {
	text := Run{}.Error(failure(t, "PROCa\nDEF PROCa:PROCb\nDEF PROCb:PROCa", basic.Config{}))
	if strings.Count(text, "called at") != maxCalls || !strings.Contains(text, "and so on") {
		t.Errorf("the report is:\n%s", text)
	}
}
