package compile

import (
	"bytes"
	"errors"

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

// readInto takes the next item into a register, stores that, and only then moves the
// DATA pointer, so that the walker can take over at any point.
func (g *generator) readInto(target *node) {
	defer g.release(g.mark())
	t, to, after := g.tier, g.locate(target), new(cell)
	g.stack(interp.DescriptorSize, 0)
	var value operand
	if k := kindIn(to.Type); k == text {
		value = g.build(func(empty []byte) ([]byte, error) { return t.readText(empty, after) })
	} else {
		value = g.produce(k, op{do: func(o *op) *op { return t.readNumber(o, k, after) }})
	}
	g.store(to, value)
	g.emit(op{code: opMoveWord, d: g.cellAt(heap.DataPointer), a: after})
}

var errUnusualData = errors.New("the walker has to read this item")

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

// readText appends the next item as a string, and notes the address after it.
func (t *tier) readText(dst []byte, after *cell) (chars []byte, err error) {
	addr, text := t.nextItem()
	start := skipSpaces(text, 0)
	rest, size := text[start:], 0
	if bytes.HasPrefix(rest, []byte(`"`)) {
		chars, size = interp.AppendQuoted(dst, rest[1:])
		if size++; size == 1 {
			return dst, errUnusualData
		}
	} else {
		for size < len(rest) && rest[size] != ',' && rest[size] != cr {
			size++
		}
		chars = append(dst, rest[:size]...)
	}
	if size == len(rest) || rest[0] == '\\' { // which may continue a line
		return dst, errUnusualData
	}
	after.setInt(int32(addr) + int32(start+size))
	return chars, nil
}

// readNumber gives the next item, if it is a plain number, as a result of the kind k.
func (t *tier) readNumber(o *op, k kind, after *cell) *op {
	addr, text := t.nextItem()
	value, size := t.parseNumber(text)
	end := skipSpaces(text, size)
	if size == 0 || end == len(text) || text[end] != ',' && text[end] != cr {
		return o.fail
	}
	switch after.setInt(int32(addr) + int32(end)); {
	case k == real && value.Type == interp.Integer:
		o.setReal(unpackedInt(value.Int))
		return o.next
	case k == real:
		return o.givesReal(value.Real)
	}
	n, err := value.AsInt(t.m.Dialect.Floats)
	return o.result(n, err == nil)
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
