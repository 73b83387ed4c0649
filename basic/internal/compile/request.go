package compile

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// hostFrames has the frames of the host's calls, by their numbers.
type hostFrames []hostFrame

type hostFrame struct {
	*frame           // nil if the walker has to make the call
	simple *simpleFN // nil unless the routine is one
	tried  bool      // to compile it
}

// Call implements [interp.Caller].
func (t *tier) Call(r *interp.Request, reserved uint16) (flow interp.Flow, called bool) {
	c := t.current
	if c == nil || !c.holds() {
		return 0, false
	}
	f := c.frameFor(r)
	if f == nil || !c.supply(f, r.Arguments) || !c.push(f, int(reserved)) {
		return 0, false
	}
	flow = t.runFrom(f.body)
	if flow == interp.Return && t.current == c && c.inCall(r.Routine()[0]) && c.isFrameOf(f) && c.pop(f.returnTo) {
		flow = interp.Returned
	}
	return flow, true
}

func (c *code) frameFor(r *interp.Request) *frame {
	if r.Number < len(c.hostFrames) && c.hostFrames[r.Number].tried {
		return c.hostFrames[r.Number].frame
	}
	return c.compileHostFrame(r)
}

func (c *code) compileHostFrame(r *interp.Request) (f *frame) {
	if entry, _ := c.m.Find(r.Routine()); entry == 0 || r.Number == 0 { // only the walker looks for a definition
		return nil
	}
	c.debt += compileCost
	var simple *simpleFN
	compiles(func() {
		var body interp.Cursor
		if f, body = c.newHostFrame(r); !r.IsPROC() {
			simple = c.newSimpleFN(f, body)
		}
	})
	c.hostFrames = append(c.hostFrames, make(hostFrames, max(r.Number+1-len(c.hostFrames), 0))...)
	c.hostFrames[r.Number] = hostFrame{f, simple, true}
	return f
}

// newHostFrame compiles a call with constants for its arguments, and then puts
// registers in their place.
func (c *code) newHostFrame(r *interp.Request) (_ *frame, body interp.Cursor) {
	start, name := interp.Cursor{Base: heap.InputBuffer}, r.Routine()
	g := newGenerator(source{code: c, base: start.Base}, &statement{start: start})
	n := &node{token: syntax.Token(name[0]), from: start, to: g.cursor(len(r.Line()) - 1)}
	for range r.Arguments {
		n.parts = append(n.parts, &node{})
	}
	g.resolveCall(n, name)
	for i, formal := range n.routine.formals {
		require(!formal.isArray && !formal.returned)
		if n.parts[i].value = interp.IntValue(0); formal.Type.IsString() {
			n.parts[i].value.Type = interp.String
		}
	}
	returnTo := dialect.AfterFN
	if g.ptrA = start; name[0] == tokenizer.PROC {
		g.ptrA, returnTo = g.cursor(1), dialect.AfterPROC
	}
	f := g.newFrame(n, returnTo)
	require(g.last == nil && g.need <= c.margin)
	for i := range f.saves {
		f.saves[i].new = temporary(kindIn(f.saves[i].Type))
	}
	return f, n.routine.body
}

// supply gives a frame its arguments, unless it reports that one does not suit.
func (c *code) supply(f *frame, arguments []interp.Argument) bool {
	for i := range arguments {
		to, from := &f.saves[i].new, &arguments[i]
		switch {
		case to.kind == real && from.Type == interp.Real:
			from.Real.Store((*[5]byte)(to.cell))
		case to.kind == integer && from.Type == interp.Integer:
			to.cell.setInt(from.Int)
		case (to.kind == text) != (from.Type == interp.String):
			return false
		case to.kind == text:
			to.register.setText(from.Text)
		case to.kind == real:
			if !to.cell.setReal(from.AsReal(), nil) {
				return false
			}
		default:
			n, err := from.AsInt(c.m.Dialect.Floats)
			if to.cell.setInt(n); err != nil {
				return false
			}
		}
	}
	return true
}
