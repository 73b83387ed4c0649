package compile

import (
	"slices"
	"strconv"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A node is part of an expression, with its names and constants resolved.
type node struct {
	form     form
	from, to interp.Cursor // its text
	parts    []*node
	effects  bool // something in it must not be done twice
	// bracketed says that its text has brackets or a plus sign that change nothing.
	bracketed bool

	token    syntax.Token // of a function or an operator
	value    interp.Value // of a literal
	text     []byte       // of a literal string
	variable heap.Variable
	array    *array // nil if it is movable
	routine  *routine
	native   *interp.Native // of a service that is the host's
}

type form byte

const (
	literal    form = iota
	variable        // at a fixed address
	element         // of array; the parts are the subscripts
	indirect        // of the variable's type, at the sum of the parts
	wholeArray      // the variable is its pointer
	negation
	operation
	function // that needs nothing but its parts; the token ( changes nothing
	random   // RND
	service  // a function that uses the operating system or runs code
	call     // of routine
)

func (f form) isReference() bool { return f >= variable && f <= wholeArray }

func anyEffects(nodes []*node) bool {
	return slices.ContainsFunc(nodes, func(n *node) bool { return n.effects })
}

// A source is text that is being compiled. Its offsets are from base.
type source struct {
	*code
	syntax.Reader
	base uint16
}

// sourceAt returns the rest of a line.
func (c *code) sourceAt(at interp.Cursor) source {
	return source{c, syntax.Reader{Version: c.m.Dialect.Tokens, Text: c.readLine(at)}, at.Base}
}

func (s *source) cursor(offset int) interp.Cursor {
	return interp.Cursor{Base: s.base, Offset: byte(offset)}
}

func (s *source) edition() syntax.Edition { return syntax.EditionOf(s.Version) }

func (s *source) resolveAll(list []*syntax.Node) []*node {
	nodes := make([]*node, len(list))
	for i, n := range list {
		nodes[i] = s.resolve(n)
	}
	return nodes
}

// resolve makes a node from what the reader has read.
func (s *source) resolve(read *syntax.Node) *node {
	n := &node{token: read.Token, parts: s.resolveAll(read.Parts)}
	switch read.Form {
	case syntax.Constant:
		n.value = s.number(read)
	case syntax.Line:
		n.value = interp.IntValue(int32(read.LineNumber()))
	case syntax.Quoted:
		n.text, _ = interp.AppendQuoted(nil, read.Text)
	case syntax.Variable, syntax.Element:
		if read.Assigned || !s.resolveNative(n, read.Text) {
			s.resolveName(n, read.Text)
		}
	case syntax.Array:
		n.form, n.variable = wholeArray, heap.Variable{Addr: s.find(read.Text), Type: typeOfName(read.Text)}
	case syntax.Indirection:
		s.resolveIndirection(n)
	case syntax.Sign, syntax.Brackets:
		if read.Token == '-' {
			n.form = negation
		} else if n.form, n.token = function, '('; !n.parts[0].effects { // an effect is known by its own text
			n = n.parts[0]
			n.bracketed = true
		}
	case syntax.Operation:
		n.form = operation
	case syntax.Function:
		s.resolveFunction(n)
	case syntax.Call:
		if !s.resolveNative(n, read.Text) {
			s.resolveCall(n, read.Text)
		}
	default:
		refuse(unsupported)
	}
	n.from, n.to = s.cursor(read.From), s.cursor(read.To)
	n.effects = n.form >= random || anyEffects(n.parts)
	return n
}

func (s *source) number(read *syntax.Node) interp.Value {
	if read.Token == 0 {
		v, size, err := interp.ParseNumber(s.m.Dialect.Floats, read.Text)
		require(size > 0 && size == len(read.Text) && err == nil)
		return v
	}
	base := 16
	if read.Token == '%' {
		base = 2
	}
	n, err := strconv.ParseUint(string(read.Text[1:]), base, 32)
	require(err == nil)
	return interp.IntValue(int32(n))
}

func (s *source) resolveIndirection(n *node) {
	n.form, n.variable.Type = indirect, interp.IndirectType(byte(n.token))
	if base := n.parts[0]; len(n.parts) == 2 {
		// The walker reads the base outside any factor, and looks for it at the operator.
		base.from = base.to
		require(base.form == variable || !anyEffects(n.parts))
	}
}

func (s *source) resolveFunction(n *node) {
	quirks := &s.m.Dialect.Quirks
	require(!(n.token == tokenizer.ABS && quirks.AbsLooksLikeString || n.token == tokenizer.INSTR && quirks.InstrLeavesString))
	switch effects := syntax.Functions.Find(s.edition(), n.token).Effects; {
	case n.token == tokenizer.TRUE, n.token == tokenizer.FALSE, n.token == tokenizer.PI:
		n.value = s.m.Keyword(byte(n.token))
	case effects&(syntax.UsesOS|syntax.RunsCode) != 0:
		n.form = service
	case effects&syntax.Changes != 0:
		n.form = random
	default:
		n.form = function
	}
}
