package syntax

import (
	"bytes"
	"math"

	"github.com/beebasic/beebasic/tokenizer"
)

// An estimate adds up the cost of one statement.
type estimate struct {
	*priceList
	keyword Token // the statement's first token or character
	cycles  int
	ifReal  int // what its operators cost more on reals
	depth   int // of brackets

	real     bool // something in it is a real
	inTarget bool // the = of an assignment is still to come
	printing bool // numbers outside brackets are printed in decimal
	calling  bool // commas in brackets part the arguments of an FN or PROC
	jumped   bool // a line has been searched for
}

// scan prices text as far as the end of the statement, or of an IF's condition,
// and returns the rest.
func (e *estimate) scan(text []byte) []byte {
	for afterOperand := false; len(text) > 0; {
		ch, size := text[0], 1
		switch {
		case ch == ' ':
			e.cycles += spaceCost
		case EndsStatement(ch), ch == tokenizer.THEN:
			return text
		case e.edition == V && ch >= tokenizer.FunctionPrefix && (ch < tokenizer.PTRSet || ch == tokenizer.DIM || ch == tokenizer.REPORT):
			if size = e.keyword5(text, afterOperand); size == 0 {
				return text
			}
			afterOperand = false
		case IsNameChar(ch), ch == '"', ch == '&', ch == '.', ch == tokenizer.FN, ch == tokenizer.PROC:
			if afterOperand && e.isCondition() {
				return text
			}
			size = e.operand(text)
			afterOperand = text[size-1] != '('
		case ch >= tokenizer.PTRSet && (e.keyword != tokenizer.ON || ch != tokenizer.GOTO && ch != tokenizer.GOSUB):
			return text
		case ch == tokenizer.LineNumber:
			if size = min(4, len(text)); !e.jumped {
				e.cycles, e.jumped = e.cycles+searchCost(text), true
			}
		default:
			e.symbol(text)
			afterOperand = ch == ')'
		}
		text = text[size:]
	}
	return nil
}

// isCondition reports whether another statement may follow with no colon.
func (e *estimate) isCondition() bool {
	return e.keyword == tokenizer.IF || e.keyword == tokenizer.WHILE
}

// keyword5 prices a keyword that is new within a statement in BASIC V, and returns
// its length, or 0 if it starts another statement.
func (e *estimate) keyword5(text []byte, afterOperand bool) (size int) {
	token, size := tokenizer.BASIC5.TokenAt(text)
	if k := Functions.Find(V, token); k != nil && !afterOperand {
		e.cycles += k.Cost
	} else if e.isCondition() || e.keyword == tokenizer.REPEAT || token == tokenizer.OF {
		return 0
	}
	return size
}

// operand prices the constant, variable or call at the start of text, and
// returns its length.
func (e *estimate) operand(text []byte) (size int) {
	switch ch := text[0]; {
	case ch == '"':
		size = skipWhile(text, 1, func(ch byte) bool { return ch != '"' && ch != cr })
		e.cycles += stringCost + characterCost*size
		return skipByte(text, size, '"')
	case ch == '&':
		size = skipWhile(text, 1, isHex) - 1
		e.cycles += digitCost * size
		return size + 1
	case ch == '.':
		size = skipWhile(text, 1, isDigit)
		e.cycles, e.real = e.cycles+decimalPlaceCost*(size-1), true
		return size
	case isDigit(ch):
		size = skipWhile(text, 1, isDigit)
		e.cycles += numberCost + digitCost*size
		return size
	}
	size = skipWhile(text, 1, IsNameChar)
	opening := arrayCost
	if ch := text[0]; ch == tokenizer.FN || ch == tokenizer.PROC {
		e.cycles += e.symbols[ch].cycles + characterCost*size
		e.calling, opening = true, argumentCost
	} else {
		size = e.variable(text, size)
	}
	if size < len(text) && text[size] == '(' {
		e.cycles += opening
		e.depth++
		size++
	}
	return size
}

// variable prices a variable whose name has a given size, and returns the size
// with its % or $.
func (e *estimate) variable(text []byte, size int) int {
	if typed := skipByte(text, size, '$'); typed > size {
		e.cycles += stringVariableCost + characterCost*typed
		return typed
	}
	if e.printing && e.depth == 0 {
		e.cycles += printNumberCost
	}
	switch typed := skipByte(text, size, '%'); {
	case typed == size:
		e.cycles += realVariableCost + characterCost*size
		e.real = e.real || !e.inTarget || e.depth > 0
		return size
	case size == 1 && text[0] <= 'Z':
		e.cycles += residentCost
	default:
		e.cycles += integerVariableCost + characterCost*typed
	}
	return size + 1
}

// symbol prices the operator, function or punctuation at the start of text.
func (e *estimate) symbol(text []byte) {
	ch := text[0]
	symbol := &e.symbols[ch]
	cycles := symbol.cycles
	if e.real = e.real || symbol.real; symbol.opens {
		e.depth++
	}
	switch ch {
	case ')':
		e.depth--
	case ',':
		cycles = e.commaCost()
	case '#', '~':
		e.printing = false
	case '=':
		e.inTarget = e.inTarget && e.depth > 0
	case '+', '-':
		e.ifReal += realAddCost
	case '*':
		e.ifReal += realMultiplyCost
	case '^':
		if isWhole(text[1:]) {
			cycles = wholePowerCost
		}
	}
	e.cycles += cycles
}

func (e *estimate) commaCost() int {
	if e.depth > 0 && e.calling {
		return argumentCost
	}
	switch e.keyword {
	case tokenizer.LOCAL, tokenizer.READ, tokenizer.INPUT, tokenizer.DIM, tokenizer.NEXT:
		if e.depth == 0 { // the statement is done again for each item
			return e.symbols[e.keyword].cycles
		}
	}
	return commaCost
}

// branchCost prices what follows an IF's condition: half of the time it is
// searched for an ELSE, and half of the time it is obeyed.
func branchCost(rest []byte) int {
	if end := bytes.IndexByte(rest, cr); end >= 0 {
		rest = rest[:end]
	}
	cycles := skipCost * len(rest)
	if len(rest) > 0 && rest[0] == tokenizer.THEN {
		cycles += searchCost(bytes.TrimLeft(rest[1:], " ")) / 2
	}
	return cycles
}

// searchCost prices the search for the line whose number starts text, if one
// does. That depends on how many lines come before it. Programs leave wider
// gaps between higher numbers, so the root of the number predicts that well.
func searchCost(text []byte) int {
	if len(text) < 4 || text[0] != tokenizer.LineNumber {
		return 0
	}
	return int(lineRootCost * math.Sqrt(float64(tokenizer.DecodeLineNumber([3]byte(text[1:])))))
}

// isWhole reports whether text starts with a whole number.
func isWhole(text []byte) bool {
	digits := skipWhile(text, 0, isDigit)
	return digits > 0 && skipByte(text, digits, '.') == digits
}

func skipByte(text []byte, i int, ch byte) int {
	if i < len(text) && text[i] == ch {
		i++
	}
	return i
}
