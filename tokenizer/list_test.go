package tokenizer

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// checkRoundTrip lists a well-formed program and reads the listing back.
func checkRoundTrip(t *testing.T, v Version, program []byte) {
	t.Helper()
	text, err := v.List(program, ListOptions{})
	if err != nil || !utf8.ValidString(text) {
		t.Fatalf("%q lists as %q: %v", program, text, err)
	}
	p, err := v.Read([]byte(text), ReadOptions{})
	if err != nil {
		t.Fatalf("%q lists as %q: %v", program, text, err)
	}
	if got := slices.Concat(p.Bytes, p.Tail); !bytes.Equal(got, program) {
		t.Fatalf("%q lists as %q, which reads as %q", program, text, got)
	}
}

func oneLine(text []byte) []byte { return append(appendLine(nil, 10, text), '\r', endMarker) }

func TestListEscapesOnlyWhereNeeded(t *testing.T) {
	for stored, want := range map[string]string{
		"  \xF1 \"PRINT\";A`  ": `  PRINT "PRINT";A£  `,
		"\xE5\x8D\x44\x64\x40":  "GOTO100",
		"\xF1\"\x81caf\xE9\r\"": `PRINT"Ɓcaféč"`,
		"\xF4 \x80\xF1":         "REM ƀñ",
		"\xE7A=B\x8C\xE0":       "IFA=B•THENEND",
		"\xE0X":                 "END•X",
		"\xA5$":                 "GET•$",
		"\xF2a\x8B":             "PROCa•ELSE",
		"PRINT":                 "P•RINT",
		"\xE5100":               "GOTOı00",
		"\x8D\x54\x45\x40":      "•5",
		"A=\x8D\x54\x45\x40":    "A=ƍTE@",
		"\x91=0":                "Ƒ=0",
		"*\x84":                 "*Ƅ",
	} {
		program := oneLine([]byte(stored))
		if got, _ := BASIC2.List(program, ListOptions{}); got != "   10"+want+"\n" {
			t.Errorf("%q lists as %q, want %q", stored, got, want)
		}
		checkRoundTrip(t, BASIC2, program)
	}
}

func TestListDirectives(t *testing.T) {
	program := []byte("\r\x00\x14\x05\xDB\r\x00\x0A\x04\r\x80\x60")
	want := "#keep-order\n   20CLS\n   10\n#end 80\n#tail 60\n"
	if got, _ := BASIC2.List(program, ListOptions{}); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	checkRoundTrip(t, BASIC2, program)
}

func TestListRefusesDamage(t *testing.T) {
	if _, err := BASIC2.List(sample(t, "refused/cut-short"), ListOptions{}); err == nil {
		t.Error("no error")
	}
}

func TestListIndents(t *testing.T) {
	const want = `   10 FOR I=1 TO 2:FOR J=1 TO 2
   20     REPEAT
   30       IF A THEN UNTIL TRUE:GOTO 50
   40     UNTIL FNa(1,2)
   50     FOR K=1 TO 2:PRINT "í":NEXT:REM í
   60 NEXT J,I
   70 NEXT
   80 END
`
	p := mustRead(t, strings.ReplaceAll(want, "0  ", "0"))
	if got, _ := BASIC2.List(p.Bytes, ListOptions{Indent: true}); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestListLineColumns(t *testing.T) {
	text := []byte("\xF1\"\x81`\":\xE5\x8D\x44\x64\x40:")
	for offset, want := range []int{0, 5, 6, 7, 8, 9, 10, 14, 14, 14, 14, 17, 18, 18} {
		if line, column := BASIC2.ListLine(text, offset); line != `PRINT" £":GOTO100:` || column != want {
			t.Errorf("offset %d: got %q, %d, want column %d", offset, line, column, want)
		}
	}
}

// randomText mixes the things that meet awkwardly in a line.
func randomText(r *rand.Rand, keywords []Keyword) []byte {
	var text []byte
	for range r.IntN(20) {
		k := keywords[r.IntN(len(keywords))]
		switch r.IntN(7) {
		case 0:
			text = append(text, bytes.TrimLeft([]byte{k.Prefix, k.Token}, "\x00")...)
		case 1:
			text = append(text, k.Name[:1+r.IntN(len(k.Name))]...)
		case 2:
			b := EncodeLineNumber(uint16(r.IntN(40000)))
			text = append(append(text, LineNumber), b[:]...)
		case 3:
			text = append(text, byte(r.IntN(256)))
		default:
			const awkward = ` ".:*&$(,019AEFX`
			text = append(text, awkward[r.IntN(len(awkward))])
		}
	}
	return text
}

func TestRandomProgramsRoundTrip(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 2000 {
		v := Version(i % 4)
		keywords := v.Keywords()
		var program []byte
		for range r.IntN(5) {
			text := randomText(r, keywords)
			if r.IntN(2) == 0 {
				text = v.Tokenise(nil, text, LineNumbers)
			}
			program = appendLine(program, r.IntN(1+v.MaxLine()>>r.IntN(16)), text)
		}
		checkRoundTrip(t, v, append(append(program, '\r', endMarker), randomText(r, keywords)...))
	}
}
