package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/tokenizer"
)

// Words that 6502 BBC BASIC lacks.
const (
	basicVWords = "CASE CIRCLE ELLIPSE ENDCASE ENDIF ENDWHILE FILL INSTALL LIBRARY MOUSE ORIGIN OTHERWISE " +
		"OVERLAY QUIT RECTANGLE REPORT$ SUM SUMLEN SWAP SYS TIME$ TINT WAIT WHEN WHILE"
	// basicVStatements are keywords in BASIC II, but cannot begin a statement.
	basicVStatements = "ERROR LEFT$ LINE MID$ OFF POINT RIGHT$"
	ehbasicWords     = "BIN$ BITCLR BITSET BITTST DEC DEEK DO DOKE FRE HEX$ INC LCASE$ LOOP MAX MIN PEEK POKE " +
		"SADD SWAP TWOPI UCASE$ VARPTR WAIT"
)

func isIn(words, name string) bool { return slices.Contains(strings.Fields(words), name) }

// Hints returns the likely causes of an error, where they are plain.
func (r Run) Hints(e *basic.Error) []string {
	const endOfFile = 223
	var hints []string
	s := statementAt(e.Position)
	switch message, _, _ := strings.Cut(e.Message, ":"); {
	case slices.Contains([]string{"No room", "DIM space", "Bad MODE"}, message):
		hints = []string{r.memoryHint(e)}
	case e.Number == endOfFile && e.Err != nil:
		hints = []string{"the program wanted more input, and standard input has run out"}
	case s.text != "" && isMisreading(message):
		hints = []string{r.ehbasicHint(s), cmp.Or(r.lowerCaseHint(s), basicVHint(s), r.prefixHint(s, message))}
	case s.text != "":
		hints = []string{r.assignmentHint(s, message)}
	}
	return slices.DeleteFunc(hints, func(hint string) bool { return hint == "" })
}

// isMisreading reports whether an error is one that BASIC gives for text that it cannot make out.
func isMisreading(message string) bool {
	return slices.Contains([]string{
		"Mistake", "Syntax error", "No such variable", "Array", "No TO", "FOR variable", "Bad DIM",
		"ON syntax", "Arguments", "Missing )", "Missing ,", "Missing #",
	}, message)
}

func (r Run) memoryHint(e *basic.Error) string {
	const more = "--memory large gives BASIC 58K, whatever the MODE"
	switch {
	case e.Message == "Bad MODE" && len(e.Calls) > 0:
		return "MODE cannot be changed inside an FN or PROC"
	case len(e.Calls) > 2*maxCalls && r.LargeMemory:
		return "the calls are nested deeply, and may never end"
	case len(e.Calls) > 2*maxCalls:
		return "the calls are nested deeply, and may never end; if they do, " + more
	case r.LargeMemory:
		return ""
	}
	return more
}

func (r Run) lowerCaseHint(s statement) string {
	w := s.culprit()
	// What comes before the word is left out, for it might make the word a variable.
	line := []byte(s.text[w.start:])
	if w.start > 0 {
		line = slices.Concat([]byte("PRINT "), line)
	}
	at := len(line) - len(s.text[w.start:])
	(&tokenizer.Capitaliser{Version: r.Tokens}).Capitalise(line)
	if capitals := string(line[at:][:len(w.name)]); capitals != w.name && !r.Lowercase {
		return fmt.Sprintf("keywords are written in capitals, as in %s; --lowercase accepts any case", capitals)
	}
	return ""
}

func (r Run) ehbasicHint(s statement) string {
	if name := s.culprit().name; isIn(ehbasicWords, strings.ToUpper(name)) && !r.EhBASIC && isUsedAsKeyword(s) {
		return strings.ToUpper(name) + " is not in 6502 BBC BASIC; --with ehbasic adds it"
	}
	return ""
}

// isUsedAsKeyword tells a foreign keyword from a variable that was never set, such as MAX or sum.
func isUsedAsKeyword(s statement) bool {
	w := s.culprit()
	rest := s.after(w)
	if w.start == 0 {
		return !strings.Contains(rest, "=") || isIn("WHILE WHEN CASE LOOP DO", strings.ToUpper(w.name))
	}
	return w.name == strings.ToUpper(w.name) && (strings.HasPrefix(rest, "(") || isIn("REPORT$ TIME$ TWOPI", w.name))
}

func basicVHint(s statement) string {
	const belongs = " belongs to BASIC V, and is not in 6502 BBC BASIC"
	first, w := s.wordAt(0), s.culprit()
	target, _, assigns := strings.Cut(s.text, "=")
	switch name := strings.ToUpper(w.name); {
	case assigns && (strings.HasSuffix(target, "+") || strings.HasSuffix(target, "-")):
		return target[len(target)-1:] + "=" + belongs
	case name == "QUIT" && w.start == 0:
		return name + belongs + "; write END or *QUIT"
	case name == "COLOR" && w.start == 0:
		return "the spelling COLOR" + belongs + "; write COLOUR"
	case isIn(basicVWords, name) && isUsedAsKeyword(s):
		return name + belongs
	case isIn(basicVStatements, first.name), strings.TrimSpace(s.text) == "ON":
		return first.name + " as a statement" + belongs
	}
	near := s.text[max(s.caret-1, 0):min(s.caret+3, len(s.text))]
	for _, operator := range []string{"<<", ">>", "|"} {
		if strings.Contains(near, operator) {
			return operator + belongs
		}
	}
	if w.name == "" && (strings.Contains(near, "%0") || strings.Contains(near, "%1")) {
		return "a binary number" + belongs
	}
	if strings.Contains(s.text, "()") && !strings.Contains(s.text, "PROC") && !strings.Contains(s.text, "FN") {
		return "using a whole array at once" + belongs
	}
	return ""
}

// keywordPrefix returns the keyword that BASIC finds at the start of a longer name, if any.
func (r Run) keywordPrefix(name string) (token byte, ok bool) {
	tokens := r.Tokens.Tokenise(nil, []byte(name), tokenizer.MidStatement)
	if len(tokens) < 2 || tokens[0] < tokenizer.AND || tokens[0] == tokenizer.FN || tokens[0] == tokenizer.PROC {
		return 0, false
	}
	return tokens[0], !isDigit(tokens[1]) && name != "TOP" && name == strings.ToUpper(name)
}

func (r Run) prefixAdvice(name string, token byte) string {
	return fmt.Sprintf("%s starts with the keyword %s, so it cannot be a variable; write it as %s",
		name, r.Tokens.Name(token), strings.ToLower(name))
}

// prefixHint is for a name such as TOTAL. It leaves alone a keyword that is in
// its proper place and only lacks a space, as in PRINTX or A%ANDB.
func (r Run) prefixHint(s statement, message string) string {
	w := s.culprit()
	if token, ok := r.keywordPrefix(w.name); ok && !r.followsOperand(s, w) && (w.start > 0 || token < tokenizer.PTRSet) {
		return r.prefixAdvice(w.name, token)
	}
	return r.assignmentHint(s, message)
}

func (r Run) followsOperand(s statement, w word) bool {
	before := r.Tokens.Tokenise(nil, []byte(strings.TrimRight(s.text[:w.start], " ")), tokenizer.MidStatement)
	if len(before) == 0 {
		return false
	}
	last := before[len(before)-1]
	return isNameChar(last) || strings.IndexByte(`%$)"`, last) >= 0
}

// assignmentHint is for a statement such as READY=1, which BASIC takes for READ Y=1.
func (r Run) assignmentHint(s statement, message string) string {
	w := s.wordAt(0)
	token, ok := r.keywordPrefix(w.name)
	switch {
	case !ok, !strings.HasPrefix(s.after(w), "="):
	case token == tokenizer.IF, token == tokenizer.UNTIL, token == tokenizer.LET:
	case token != tokenizer.FOR, message == "No TO", message == "FOR variable":
		return r.prefixAdvice(w.name, token)
	}
	return ""
}
