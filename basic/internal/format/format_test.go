package format

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic/internal/check"
	"github.com/beebasic/beebasic/tokenizer"
)

var basic5 = check.Options{Version: tokenizer.BASIC5}

func mustFormat(t *testing.T, text string, o check.Options) (result, notIndented string) {
	t.Helper()
	once, notIndented, err := Listing([]byte(text), o, false)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	if twice, _, _ := Listing(once, o, false); string(twice) != string(once) {
		t.Errorf("%q: a second run turns %q into %q", text, once, twice)
	}
	return string(once), notIndented
}

func TestIndentation(t *testing.T) {
	const want = `FOR i=1 TO 2:FOR j=1 TO 2
    IF j=2 THEN NEXT:END

    REM the second way round
NEXT j,i
REPEAT
  WHILE RND
    IF RND THEN
      UNTIL TRUE:END
    ELSE
      IF RND THEN EXIT WHILE
    ENDIF
  ENDWHILE
IF RND THEN UNTIL 0 ELSE END
CASE RND OF
  WHEN 1,2
    PRINT 1+ \
        \ 2
  OTHERWISE PRINT
ENDCASE
FOR never=1 TO 2
DEF FNshort=1
DEF PROCcode
  IF RND ENDPROC
  [OPT 2
  .start
    RTS
  ]
ENDPROC
REM between routines
`
	for _, blanks := range []string{"", "\t", "       ", "\u00A0\u00A0"} {
		var text strings.Builder
		for line := range strings.Lines(want) {
			if line != "\n" {
				line = blanks + strings.TrimLeft(line, " ")
			}
			text.WriteString(line)
		}
		got, _ := mustFormat(t, text.String(), basic5)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("from %q: %s", blanks, diff)
		}
	}
}

func TestText(t *testing.T) {
	long := "REM" + strings.Repeat("x", 249)
	for _, c := range []struct {
		name       string
		options    check.Options
		text, want string
	}{
		{"abbreviations", check.Options{}, `F.I=1TO2:P.LE.A$,1);1.5:N.`, `FORI=1TO2:PRINTLEFT$(A$,1);1.5:NEXT`},
		{"by the version", basic5, "W.0:ENDW.", "WHILE0:ENDWHILE"},
		{"not keywords", check.Options{}, "P.\"P.\",“P.”:REM P.\n*L. P.\nD.P.", "PRINT\"P.\",“P.”:REM P.\n*L. P.\nDATAP."},
		{"lower case", check.Options{Lowercase: true}, `p."a":P."b"`, `print"a":PRINT"b"`},
		{"numbers", check.Options{}, "   10REP.\n   20P.\n   30     U.0", "   10 REPEAT\n   20   PRINT\n   30 UNTIL0"},
		{"labels", check.Options{}, "REP.\nREP.\n50P.\nU.0\nU.0", "REPEAT\n  REPEAT\n50  PRINT\n  UNTIL0\nUNTIL0"},
		{"out of order", check.Options{}, "30N.\n10F.I=1TO2\n20P.\n", "30 NEXT\n10 FORI=1TO2\n20   PRINT\n"},
		{"line ends and marks", check.Options{}, "\uFEFF#!/bin/x\r\nREP.\r\n\r\nREM 日本 \r\nU.0\r\n", "\uFEFF#!/bin/x\r\nREPEAT\r\n\r\n  REM 日本 \r\nUNTIL0\r\n"},
		{"Latin-1", check.Options{}, "P.\"caf\xE9\"", "PRINT\"caf\xE9\""},
		{"pasted", check.Options{}, "NEW\n10P.\nRUN\n", "NEW\n10 PRINT\nRUN\n"},
		{"full line", check.Options{}, "REP.\n" + long + "\nU.0", "REPEAT\n " + long + "\nUNTIL0"},
		{"empty", check.Options{}, "", ""},
	} {
		if got, _ := mustFormat(t, c.text, c.options); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestSizeThatMatters(t *testing.T) {
	for text, want := range map[string]string{
		"P.TOP":                             "line 40 depends on where",
		"P.PAGE?5":                          "line 40 depends on where",
		"DIM P% -1":                         "line 40 depends on where",
		"P.!&12":                            "line 40 depends on where",
		"DIM a 9:P.~a":                      "line 40 depends on where",
		"DIM P% 9:[RTS:]":                   "line 40 depends on where",
		"DIM P% 9:F.o=0TO3S.3:[OPT o:]:N.":  "line 40 depends on where",
		"#tail A900":                        "data after its end",
		"MODE 2:DIM a(1000)":                "too little room below &3000",
		"P%=&1A00:[OPT 2:RTS:]":             "too little room below &1A00",
		"*LOAD CODE 1B00":                   "too little room below &1B00",
		"MODE 7:DIM a(1000)":                "",
		"DIM P% 9:F.o=0TO2S.2:[OPT o:]:N.":  "",
		"DIM a 9:?a=1:P.?a:VDU 23,1,&2000;": "",
	} {
		text = "REP.\nP.\nU.1\n" + text
		got, why := mustFormat(t, text, check.Options{})
		if !strings.Contains(why, want) || (want == "") != strings.HasPrefix(got, "REPEAT\n  PRINT") {
			t.Errorf("%q gives %q, for %q; want %q", text, got, why, want)
		}
		if forced, _, _ := Listing([]byte(text), check.Options{}, true); !strings.HasPrefix(string(forced), "REPEAT\n  PRINT") {
			t.Errorf("%q is forced to %q", text, forced)
		}
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"\r\x00\x0A\x05\xF1\r\xFF": "tokenised",
		"\xFF\xFEP\x00.\x00":       "UTF-16",
		"PRINT →":                  "no BBC code",
	} {
		if _, _, err := Listing([]byte(text), check.Options{}, false); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func FuzzListing(f *testing.F) {
	f.Add("10F.I=1TO2\n P.\"a\"\n\n30N.\r\n")
	f.Add("IF a TH.\n\u00A0EL.\nENDIF\nDEF PROCa\n[\n.a RTS\n]\nE.")
	f.Fuzz(func(t *testing.T, text string) {
		for _, o := range []check.Options{{}, basic5, {Lowercase: true}} {
			if _, _, err := Listing([]byte(text), o, false); err == nil {
				mustFormat(t, text, o)
			}
		}
	})
}
