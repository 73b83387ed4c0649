package manual

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/tokenizer"
)

// heading returns the first word of what Lookup says.
func heading(subject string) string {
	lines := Lookup(tokenizer.BASIC2, subject)
	if lines == nil {
		return ""
	}
	return strings.Fields(lines[0])[0]
}

func TestEveryKeywordHasAnEntry(t *testing.T) {
	overview := strings.Fields(strings.Join(Overview(tokenizer.BASIC5), " "))
	for _, k := range tokenizer.BASIC2.Keywords() {
		if got := heading(k.Name); got != k.Name || !slices.Contains(overview, k.Name) {
			t.Errorf("%s finds %q, or is missing from the overview", k.Name, got)
		}
	}
}

func TestLaterWordsAreKnown(t *testing.T) {
	for _, word := range Keywords(tokenizer.BASIC5) {
		if Lookup(tokenizer.BASIC5, word) == nil {
			t.Errorf("%s has no entry", word)
		}
	}
	for v, want := range map[tokenizer.Version]bool{tokenizer.BASIC2: false, tokenizer.BASIC5: true} {
		_, keywords := Subjects(v)
		if slices.Contains(keywords, "WHILE") != want || slices.Contains(Lookup(v, "IF"), "  ENDIF") != want {
			t.Errorf("version %d has the wrong keywords, or the wrong IF", v)
		}
	}
}

func TestKeywordEntriesAreComplete(t *testing.T) {
	for _, e := range parse() {
		has := func(k kind) bool { return slices.ContainsFunc(e.blocks, func(b block) bool { return b.kind == k }) }
		if e.section == keywordSection && !(has(form) && has(prose) && (has(fragment) || has(program) && has(output))) {
			t.Errorf("%s lacks its syntax, description or example", e.name)
		}
	}
}

func TestEveryErrorHasARow(t *testing.T) {
	for n := range 50 {
		if number := strconv.Itoa(n); heading(number) != number {
			t.Errorf("error %d finds %q", n, Lookup(tokenizer.BASIC2, number))
		}
	}
}

func TestLookup(t *testing.T) {
	for subject, want := range map[string]string{
		" print ": "PRINT", "p.": "PRINT", "PRINT#": "PRINT", "left": "LEFT$(", "Left$": "LEFT$(", "LEFT$()": "LEFT$(",
		"get": "GET", "get$": "GET$", "chr": "CHR$", "chr$(": "CHR$", "tab": "TAB(", "sin(": "SIN", "on error": "ERROR",
		"top": "TOP", "listo": "LISTO", "errors": "ERRORS", "@%": "@%", "<>": "OPERATORS", "*": "OPERATORS",
		"$": "INDIRECTION", "equb": "ASSEMBLER", "": "", "total": "", "while": "WHILE", "endif": "IF", "mouse": "SYS", ">>": "OPERATORS", "72": "",
	} {
		if got := heading(subject); got != want {
			t.Errorf("%q finds %q, want %q", subject, got, want)
		}
	}
}

func TestLayout(t *testing.T) {
	want := []string{
		"LEFT$(   short form LE.",
		"  LEFT$(string,count)",
		"",
		"The first count characters, or all if there are fewer. Only the low byte of",
		"count is used.",
		"",
		"Example:",
		`  PRINT LEFT$("BASIC",3)`,
		"prints:",
		"  BAS",
	}
	if diff := cmp.Diff(want, Lookup(tokenizer.BASIC2, "LEFT$")); diff != "" {
		t.Error(diff)
	}
}

func TestLinesAreShortASCII(t *testing.T) {
	lines := Overview(tokenizer.BASIC5)
	for _, e := range parse() {
		lines = append(lines, e.help(versionOf(e))...)
	}
	for _, line := range lines {
		if len(line) >= 78 || strings.ContainsFunc(line, func(r rune) bool { return r < ' ' || r > '~' }) {
			t.Errorf("%q", line)
		}
	}
}
