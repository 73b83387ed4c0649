package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/tokenizer"
)

// A statement is one that ops have reached, compiled or not.
type statement struct {
	start interp.Cursor
	entry op // becomes the first op, so that links to it never change

	need int // the most that the walker would stack
	// wide says that a whole has overflowed here, so products need the kind number.
	wide bool
	// After a refusal, the walker runs the statement wait times before the next
	// attempt. A variable may exist by then.
	wait, refusals int
	refusal        Reason
}

func (c *code) newStatement(start interp.Cursor) *op {
	s := &statement{start: start}
	c.recompile(s)
	return &s.entry
}

// recompile has a statement compiled when it is next reached.
func (c *code) recompile(s *statement) {
	s.entry = op{do: func(o *op) *op {
		if s.wait--; s.wait < 0 {
			if s.refusal = refusalOf(func() { c.compile(s) }); s.refusal == "" {
				return o
			}
			s.wait = 1 << min(2*s.refusals, 20)
			s.refusals++
		}
		c.noteWalked(s.start, s.refusal)
		return c.leave(interp.Interpret, s.start)
	}}
}

// A generator makes the ops of one statement.
type generator struct {
	parser
	*statement

	last  *op
	holes []**op // the links that lead to the next op to be made

	redo      redo
	earlier   []interp.Span // a copy of what has been read, made for the first effect
	fail      *op           // made from redo when first needed
	ptrA      interp.Cursor // where the walker has PTRA while it evaluates
	result    *node         // of the FN that the statement ends
	inPrint   bool
	pending   []held // what has been evaluated and is waiting for the present part
	stacked   int    // what the walker has on the stack for that, but for sizes that vary
	stackMost int    // the same, with the largest sizes
}

func (c *code) compile(s *statement) {
	var first *op
	c.debt, c.reads = c.debt+compileCost, c.reads[:0]
	g := generator{parser: parser{c, scanner{c.readLine(s.start), s.start}}, statement: s, holes: []**op{&first}}
	g.redo = redo{flow: interp.Redo, at: s.start}
	cost := interp.Cost(g.rest())
	catch[unknownResult](g.anyStatement)
	if s.need > c.margin {
		first = &op{next: first, fail: c.exit(interp.Redo, s.start), do: func(o *op) *op { return o.nextIf(c.room() >= s.need) }}
	}
	s.entry = *first
	s.entry.start, s.entry.cost = s.start, cost
	if c.observer != nil {
		rest := s.entry
		s.entry = *c.observed(s.start, &rest)
	}
}

// emit adds an op, which the next will follow.
func (g *generator) emit(o op) *op {
	if o.fail == nil {
		o.fail = g.failure()
	}
	g.goOnTo(&o)
	g.last, g.holes = &o, append(g.holes, &o.next)
	return &o
}

// do adds an op that is a Go function.
func (g *generator) do(f func(o *op) *op) *op { return g.emit(op{do: f}) }

// set adds an op that cannot fail.
func (g *generator) set(f func()) {
	g.do(func(o *op) *op {
		f()
		return o.next
	})
}

// produce adds an op whose result, in d, is a new temporary.
func (g *generator) produce(k kind, o op) operand {
	result := temporary(k)
	o.d = result.cell
	g.emit(o)
	return result
}

// goOnTo links the ops so far to another.
func (g *generator) goOnTo(o *op) {
	require(o != nil)
	for _, hole := range g.holes {
		*hole = o
	}
	g.holes = nil
}

// endStatement goes on with the statement after the delimiter that must come next.
func (g *generator) endStatement() { g.goOnTo(g.ending(g.end())) }

func (g *generator) anyStatement() {
	g.peek()
	start := g.at
	token := g.next()
	g.ptrA = g.at
	switch token {
	case tokenizer.IF:
		g.ifThen()
	case tokenizer.GOTO:
		g.goToStatement()
	case tokenizer.GOSUB:
		g.gosub()
	case tokenizer.RETURN:
		g.returnFromGosub()
	case tokenizer.ON:
		g.on()
	case tokenizer.FOR:
		g.forLoop()
	case tokenizer.NEXT:
		g.nextLoop()
	case tokenizer.REPEAT:
		g.repeat(start)
	case tokenizer.UNTIL:
		g.until()
	case tokenizer.PROC:
		g.proc(start)
	case tokenizer.LOCAL:
		g.local()
	case tokenizer.ENDPROC:
		g.endProc()
	case '=':
		g.endFN()
	case tokenizer.READ:
		g.readData()
	case tokenizer.RESTORE:
		g.restore()
	case tokenizer.PRINT:
		g.print()
	case tokenizer.VDU:
		g.vdu()
	case tokenizer.PLOT, tokenizer.MOVE, tokenizer.DRAW, tokenizer.GCOL, tokenizer.COLOUR:
		g.graphics(token)
	case tokenizer.CALL:
		g.callCode()
	case tokenizer.BPUT:
		g.bput()
	case tokenizer.LET:
		g.assignment()
	default:
		g.at = start
		g.assignment()
	}
}
