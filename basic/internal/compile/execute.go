package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// execute runs ops until one leaves.
//
// The switch makes no call, and nothing but t is kept across the two calls outside
// it, so the state stays in the host's registers. It was timed against two designs
// with no opcodes: a tree of closures and a function for each op were both slower.
func (t *tier) execute(o *op) {
	mem, fuel := t.mem, *t.fuel
	for {
		if fuel -= o.cost; fuel < 0 && o.cost != 0 {
			*t.fuel = fuel
			if o = t.poll(o); o == nil {
				return
			}
			mem, fuel = t.mem, *t.fuel
		}
		switch o.code {
		case opDo:
			goto rare
		case opJump:
			o = o.next

		case opMoveInt:
			o = o.gives(o.a.int())
		case opMoveReal:
			o.d.copyReal(o.a)
			o = o.next
		case opToReal:
			o = o.givesReal(unpackedInt(o.a.int()))
		case opToInt:
			a := o.realA()
			o = o.result(int32(a.value()), a.fitsInteger())
		case opFloor:
			a := o.realA()
			n := int32(a.value())
			o = o.result(n+interp.Truth(a.value() < float64(n)), a.fitsInteger())

		case opAdd:
			o = o.gives(o.a.int() + o.b.int())
		case opSubtract:
			o = o.gives(o.a.int() - o.b.int())
		case opAddExact:
			o = o.exact(int64(o.a.int()) + int64(o.b.int()))
		case opSubtractExact:
			o = o.exact(int64(o.a.int()) - int64(o.b.int()))
		case opMultiplyExact:
			o = o.exact(int64(o.a.int()) * int64(o.b.int()))
		case opDiv:
			if a, b := o.a.int(), o.b.int(); b != 0 && a != -1<<31 {
				o = o.gives(a / b)
			} else {
				o = o.fail
			}
		case opMod:
			if a, b := o.a.int(), o.b.int(); b != 0 && a != -1<<31 {
				o = o.gives(a % b)
			} else {
				o = o.fail
			}
		case opAnd:
			o = o.gives(o.a.int() & o.b.int())
		case opOr:
			o = o.gives(o.a.int() | o.b.int())
		case opEor:
			o = o.gives(o.a.int() ^ o.b.int())
		case opAbs:
			o = o.gives(max(o.a.int(), -o.a.int()))

		case opAddReal:
			a, b := o.realA(), o.realB()
			if sum := a.plus(b); sureSum(a, b, sum) {
				o = o.givesReal(sum.rounded())
			} else if cancels(a, b) {
				o = o.givesReal(0)
			} else {
				goto rare
			}
		case opSubtractReal:
			a, b := o.realA(), o.realB()
			if difference := a.minus(b); sureSum(a, b, difference) {
				o = o.givesReal(difference.rounded())
			} else if a == b {
				o = o.givesReal(0)
			} else {
				goto rare
			}
		case opMultiplyReal:
			a, b := o.realA(), o.realB()
			if product := a.times(b); !a.tiny() && !b.tiny() && product.ordinary() && sureProduct(b, product) {
				o = o.givesReal(product.rounded())
			} else if a == 0 || b == 0 {
				o = o.givesReal(0)
			} else {
				goto rare
			}
		case opDivideReal:
			a, b := o.realA(), o.realB()
			quotient := a.over(b)
			if a.tiny() || b.tiny() || !sureQuotient(quotient) {
				goto rare
			}
			o = o.givesReal(quotient.rounded())
		case opNegateReal:
			a := o.realA()
			if a.tiny() {
				goto rare
			}
			o = o.givesReal(a ^ signBit)
		case opAbsReal:
			a := o.realA()
			if a == signBit {
				goto rare
			}
			o = o.givesReal(a &^ signBit)

		case opCompare:
			o = o.truth(order(int64(o.a.int()), int64(o.b.int())))
		case opCompareReal:
			o = o.truth(order(o.realA().rank(), o.realB().rank()))
		case opIfLess:
			o = o.branch(o.a.int() < o.b.int())
		case opIfEqual:
			o = o.branch(o.a.int() == o.b.int())
		case opIfLessReal:
			o = o.branch(o.realA().rank() < o.realB().rank())
		case opIfEqualReal:
			o = o.branch(o.realA() == o.realB())

		case opIndex:
			i, ok := o.index2()
			o = o.result(int32(i), ok)
		case opLoadInt:
			i, ok := o.x.of(o.a)
			o = o.loadInt(mem, i, ok)
		case opLoadInt2:
			i, ok := o.index2()
			o = o.loadInt(mem, i, ok)
		case opLoadReal:
			if i, ok := o.x.of(o.a); ok {
				o = o.givesReal(o.element(mem, i, 5).unpack())
			} else {
				o = o.fail
			}
		case opStoreInt:
			i, ok := o.x.of(o.a)
			if ok {
				o.element(mem, i, 4).setInt(o.b.int())
			}
			o = o.nextIf(ok)
		case opStoreReal:
			i, ok := o.x.of(o.a)
			if ok {
				o.element(mem, i, 5).pack(o.realB())
			}
			o = o.nextIf(ok)
		case opElementAddr:
			i, ok := o.x.of(o.a)
			o = o.result(int32(o.addr)+int32(o.key*i), ok)
		case opPeek:
			addr := o.sum()
			o = o.result(int32(mem.Bytes[addr]), addr >= workspaceEnd && mem.Stored(addr))
		case opPeekInt:
			if addr := o.sum(); addr >= workspaceEnd && addr <= heap.Size-5 && mem.Stored(addr) && mem.Stored(addr+3) {
				o = o.gives(cellIn(mem, addr).int())
			} else {
				o = o.fail
			}
		case opPoke:
			addr := o.sum()
			ok := mem.Plain(addr, 1)
			if ok {
				mem.Bytes[addr] = o.d[0]
			}
			o = o.nextIf(ok)
		case opPokeInt:
			addr := o.sum()
			ok := mem.Plain(addr, 4)
			if ok {
				cellIn(mem, addr).setInt(o.d.int())
			}
			o = o.nextIf(ok)

		case opLen:
			o = o.gives(int32(o.a.length()))
		case opMid:
			start, count, length := uint32(o.b.int()), uint32(o.c.int()), o.a.length()
			if start|count > interp.MaxString {
				goto rare
			}
			skip := min(max(start, 1)-1, length)
			o.d.describe(o.a.address()+uint16(skip), min(count, length-skip))
			o = o.next
		case opRight:
			count, length := uint32(o.c.int()), o.a.length()
			if count > interp.MaxString {
				goto rare
			}
			count = min(count, length)
			o.d.describe(o.a.address()+uint16(length-count), count)
			o = o.next

		case opForInt:
			if l, ok := o.openLoop(mem); ok {
				l.describe(o.key, o.addr)
				l.limit().setInt(o.a.int())
				l.step().setInt(o.b.int())
				o = o.next
			} else {
				o = o.fail
			}
		case opForReal:
			if l, ok := o.openLoop(mem); ok {
				l.describe(o.key, o.addr)
				l.limit().copyReal(o.a)
				l.step().copyReal(o.b)
				o = o.next
			} else {
				o = o.fail
			}
		case opNextInt:
			l := o.innermostLoop(mem)
			if mem.Bytes[heap.ForDepth] == 0 || !o.expects(l) {
				goto rare
			}
			step := l.step().int()
			n := o.d.int() + step
			o.d.setInt(n)
			o = o.loopIf(mem, interp.WithinLimit(n, step, l.limit().int()))
		case opNextReal:
			l := o.innermostLoop(mem)
			step, value := l.step().unpack(), o.d.unpack()
			n := step.plus(value)
			if mem.Bytes[heap.ForDepth] == 0 || !o.expects(l) || !sureSum(step, value, n) {
				goto rare
			}
			n, fuel = n.rounded(), fuel-interp.RealStepCost
			o.d.pack(n)
			o = o.loopIf(mem, withinLimit(n, step, l.limit().unpack()))
		case opRepeat:
			o = o.nextIf(repeats().push(mem, o.addr))
		case opUntilTrue:
			o = o.nextIf(repeats().pop(mem))
		case opUntilFalse:
			if repeats().empty(mem) || repeats().top(mem) != o.addr {
				goto rare
			}
			o = o.alt
		case opGosub:
			o = o.nextIf(gosubs().push(mem, o.addr))
		case opReturn:
			delimiter := gosubs().top(mem)
			next := t.current.endings.get(delimiter)
			if next == nil || mem.Bytes[delimiter] == ' ' || !gosubs().pop(mem) {
				goto rare
			}
			o = next
		}
		continue

	rare:
		*t.fuel = fuel
		if o = o.do(o); o == nil {
			return
		}
		mem, fuel = t.mem, *t.fuel
	}
}
