package check

import (
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// keywordPrefix returns the keyword that BASIC finds at the start of a longer name, if any.
func (o Options) keywordPrefix(name string) (token syntax.Token, ok bool) {
	tokens := o.Version.Tokenise(nil, []byte(name), tokenizer.MidStatement)
	if len(tokens) == 0 {
		return 0, false
	}
	token, size := o.Version.TokenAt(tokens)
	if len(tokens) == size || token < tokenizer.OTHERWISE || token == tokenizer.FN || token == tokenizer.PROC {
		return 0, false
	}
	return token, !isDigit(tokens[size]) && name != "TOP" && name == strings.ToUpper(name)
}

func (o Options) prefixAdvice(name string, token syntax.Token) string {
	return fmt.Sprintf("%s starts with the keyword %s, so it cannot be a variable; write it as %s",
		name, o.Version.Spelling(token), strings.ToLower(name))
}

// prefixHint is for a name such as TOTAL. It leaves alone a keyword that is in
// its proper place and only lacks a space, as in PRINTX or A%ANDB.
func (o Options) prefixHint(s statement, message string) string {
	w := s.culprit()
	if token, ok := o.keywordPrefix(w.name); ok && !o.followsOperand(s, w) && (w.start > 0 || syntax.Statements.Find(syntax.EditionOf(o.Version), token) == nil) {
		return o.prefixAdvice(w.name, token)
	}
	return o.assignmentHint(s, message)
}

func (o Options) followsOperand(s statement, w word) bool {
	before := o.Version.Tokenise(nil, []byte(strings.TrimRight(s.text[:w.start], " ")), tokenizer.MidStatement)
	if len(before) == 0 {
		return false
	}
	last := before[len(before)-1]
	return syntax.IsNameChar(last) || strings.IndexByte(`%$)"`, last) >= 0
}

// assignmentHint is for a statement such as READY=1, which BASIC takes for READ Y=1.
func (o Options) assignmentHint(s statement, message string) string {
	w := s.wordAt(0)
	token, ok := o.keywordPrefix(w.name)
	switch {
	case !ok, !strings.HasPrefix(s.after(w), "="):
	case token == tokenizer.IF, token == tokenizer.UNTIL, token == tokenizer.LET:
	case token != tokenizer.FOR, message == "No TO", message == "FOR variable":
		return o.prefixAdvice(w.name, token)
	}
	return ""
}
