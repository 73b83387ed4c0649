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
		v := heap.Variable{Addr: addr.address(), Type: variableType}
		item, text := t.nextItem()
		size, ok := 0, false
		if v.Type.IsString() {
			size, ok = t.readText(v, text)
		} else {
			size, ok = t.readNumber(v, text)
		}
		if ok {
			t.mem.SetWord(heap.DataPointer, item+uint16(size))
		}
		return o.nextIf(ok)
	})
}

// nextItem returns the address of the next item of DATA, and as much text from there as
// the walker could read. There is none if the walker has to look.
func (t *tier) nextItem() (addr uint16, text []byte) {
	at := interp.Cursor{Base: t.mem.Word(heap.DataPointer), Offset: 1}
	if at.Base < userRAM {
		return 0, nil
	}
	if t.mem.Bytes[at.Base] != ',' {
		t.m.SetB(interp.Cursor{Base: at.Base})
		if bytes.IndexByte(t.mem.Slice(at.Base, 0xFF), cr) < 0 || !t.m.SeekData() {
			return 0, nil
		}
		at = t.m.B()
	}
	return at.Addr(), t.mem.Slice(at.Addr(), 0xFF-int(at.Offset))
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
	if i < len(text) && text[i] == '\\' { // it may continue a line
		return 0, false
	}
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
	value, size := t.parseNumber(text)
	end := skipSpaces(text, size)
	if size == 0 || end == len(text) || text[end] != ',' && text[end] != cr || !t.mem.Plain(v.Addr, uint(v.Type.Size())) {
		return 0, false
	}
	if v.Type == heap.Real {
		return end, t.cellAt(v.Addr).setReal(value.AsReal(), nil)
	}
	n, err := value.AsInt(t.m.Dialect.Floats)
	if err == nil && v.Type == heap.Byte {
		t.mem.Bytes[v.Addr] = byte(n)
	} else if err == nil {
		t.cellAt(v.Addr).setInt(n)
	}
	return end, err == nil
}

// parseNumber returns the number at the start of text and where it ends, or else 0.
func (t *tier) parseNumber(text []byte) (v interp.Value, end int) {
	const safeDigits = 8 // of an integer, in either base
	start := skipSpaces(text, 0)
	negative := start < len(text) && text[start] == '-'
	if negative {
		start++
	}
	v.Type, end = interp.Integer, start
	for ; end < min(len(text), start+safeDigits) && text[end]-'0' <= 9; end++ {
		v.Int = v.Int*10 + int32(text[end]-'0')
	}
	size, err := end-start, error(nil)
	switch {
	case end == len(text) || text[end] == ',' || text[end] == cr:
	case text[start] == '&':
		if v.Int, size = interp.ParseHex(text[start+1:]); size > safeDigits {
			return v, 0
		}
		start++
	default:
		v, size, err = interp.ParseNumber(t.m.Dialect.Floats, text[start:])
	}
	if size == 0 || err != nil {
		return v, 0
	}
	if negative {
		v = t.m.Negate(v)
	}
	return v, start + size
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
