package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// reference reads a variable, an element or an indirection.
func (p *parser) reference() *node {
	ch := p.peek()
	from := p.at
	if ch == '?' || ch == '!' || ch == '$' {
		p.skip(1)
		return p.indirection(ch, from, p.factor())
	}
	n := p.finish(p.named(), from)
	if operator := p.rest()[0]; (operator == '?' || operator == '!') && !n.variable.Type.IsString() {
		// The walker reads the base outside any factor, and looks for it at the operator.
		n.from = p.at
		p.skip(1)
		offset := p.factor()
		require(n.form == variable || !n.effects && !offset.effects)
		return p.indirection(operator, from, n, offset)
	}
	return n
}

func (p *parser) indirection(operator byte, from interp.Cursor, parts ...*node) *node {
	return p.finish(&node{form: indirect, variable: heap.Variable{Type: interp.IndirectType(operator)}, parts: parts}, from)
}

// named reads a variable or an element.
func (p *parser) named() *node {
	if letter := p.rest()[0]; p.m.IsResident(p.at.Addr()) {
		p.skip(2)
		return &node{form: variable, variable: heap.Variable{Addr: heap.Resident(letter), Type: heap.Integer}}
	}
	name, text := p.m.NameAt(p.at.Addr()), p.rest()
	require(name.Size > 0)
	p.skip(int(name.Size))
	v := heap.Variable{Addr: p.find(text[:name.Size]), Type: name.Type}
	if !name.Array {
		p.claim(v.Addr, int(v.Type.Size()))
		return &node{form: variable, variable: v}
	}
	a := p.array(heap.Array(v.Addr), v.Type)
	return &node{form: element, variable: v, array: a, parts: p.arguments(len(a.extents), len(a.extents))}
}

// simpleVariable reads a variable that is at a fixed address.
func (p *parser) simpleVariable() heap.Variable {
	n := p.reference()
	require(n.form == variable)
	return n.variable
}

// An array is the shape of an array, which ops take for granted.
type array struct {
	first   heap.Variable
	extents []uint32
}

func (c *code) array(header heap.Array, t heap.Type) *array {
	c.read(uint16(header))
	a := &array{first: c.m.Element(header, t, 0)}
	size := int(t.Size())
	for d := range c.m.Dimensions(header) {
		extent := c.readWord(uint16(header) + 1 + 2*uint16(d))
		a.extents = append(a.extents, uint32(extent))
		size *= int(extent)
		require(c.m.InRange(header, d, int32(extent)-1) && size < heap.Size)
	}
	if !c.claimed[a.first] {
		c.claim(a.first.Addr, size)
		c.claimed[a.first] = true
	}
	return a
}

// A routine is an FN or a PROC.
type routine struct {
	formals []formal
	body    interp.Cursor
}

// A formal is a parameter in a DEF.
type formal struct {
	heap.Variable
	at interp.Cursor
}

// call reads the name and arguments that follow the token FN or PROC. Only the
// walker looks for a definition, so the routine must have been called before.
func (p *parser) call(token byte) *node {
	name := p.line[p.at.Offset-1:]
	size := int(p.m.ScanName(p.at.Addr()))
	require(size > 0)
	p.skip(size)
	at := interp.Cursor{Base: p.readWord(p.find(name[:1+size]))}

	definition := parser{p.code, scanner{p.readLine(at), at}}
	n := &node{form: call, token: token, routine: &routine{formals: definition.formals()}}
	n.routine.body = definition.at
	if count := len(n.routine.formals); count > 0 {
		p.expect('(')
		n.parts = p.arguments(count, count)
	}
	return n
}

func (p *parser) formals() (list []formal) {
	// Any more would come near the bottom of the 6502's stack.
	const most = 32
	if !p.accept('(') {
		return nil
	}
	for more := true; more; more = p.accept(',') {
		at := p.at
		list = append(list, formal{p.simpleVariable(), at})
	}
	p.expect(')')
	require(len(list) <= most)
	return list
}
