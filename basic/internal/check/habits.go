package check

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// This file has the hints for habits that people bring from other languages and
// from larger BASICs.

// A habit is a way of writing that always fails here, and what to do instead.
type habit struct {
	pattern *regexp.Regexp
	advice  string // may have $1 for the pattern's first group
}

var habits = sync.OnceValue(func() (list []habit) {
	for _, row := range [][2]string{
		{`^ELSE ?IF`, "there is no ELSEIF: this is an ELSE and then an IF, which needs an ENDIF of its own"},
		{`^END +(IF|WHILE|CASE|PROC)\b`, "END$1 is one word"},
		{`^WEND\b`, "a WHILE loop ends with ENDWHILE"},
		{`^(?:SELECT +CASE|END +SELECT)\b`, "the form here is CASE x OF, then WHEN, and ENDCASE, in BASIC V"},
		{`^(?:SUB|FUNCTION) +\w|^END +(?:SUB|FUNCTION)\b`, "a routine starts with DEF PROCname or DEF FNname, and ends with ENDPROC or ="},
		{`^(?:'|//|#)`, "a comment starts with REM"},
		{`(PROC|FN) +[A-Za-z_]`, "no space may come between $1 and the name"},
		{`\bSQRT\b`, "the square root is SQR"},
		{`^(?:\.\w+ +)?\[?[A-Za-z]{3} +[#(]?\$[\dA-Fa-f]+\b|\b0[xX][\dA-Fa-f]`, "a hexadecimal number starts with &"},
		{`[\w%$)"] *!=`, `"not equal" is written <>`},
		{`=([<>])`, "the operator is written $1="},
		{`\*\*`, "a power is written with ^"},
		{`&&|\|\|`, "conditions are joined with AND and OR"},
		{`[\w)] +% +[\w(]|\b\d+%[\w(]`, "a remainder is written with MOD"},
		{`[\w%$]\[`, "subscripts go in round brackets, and MID$$ takes a string apart"},
	} {
		list = append(list, habit{regexp.MustCompile(row[0]), row[1]})
	}
	return list
})

// outsideRoutine has the errors of a statement that needs a call to be in progress.
var outsideRoutine = []string{
	"No PROC", "No FN", "Not LOCAL", "Not in a procedure", "Not in a function", "Items can only be made local in a function or procedure",
}

// habitHint fills in h if a habit explains an error.
func (o Options) habitHint(s statement, message string, h *Hint) bool {
	p := o.readLine(s.whole)
	steps := p.steps
	switch {
	case isIn("FORs REPEATs GOSUBs", strings.TrimPrefix(message, "Too many ")) && o.Version != tokenizer.BASIC5:
		h.Text, h.Later, h.Version = "if they are meant to nest so deeply, that needs BASIC V", true, tokenizer.BASIC5
	case message == "String too long":
		h.Text = "a string holds 255 characters; only " + windows + " allows more"
	case slices.Contains(outsideRoutine, message):
		h.Text = "a program that runs into a DEF goes on into its body; END above the first DEF stops that"
	case len(steps) > 0 && updatesVariable(&steps[0]) && (message == "Mistake" || message == "No such variable" && s.caret == 0):
		h.Text = fmt.Sprintf("%s must have a value before %s= can change it; only %s starts it at zero",
			steps[0].Items[0].Text, syntax.Spelling(steps[0].Items[1].Token), windows)
	case isMisreading(message), message == "$ range":
		h.Text = cmp.Or(writtenHabit(s), p.colonHint(), Options{Version: tokenizer.BASIC5}.readLine(s.whole).colonHint())
	}
	return h.Text != ""
}

func writtenHabit(s statement) string {
	for _, habit := range habits() {
		if match := habit.pattern.FindStringSubmatchIndex(s.text); match != nil {
			return string(habit.pattern.ExpandString(nil, habit.advice, s.text, match))
		}
	}
	return ""
}

// colonHint is for two statements with only a space between them, as in
// REPEAT n=n+1 UNTIL n=9.
func (p *program) colonHint() string {
	for _, s := range p.steps {
		if s.fault == nil || s.fault.kind != misreading || s.fault.at == s.From || p.Bytes[s.fault.at-1] != ' ' {
			continue
		}
		if next, err := p.reader.Statement(s.fault.at); err == nil && next.Keyword != 0 && next.Keyword != '=' && next.Keyword != '*' {
			return "a colon must come between two statements; only " + windows + " does without"
		}
	}
	return ""
}

// updatesVariable reports whether a step is such as total+=1.
func updatesVariable(s *step) bool {
	return s.fault == nil && s.Keyword == tokenizer.LET && s.Items[0].Form == syntax.Variable && s.Items[1].Token != '='
}
