package compile

import (
	"cmp"
	"slices"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/heap"
)

// A site is a place where a statement waits for an FN or a service.
type site struct {
	code      *code
	statement *statement
	from, to  interp.Cursor
	ptrA      interp.Cursor
	redo      redo // knows what is pending
	// The same statement may run again meanwhile, so what is pending has to be saved.
	registers []*register
	// Ops leave a gap on the BASIC stack where the walker would have its temporaries,
	// so that frames lie where they should.
	stacked  int
	varying  []*held
	isResult bool
	inPrint  bool
	frame    *frame // for an FN

	result operand
	next   *op
}

// A suspension is a statement that is waiting.
type suspension struct {
	site            *site
	reserved        uint16 // on the BASIC stack
	settings        uint16 // of PRINT
	contents, chars int32  // where its own begin
}

// suspensions is a stack of them. Each run of ops from the walker has its own part.
type suspensions struct {
	stack    []suspension
	base     int // where the present run's part begins
	contents []contents
	chars    []byte
}

// open begins a part, and returns what close needs.
func (s *suspensions) open() (outerBase int) {
	outerBase, s.base = s.base, len(s.stack)
	return outerBase
}

// close ends a part, with whatever an error or a jump has left in it.
func (s *suspensions) close(outerBase int) {
	s.dropFrom(s.base)
	s.base = outerBase
}

func (s *suspensions) dropFrom(n int) {
	if n < len(s.stack) {
		s.contents, s.chars, s.stack = s.contents[:s.stack[n].contents], s.chars[:s.stack[n].chars], s.stack[:n]
	}
}

// innermost returns where the present run last began to wait, or nil.
func (s *suspensions) innermost() *site {
	if len(s.stack) == s.base {
		return nil
	}
	return s.stack[len(s.stack)-1].site
}

// abandonService forgets a statement whose service has jumped out of it.
func (s *suspensions) abandonService() {
	if at := s.innermost(); at != nil && at.frame == nil {
		s.dropFrom(len(s.stack) - 1)
	}
}

// stackedSize returns what the walker would have on the BASIC stack at a site.
func (s *site) stackedSize() int {
	size := s.stacked
	for _, h := range s.varying {
		size += h.stackedSize()
	}
	return size
}

func (h *held) stackedSize() int {
	switch {
	case h.kind == text:
		return len(h.chars()) + 1
	case h.value().Type == interp.Real || h.stackedBy == '*' && !interp.IsShort(h.cell.int()),
		h.stackedBy == interp.WideProduct && !interp.IsWideShort(h.cell.int()):
		return 5
	}
	return 4
}

// suspend saves the state of a statement.
func (t *tier) suspend(s *site, reserved int) {
	all := &t.suspended
	all.stack = append(all.stack, suspension{})
	top := &all.stack[len(all.stack)-1] // filled in place, for a copy would stall the host's processor
	top.site, top.reserved, top.settings = s, uint16(reserved), t.mem.Word(heap.FieldWidth)
	top.contents, top.chars = int32(len(all.contents)), int32(len(all.chars))
	for _, r := range s.registers {
		if all.contents = append(all.contents, r.contents); r.buffer != nil {
			all.chars = append(all.chars, r.text()...)
		}
	}
}

// wake undoes suspend, and gives back what was reserved on the BASIC stack.
func (t *tier) wake() *site {
	all := &t.suspended
	top := &all.stack[len(all.stack)-1]
	all.stack = all.stack[:len(all.stack)-1]
	t.mem.Pop(top.reserved)
	s := top.site
	if s.inPrint {
		t.mem.SetWord(heap.FieldWidth, top.settings)
	}
	if len(s.registers) > 0 {
		chars := int(top.chars)
		for i, r := range s.registers {
			if r.contents = all.contents[int(top.contents)+i]; r.buffer != nil {
				chars += copy(r.text(), all.chars[chars:])
			}
		}
		all.contents, all.chars = all.contents[:top.contents], all.chars[:top.chars]
	}
	return s
}

// resumeAfterWalker is resume for when anything at all may have happened.
func (t *tier) resumeAfterWalker() *op {
	s := t.wake()
	if a, b := t.m.A(), t.m.B(); a != s.ptrA || b != s.to {
		return t.giveUp(s, &[2]interp.Cursor{a, b}) // the frame was poked
	}
	if !s.code.holds() || s.code.room() < s.statement.need {
		return t.giveUp(s, nil)
	}
	return t.resume(s)
}

// resume goes on from a site with the machine's Result.
func (t *tier) resume(s *site) *op {
	result, r := t.m.Result, s.result.register
	got := kindOf(result.Type)
	switch {
	case s.isResult && result.Code() != byte(result.Type):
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
	return t.giveUp(s, nil)
}

// giveUp returns an op that leaves a statement to the walker, after its site.
func (t *tier) giveUp(s *site, after *[2]interp.Cursor) *op {
	result := interp.Known{From: s.from.Addr(), To: s.to.Addr(), Value: t.m.Result, Text: slices.Clone(t.m.Text()), After: after}
	return &op{do: func(*op) *op { return s.statement.walk(s.redo.handover(t.mem, result)) }}
}

// expect has the statement compiled again, for another kind of result too.
func (s *site) expect(got kind) {
	results := s.statement.results
	before := results[s.from.Offset]
	switch {
	case before == unknown || before == got:
	case before == text || before == erratic || got == text:
		got = erratic
	default:
		got = number
	}
	if results[s.from.Offset] = got; got != before {
		s.code.recompile(s.statement)
	}
}

// An unknownResult is the panic that ends a statement's ops at a site that has not
// yet given a result. The walker finishes the statement once, and it is compiled
// again.
type unknownResult struct{}

// fixedKind returns the kind of a service's result, if that never varies.
func fixedKind(n *node) kind {
	if k := syntax.Functions.Find(syntax.V, n.token); k != nil && n.form == service {
		return map[syntax.Type]kind{syntax.Integer: integer, syntax.String: text}[k.Result]
	}
	return unknown
}

// await adds the op that begin makes for a site, and returns the result.
func (g *generator) await(n *node, begin func(s *site) func(*op) *op) operand {
	g.beforeEffect()
	s := &site{
		code: g.code, statement: g.statement, from: n.from, to: n.to, ptrA: g.ptrA,
		redo: g.redoKnowing(), stacked: g.stacked, inPrint: g.inPrint, isResult: n == g.result,
	}
	for i, h := range g.pending {
		if h.register != nil {
			s.registers = append(s.registers, h.register)
		}
		if h.varies {
			s.varying = append(s.varying, &s.redo.known[i])
		}
	}
	g.do(begin(s))
	if g.results == nil {
		g.results = map[byte]kind{}
	}
	switch k := cmp.Or(g.results[n.from.Offset], fixedKind(n)); k {
	case unknown:
		panic(unknownResult{})
	case erratic:
		refuse(erraticResult)
	default:
		s.result = temporary(k)
	}
	g.last, g.holes = nil, []**op{&s.next}
	g.know(heldAs(n, s.result))
	return s.result
}
