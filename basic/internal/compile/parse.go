package compile

import (
	"slices"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A node is part of an expression.
type node struct {
	form     form
	from, to interp.Cursor // its text
	parts    []*node
	effects  bool // something in it must not be done twice

	token    byte // of a function
	operator interp.Operator
	value    interp.Value // of a literal
	text     []byte       // of a literal string
	variable heap.Variable
	array    *array
	routine  *routine
}

type form byte

const (
	literal  form = iota
	variable      // at a fixed address
	element       // of array; the parts are the subscripts
	indirect      // of the variable's type, at the sum of the parts
	negation
	operation
	function // that needs nothing but its parts; the token ( changes nothing
	random   // RND
	service  // a function that uses the operating system, or EVAL
	call     // of routine
)

// hexSTR stands for the token of STR$~.
const hexSTR = '~'

// A parser reads what the walker would, and refuses whatever would be an error.
type parser struct {
	*code
	scanner
}

// finish completes a node whose text has just been passed.
func (p *parser) finish(n *node, from interp.Cursor) *node {
	n.from, n.to = from, p.at
	n.effects = n.form >= random || anyEffects(n.parts)
	return n
}

func anyEffects(nodes []*node) bool {
	return slices.ContainsFunc(nodes, func(n *node) bool { return n.effects })
}

func (p *parser) expression() *node { return p.operation(interp.LevelOr) }

// expressions reads count expressions with commas between them.
func (p *parser) expressions(count int) []*node {
	list := p.list()
	require(len(list) == count)
	return list
}

func (p *parser) list() []*node {
	list := []*node{p.expression()}
	for p.accept(',') {
		list = append(list, p.expression())
	}
	return list
}

// arguments reads a list and its closing bracket.
func (p *parser) arguments(fewest, most int) []*node {
	list := p.list()
	p.expect(')')
	require(len(list) >= fewest && len(list) <= most)
	return list
}

func (p *parser) operation(lowest interp.Level) *node {
	left := p.factor()
	for highest := interp.LevelPower; ; {
		level := interp.LevelOf(p.peek())
		if level < lowest || level > highest {
			return left
		}
		operator, size := interp.OperatorOf(p.rest()[0], p.rest()[1])
		p.skip(int(size))
		right := p.operation(level + 1)
		left = p.finish(&node{form: operation, operator: operator, parts: []*node{left, right}}, left.from)
		if highest = level; level == interp.LevelRelation {
			highest--
		}
	}
}

func (p *parser) factor() *node {
	p.peek()
	from := p.at
	switch {
	case p.accept('-'):
		return p.finish(&node{form: negation, parts: []*node{p.unsigned()}}, from)
	case p.accept('+'):
		return p.enclose(p.unsigned(), from)
	case p.accept('"'):
		text, size := interp.AppendQuoted(nil, p.rest())
		require(size > 0)
		p.skip(size)
		return p.finish(&node{text: text}, from)
	}
	return p.unsigned()
}

// enclose widens a node's text to take in brackets or a sign.
func (p *parser) enclose(n *node, from interp.Cursor) *node {
	if n.effects { // an effect is known by its own text
		n = &node{form: function, token: '(', parts: []*node{n}}
	}
	return p.finish(n, from)
}

func (p *parser) unsigned() *node {
	ch := p.peek()
	from := p.at
	switch {
	case ch >= tokenizer.OPENIN:
		return p.finish(p.keyword(p.next()), from)
	case ch >= '.' && ch < '?':
		v, size, err := interp.ParseNumber(p.m.Dialect.Floats, p.rest())
		require(size > 0 && err == nil)
		p.skip(size)
		return p.finish(&node{value: v}, from)
	case p.accept('&'):
		n, size := interp.ParseHex(p.rest())
		require(size > 0)
		p.skip(size)
		return p.finish(&node{value: interp.IntValue(n)}, from)
	case p.accept('('):
		return p.enclose(p.arguments(1, 1)[0], from)
	}
	return p.reference()
}

// keyword reads the function whose token has just been passed.
func (p *parser) keyword(token byte) *node {
	n := &node{form: function, token: token}
	switch token {
	case tokenizer.FN:
		return p.call(token)
	case tokenizer.TRUE, tokenizer.FALSE, tokenizer.PI:
		return &node{value: p.m.Keyword(token)}
	case tokenizer.PAGE, tokenizer.LOMEM, tokenizer.HIMEM, tokenizer.COUNT, tokenizer.ERL, tokenizer.ERR:
	case tokenizer.TO:
		require(p.follows('P'))
	case tokenizer.RND:
		if n.form = random; p.follows('(') {
			n.parts = p.arguments(1, 1)
		}
	case tokenizer.LEFTS, tokenizer.RIGHTS, tokenizer.STRINGS:
		n.parts = p.arguments(2, 2)
	case tokenizer.MIDS, tokenizer.INSTR:
		n.parts = p.arguments(2, 3)
	case tokenizer.STRS:
		if p.accept('~') {
			n.token = hexSTR
		}
		n.parts = []*node{p.factor()}
	case tokenizer.TIME, tokenizer.POS, tokenizer.VPOS, tokenizer.GET, tokenizer.GETS:
		n.form = service
	case tokenizer.POINT:
		n.form, n.parts = service, p.arguments(2, 2)
	case tokenizer.PTR, tokenizer.EXT, tokenizer.BGET, tokenizer.EOF:
		p.expect('#')
		fallthrough
	case tokenizer.USR, tokenizer.ADVAL, tokenizer.INKEY, tokenizer.INKEYS, tokenizer.EVAL:
		n.form, n.parts = service, []*node{p.factor()}
	case tokenizer.ABS, tokenizer.SGN, tokenizer.INT, tokenizer.NOT,
		tokenizer.ASC, tokenizer.LEN, tokenizer.VAL, tokenizer.CHRS:
		n.parts = []*node{p.factor()}
	default:
		require(interp.RealFunction(token) != nil)
		n.parts = []*node{p.factor()}
	}
	quirks := &p.m.Dialect.Quirks
	require(!(token == tokenizer.ABS && quirks.AbsLooksLikeString || token == tokenizer.INSTR && quirks.InstrLeavesString))
	return n
}
