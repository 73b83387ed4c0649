package tokenizer

import (
	"bytes"
	"slices"
)

// A Capitaliser lets keywords be written in any case, by putting them in
// capitals before a line is tokenised. It leaves strings, comments, DATA, star
// commands, assembler mnemonics and variables alone: "total" is not TO.
//
// It remembers the variables and labels that lines have set, so that after
// "count=0" the word "count" stays a variable. The zero value is ready for use.
type Capitaliser struct {
	Version   Version
	variables map[string]bool // only those that could be taken for keywords
}

// maxVariables bounds what a Capitaliser remembers.
const maxVariables = 4096

// A place is what a Capitaliser knows about the text before a word.
type place struct {
	state     State
	statement byte // the token that began the statement, or 0
	previous  byte // the last byte stored, spaces aside
	adjacent  bool // no space has come since
	brackets  int
	assembler bool // the statement began with a label, a bracket or a name
}

func (p *place) atStart() bool { return p.state&MidStatement == 0 }

func (p *place) afterOperand() bool {
	return isNamePart(p.previous) || slices.Contains([]byte(`)"%$`), p.previous)
}

// advance moves past an item, given as stored, that leaves the tokeniser in state.
func (p *place) advance(item []byte, state State) {
	c := item[0]
	if p.adjacent = c != ' '; !p.adjacent {
		return
	}
	switch {
	case c == ':' || c == THEN || c == ELSE:
		*p = place{}
	case c == '(' || c == TAB || c == POINT || c == INSTR || LEFTS <= c && c <= RIGHTS || c == STRINGS:
		p.brackets++
	case c == ')':
		p.brackets--
	case c >= AUTO && (c != PROC || p.statement != DEF):
		p.statement = c
	case p.atStart():
		p.assembler = c == '.' || c == '[' || c == AND || c == EOR || c == OR || isNamePart(c)
	}
	p.state, p.previous = state, item[len(item)-1]
}

// declares reports whether a word here, which could be k, is being given a value.
func (p *place) declares(k row, text []byte) bool {
	switch {
	case p.previous == '.' && p.adjacent:
		return true // a label
	case p.atStart():
		return p.previous != DEF && isAssignment(k, text)
	}
	switch p.statement {
	case FOR:
		return p.previous == FOR
	case DEF:
		return p.brackets == 1 && (p.previous == '(' || p.previous == ',')
	case INPUT:
		if k.token == LINE || k.token == TAB || k.token == SPC {
			return false
		}
		fallthrough
	case DIM, READ, LOCAL:
		return p.brackets == 0 && slices.Contains([]byte{p.statement, ',', ';', '"'}, p.previous)
	}
	return false
}

// Capitalise changes one line in place. The line may start with its number.
func (c *Capitaliser) Capitalise(line []byte) {
	upper := make([]byte, len(line))
	for i, b := range line {
		if upper[i] = b; 'a' <= b && b <= 'z' {
			upper[i] -= 'a' - 'A'
		}
	}
	var item []byte
	p := place{state: LineNumbers}
	i := span(line, isSpace)
	for i += span(line[i:], isDigit); i < len(line); {
		if line[i] == '\\' { // an assembler comment
			i += span(line[i:], func(b byte) bool { return b != ':' })
			continue
		}
		end := min(i+maxLineText, len(line)) // looking further would make a huge line slow
		copy(line[i:], upper[i:i+c.capitals(line[i:end], upper[i:end], &p)])
		var n int
		var state State
		item, n, state = c.Version.tokeniseItem(item[:0], line[i:], p.state)
		p.advance(item, state)
		i += n
	}
}

// capitals returns how many bytes at the start of text should be capitals.
// Upper is the same text in capitals.
func (c *Capitaliser) capitals(text, upper []byte, p *place) int {
	afterDigit := p.adjacent && isDigit(p.previous)
	switch next := at(upper, 1); {
	case text[0] == '&':
		if n := 1 + span(upper[1:], isHexDigit); !isNamePart(at(upper, n)) {
			return n
		}
	case text[0] == 'e' && afterDigit && (isDigit(next) || next == '-' || next == '+'):
		return 1 // an exponent
	}
	k, n := c.Version.match(upper)
	if n == 0 || bytes.Equal(text[:n], upper[:n]) {
		return 0
	}
	word := span(text, isNamePart)
	name := text[:nameLength(text)]
	if p.declares(k, upper) {
		c.remember(name)
		return 0
	}
	isStatement := c.Version.isStatement(k.token)
	isInfix := k.token <= OR || k.token == TO || k.token == STEP || k.token == THEN || k.token == ELSE || k.name == "OF"
	switch {
	case k.name == "LIST" && p.atStart() && at(upper, n) == 'O':
		return n + 1
	case isStatement && p.atStart():
		return n // anything else would be a Mistake
	case isInfix && p.afterOperand() && !p.assembler && n == len(name):
		return n
	case c.variables[string(name)], isStatement && p.assembler:
		return 0
	case n >= len(name):
		return n // the whole word, or an abbreviation
	case string(upper[:len(name)]) == "TOP":
		return len(name)
	case isInfix && p.afterOperand() && (afterDigit || isDigit(text[n])),
		k.token == FN && word == len(name),
		k.token == PROC && word == len(name) && p.afterOperand():
		return n
	}
	return 0
}

// isStatement reports whether a keyword can only start a statement or command.
func (v Version) isStatement(token Token) bool {
	if v == BASIC5 {
		return token == OTHERWISE || token >= AUTO && token != OF && token>>8 != FunctionPrefix
	}
	return token >= AUTO
}

func (c *Capitaliser) remember(name []byte) {
	if c.variables == nil {
		c.variables = map[string]bool{}
	}
	if len(c.variables) < maxVariables {
		c.variables[string(name)] = true
	}
}

// nameLength measures the name that starts text, with its % or $.
func nameLength(text []byte) int {
	n := span(text, isNamePart)
	if c := at(text, n); c == '%' || c == '$' {
		n++
	}
	return n
}

// isAssignment reports whether a statement, given in capitals, is better read
// as setting a variable than as starting with k.
func isAssignment(k row, text []byte) bool {
	text, _, _ = bytes.Cut(text, []byte(":"))
	name := nameLength(text)
	whole := name == len(k.name)
	rest := text[name:]
	if at(rest, 0) == '(' {
		if whole && (k.token == IF || k.token == UNTIL || k.token == PRINT) {
			return false
		}
		rest = rest[bracketLength(rest):]
	}
	switch next := at(rest, 0); {
	case whole && k.flags&pseudoVariable != 0:
		return false
	case next == '?' || next == '!':
		return !whole && bytes.IndexByte(rest, '=') >= 0
	case at(bytes.TrimLeft(rest, " "), 0) != '=':
		return false
	case k.token == IF:
		return !bytes.Contains(rest, []byte("THEN"))
	case k.token == FOR:
		i := bytes.Index(rest, []byte("TO"))
		return i < 0 || !isDigit(rest[i-1]) && rest[i-1] != ' '
	}
	return k.token != DEF || !bytes.HasPrefix(text, []byte("DEFFN"))
}

// bracketLength measures the bracketed text that starts text.
func bracketLength(text []byte) int {
	depth := 0
	for i, c := range text {
		if c == '(' {
			depth++
		} else if c == ')' {
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return len(text)
}
