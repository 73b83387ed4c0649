package compile

import (
	"bytes"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// DATA is parsed afresh at each READ. Most is read only once, so keeping the
// values cost more than it saved.

func (g *generator) readData() {
	for i, item := range g.listed() {
		if i > 0 {
			g.redoFrom(tokenizer.READ, item.From)
		}
		target := g.resolve(item)
		require(!target.effects)
		g.readInto(target)
	}
	g.endStatement()
}

func (g *generator) readInto(target *node) {
	defer g.release(g.mark())
	t, variableType, addr := g.tier, target.variable.Type, g.address(g.locate(target)).cell
	g.stack(interp.DescriptorSize, 0)
	g.do(func(o *op) *op {
		v, item := heap.Variable{Addr: uint16(addr.int()), Type: variableType}, t.findData()
		size, ok := 0, item != 0
		if text := t.mem.Slice(item, maxItem); ok && v.Type.IsString() {
			size, ok = t.readText(v, text)
		} else if ok {
			size, ok = t.readNumber(v, text)
		}
		if ok {
			t.mem.SetWord(heap.DataPointer, item+uint16(size))
		}
		return o.nextIf(ok)
	})
}

// maxItem bounds both an item and the way to it along a line, so that together
// they stay within the reach of the walker's offset.
const maxItem = 120

// findData returns the address of the next item, or 0 if the walker has to find it.
func (t *tier) findData() uint16 {
	at := t.mem.Word(heap.DataPointer)
	if at < userRAM {
		return 0
	}
	text := t.mem.Slice(at, maxItem)
	i := skipSpaces(text, 0)
	if i < len(text) && text[i] != tokenizer.DATA {
		for i < len(text) && text[i] != ',' && text[i] != cr {
			i++
		}
	}
	switch {
	case i == len(text):
		return 0
	case text[i] != cr:
		return at + uint16(i) + 1
	}
	for line := at + uint16(i); !t.m.IsEndMarker(line); {
		text := t.mem.Slice(line+4, maxItem)
		i, next := skipSpaces(text, 0), line+uint16(t.mem.Bytes[line+3])
		if i == len(text) || next <= line {
			break
		}
		if text[i] == tokenizer.DATA {
			return line + 4 + uint16(i) + 1
		}
		line = next
	}
	return 0
}

func skipSpaces(text []byte, i int) int {
	for i < len(text) && text[i] == ' ' {
		i++
	}
	return i
}

// readText assigns the string at the start of text, and returns what it takes up.
func (t *tier) readText(v heap.Variable, text []byte) (size int, ok bool) {
	i := skipSpaces(text, 0)
	var chars []byte
	if bytes.HasPrefix(text[i:], []byte(`"`)) {
		chars, size = interp.AppendQuoted(t.mem.Bytes[heap.StrA:heap.StrA], text[i+1:])
		ok, size = size > 0, i+1+size
	} else {
		for size = i; size < len(text) && text[size] != ',' && text[size] != cr; {
			size++
		}
		chars, ok = text[i:size], true
	}
	return size, ok && size < len(text) && setString(t.mem, v, chars)
}

// readNumber is readText for a plain number. Any other expression is for the walker.
func (t *tier) readNumber(v heap.Variable, text []byte) (size int, ok bool) {
	floats, i := t.m.Dialect.Floats, skipSpaces(text, 0)
	negative := i < len(text) && text[i] == '-'
	if negative {
		i++
	}
	var value interp.Value
	var err error
	if i < len(text) && text[i] == '&' {
		i++
		value.Int, size = interp.ParseHex(text[i:])
		value.Type = interp.Integer
	} else {
		value, size, err = interp.ParseNumber(floats, text[i:])
	}
	end := skipSpaces(text, i+size)
	if size == 0 || err != nil || end == len(text) || text[end] != ',' && text[end] != cr || !t.mem.Plain(v.Addr, uint(v.Type.Size())) {
		return 0, false
	}
	if negative {
		value = t.m.Negate(value)
	}
	if v.Type == heap.Real {
		return end, t.cellAt(v.Addr).setReal(value.AsReal(), nil)
	}
	n, err := value.AsInt(floats)
	if err == nil && v.Type == heap.Byte {
		t.mem.Bytes[v.Addr] = byte(n)
	} else if err == nil {
		t.cellAt(v.Addr).setInt(n)
	}
	return end, err == nil
}

func (g *generator) restore() {
	c := g.code
	if len(g.read.Items) == 0 {
		g.set(func() { c.mem.SetWord(heap.DataPointer, c.mem.Page()) })
	} else {
		number := g.lineOperand().cell
		g.do(func(o *op) *op {
			line := c.lineAddress(uint16(number.int()))
			if line != 0 {
				c.mem.SetWord(heap.DataPointer, c.m.DataAt(line))
			}
			return o.nextIf(line != 0)
		})
	}
	g.endStatement()
}
