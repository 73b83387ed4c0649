package interp

import (
	"bytes"
	"math"

	"github.com/beebasic/beebasic/tokenizer"
)

// Cost estimates the cycles that the original takes over the statement at the
// start of text, at 2 MHz, apart from its calls of the operating system. It
// looks at the text alone, so that both tiers keep the same virtual time.
// A statement that does nothing costs nothing.
func Cost(text []byte) int64 {
	for len(text) > 0 && text[0] == ' ' {
		text = text[1:]
	}
	if len(text) == 0 || EndsStatement(text[0]) || SkipsLine(text[0]) {
		return 0
	}
	keyword := text[0]
	if keyword == '*' {
		return starCost
	}
	e := estimate{keyword: keyword}
	e.inTarget = keyword < tokenizer.PTRSet || keyword == tokenizer.LET || keyword == tokenizer.FOR
	e.printing = keyword == tokenizer.PRINT
	if keyword >= tokenizer.PTRSet && keyword != tokenizer.PROC {
		e.cycles, text = int(symbolCosts[keyword]), text[1:]
	}
	if rest := e.scan(text); keyword == tokenizer.IF {
		e.cycles += branchCost(rest)
	}
	if e.real {
		e.cycles += e.ifReal
	}
	return int64(max(e.cycles, leastCost))
}

// SkipsLine reports whether a statement that begins with ch passes over the rest
// of its line.
func SkipsLine(ch byte) bool {
	return ch == tokenizer.REM || ch == tokenizer.DATA || ch == tokenizer.DEF
}

// An estimate adds up the cost of one statement.
type estimate struct {
	keyword byte // the statement's first byte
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
		case IsNameChar(ch), ch == '"', ch == '&', ch == '.', ch == tokenizer.FN, ch == tokenizer.PROC:
			if afterOperand && e.keyword == tokenizer.IF {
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

// operand prices the constant, variable or call at the start of text, and
// returns its length.
func (e *estimate) operand(text []byte) (size int) {
	switch ch := text[0]; {
	case ch == '"':
		size = skipWhile(text, 1, func(ch byte) bool { return ch != '"' && ch != cr })
		e.cycles += stringCost + characterCost*size
		return skipByte(text, size, '"')
	case ch == '&':
		_, size = ParseHex(text[1:])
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
		e.cycles += int(symbolCosts[ch]) + characterCost*size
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
	cycles := int(symbolCosts[ch])
	switch ch {
	case '(', tokenizer.TAB, tokenizer.INSTR, tokenizer.POINT, tokenizer.LEFTS, tokenizer.MIDS, tokenizer.RIGHTS, tokenizer.STRINGS:
		e.depth++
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
		if e.real = true; isWhole(text[1:]) {
			cycles = wholePowerCost
		}
	case '/', tokenizer.PI, tokenizer.SQR, tokenizer.LN, tokenizer.LOG, tokenizer.EXP, tokenizer.DEG, tokenizer.RAD,
		tokenizer.SIN, tokenizer.COS, tokenizer.TAN, tokenizer.ASN, tokenizer.ACS, tokenizer.ATN:
		e.real = true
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
			return int(symbolCosts[e.keyword])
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

func skipWhile(text []byte, i int, belongs func(byte) bool) int {
	for i < len(text) && belongs(text[i]) {
		i++
	}
	return i
}

func skipByte(text []byte, i int, ch byte) int {
	if i < len(text) && text[i] == ch {
		i++
	}
	return i
}

// These costs and symbolCosts are rounded from a least-squares fit to the
// original's mean time over 8,000 statements of 270 programs. So they include a
// typical search for a variable, and the overhead of a statement.
const (
	leastCost = 100
	starCost  = 300
	spaceCost = 45
	commaCost = 160
	skipCost  = 9 // for each byte after an IF's condition

	characterCost    = 72 // of a name or string
	stringCost       = 170
	numberCost       = 200
	digitCost        = 235
	decimalPlaceCost = 1100

	residentCost        = 410
	integerVariableCost = 460
	stringVariableCost  = 690
	realVariableCost    = 780
	arrayCost           = 400
	argumentCost        = 1650

	realAddCost      = 330
	realMultiplyCost = 1350
	wholePowerCost   = 7000
	printNumberCost  = 8000
	lineRootCost     = 80
)

var symbolCosts = [256]uint32{
	'(': 280, '+': 20, '-': 20, '*': 530, '/': 3700, '^': 50000, '<': 60, '>': 60,
	'?': 30, '!': 30, '$': 140, '@': 410, ';': 120, '\'': 180, '[': 1000,

	tokenizer.AND: 140, tokenizer.OR: 140, tokenizer.EOR: 140, tokenizer.NOT: 300, tokenizer.DIV: 1700, tokenizer.MOD: 1700,

	tokenizer.SQR: 17000, tokenizer.LN: 31500, tokenizer.LOG: 35000, tokenizer.EXP: 44000,
	tokenizer.SIN: 44000, tokenizer.COS: 45000, tokenizer.TAN: 82000, tokenizer.ATN: 38000,
	tokenizer.ASN: 63000, tokenizer.ACS: 64000, tokenizer.DEG: 2500, tokenizer.RAD: 2500,
	tokenizer.INT: 500, tokenizer.SGN: 90, tokenizer.RND: 4800, tokenizer.PI: 650,
	tokenizer.FN: 1500, tokenizer.EVAL: 4100, tokenizer.USR: 200,

	tokenizer.LEFTS: 500, tokenizer.MIDS: 800, tokenizer.RIGHTS: 450, tokenizer.INSTR: 700, tokenizer.LEN: 120,
	tokenizer.STRS: 8400, tokenizer.STRINGS: 1900, tokenizer.CHRS: 130, tokenizer.ASC: 60, tokenizer.VAL: 800,

	tokenizer.TRUE: 360, tokenizer.FALSE: 360, tokenizer.ERL: 360, tokenizer.ERR: 360, tokenizer.COUNT: 360,
	tokenizer.PAGE: 360, tokenizer.LOMEM: 360, tokenizer.HIMEM: 360, tokenizer.TIME: 530,
	tokenizer.POS: 360, tokenizer.VPOS: 360, tokenizer.POINT: 450, tokenizer.ADVAL: 70,
	tokenizer.GET: 290, tokenizer.GETS: 220, tokenizer.INKEY: 90, tokenizer.INKEYS: 60,
	tokenizer.BGET: 220, tokenizer.EOF: 220, tokenizer.EXT: 220, tokenizer.PTR: 220,

	tokenizer.IF: 50, tokenizer.ON: 200, tokenizer.GOTO: 150, tokenizer.GOSUB: 100, tokenizer.RETURN: 170,
	tokenizer.FOR: 570, tokenizer.NEXT: 340, tokenizer.REPEAT: 110, tokenizer.UNTIL: 100,
	tokenizer.PROC: 800, tokenizer.ENDPROC: 120, tokenizer.LOCAL: 580, tokenizer.CALL: 390,
	tokenizer.READ: 900, tokenizer.RESTORE: 320, tokenizer.DIM: 1000, tokenizer.INPUT: 730,

	tokenizer.PRINT: 300, tokenizer.TAB: 350, tokenizer.SPC: 150, tokenizer.REPORT: 600,
	tokenizer.VDU: 220, tokenizer.CLS: 190, tokenizer.CLG: 190, tokenizer.MODE: 260, tokenizer.COLOUR: 200,
	tokenizer.GCOL: 70, tokenizer.MOVE: 340, tokenizer.DRAW: 340, tokenizer.PLOT: 240,
}
