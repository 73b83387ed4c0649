package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// send adds an op that uses the operating system, which may raise an error or run
// machine code. If ops cannot go on after that, the walker does as redo says.
func (g *generator) send(f func()) {
	c, at := g.code, g.redo.at
	g.do(func(o *op) *op {
		c.m.SetA(at)
		f()
		return o.nextIf(c.holds())
	})
}

// sendAtEnd is send for a statement that the walker ends first.
func (g *generator) sendAtEnd(f func()) {
	g.redo, g.fail = redo{flow: interp.AtDelimiter, at: g.atDelimiter()}, nil
	g.send(f)
	g.endStatement()
}

func (g *generator) print() {
	require(!g.read.Has('#'))
	m := g.m
	g.set(m.StartField)
	for items := g.read.Items; len(items) > 0; {
		item := items[:printItemSize(items)]
		items = items[len(item):]
		g.redoFrom(tokenizer.PRINT, item[0].From)
		g.ptrA = g.cursor(item[0].From + 1)
		switch {
		case item[0].IsMark('~'):
			g.set(m.StartHex)
		case item[0].IsMark(';'):
			if g.set(m.PrintSemicolon); len(items) == 0 {
				g.endStatement()
				return
			}
		default:
			printItem := g.printItem(item)
			g.redoFrom(tokenizer.PRINT, item[len(item)-1].To)
			g.send(printItem)
		}
	}
	g.redo, g.fail = redo{flow: interp.Redo, at: g.cursor(g.read.End)}, nil // an empty statement, which notices Escape
	g.send(m.NewLine)
	g.endStatement()
}

// printItemSize returns how many of the reader's items make the first thing printed.
func printItemSize(items []*syntax.Node) int {
	switch {
	case items[0].IsMark(tokenizer.SPC):
		return len("Sn")
	case !items[0].IsMark(tokenizer.TAB):
		return 1
	case items[2].IsMark(')'):
		return len("Tn)")
	}
	return len("Tn,n)")
}

// printItem evaluates an item, and returns the function that prints it.
func (g *generator) printItem(item []*syntax.Node) func() {
	m := g.m
	switch first := item[0]; {
	case first.IsMark(','):
		return m.PrintComma
	case first.IsMark('\''):
		return m.NewLine
	case first.IsMark(tokenizer.SPC):
		count := g.integer(g.resolve(item[1])).cell
		return func() { m.Spc(count.int()) }
	case first.IsMark(tokenizer.TAB) && item[2].IsMark(')'):
		column := g.integer(g.resolve(item[1])).cell
		return func() { m.TabColumn(column.int()) }
	case first.IsMark(tokenizer.TAB):
		at := g.evaluate([]*node{g.resolve(item[1]), g.resolve(item[3])}, intPart, intPart)
		return func() { m.TabTo(at[0].cell[0], at[1].cell[0]) }
	}
	g.inPrint = true
	x := g.value(g.resolve(item[0]))
	g.inPrint = false
	if x.kind == text {
		// What is printed may be on the screen, or may be changed by a claimant.
		return func() {
			m.SetText(x.chars())
			m.PrintText(m.Text())
		}
	}
	digits := g.build(func(empty []byte) ([]byte, error) {
		return m.AppendNumber(empty, x.value(), m.PrintFormat(), m.Bytes[heap.HexFlag] >= 0x80)
	})
	return func() {
		m.SetText(digits.chars())
		m.PrintNumberText()
	}
}

func (g *generator) vdu() {
	m, items := g.m, g.read.Items
	require(len(items) > 0)
	for i, item := range items {
		if item.Form == syntax.Mark {
			continue
		}
		g.ptrA = g.cursor(item.From)
		n, last := g.integer(g.resolve(item)).cell, item
		if i+1 < len(items) && items[i+1].Form == syntax.Mark {
			last = items[i+1]
		}
		isWord, endsCommand := last.IsMark(';'), last.IsMark('|')
		g.redoFrom(tokenizer.VDU, last.To)
		g.send(func() {
			low, high := n[0], n[1]
			if m.OS.WriteChar(low); isWord {
				m.OS.WriteChar(high)
			} else if endsCommand {
				m.OS.Write(make([]byte, 9))
			}
		})
	}
	g.endStatement()
}

func (g *generator) graphics(token syntax.Token) {
	require(!g.read.Has(tokenizer.TINT))
	m := g.m
	switch token {
	case tokenizer.COLOUR:
		colour := g.integer(g.onlyOperand()).cell
		g.sendAtEnd(func() { m.Colour(colour.int()) })
	case tokenizer.GCOL:
		args := g.evaluate(g.operands(min(len(g.read.Items), 2)), intPart, intPart)
		if len(args) == 1 { // BASIC V lets the action be left out
			args = []operand{constantInt(0), args[0]}
		}
		g.sendAtEnd(func() { m.Gcol(args[0].cell.int(), args[1].cell.int()) })
	case tokenizer.PLOT:
		g.plot(g.evaluate(g.operands(3), intPart, stackedIntPart, intPart)...)
	case tokenizer.DRAW:
		g.plotAtOrBy(interp.PlotDraw)
	default:
		g.plotAtOrBy(interp.PlotMove)
	}
}

// plotAtOrBy plots a point, which BASIC V's BY makes relative.
func (g *generator) plotAtOrBy(code int32) {
	const absolute = 4
	if g.read.Has(syntax.BY) {
		code &^= absolute
	}
	at := g.evaluate(g.operands(2), stackedIntPart, intPart)
	g.plot(constantInt(code), at[0], at[1])
}

func (g *generator) plot(args ...operand) {
	m, code, x, y := g.m, args[0].cell, args[1].cell, args[2].cell
	g.sendAtEnd(func() { m.Plot(code.int(), x.int(), y.int()) })
}

func (g *generator) bput() {
	require(!g.read.Has(';'))
	m, args := g.m, g.evaluate(g.operands(2), intPart, intPart)
	g.sendAtEnd(func() { m.OS.PutByte(args[0].cell[0], args[1].cell[0]) })
}
