package compile

import (
	"bytes"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A datum is the item that READ finds from one value of the DATA pointer, in each
// form in which it is a constant.
type datum [text + 1]struct {
	operand
	end uint16 // the DATA pointer afterwards; 0 if the walker has to read this form
}

func (c *code) datum(pointer uint16) *datum {
	d := c.data.get(pointer)
	if d == nil {
		d = new(datum)
		attempt(func() {
			item := c.findData(pointer)
			attempt(func() { d.readText(item) })
			d.readNumber(parser{c, item})
		})
		c.data.set(pointer, d)
	}
	return d
}

// findData returns a scanner at the item after a DATA pointer.
func (c *code) findData(pointer uint16) scanner {
	at := interp.Cursor{Base: pointer}
	s := scanner{c.readLine(at), at}
	if s.accept(tokenizer.DATA) || s.seek(',') && s.accept(',') {
		return s
	}
	for line := s.at.Addr(); ; line += uint16(c.read(line + 3)) {
		require(c.read(line+1) < 0x80 && c.read(line+3) != 0)
		at = interp.Cursor{Base: line + 4}
		for c.read(at.Addr()) == ' ' && at.Offset < 0x80 {
			at.Offset++
		}
		if ch := c.read(at.Addr()); ch == tokenizer.DATA {
			at.Offset++
			return scanner{c.readLine(at), at}
		} else {
			require(ch != ' ')
		}
	}
}

func (d *datum) readText(s scanner) {
	var chars []byte
	if s.accept('"') {
		size := 0
		chars, size = interp.AppendQuoted(nil, s.rest())
		require(size > 0)
		s.skip(size)
	} else {
		chars = s.rest()[:bytes.IndexAny(s.rest(), ",\r")]
		s.skip(len(chars))
	}
	d[text].chars, d[text].end = func() []byte { return chars }, s.at.Addr()
}

func (d *datum) readNumber(p parser) {
	n := p.expression()
	v := n.value
	if n.form == negation && n.parts[0].form == literal && n.parts[0].value.Type != interp.String {
		v = p.m.Negate(n.parts[0].value)
	}
	require(v.Type != interp.String)
	d[real].operand, d[real].end = constant(interp.RealValue(v.AsReal())), p.at.Addr()
	if whole, err := v.AsInt(p.m.Dialect.Floats); err == nil {
		d[integer].operand, d[integer].end = constantInt(whole), p.at.Addr()
	}
}

func (g *generator) readData() {
	for {
		target := g.reference()
		require(!target.effects)
		g.readInto(target)
		if !g.accept(',') {
			break
		}
		g.redoFrom(tokenizer.READ)
	}
	g.endStatement()
}

func (g *generator) readInto(target *node) {
	defer g.release(g.mark())
	c, t := g.code, target.variable.Type
	k, addr := kindIn(t), g.address(target).cell
	g.stack(descriptorSize, 0)
	g.do(func(o *op) *op {
		item := &c.datum(c.m.Word(heap.DataPointer))[k]
		v := heap.Variable{Addr: uint16(addr.int()), Type: t}
		switch {
		case item.end == 0:
			return o.fail
		case k == text:
			if !c.m.TrySetString(v, item.chars()) {
				return o.fail
			}
		case !c.m.Plain(v.Addr, uint(t.Size())):
			return o.fail
		case t == heap.Byte:
			c.mem[v.Addr] = item.cell[0]
		case t == heap.Integer:
			c.cellAt(v.Addr).setInt(item.cell.int())
		default:
			c.cellAt(v.Addr).copyReal(item.cell)
		}
		c.m.SetWord(heap.DataPointer, item.end)
		return o.next
	})
}

func (g *generator) restore() {
	c := g.code
	pointer := func() uint16 { return c.m.Page() }
	if !g.atEnd() {
		number := g.lineOperand().cell
		pointer = func() uint16 {
			if line := c.lineAddress(uint16(number.int())); line != 0 {
				return line + 4
			}
			return 0
		}
	}
	g.do(func(o *op) *op {
		addr := pointer()
		if addr != 0 {
			c.m.SetWord(heap.DataPointer, addr)
		}
		return o.nextIf(addr != 0)
	})
	g.endStatement()
}
