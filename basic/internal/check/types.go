package check

import (
	"bytes"
	"math"
	"strconv"

	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// judge returns what is wrong with a step that follows the grammar, if anything.
func (p *program) judge(s *step) (found *fault) {
	if s.Keyword == tokenizer.FOR && s.Items[0].Type() == syntax.String {
		return &fault{at: s.Items[0].From, message: "FOR variable: it must be a number"}
	}
	// BASIC V counts the lines of RESTORE +n from here; the others look for line n.
	if s.Keyword == tokenizer.RESTORE && len(s.Items) == 1 && s.Items[0].Token == '+' {
		if found = p.missingLine(s.Items[0]); found != nil {
			return found
		}
	}
	s.nodes(func(n *syntax.Node) {
		if found == nil {
			found = mismatch(n)
		}
	})
	if found == nil {
		found = p.beyond(s)
	}
	return found
}

// mismatch checks a node's type, and those of an operator's operands.
func mismatch(n *syntax.Node) *fault {
	if f := needs(n, n.Want); f != nil || n.Form != syntax.Operation {
		return f
	}
	left, right := n.Parts[0], n.Parts[1]
	switch n.Token {
	case '+', '=', '<', '>', syntax.LessOrEqual, syntax.NotEqual, syntax.GreaterOrEqual:
		return needs(right, left.Type())
	}
	if f := needs(left, syntax.Number); f != nil {
		return f
	}
	return needs(right, syntax.Number)
}

func needs(n *syntax.Node, want syntax.Type) *fault {
	if n.Type().Fits(want) {
		return nil
	}
	return &fault{at: n.From, message: "Type mismatch: " + describe(want) + " is needed here"}
}

func describe(t syntax.Type) string {
	if t == syntax.String {
		return "a string"
	}
	return "a number"
}

// constant returns the value of a node that is plainly a whole number.
func constant(n *syntax.Node) (value int, ok bool) {
	switch {
	case n.Form == syntax.Line:
		return int(n.LineNumber()), true
	case n.Form == syntax.Brackets, n.Form == syntax.Sign && n.Token == '+':
		return constant(n.Parts[0])
	case n.Form == syntax.Function && n.Token == tokenizer.TRUE:
		return -1, true
	case n.Form == syntax.Function:
		return 0, n.Token == tokenizer.FALSE
	case n.Form != syntax.Constant:
		return 0, false
	}
	digits, base := n.Text, 10
	if n.Token != 0 {
		digits, base = digits[1:], map[syntax.Token]int{'&': 16, '%': 2}[n.Token]
	}
	if n.Token == 0 && bytes.ContainsRune(digits, 'E') {
		real, err := strconv.ParseFloat(string(digits), 64)
		if value = int(min(real, math.MaxInt32)); err != nil || float64(value) != real {
			return 0, false
		}
		return value, true
	}
	wide, err := strconv.ParseInt(string(digits), base, 32)
	if err != nil {
		return 0, false
	}
	return int(wide), true
}
