package interp

import (
	"bytes"

	"github.com/beebasic/beebasic/tokenizer"
)

// Cost estimates the cycles that the original takes over the statement at the
// start of text, at 2 MHz. It looks at the text alone, so that both tiers keep
// the same virtual time. A statement that does nothing costs nothing.
func Cost(text []byte) int64 {
	text = bytes.TrimLeft(text, " ")
	if len(text) == 0 || EndsStatement(text[0]) || SkipsLine(text[0]) {
		return 0
	}
	cycles := int64(statementCost)
	for i := 0; i < len(text); i++ {
		switch ch := text[i]; {
		case EndsStatement(ch), ch == tokenizer.THEN, i > 0 && ch >= tokenizer.PTRSet:
			return cycles
		case ch == '"':
			for i++; i < len(text) && text[i] != '"' && text[i] != cr; i++ {
				cycles += characterCost
			}
			cycles += stringCost
		case ch == tokenizer.LineNumber:
			i += 3
		case IsNameChar(ch):
			start := i
			for i+1 < len(text) && IsNameChar(text[i+1]) && (isDigit(text[i+1]) || !isDigit(ch)) {
				i++
			}
			cycles += operandCost(text[start:i+1], text[i+1:])
		default:
			cycles += int64(symbolCosts[ch])
		}
	}
	return cycles
}

// SkipsLine reports whether a statement that begins with ch passes over the rest
// of its line.
func SkipsLine(ch byte) bool {
	return ch == tokenizer.REM || ch == tokenizer.DATA || ch == tokenizer.DEF
}

func operandCost(word, rest []byte) int64 {
	size := int64(len(word))
	switch {
	case isDigit(word[0]):
		return numberCost + digitCost*size
	case len(rest) == 0 || rest[0] != '%':
		return realVariableCost + characterCost*size
	case size == 1 && word[0] <= 'Z':
		return residentCost
	}
	return integerVariableCost + characterCost*size
}

// These are rounded from timings of typical statements on the original.
const (
	statementCost       = 200
	characterCost       = 40
	stringCost          = 150
	numberCost          = 150
	digitCost           = 200
	residentCost        = 200
	integerVariableCost = 350
	realVariableCost    = 550
)

var symbolCosts = [256]uint16{
	' ': 15, '+': 350, '-': 350, '*': 1800, '/': 2800, '^': 20000, '.': 2500,
	'<': 300, '>': 300, '=': 150, '(': 500, '?': 200, '!': 250, '&': 100,

	tokenizer.AND: 300, tokenizer.OR: 300, tokenizer.EOR: 300, tokenizer.DIV: 2000, tokenizer.MOD: 2000,

	tokenizer.SQR: 18000, tokenizer.LN: 32000, tokenizer.LOG: 35000, tokenizer.EXP: 28000,
	tokenizer.SIN: 42000, tokenizer.COS: 48000, tokenizer.TAN: 65000, tokenizer.ATN: 42000,
	tokenizer.ASN: 65000, tokenizer.ACS: 65000, tokenizer.DEG: 2500, tokenizer.RAD: 2500,
	tokenizer.INT: 700, tokenizer.RND: 3500, tokenizer.FN: 1200, tokenizer.EVAL: 6000, tokenizer.VAL: 1200,

	tokenizer.LEFTS: 900, tokenizer.MIDS: 1200, tokenizer.RIGHTS: 1100, tokenizer.INSTR: 1500,
	tokenizer.STRS: 7000, tokenizer.STRINGS: 1200, tokenizer.CHRS: 150,

	tokenizer.FOR: 300, tokenizer.NEXT: 250, tokenizer.GOTO: 700, tokenizer.GOSUB: 800, tokenizer.ON: 800,
	tokenizer.PROC: 300, tokenizer.ENDPROC: 150, tokenizer.LOCAL: 400, tokenizer.PRINT: 800,
	tokenizer.READ: 900, tokenizer.RESTORE: 700, tokenizer.DIM: 3000, '[': 1000,
}
