package compile

import (
	"cmp"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

func (g *generator) ifThen() {
	otherwise := g.condition(g.expression())()
	afterCondition := g.at
	if g.accept(tokenizer.THEN) {
		g.goOnTo(g.clause())
	} else {
		g.goOnTo(g.code.statement(g.at))
	}
	g.at, g.holes = afterCondition, otherwise
	if g.seek(tokenizer.ELSE) {
		g.skip(1)
		g.goOnTo(g.clause())
	} else {
		g.endStatement()
	}
}

// clause returns what follows THEN or ELSE, where a line number means GOTO.
func (g *generator) clause() *op {
	if number, found := g.lineNumber(); found {
		return cmp.Or(g.goTo(number), g.failure())
	}
	return g.code.statement(g.at)
}

// lineOperand evaluates the line number of GOTO, GOSUB or RESTORE.
func (g *generator) lineOperand() operand {
	if number, found := g.lineNumber(); found {
		return constantInt(int32(number))
	}
	return g.apply(tokenizer.AND, g.integer(g.expression()), constantInt(tokenizer.MaxLineNumber), false)
}

func (g *generator) goToStatement() {
	number := g.lineOperand()
	g.end()
	if c := g.code; number.constant {
		g.emit(op{code: opJump})
		g.goOnTo(c.goTo(uint16(number.cell.int())))
	} else {
		g.do(func(o *op) *op { return cmp.Or(c.goTo(uint16(number.cell.int())), o.fail) })
	}
}

func (g *generator) gosub() {
	number := g.lineOperand()
	if c, delimiter := g.code, g.end(); number.constant {
		g.emit(op{code: opGosub, addr: delimiter})
		g.goOnTo(c.goTo(uint16(number.cell.int())))
	} else {
		g.do(func(o *op) *op { return c.callSubroutine(c.goTo(uint16(number.cell.int())), delimiter, o.fail) })
	}
}

func (c *code) callSubroutine(target *op, delimiter uint16, fail *op) *op {
	if target == nil || c.mem.Bytes[heap.GosubDepth] >= interp.MaxGosubs {
		return fail
	}
	c.m.PushGosub(delimiter)
	return target
}

func (g *generator) returnFromGosub() {
	g.end()
	c := g.code
	g.do(func(o *op) *op {
		if c.mem.Bytes[heap.GosubDepth] == 0 {
			return o.fail
		}
		delimiter := c.m.PopGosub()
		if next := c.ending(delimiter); next != nil && c.mem.Bytes[delimiter] != ' ' {
			return next
		}
		return c.leave(interp.AtDelimiter, interp.Cursor{Base: delimiter, Offset: 1})
	})
}

// on compiles ON GOTO and ON GOSUB, as far as the list is of plain line numbers.
func (g *generator) on() {
	choice := g.integer(g.expression()).cell
	jump := g.next()
	require(jump == tokenizer.GOTO || jump == tokenizer.GOSUB)
	var targets []*op
	for more := true; more; more = g.accept(',') {
		number, found := g.lineNumber()
		if !found {
			break
		}
		targets = append(targets, g.goTo(number))
	}
	g.seek(':')
	c, delimiter := g.code, g.at.Addr()
	g.do(func(o *op) *op {
		switch i := uint32(choice.int() - 1); {
		case i >= uint32(len(targets)) || targets[i] == nil:
			return o.fail
		case jump == tokenizer.GOTO:
			return targets[i]
		default:
			return c.callSubroutine(targets[i], delimiter, o.fail)
		}
	})
}
