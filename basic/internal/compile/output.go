package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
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
	g.redo, g.fail = redo{flow: interp.AtDelimiter, at: interp.Cursor{Base: g.end(), Offset: 1}}, nil
	g.send(f)
	g.endStatement()
}

func (g *generator) print() {
	require(g.peek() != '#')
	m := g.m
	g.set(m.StartField)
	for !g.atEnd() {
		g.redoFrom(tokenizer.PRINT)
		g.ptrA = interp.Cursor{Base: g.at.Base, Offset: g.at.Offset + 1}
		switch {
		case g.accept('~'):
			g.set(m.StartHex)
		case g.accept(';'):
			if g.set(m.PrintSemicolon); g.atEnd() {
				g.endStatement()
				return
			}
		default:
			printItem := g.printItem()
			g.redoFrom(tokenizer.PRINT)
			g.send(printItem)
		}
	}
	g.redo, g.fail = redo{flow: interp.Redo, at: g.at}, nil // an empty statement, which notices Escape
	g.send(m.NewLine)
	g.endStatement()
}

// printItem evaluates an item, and returns the function that prints it.
func (g *generator) printItem() func() {
	m := g.m
	switch {
	case g.accept(','):
		return m.PrintComma
	case g.accept('\''):
		return m.NewLine
	case g.accept(tokenizer.SPC):
		count := g.integer(g.factor()).cell
		return func() { m.PrintSpaces(int(count[0])) }
	case g.accept(tokenizer.TAB):
		at := g.evaluate(g.arguments(1, 2), intPart, intPart)
		if len(at) == 1 {
			return func() { m.Tab(at[0].cell[0]) }
		}
		return func() { m.TabTo(at[0].cell[0], at[1].cell[0]) }
	}
	g.inPrint = true
	x := g.value(g.expression())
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
	}).chars
	return func() {
		m.SetText(digits())
		m.PrintNumberText()
	}
}

func (g *generator) vdu() {
	require(!g.atEnd())
	for m := g.m; !g.atEnd(); {
		g.ptrA = g.at
		n := g.integer(g.expression()).cell
		isWord := g.accept(';')
		if !isWord {
			g.accept(',')
		}
		g.redoFrom(tokenizer.VDU)
		g.send(func() {
			low, high := n[0], n[1]
			if m.OS.WriteChar(low); isWord {
				m.OS.WriteChar(high)
			}
		})
	}
	g.endStatement()
}

func (g *generator) graphics(token byte) {
	m := g.m
	switch token {
	case tokenizer.COLOUR:
		colour := g.integer(g.expression()).cell
		g.sendAtEnd(func() { m.Colour(colour.int()) })
	case tokenizer.GCOL:
		args := g.evaluate(g.expressions(2), intPart, intPart)
		g.sendAtEnd(func() { m.Gcol(args[0].cell.int(), args[1].cell.int()) })
	case tokenizer.PLOT:
		g.plot(g.evaluate(g.expressions(3), intPart, stackedIntPart, intPart)...)
	default:
		code := constantInt(interp.PlotMove)
		if token == tokenizer.DRAW {
			code = constantInt(interp.PlotDraw)
		}
		at := g.evaluate(g.expressions(2), stackedIntPart, intPart)
		g.plot(code, at[0], at[1])
	}
}

func (g *generator) plot(args ...operand) {
	m, code, x, y := g.m, args[0].cell, args[1].cell, args[2].cell
	g.sendAtEnd(func() { m.Plot(code.int(), x.int(), y.int()) })
}

func (g *generator) bput() {
	g.expect('#')
	handle := g.factor()
	g.expect(',')
	m, args := g.m, g.evaluate([]*node{handle, g.expression()}, intPart, intPart)
	g.sendAtEnd(func() { m.OS.PutByte(args[0].cell[0], args[1].cell[0]) })
}

// callCode compiles CALL. Machine code may read on from PTRA or PTRB, and move them.
func (g *generator) callCode() {
	addr := g.integer(g.expression()).cell
	g.stack(4, 0)
	var parameters []heap.Variable
	for g.accept(',') {
		parameters = append(parameters, g.simpleVariable())
	}
	c, delimiter := g.code, interp.Cursor{Base: g.end(), Offset: 1}
	end := g.at
	g.do(func(o *op) *op {
		c.m.SetA(delimiter)
		c.m.SetB(end)
		if c.m.CallCode(addr.int(), parameters); c.m.A() != delimiter || !c.holds() {
			return c.leave(interp.AtDelimiter, c.m.A())
		}
		return o.next
	})
	g.endStatement()
}
