package compile

import (
	"slices"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// A site is a place where a statement waits for an FN or a service.
type site struct {
	code      *code
	statement *statement
	from, to  interp.Cursor
	ptrA      interp.Cursor
	// redo knows what is pending. The same statement may run again meanwhile, so
	// those registers are saved.
	redo    redo
	stacked int
	inPrint bool
	frame   *frame // for an FN

	result operand
	next   *op
}

// A suspension is a statement that is waiting.
type suspension struct {
	site      *site
	depth     int    // Machine.Depth while it waits
	reserved  uint16 // on the BASIC stack
	settings  uint16 // of PRINT
	registers int    // where its own begin
	chars     int
}

type suspensions struct {
	stack     []suspension
	registers []register
	chars     []byte
}

// forgetFrom drops the suspensions at a depth and below it, which errors and jumps
// leave behind.
func (s *suspensions) forgetFrom(depth int) {
	for len(s.stack) > 0 && s.stack[len(s.stack)-1].depth >= depth {
		s.pop()
	}
}

func (s *suspensions) pop() *suspension {
	top := &s.stack[len(s.stack)-1]
	s.stack, s.registers, s.chars = s.stack[:len(s.stack)-1], s.registers[:top.registers], s.chars[:top.chars]
	return top
}

// stackedSize returns what the walker would have on the BASIC stack at a site.
func (s *site) stackedSize() int {
	size := s.stacked
	for i := range s.redo.known {
		switch h := &s.redo.known[i]; {
		case !h.varies:
		case h.kind == text:
			size += len(h.chars()) + 1
		case h.value().Type == interp.Real || h.stackedBy == '*' && !interp.IsShort(h.cell.int()):
			size += 5
		default:
			size += 4
		}
	}
	return size
}

// suspend saves the state of a statement. It leaves a gap on the BASIC stack where
// the walker would have its temporaries, so that frames lie where they should.
func (t *tier) suspend(s *site, reserve int) {
	m, all := t.m, &t.suspended
	m.Depth++
	m.SetWord(heap.Stack, m.Word(heap.Stack)-uint16(reserve))
	all.stack = append(all.stack, suspension{
		s, m.Depth, uint16(reserve), m.Word(heap.FieldWidth), len(all.registers), len(all.chars),
	})
	for i := range s.redo.known {
		if r := s.redo.known[i].register; r != nil {
			all.registers = append(all.registers, *r)
			if r.buffer != nil {
				all.chars = append(all.chars, r.buffer[:r.length]...)
			}
		}
	}
}

// wake undoes suspend.
func (t *tier) wake() *site {
	m, all := t.m, &t.suspended
	top := &all.stack[len(all.stack)-1]
	s, registers, chars := top.site, all.registers[top.registers:], all.chars[top.chars:]
	for i := range s.redo.known {
		if r := s.redo.known[i].register; r != nil {
			if *r, registers = registers[0], registers[1:]; r.buffer != nil {
				chars = chars[copy(r.buffer[:r.length], chars):]
			}
		}
	}
	all.pop()
	m.Depth--
	m.Pop(top.reserved)
	if s.inPrint {
		m.SetWord(heap.FieldWidth, top.settings)
	}
	return s
}

// inOwnFN reports whether the innermost FN was called by ops, not by the walker.
func (t *tier) inOwnFN() bool {
	stack := t.suspended.stack
	return len(stack) > 0 && stack[len(stack)-1].depth == t.m.Depth
}

// finishFN has the walker finish an FN that ops began.
func (t *tier) finishFN() *op {
	t.m.Depth++
	t.m.Finish(t.flow)
	t.m.Depth--
	return t.resumeAfterWalker()
}

// resumeAfterWalker is resume for when anything at all may have happened.
func (t *tier) resumeAfterWalker() *op {
	t.suspended.forgetFrom(t.m.Depth + 1)
	s := t.wake()
	if after := [2]interp.Cursor{t.m.A(), t.m.B()}; after != [2]interp.Cursor{s.ptrA, s.to} {
		return t.handOver(s, &[2]interp.Cursor{after[0], after[1]}) // the frame was poked
	}
	if !s.code.holds() || t.room() < s.statement.need {
		return t.handOver(s, nil)
	}
	return t.resume(s)
}

// resume goes on from a site with the machine's Result.
func (t *tier) resume(s *site) *op {
	result, r := t.m.Result, s.result.register
	got := kindOf(result.Type)
	switch {
	case got == text && s.result.kind == text:
		r.setText(t.m.Text())
		return s.next
	case got == s.result.kind || got != text && s.result.kind == number:
		if r.setNumber(result, nil) {
			return s.next
		}
	default:
		s.expect(got)
	}
	return t.handOver(s, nil)
}

// handOver returns an op that leaves a statement to the walker, after its site.
func (t *tier) handOver(s *site, after *[2]interp.Cursor) *op {
	result := interp.Known{From: s.from.Addr(), To: s.to.Addr(), Value: t.m.Result, Text: slices.Clone(t.m.Text()), After: after}
	return &op{do: func(*op) *op { return t.hand(&s.redo, result) }}
}

// expect has the statement compiled again, for another kind of result too.
func (s *site) expect(got kind) {
	before := s.code.results[s.from.Addr()]
	switch {
	case before == unknown || before == got:
	case before == text || before == erratic || got == text:
		got = erratic
	default:
		got = number
	}
	if s.code.results[s.from.Addr()] = got; got != before || s.result.kind == before {
		s.code.recompile(s.statement)
	}
}

// An unknownResult is the panic that ends a statement's ops at a site that has not
// yet given a result. The walker finishes the statement once, and it is compiled
// again.
type unknownResult struct{}

func (g *generator) untilUnknown(compile func()) {
	defer func() {
		if r := recover(); r != nil && r != (unknownResult{}) {
			panic(r)
		}
	}()
	compile()
}

// await adds the op that begin makes for a site, and returns the result.
func (g *generator) await(n *node, begin func(s *site) func(*op) *op) operand {
	s := &site{
		code: g.code, statement: g.statement, from: n.from, to: n.to, ptrA: g.ptrA,
		redo: g.redo, stacked: g.stacked, inPrint: g.inPrint,
	}
	s.redo.known, s.redo.line = slices.Clone(g.pending), g.line
	g.do(begin(s))
	switch k := g.results[n.from.Addr()]; k {
	case unknown:
		panic(unknownResult{})
	case erratic:
		refuse()
	default:
		s.result = temporary(k)
	}
	g.last, g.holes = nil, []**op{&s.next}
	g.know(heldAs(n, s.result))
	return s.result
}
