package compile

import (
	"bytes"
	"slices"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// An effect is a part of an expression that must not be done twice: an FN, RND,
// or a service such as GET. It may also change variables. So before an effect,
// all that has been evaluated to its left is copied to registers, and if the
// statement fails later, the walker is given those values and the effect's own.

// A held is a value that the walker is to take for a stretch of text.
type held struct {
	from, to uint16
	operand
	// varies says that its size on the stack is known only at run time, from the
	// form in which stackedBy keeps it.
	varies    bool
	stackedBy interp.Operator
	// isTarget says that the operand is the address of a variable of targetType.
	isTarget   bool
	targetType heap.Type
	// isPointer says that the operand is the pointer of an array, whose address is from.
	// The walker is given it as earlier memory, for it reads none as a factor.
	isPointer bool
}

func (h *held) known() interp.Known {
	k := interp.Known{From: h.from, To: h.to, Value: h.value()}
	if h.kind == text {
		k.Text = slices.Clone(h.chars())
	} else if h.isTarget {
		k.Value.Int = heap.Variable{Addr: uint16(k.Value.Int), Type: h.targetType}.Packed()
	}
	return k
}

// A redo tells the walker how to take over.
type redo struct {
	flow      interp.Flow
	listToken byte
	at        interp.Cursor
	known     []held
	// earlier has what the statement read before its effects, which may change that.
	earlier []interp.Span
	// repeated has what the walker would otherwise write a second time.
	repeated []interp.Span
	// paid is fuel that ops have burnt within the statement, as the walker will again.
	paid int64
}

// handover returns what the walker needs, with any more that is known.
func (r *redo) handover(mem *heap.Memory, more ...interp.Known) interp.Handover {
	h := interp.Handover{Flow: r.flow, At: r.at, ListToken: r.listToken, Paid: r.paid}
	for i := range r.known {
		if k := &r.known[i]; k.isPointer {
			h.Earlier = append(h.Earlier, interp.Span{Addr: k.from, Bytes: bytes.Clone(k.cell[:interp.ArrayPointerSize])})
		} else {
			h.Known = append(h.Known, k.known())
		}
	}
	h.Known = append(h.Known, more...)
	for _, s := range r.earlier {
		if !bytes.Equal(s.Bytes, mem.Slice(s.Addr, len(s.Bytes))) {
			h.Earlier = append(h.Earlier, s)
		}
	}
	h.Earlier = append(h.Earlier, r.repeated...)
	return h
}

// failure returns the op that leaves the statement to the walker from here.
func (g *generator) failure() *op {
	if g.fail == nil {
		t, s, r := g.tier, g.statement, g.redo
		g.fail = &op{do: func(*op) *op {
			t.noteWalked(s.start, somethingArose)
			return s.walk(r.handover(t.mem))
		}}
	}
	return g.fail
}

// overflow is failure for a product, which also gives up on products in this statement.
func (g *generator) overflow() *op {
	c, s, fail := g.code, g.statement, g.failure()
	return &op{do: func(*op) *op {
		s.overflowed = true
		c.recompile(s)
		return fail
	}}
}

// redoFrom marks all before an offset as done, in the statement of a token.
func (g *generator) redoFrom(token byte, offset int) {
	g.redo, g.fail = redo{flow: interp.RedoList, listToken: token, at: g.cursor(offset)}, nil
}

// know makes what is pending, and then more, known to any later failure.
func (g *generator) know(more ...held) {
	g.redo, g.fail = g.redoKnowing(more...), nil
}

func (g *generator) redoKnowing(more ...held) redo {
	r := g.redo
	r.known = slices.Concat(g.pending, more)
	return r
}

// beforeEffect keeps a copy of what the statement has read, for any redo after it.
func (g *generator) beforeEffect() {
	for _, s := range g.reads[len(g.earlier):] {
		g.earlier = append(g.earlier, interp.Span{Addr: s.Addr, Bytes: bytes.Clone(s.Bytes)})
	}
	g.redo.earlier = g.earlier
}

func heldAs(n *node, x operand) held { return held{from: n.from.Addr(), to: n.to.Addr(), operand: x} }

// stable returns x in a place that no effect can change.
func (g *generator) stable(x operand) operand {
	switch {
	case x.constant || x.register != nil && (x.kind != text || x.register.buffer != nil):
		return x
	case x.kind == text:
		copied := temporary(text)
		g.do(func(o *op) *op {
			copied.register.setText(x.chars())
			return o.next
		})
		return copied
	}
	return g.produce(x.kind, op{code: moves[x.kind], a: x.cell})
}

var moves = [...]opcode{integer: opMoveInt, product: opMoveInt, real: opMoveReal}

// A waiting is how the walker keeps one part while it evaluates the next.
type waiting struct {
	stacked  bool
	operator interp.Operator // that stacks it, if any
	extra    int             // bytes stacked with it
}

var (
	unstacked = waiting{}
	stacked   = waiting{stacked: true}
)

// A mark is the state of a generator's pending values.
type mark struct{ pending, stacked, stackMost int }

func (g *generator) mark() mark { return mark{len(g.pending), g.stacked, g.stackMost} }

// release drops what has been pending since a mark.
func (g *generator) release(m mark) {
	g.pending, g.stacked, g.stackMost = g.pending[:m.pending], m.stacked, m.stackMost
}

// stack counts bytes that the walker would stack.
func (g *generator) stack(fixed, varying int) {
	g.stacked += fixed
	g.stackMost += fixed + varying
	g.need = max(g.need, g.stackMost)
}

// wait keeps a value while the later parts are evaluated.
func (g *generator) wait(h held, w waiting, later ...*node) operand {
	h.stackedBy = w.operator
	switch {
	case !w.stacked:
		g.stack(w.extra, 0)
	case h.kind == text && h.constant:
		g.stack(w.extra+len(h.chars())+1, 0)
	case h.kind == text:
		h.varies = true
		g.stack(w.extra, interp.MaxString+1)
	case h.kind == real:
		g.stack(w.extra+5, 0)
	case h.kind == integer && w.operator != '*' && w.operator != interp.WideProduct:
		g.stack(w.extra+4, 0)
	default:
		h.varies = true
		g.stack(w.extra, 5)
	}
	if anyEffects(later) {
		h.operand = g.packed(g.stable(h.operand)) // only its cell is saved
		g.pending = append(g.pending, h)
	}
	return h.operand
}

// A part says how to evaluate one of several nodes.
type part struct {
	as      kind // to convert it to, unless unknown
	typed   bool
	numeric bool // a string is an error, before any later part is evaluated
	waiting
}

var (
	intPart        = part{as: integer}
	stackedIntPart = part{as: integer, waiting: stacked}
	textPart       = part{as: text, waiting: stacked}
)

// evaluate evaluates nodes in order. There may be fewer nodes than parts.
func (g *generator) evaluate(nodes []*node, parts ...part) []operand {
	defer g.release(g.mark())
	values := make([]operand, len(nodes))
	for i, n := range nodes {
		x := g.valueOf(n, parts[i].typed)
		require(x.kind != text || !parts[i].numeric)
		if parts[i].as != unknown {
			x = g.convert(x, parts[i].as)
		}
		values[i] = g.wait(heldAs(n, x), parts[i].waiting, nodes[i+1:]...)
	}
	return values
}
