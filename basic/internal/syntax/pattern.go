package syntax

import (
	"strings"

	"github.com/beebasic/beebasic/tokenizer"
)

// A pattern says what follows a keyword. It is written as words between spaces:
//
//	n s x        an expression: a number, a string, or either
//	N S          a factor, which has no operator outside brackets
//	[ a ]        a, if what comes next can start it
//	{ a }        the same, as often as it can
//	< a | b >    the first that can start here, or else the last
//	II IV V      what follows, as far as the bracket or bar, needs that edition
//
// The other lower-case words are listed with the steps below. Any other word is
// a mark that must come next: a keyword or a character.
type pattern []step

// A step is one word of a pattern, or a pair of brackets and all between them.
type step struct {
	kind    stepKind
	want    Type
	token   Token
	since   Edition
	choices []pattern
}

type stepKind byte

const (
	stepMark stepKind = iota
	stepExpression
	stepFactor
	stepOptional
	stepRepeated
	stepChoice
	stepEdition

	stepTightBracket // (( is an opening bracket with no space before it
	stepVariable     // "variable"
	stepAny          // "any" is a variable or a whole array
	stepArray        // "array" is a whole array
	stepSet          // "set" is a variable that is given a value
	stepSetAny       // "setany" may also be a whole array
	stepAssigns      // "assigns" is = or += or the like, and the value
	stepDim          // "dim" is one item of a DIM
	stepLine         // "line" is a tokenised line number
	stepTarget       // "target" is that or an expression
	stepTargets      // "targets" is the list of an ON
	stepPrompt       // "prompt" is a string in quotes
	stepPROC         // "PROC" is the call of one
	stepEnd          // "end" is nothing, at the end of the statement
	stepSkip         // "skip" passes the rest of the statement
	stepText         // "text" passes the rest of the line
	stepOpen         // "..." lets another statement follow with no colon
)

var namedSteps = map[string]step{
	"n": {kind: stepExpression, want: Number}, "s": {kind: stepExpression, want: String}, "x": {kind: stepExpression},
	"N": {kind: stepFactor, want: Number}, "S": {kind: stepFactor, want: String},
	"II": {kind: stepEdition, since: II}, "IV": {kind: stepEdition, since: IV}, "V": {kind: stepEdition, since: V},
	"((": {kind: stepTightBracket}, "bar": {token: '|'}, "BY": {token: BY},
	"variable": {kind: stepVariable}, "any": {kind: stepAny}, "array": {kind: stepArray},
	"set": {kind: stepSet}, "setany": {kind: stepSetAny}, "assigns": {kind: stepAssigns}, "dim": {kind: stepDim},
	"line": {kind: stepLine}, "target": {kind: stepTarget}, "targets": {kind: stepTargets},
	"prompt": {kind: stepPrompt}, "PROC": {kind: stepPROC},
	"end": {kind: stepEnd}, "skip": {kind: stepSkip}, "text": {kind: stepText}, "...": {kind: stepOpen},
}

var bracketKinds = map[string]stepKind{"[": stepOptional, "{": stepRepeated, "<": stepChoice}

func parsePattern(text string) pattern {
	choices, _ := parseChoices(strings.Fields(text))
	return choices[0]
}

// parseChoices takes words as far as a closing bracket, and returns the rest.
func parseChoices(words []string) (choices []pattern, rest []string) {
	var p pattern
	for len(words) > 0 {
		word := words[0]
		words = words[1:]
		s, named := namedSteps[word]
		switch {
		case word == "]" || word == "}" || word == ">":
			return append(choices, p), words
		case word == "|":
			choices, p = append(choices, p), nil
			continue
		case bracketKinds[word] != 0:
			s.kind = bracketKinds[word]
			s.choices, words = parseChoices(words)
		case !named:
			s.token = markToken(word)
		}
		p = append(p, s)
	}
	return append(choices, p), nil
}

// markToken returns the token of a keyword or character.
func markToken(word string) Token {
	if stored := tokenizer.BASIC2.Tokenise(nil, []byte(word), tokenizer.MidStatement); len(stored) == 1 {
		return Token(stored[0])
	}
	token, _ := tokenizer.BASIC5.TokenAt(tokenizer.BASIC5.Tokenise(nil, []byte(word), tokenizer.MidStatement))
	return token
}

// canStart reports whether what comes next can be the start of a pattern.
func (p *parser) canStart(steps pattern) bool {
	s := &steps[0]
	switch s.kind {
	case stepEdition:
		return p.edition >= s.since && p.canStart(steps[1:])
	case stepChoice:
		return p.choose(s.choices) != nil
	case stepMark:
		return p.sees(s.token)
	case stepTightBracket:
		return p.char() == '('
	case stepLine:
		return p.peek() == tokenizer.LineNumber
	case stepPrompt:
		return p.peek() == '"'
	case stepPROC:
		return p.peek() == tokenizer.PROC
	case stepEnd:
		return p.atEnd()
	case stepOptional, stepRepeated, stepSkip, stepOpen:
		return true
	}
	return !p.atEnd() && p.peek() != ','
}

func (p *parser) choose(choices []pattern) pattern {
	for _, choice := range choices {
		if p.canStart(choice) {
			return choice
		}
	}
	return nil
}

// follow reads the text by a pattern, and adds what it finds to items.
func (p *parser) follow(steps pattern, items *[]*Node) {
	for i := range steps {
		switch s := &steps[i]; s.kind {
		case stepEdition:
			if p.edition < s.since {
				p.unexpected()
			}
		case stepOptional:
			p.follow(p.choose(s.choices), items)
		case stepRepeated:
			for p.canStart(s.choices[0]) {
				p.follow(s.choices[0], items)
			}
		case stepChoice:
			choice := p.choose(s.choices)
			if choice == nil {
				choice = s.choices[len(s.choices)-1]
			}
			p.follow(choice, items)
		case stepAssigns:
			p.assigns(items)
		case stepDim:
			p.dim(items)
		case stepTargets:
			p.targets(items)
		case stepSkip:
			p.skipStatement()
		case stepText:
			p.skipLine()
		case stepOpen:
			p.open = true
		case stepEnd:
		default:
			*items = append(*items, p.item(s))
		}
	}
}

// item reads the one node that a step asks for.
func (p *parser) item(s *step) *Node {
	switch s.kind {
	case stepExpression:
		return wanted(s.want, p.expression())
	case stepFactor:
		return wanted(s.want, p.factor())
	case stepTightBracket:
		return p.mark('(')
	case stepLine, stepTarget:
		return p.target()
	case stepPrompt:
		return p.quoted()
	case stepPROC:
		if p.peek() != tokenizer.PROC {
			p.unexpected()
		}
		return p.call()
	case stepMark:
		return p.mark(s.token)
	}
	n := p.reference()
	if n.Form == Array && (s.kind == stepVariable || s.kind == stepSet) || n.Form != Array && s.kind == stepArray {
		p.failAt(n.From, "Array")
	}
	n.Assigned = s.kind == stepSet || s.kind == stepSetAny
	return n
}

func wanted(want Type, n *Node) *Node {
	n.Want = want
	return n
}
