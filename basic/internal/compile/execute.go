package compile

import (
	"encoding/binary"
	"math"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

// execute runs ops until one leaves.
//
// This switch was timed against two designs with no opcodes. A tree of closures
// took a third longer on integer loops, and a function for each op took 8% longer
// over the benchmarks.
func (t *tier) execute(o *op) {
	m, mem := t.m, t.mem
	fuel := m.OS.Fuel
	var latest fp40.Float // the result of the last op on reals
	for {
		var err error
		if fuel -= o.cost; fuel < 0 && o.cost != 0 {
			if m.OS.Fuel = fuel; !t.poll(o.start) {
				return
			}
			fuel = m.OS.Fuel
		}
		switch o.code {
		case opDo:
			m.OS.Fuel = fuel
			if o = o.do(o); o == nil {
				return
			}
			fuel = m.OS.Fuel
		case opJump:
			o = o.next

		case opMoveInt:
			o.d.setInt(o.a.int())
			o = o.next
		case opMoveReal:
			o.d.copyReal(o.a)
			o = o.next
		case opToReal:
			latest = fp40.FromInt(o.a.int())
			o = o.realResult(latest, nil)
		case opToInt:
			n, err := o.a.real().Int()
			o = o.result(n, err == nil)
		case opFloor:
			n, err := o.a.real().Floor()
			o = o.result(n, err == nil)

		case opAdd:
			o.d.setInt(o.a.int() + o.b.int())
			o = o.next
		case opSubtract:
			o.d.setInt(o.a.int() - o.b.int())
			o = o.next
		case opAddWhole:
			o = o.whole(int64(o.a.int()) + int64(o.b.int()))
		case opSubtractWhole:
			o = o.whole(int64(o.a.int()) - int64(o.b.int()))
		case opMultiplyWhole:
			o = o.whole(int64(o.a.int()) * int64(o.b.int()))
		case opDiv:
			if b := o.b.int(); b != 0 {
				o = o.result(interp.Dividend(o.a.int())/b, true)
			} else {
				o = o.fail
			}
		case opMod:
			if b := o.b.int(); b != 0 {
				o = o.result(interp.Dividend(o.a.int())%b, true)
			} else {
				o = o.fail
			}
		case opAnd:
			o.d.setInt(o.a.int() & o.b.int())
			o = o.next
		case opOr:
			o.d.setInt(o.a.int() | o.b.int())
			o = o.next
		case opEor:
			o.d.setInt(o.a.int() ^ o.b.int())
			o = o.next
		case opAddReal:
			latest, err = o.a.realOr(latest).Add(o.b.realOr(latest))
			o = o.realResult(latest, err)
		case opSubtractReal:
			latest, err = o.a.realOr(latest).Sub(o.b.realOr(latest))
			o = o.realResult(latest, err)
		case opMultiplyReal:
			latest, err = o.a.realOr(latest).Mul(o.b.realOr(latest))
			o = o.realResult(latest, err)
		case opDivideReal:
			latest, err = o.a.realOr(latest).Div(o.b.realOr(latest))
			o = o.realResult(latest, err)
		case opNegateReal:
			latest = o.a.realOr(latest).Neg()
			o = o.realResult(latest, nil)
		case opFunction:
			latest, err = o.function(m.Dialect.Floats, o.a.realOr(latest))
			o = o.realResult(latest, err)
		case opAbsReal:
			latest = o.a.realOr(latest).Abs()
			o = o.realResult(latest, nil)

		case opCompare:
			a, b := o.a.int(), o.b.int()
			o = o.truth(int(interp.Truth(a < b) - interp.Truth(a > b)))
		case opCompareReal:
			o = o.truth(o.a.real().Cmp(o.b.real()))
		case opIfLess:
			o = o.branch(o.a.int() < o.b.int())
		case opIfEqual:
			o = o.branch(o.a.int() == o.b.int())
		case opIfLessReal:
			o = o.branch(o.a.rank() < o.b.rank())
		case opIfEqualReal:
			o = o.branch(o.a.rank() == o.b.rank())

		case opIndex:
			row, rowOK := o.x.of(o.a)
			column, columnOK := o.y.of(o.b)
			o = o.result(int32(row*o.y.extent+column), rowOK && columnOK)
		case opLoadInt:
			i, ok := o.x.of(o.a)
			if ok {
				o.d.setInt(cellIn(mem, o.addr+4*uint16(i)).int())
			}
			o = o.nextIf(ok)
		case opLoadReal:
			i, ok := o.x.of(o.a)
			if ok {
				o.d.copyReal(cellIn(mem, o.addr+5*uint16(i)))
			}
			o = o.nextIf(ok)
		case opStoreInt:
			i, ok := o.x.of(o.a)
			if ok {
				cellIn(mem, o.addr+4*uint16(i)).setInt(o.b.int())
			}
			o = o.nextIf(ok)
		case opStoreReal:
			i, ok := o.x.of(o.a)
			if ok {
				cellIn(mem, o.addr+5*uint16(i)).copyReal(o.b)
			}
			o = o.nextIf(ok)
		case opElementAddr:
			i, ok := o.x.of(o.a)
			o = o.result(int32(o.addr)+int32(o.key*i), ok)
		case opPeek:
			addr := uint16(o.a.int() + o.b.int())
			o = o.result(int32(mem.Bytes[addr]), addr >= workspaceEnd && mem.Stored(addr))
		case opPeekInt:
			addr := uint16(o.a.int() + o.b.int())
			o = o.result(mem.Int(addr), addr >= workspaceEnd && addr <= heap.Size-4 && mem.Stored(addr) && mem.Stored(addr+3))
		case opPoke:
			addr := uint16(o.a.int() + o.b.int())
			ok := mem.Plain(addr, 1)
			if ok {
				mem.Bytes[addr] = o.d[0]
			}
			o = o.nextIf(ok)
		case opPokeInt:
			addr := uint16(o.a.int() + o.b.int())
			ok := mem.Plain(addr, 4)
			if ok {
				cellIn(mem, addr).setInt(o.d.int())
			}
			o = o.nextIf(ok)

		case opNextInt:
			loop := t.innermostLoop()
			if !o.expects(loop) {
				o = o.do(o)
				break
			}
			step := loop.step().int()
			n := o.d.int() + step
			if o.d.setInt(n); interp.WithinLimit(n, step, loop.limit().int()) {
				o = o.alt
			} else {
				mem.Bytes[heap.ForDepth] -= interp.ForSize
				o = o.next
			}
		case opNextReal:
			loop := t.innermostLoop()
			if !o.expects(loop) {
				o = o.do(o)
				break
			}
			n, again, err := m.Dialect.Floats.Next(o.d.real(), loop.step().real(), loop.limit().real())
			if !o.d.setReal(n, err) {
				o = o.fail
			} else if fuel -= interp.RealStepCost; again {
				o = o.alt
			} else {
				mem.Bytes[heap.ForDepth] -= interp.ForSize
				o = o.next
			}
		case opRepeat:
			ok := mem.Bytes[heap.RepeatDepth] < interp.MaxRepeats
			if ok {
				m.PushRepeat(o.addr)
			}
			o = o.nextIf(ok)
		case opUntilTrue:
			ok := mem.Bytes[heap.RepeatDepth] != 0
			if ok {
				mem.Bytes[heap.RepeatDepth]--
			}
			o = o.nextIf(ok)
		case opUntilFalse:
			if mem.Bytes[heap.RepeatDepth] == 0 {
				o = o.fail
			} else if m.RepeatBody() == o.addr {
				o = o.alt
			} else {
				o = o.do(o)
			}
		case opGosub:
			ok := mem.Bytes[heap.GosubDepth] < interp.MaxGosubs
			if ok {
				m.PushGosub(o.addr)
			}
			o = o.nextIf(ok)
		}
	}
}

// poll does what the walker does when a statement has burnt the last of the fuel,
// and reports whether ops may go on.
func (t *tier) poll(start interp.Cursor) bool {
	c := t.current
	c.debt = max(c.debt-statementsPerPoll, 0)
	t.m.SetA(start)
	t.m.OS.Poll()
	t.flow = interp.Redo
	return c.holds() && t.m.A() == start
}

// result stores an integer, if all is well.
func (o *op) result(n int32, ok bool) *op {
	if !ok {
		return o.fail
	}
	o.d.setInt(n)
	return o.next
}

// realResult stores a real, if all is well and more than the next op wants it.
func (o *op) realResult(f fp40.Float, err error) *op {
	if !storable(f, err) {
		return o.fail
	}
	if o.d != nil {
		f.Store((*[5]byte)(o.d))
	}
	return o.next
}

// whole stores a number of the kind whole, if it is one.
func (o *op) whole(n int64) *op { return o.result(int32(n), n > math.MinInt32 && n <= math.MaxInt32) }

// truth stores whether an order, which is -1, 0 or 1, is one of those in key.
func (o *op) truth(order int) *op { return o.result(-int32(o.key>>(uint(order+1)&3)&1), true) }

// A loop is an entry of the FOR stack.
type loop [interp.ForSize]byte

// innermostLoop returns the top entry. If there is none, its descriptor is that of
// no variable.
func (t *tier) innermostLoop() *loop {
	if depth := t.mem.Bytes[heap.ForDepth]; depth != 0 {
		return (*loop)(t.mem.Bytes[heap.ForStack-interp.ForSize+int(depth):])
	}
	return &t.noLoop
}

func (l *loop) descriptor() uint32 { return binary.LittleEndian.Uint32(l[:]) & 0xFFFFFF }
func (l *loop) step() *cell        { return (*cell)(l[interp.ForStep:]) }
func (l *loop) limit() *cell       { return (*cell)(l[interp.ForLimit:]) }
func (l *loop) body() uint16       { return binary.LittleEndian.Uint16(l[interp.ForBody:]) }

func (o *op) expects(l *loop) bool { return l.descriptor() == o.key && l.body() == o.addr }
