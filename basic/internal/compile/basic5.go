package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// statement5 compiles the statements that BASIC V adds or replaces, and leaves the rest
// to statement2. As in the walker, its files have names that begin as this one's does,
// and a method whose name ends in 5 replaces one of BASIC II's.
func (g *generator) statement5() {
	g.requireEnd(g.read.End)
	switch token := g.read.Keyword; token {
	case tokenizer.LET:
		g.assignment5()
	case tokenizer.SWAP:
		g.swapVariables()
	case tokenizer.LEFTS, tokenizer.MIDS, tokenizer.RIGHTS:
		g.overwrite(token)
	case tokenizer.IF:
		g.ifThen5()
	case tokenizer.BlockELSE:
		g.skipTo(g.m.EndOfIf)
	case tokenizer.WHEN, tokenizer.OTHERWISE:
		g.skipTo(g.m.EndOfCase)
	case tokenizer.ENDIF, tokenizer.ENDCASE:
		g.emit(op{code: opJump})
		g.endStatement()
	case tokenizer.CASE:
		g.caseOf()
	case tokenizer.FOR:
		g.forLoop5()
	case tokenizer.NEXT:
		g.nextLoop(g.nextOf5)
	case tokenizer.REPEAT:
		g.repeat5()
	case tokenizer.UNTIL:
		g.until5()
	case tokenizer.WHILE:
		g.while()
	case tokenizer.ENDWHILE:
		g.endWhile()
	case syntax.EXIT:
		g.exitLoop()
	case tokenizer.RETURN:
		g.return5()
	case tokenizer.POINTAt:
		require(!g.read.Has(tokenizer.TO))
		g.plotAtOrBy(plotPoint)
	case tokenizer.LINE:
		g.line()
	default:
		g.statement2()
	}
}

// requireEnd refuses text that a backslash at an offset continues on the next line.
func (s *source) requireEnd(offset int) {
	next := skipSpaces(s.Text, offset)
	require(next < len(s.Text))
	requireOr(continued, s.Text[next] != '\\')
}

// plotPoint is the PLOT code of the statement POINT.
const plotPoint = 0x45

func (g *generator) line() {
	require(!g.read.Has(tokenizer.INPUT))
	m, n := g.m, g.evaluate(g.operands(4), intPart, intPart, intPart, intPart)
	g.sendAtEnd(func() {
		x, y := n[2].cell.int(), n[3].cell.int() // a claimant of OSWRCH could change them
		m.Plot(interp.PlotMove, n[0].cell.int(), n[1].cell.int())
		m.Plot(interp.PlotDraw, x, y)
	})
}
