package syntax

import (
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/tokenizer"
)

// maxDepth is more than one line can hold, and bounds a continued one.
const maxDepth = 256

// finish completes a node whose text has just been passed.
func (p *parser) finish(n *Node, from int) *Node {
	n.From, n.To = from, p.passed
	return n
}

func (p *parser) expression() *Node { return p.operation(LevelOr) }

// operation reads operands and operators of at least a level. As in the ROM, it
// never goes back to a tighter one, and a comparison cannot be compared again.
func (p *parser) operation(lowest Level) *Node {
	left := p.factor()
	if left.Form == Array && p.accept('.') {
		return p.finish(&Node{Form: Operation, Token: '.', Parts: []*Node{left, p.factor()}}, left.From)
	}
	for highest := LevelPower; ; {
		op, size := p.operator()
		if op == nil || op.Level < lowest || op.Level > highest {
			return left
		}
		p.pass(size)
		left = p.finish(&Node{Form: Operation, Token: op.Token, Parts: []*Node{left, p.operation(op.Level + 1)}}, left.From)
		if highest = op.Level; highest == LevelRelation {
			highest--
		}
	}
}

// operator returns the operator that comes next, if one does, and its length.
func (p *parser) operator() (op *Keyword, size int) {
	first := p.peek()
	token, size := Token(first), 2
	switch second := p.byteAt(p.at + 1); {
	case first < ' ':
		return nil, 0
	case first == '<' && second == '=':
		token = LessOrEqual
	case first == '<' && second == '>':
		token = NotEqual
	case first == '>' && second == '=':
		token = GreaterOrEqual
	case p.edition < V || second != first:
		size = 1
	case first == '<':
		token = ShiftLeft
	case first == '>' && p.byteAt(p.at+2) == '>':
		token, size = ShiftRightLogical, 3
	case first == '>':
		token = ShiftRight
	case first != '=': // == means =
		size = 1
	}
	return Operators.Find(p.edition, token), size
}

func (p *parser) factor() *Node {
	if p.depth++; p.depth > maxDepth {
		p.failAt(p.at, "Expression too complex")
	}
	var n *Node
	switch ch, from := p.peek(), p.at; ch {
	case '-', '+':
		p.pass(1)
		operand := p.unsigned
		if p.edition == V {
			operand = p.factor
		}
		n = p.finish(&Node{Form: Sign, Token: Token(ch), Parts: []*Node{wanted(Number, operand())}}, from)
		if ch == '+' {
			n.Parts[0].Want = Unknown
		}
	case '"':
		n = p.quoted()
	default:
		n = p.unsigned()
	}
	p.depth--
	return n
}

func (p *parser) unsigned() *Node {
	ch := p.peek()
	from := p.at
	switch {
	case ch == tokenizer.FN:
		return p.call()
	case ch >= tokenizer.OTHERWISE:
		return p.function()
	case isDigit(ch) || ch == '.':
		number, err := fp40.BASIC2.Parse(p.rest())
		if err != nil {
			p.failAt(from, "Too big")
		}
		return p.finish(&Node{Text: p.take(number.Length)}, from)
	case ch == '&' && p.edition == V:
		return p.digits(isHexOfAnyCase, "Bad HEX")
	case ch == '&':
		return p.digits(isHex, "Bad HEX")
	case ch == '%' && p.edition == V:
		return p.digits(isBinary, "Bad Binary")
	case p.accept('('):
		n := &Node{Form: Brackets, Parts: []*Node{p.expression()}}
		p.expect(')')
		return p.finish(n, from)
	case !p.startsReference():
		p.failAt(from, "Missing value")
	}
	return p.reference()
}

// digits reads a constant in the base that its first character gives.
func (p *parser) digits(class func(byte) bool, otherwise string) *Node {
	from, size := p.at, p.span(p.at+1, class)
	if size == 0 {
		p.failAt(from, otherwise)
	}
	return p.finish(&Node{Token: Token(p.char()), Text: p.take(1 + size)}, from)
}

func (p *parser) quoted() *Node {
	from, end := p.at, p.at
	for p.byteAt(end) == '"' { // a doubled quote carries on
		if end = p.find(end+1, '"'); p.byteAt(end) == cr {
			p.failAt(from, `Missing "`)
		}
		end++
	}
	return p.finish(&Node{Form: Quoted, Text: p.take(end - from)[1:]}, from)
}

func (p *parser) function() *Node {
	token, size := p.token()
	from := p.at
	if p.pass(size); token == tokenizer.STRS || token == tokenizer.GETS && p.edition == V {
		p.peek()
	}
	longer := token<<8 | Token(p.char())
	if token > 0xFF {
		longer = token&0xFF00 | Token(p.char())
	}
	if _, ok := words[longer]; ok && (token <= 0xFF || token == tokenizer.SUM) && Functions.Find(p.edition, longer) != nil {
		token = longer
		p.pass(1)
	}
	k := Functions.Find(p.edition, token)
	if k == nil {
		p.failAt(from, "Missing value")
	}
	var items []*Node
	p.follow(k.pattern(), &items)
	return p.finish(&Node{Form: Function, Token: token, Parts: operands(items)}, from)
}

// call reads an FN or PROC and any arguments.
func (p *parser) call() *Node {
	from, name := p.at, p.RoutineName(p.at)
	if name == nil {
		p.failAt(from, "Bad call")
	}
	n := &Node{Form: Call, Token: Token(name[0]), Text: p.take(len(name))}
	if p.accept('(') {
		n.Parts = p.list(Unknown)
	}
	return p.finish(n, from)
}

// list reads expressions with commas between them, and a closing bracket.
func (p *parser) list(want Type) (list []*Node) {
	for more := true; more; more = p.accept(',') {
		list = append(list, wanted(want, p.expression()))
	}
	p.expect(')')
	return list
}

func (p *parser) isIndirection(ch byte) bool {
	return ch == '?' || ch == '!' || ch == '$' || ch == '|' && p.edition == V
}

func (p *parser) startsReference() bool {
	ch := p.peek()
	return p.isIndirection(ch) || IsNameChar(ch) && !isDigit(ch) || ch == '@' && p.byteAt(p.at+1) == '%'
}

// reference reads a variable, an element, a whole array or an indirection.
func (p *parser) reference() *Node {
	if !p.startsReference() {
		p.unexpected()
	}
	ch, from := p.char(), p.at
	var parts []*Node
	if !p.isIndirection(ch) {
		n := p.finish(p.named(), from)
		if ch = p.char(); ch != '?' && ch != '!' || n.Form == Array || n.Type() == String {
			return n
		}
		parts = append(parts, n)
	}
	p.pass(1)
	return p.finish(&Node{Form: Indirection, Token: Token(ch), Parts: append(parts, wanted(Number, p.factor()))}, from)
}

func (p *parser) named() *Node {
	size := max(p.span(p.at, IsNameChar), 1) // the @ of @% is no letter
	if suffix := p.byteAt(p.at + size); suffix == '%' || suffix == '$' {
		size++
	}
	if p.byteAt(p.at+size) != '(' {
		return &Node{Form: Variable, Text: p.take(size)}
	}
	n := &Node{Form: Array, Text: p.take(size + 1)}
	if p.edition < V || !p.accept(')') {
		n.Form, n.Parts = Element, p.list(Number)
	}
	return n
}
