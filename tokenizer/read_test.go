package tokenizer

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
)

func sample(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata/listings", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func mustRead(t *testing.T, data string) *Program {
	t.Helper()
	p, err := BASIC2.Read([]byte(data), ReadOptions{})
	if err != nil {
		t.Fatalf("%q: %v", data, err)
	}
	return p
}

// summary lists a program with "|" between its lines and no padding.
func summary(t *testing.T, p *Program) string {
	t.Helper()
	text, err := BASIC2.List(p.Bytes, ListOptions{})
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimLeft(strings.TrimSuffix(line, "\n"), " "))
	}
	return strings.Join(lines, "|")
}

func TestNumberedSamplesStoreTheSameBytes(t *testing.T) {
	want := sample(t, "tokenised")
	for name := range strings.FieldsSeq(`clean.bas cr.bas crlf.bas ctrl-z.bas from-a-web-page.bas latin1.bas
		lfcr.bas no-final-newline.bas out-of-order.bas paste-script.bas spooled.bas utf16be.bas utf16le.bas
		utf8-bom.bas tokenised z80-format.bbc`) {
		if p := mustRead(t, string(sample(t, name))); !bytes.Equal(p.Bytes, want) || len(p.Tail) > 0 {
			t.Errorf("%s: got %q and tail %q", name, p.Bytes, p.Tail)
		}
	}
}

func TestOtherSamplesHoldTheSameStatements(t *testing.T) {
	statements := func(name string) string {
		p := mustRead(t, string(sample(t, name)))
		var all []string
		for _, line := range p.Lines {
			all = append(all, strings.ReplaceAll(string(p.text(line)), " ", ""))
		}
		return strings.TrimPrefix(strings.Join(all, ":"), "\xF4Prices:")
	}
	want := statements("tokenised")
	for name := range strings.FieldsSeq("abbreviated.bas indented.bas partly-numbered.bas shebang.bas unnumbered.bas tokenised-with-tail") {
		if got := statements(name); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestFormsCombine(t *testing.T) {
	wide := func(bom string, highFirst bool) func(string) string {
		return func(s string) string {
			var data []byte
			for _, unit := range utf16.Encode([]rune(bom + s)) {
				if highFirst {
					unit = unit<<8 | unit>>8
				}
				data = append(data, byte(unit), byte(unit>>8))
			}
			return string(data)
		}
	}
	encodings := []func(string) string{
		func(s string) string { return s },
		func(s string) string { return utf8BOM + s },
		strings.NewReplacer("£", "\xA3", "\u00A0", "\xA0", "“", "\x93", "”", "\x94", "−", "\x96").Replace,
		wide("", false), wide("", true), wide(utf8BOM, false), wide(utf8BOM, true),
	}
	web := strings.NewReplacer(`" costs £"`, "“\u00A0costs\u00A0£”", "P-1", "P−1", " ", "\u00A0").Replace
	for name := range strings.FieldsSeq("clean.bas indented.bas out-of-order.bas partly-numbered.bas paste-script.bas shebang.bas") {
		text := string(sample(t, name))
		want := mustRead(t, text).Bytes
		for _, text := range []string{text, "\n" + text, web(text), "\n" + web(text), text + "\x1A\x00\x00"} {
			for _, end := range []string{"\n", "\r", "\r\n", "\n\r", "\r\r\n"} {
				for _, encode := range encodings {
					data := encode(strings.ReplaceAll(text, "\n", end))
					if got := mustRead(t, data).Bytes; !bytes.Equal(got, want) {
						t.Fatalf("%q: got %q, want %q", data, got, want)
					}
				}
			}
		}
	}
}

func TestRead(t *testing.T) {
	for _, c := range []struct{ name, data, want string }{
		{"empty", "", ""},
		{"empty tokenised", "\r\xFF", ""},
		{"spaces are kept", "  10  CLS  \n20 \n", "10  CLS  |20 "},
		{"bare number deletes", "10A=1\n20B=2\n10\n", "20B=2"},
		{"backtick in a name", "10a`b=1", "10a£b=1"},
		{"Owlet bytes", "10ǱĢƁhi\"", `10PRINT"Ɓhi"`},
		{"Latin-1", "10P.\"caf\xE9\"", `10PRINT"café"`},
		{"combining accent", "10P.\"cafe\u0301\"", `10PRINT"café"`},
		{"raw teletext", "10P.\"\x93\xA3\xA0\xE0\x94\"", `10PRINT"ƓƣƠàƔ"`},
		{"raw teletext after REM", "10REM\x93a\x94", "10REMƓaƔ"},
		{"raw teletext in UTF-8", "10P.\"\x81£\"", `10PRINT"Ɓ£"`},
		{"raw tokens", "10\xF1\x91", "10PRINTTIME"},
		{"Windows apostrophe", "10P.\"it\x92s \xA3\"", `10PRINT"it's £"`},
		{"quotation in a string", `10P."a “b” c”;1`, `10PRINT"a ""b"" c";1`},
		{"no-break space only in a string", "10P.\"\u00A0\"", `10PRINT"Ơ"`},
		{"invisible characters", "10\u200BP.\u2009\"…\"", `10PRINT "..."`},
		{"tabs", "10\tP.\"\t\"", `10 PRINT"ĉ"`},
		{"control code in a comment", "10REM\x15", "10REMĕ"},
		{"Markdown's fences", "```basic\nCLS\n```=1\n```\n", "10CLS|20£££=1"},
		{"rubbish after Ctrl-Z", "10CLS\r\n\x1Aold\x01", "10CLS"},
		{"long before tokenising", "10" + strings.Repeat("PRINT", 251), "10" + strings.Repeat("PRINT", 251)},
		{"little room", "1CLS\nA=1\nB=1\n5CLG\nC=1", "1CLS|2A=1|3B=1|5CLG|15C=1"},
		{"no room", "1CLS\nA=1\n2CLG", "#keep-order|1CLS|1A=1|2CLG"},
		{"followers move too", "50CLS\nA=1\n10CLG\nB=1", "10CLG|20B=1|50CLS|60A=1"},
		{"RUN as a statement", "CLS\nRUN", "10CLS|20RUN"},
		{"NEW in plain text loses nothing", "CLS\nNEW\nCLG", "10CLS|20NEW|30CLG"},
		{"NEW and RUN without numbers", "*BASIC\nNEW\nCLS\nRUN\nCLG\nRUN\n", "10CLS|20RUN|30CLG"},
		{"NEW clears", "10CLS\nNEW\n20CLG\nNEW", "20CLG"},
		{"AUTO", "NEW\nAUTO 100,5\nCLS\n\nGOTO100\n\x1BRUN", "100CLS|110GOTO100"},
		{"commands and answers", "10INPUTA\nLIST\nSAVE\"X\"\nRUN\n10\nyes", "10INPUTA"},
		{"not a command", "10CLS\nLISTED=1", "10CLS|20LISTED=1"},
		{"session", "BBC Computer 32K\n\nBASIC\n\n>10P.10\n>RUN\n        10\n>20END\n>L.\n   10PRINT10\n   20END\n>", "10PRINT10|20END"},
	} {
		if got := summary(t, mustRead(t, c.data)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestReadSaysWhereLinesCameFrom(t *testing.T) {
	got := mustRead(t, "#!/usr/bin/env beebasic\r\n20 END\r\n\r\n10 CLS\r\n").Lines
	if diff := cmp.Diff([]Line{{10, 0, 4}, {20, 6, 2}}, got); diff != "" {
		t.Error(diff)
	}
}

func TestReadKeepsTheTail(t *testing.T) {
	data := sample(t, "tokenised-with-tail")
	p := mustRead(t, string(data))
	if len(p.Bytes) != len(sample(t, "tokenised")) || !bytes.Equal(slices.Concat(p.Bytes, p.Tail), data) {
		t.Errorf("got %q and tail %q", p.Bytes, p.Tail)
	}
}

func TestReadLargeProgram(t *testing.T) {
	p := mustRead(t, strings.Repeat("A=A+1000\n", 5000))
	if last := p.Lines[len(p.Lines)-1]; len(p.Bytes) != 60002 || last.Number != 5000 {
		t.Errorf("%d bytes, ending at line %d", len(p.Bytes), last.Number)
	}
}

func TestReadRefuses(t *testing.T) {
	refused := func(name string) string { return string(sample(t, "refused/"+name)) }
	for _, c := range []struct {
		data     string
		fileLine int
		cause    string
	}{
		{refused("line-too-long.bas"), 2, "line 20 is too long"},
		{refused("line-number-too-big.bas"), 2, "40000 is above 32767"},
		{refused("no-such-character.bas"), 2, "'日' (U+65E5) has no BBC code"},
		{refused("cut-short"), 0, "Bad program: the tokenised file stops making sense at byte 39, after line 30"},
		{"10" + strings.Repeat("A", 252), 1, "252 bytes"},
		{strings.Repeat("9", 99), 1, "99... is above"},
		{"10P.\"•\"", 1, "'•'"},
		{"10P.\"\uFFFD\"", 1, "earlier conversion"},
		{"\x7FELF\x02\x01\x01", 1, "neither a listing nor a tokenised program"},
		{"\r\x00\x0A\x00\xF1\r\xFF", 0, "a length of 0"},
		{"\r\x00\x0A\x04\xF1\r\xFF", 0, "no line starts there"},
		{"\x05\x00\x80\xF1\r" + z80End, 0, "32768 is above"},
		{"\x09\x0A\x00\xC8 A \xCA\r" + z80End, 0, "for Windows"}, // CASE A OF
		{"\x08\x0A\x00\x01 10\r" + z80End, 0, "for Windows"},     // CIRCLE 10
		{`{\rtf1\ansi 10 CLS\par}`, 0, "rich text"},
		{"\n<!DOCTYPE html>\n<pre>10 CLS</pre>", 0, "a web page"},
		{"10CLS\n#tail 0", 2, "hex digits"},
		{"#end 0D", 1, "80 to FF"},
		{strings.Repeat("A=A+1000\n", 6000), 0, "64K"},
		{strings.Repeat("\n", maxListingLines) + "A", 0, fmt.Sprint(maxListingLines, " lines")},
		{strings.Repeat(" ", MaxFileSize+1), 0, "larger than 4 MB"},
	} {
		_, err := BASIC2.Read([]byte(c.data), ReadOptions{})
		if e, ok := errors.AsType[*Error](err); !ok || e.FileLine != c.fileLine || !strings.Contains(e.Cause, c.cause) {
			t.Errorf("%.30q: got %v, want %q at line %d", c.data, err, c.cause, c.fileLine)
		}
	}
}

func TestIsTokenised(t *testing.T) {
	for data, want := range map[string]bool{
		string(sample(t, "tokenised")):           true,
		string(sample(t, "tokenised-with-tail")): true,
		string(sample(t, "refused/cut-short")):   true,
		string(sample(t, "z80-format.bbc")):      false,
		"\r\xFF":                                 true,
		"\r\x00\x0A\x00\xF1\r\xFF":               true,
		"\r\n10 PRINT\r\n":                       false,
		"\r\u00A010 PRINT\r":                     false,
		"\r\x00\n\x001\x000\x00":                 false,
		"":                                       false,
	} {
		if got := IsTokenised([]byte(data)); got != want {
			t.Errorf("IsTokenised(%q) = %v", data, got)
		}
	}
}
