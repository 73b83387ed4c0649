package compile

import (
	"math"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// execute runs ops until one leaves.
func (t *tier) execute(o *op) {
	for o != nil {
		if *t.fuel -= o.cost; *t.fuel < 0 && o.cost != 0 && !t.poll(o.start) {
			return
		}
		rare := o.code == opDo
		if !rare {
			o, *t.fuel, rare = t.sprint(o, *t.fuel)
		}
		if rare {
			o = o.do(o)
		}
	}
}

// sprint runs an op that has been paid for, and those after it, by their opcodes. It
// stops at one that the fuel cannot pay for, or else at one whose case is rare.
//
// It makes no call, so its state stays in the host's registers and each common case
// is straight code. A tree of closures, and a function for each op, were both slower.
func (t *tier) sprint(o *op, fuel int64) (_ *op, _ int64, rare bool) {
	mem := t.mem
	for {
		next := o.next
		switch o.code {
		case opDo:
			goto rare
		case opJump:

		case opMoveInt:
			o.d.setInt(o.a.int())
		case opMoveReal:
			o.d.copyReal(o.a)
		case opToReal:
			o.setReal(unpackedInt(o.a.int()))
		case opToInt:
			a := o.realA()
			if !a.fitsInteger() {
				goto rare
			}
			o.d.setInt(int32(a.value()))
		case opFloor:
			a := o.realA()
			if !a.fitsInteger() {
				goto rare
			}
			o.d.setInt(a.floor())

		case opAdd:
			o.d.setInt(o.a.int() + o.b.int())
		case opSubtract:
			o.d.setInt(o.a.int() - o.b.int())
		case opAddExact:
			if !o.d.setExact(int64(o.a.int()) + int64(o.b.int())) {
				goto rare
			}
		case opSubtractExact:
			if !o.d.setExact(int64(o.a.int()) - int64(o.b.int())) {
				goto rare
			}
		case opMultiplyExact:
			if !o.d.setExact(int64(o.a.int()) * int64(o.b.int())) {
				goto rare
			}
		case opDiv:
			a, b := o.a.int(), o.b.int()
			if b == 0 || a == math.MinInt32 {
				goto rare
			}
			o.d.setInt(a / b)
		case opMod:
			a, b := o.a.int(), o.b.int()
			if b == 0 || a == math.MinInt32 {
				goto rare
			}
			o.d.setInt(a % b)
		case opAnd:
			o.d.setInt(o.a.int() & o.b.int())
		case opOr:
			o.d.setInt(o.a.int() | o.b.int())
		case opEor:
			o.d.setInt(o.a.int() ^ o.b.int())
		case opShiftLeft:
			o.d.setInt(o.a.int() << o.b[0])
		case opShiftRight:
			o.d.setInt(o.a.int() >> o.b[0])
		case opShiftRightLogical:
			o.d.setInt(int32(uint32(o.a.int()) >> o.b[0]))
		case opAbs:
			o.d.setInt(max(o.a.int(), -o.a.int()))

		case opAddReal:
			a, b := o.realA(), o.realB()
			sum := a.plus(b)
			if !sum.ordinary() || doubtfulSum(a, b, sum) {
				goto rare
			}
			o.setReal(sum.rounded())
		case opSubtractReal:
			a, b := o.realA(), o.realB()
			difference := a.minus(b)
			if !difference.ordinary() || doubtfulSum(a, b, difference) {
				goto rare
			}
			o.setReal(difference.rounded())
		case opMultiplyReal:
			a, b := o.realA(), o.realB()
			product := a.times(b)
			if a.tiny() || b.tiny() || !product.ordinary() || doubtfulProduct(b, product) {
				goto rare
			}
			o.setReal(product.rounded())
		case opDivideReal:
			a, b := o.realA(), o.realB()
			quotient := a.over(b)
			if a.tiny() || b.tiny() || !quotient.ordinary() || doubtfulQuotient(quotient) {
				goto rare
			}
			o.setReal(quotient.rounded())
		case opNegateReal:
			a := o.realA()
			if a.tiny() {
				goto rare
			}
			o.setReal(a ^ signBit)
		case opAbsReal:
			a := o.realA()
			if a == signBit {
				goto rare
			}
			o.setReal(a &^ signBit)

		case opCompare:
			o.setTruth(order(int64(o.a.int()), int64(o.b.int())))
		case opCompareReal:
			o.setTruth(order(o.realA().rank(), o.realB().rank()))
		case opIfLess:
			next = o.branch(o.a.int() < o.b.int())
		case opIfEqual:
			next = o.branch(o.a.int() == o.b.int())
		case opIfLessReal:
			next = o.branch(o.realA().rank() < o.realB().rank())
		case opIfEqualReal:
			next = o.branch(o.realA() == o.realB())

		case opIndex:
			row, column := o.x.of(o.a), o.y.of(o.b)
			if row >= o.x.extent || column >= o.y.extent {
				goto rare
			}
			o.d.setInt(int32(row*o.y.extent + column))
		case opLoadInt2:
			row, column := o.x.of(o.a), o.y.of(o.b)
			if row >= o.x.extent || column >= o.y.extent {
				goto rare
			}
			o.d.setInt(o.element(mem, row*o.y.extent+column, 4).int())
		case opLoadInt:
			i := o.x.of(o.a)
			if i >= o.x.extent {
				goto rare
			}
			o.d.setInt(o.element(mem, i, 4).int())
		case opLoadReal:
			i := o.x.of(o.a)
			if i >= o.x.extent {
				goto rare
			}
			o.setReal(o.element(mem, i, 5).unpack())
		case opStoreInt:
			i := o.x.of(o.a)
			if i >= o.x.extent {
				goto rare
			}
			o.element(mem, i, 4).setInt(o.b.int())
		case opStoreReal:
			i := o.x.of(o.a)
			if i >= o.x.extent {
				goto rare
			}
			o.element(mem, i, 5).pack(o.realB())
		case opElementAddr:
			i := o.x.of(o.a)
			if i >= o.x.extent {
				goto rare
			}
			o.d.setInt(int32(o.addr) + int32(o.key*i))
		case opPeek:
			addr := o.sum()
			if addr < workspaceEnd || !mem.Stored(addr) {
				goto rare
			}
			o.d.setInt(int32(mem.Bytes[addr]))
		case opPeekInt:
			addr := o.sum()
			if addr < workspaceEnd || addr > heap.Size-5 || !mem.Stored(addr) || !mem.Stored(addr+3) {
				goto rare
			}
			o.d.setInt(cellIn(mem, addr).int())
		case opPoke:
			addr := o.sum()
			if !mem.Plain(addr, 1) {
				goto rare
			}
			mem.Bytes[addr] = o.d[0]
		case opPokeInt:
			addr := o.sum()
			if !mem.Plain(addr, 4) {
				goto rare
			}
			cellIn(mem, addr).setInt(o.d.int())
		case opPeekReal:
			addr := o.a.address()
			if addr < workspaceEnd || addr > heap.Size-5 {
				goto rare
			}
			o.setReal(cellIn(mem, addr).unpack())
		case opPokeReal:
			addr := o.a.address()
			if !mem.Plain(addr, 5) {
				goto rare
			}
			cellIn(mem, addr).pack(o.realB())
		case opLocate:
			pointer, i := o.c.address(), o.x.of(o.a)
			h := headerAt(mem, pointer)
			addr := pointer + 3 + uint16(o.key*i)
			if !isArray(pointer) || h.size() != 3 || i >= h.extent(0) || i >= mostSubscript || !mem.Plain(addr, uint(o.key&7)) {
				goto rare
			}
			o.d.setInt(int32(addr))
		case opLocate2:
			pointer, row, column := o.c.address(), o.x.of(o.a), o.y.of(o.b)
			h := headerAt(mem, pointer)
			addr := pointer + 5 + uint16(o.key*(row*h.extent(1)+column))
			if !isArray(pointer) || h.size() != 5 || row >= h.extent(0) || column >= h.extent(1) ||
				row|column >= mostSubscript || !mem.Plain(addr, uint(o.key&7)) {
				goto rare
			}
			o.d.setInt(int32(addr))

		case opLen:
			o.d.setInt(int32(o.a.length()))
		case opMid:
			start, count, length := uint32(o.b.int()), uint32(o.c.int()), o.a.length()
			if start|count > interp.MaxString {
				goto rare
			}
			skip := min(max(start, 1)-1, length)
			o.d.describe(o.a.address()+uint16(skip), min(count, length-skip))
		case opRight:
			count, length := uint32(o.c.int()), o.a.length()
			if count > interp.MaxString {
				goto rare
			}
			count = min(count, length)
			o.d.describe(o.a.address()+uint16(length-count), count)

		case opForInt:
			l, ok := o.openLoop(mem)
			if !ok {
				goto rare
			}
			l.describe(o.key, o.addr)
			l.step().setInt(o.b.int())
			l.limit().setInt(o.a.int())
		case opForReal:
			l, ok := o.openLoop(mem)
			if !ok {
				goto rare
			}
			l.describe(o.key, o.addr)
			l.step().copyReal(o.b)
			l.limit().copyReal(o.a)
		case opNextInt:
			l := o.innermostLoop(mem)
			if mem.Bytes[heap.ForDepth] == 0 || l.descriptor() != o.key || l.body() != o.addr {
				goto rare
			}
			step, limit := l.step().int(), l.limit().int()
			n := o.d.int() + step
			o.d.setInt(n)
			next = o.loopIf(mem, n^step>>31 <= limit^step>>31) // a negative step reverses the order
		case opNextReal:
			l := o.innermostLoop(mem)
			step, value := l.step().unpack(), o.d.unpack()
			n := step.plus(value)
			if mem.Bytes[heap.ForDepth] == 0 || !o.expects(l) || !n.ordinary() || doubtfulSum(step, value, n) {
				goto rare
			}
			n, fuel = n.rounded(), fuel-interp.RealStepCost
			o.d.pack(n)
			next = o.loopIf(mem, withinLimit(n, step, l.limit().unpack()))
		case opRepeat:
			if !repeats().push(mem, o.addr) {
				goto rare
			}
		case opUntilTrue:
			if !repeats().pop(mem) {
				goto rare
			}
		case opUntilFalse:
			if repeats().empty(mem) || repeats().top(mem) != o.addr {
				goto rare
			}
			next = o.alt
		case opGosub:
			if !gosubs().push(mem, o.addr) {
				goto rare
			}
		case opReturn:
			delimiter := gosubs().top(mem)
			if next = t.current.endings.get(delimiter); next == nil || mem.Bytes[delimiter] == ' ' || !gosubs().pop(mem) {
				goto rare
			}

		case opPushForInt:
			if c := t.current; c.room()-interp.ForSize < c.margin {
				goto rare
			}
			l := lower(mem, interp.ForSize)
			l.describe(o.key, o.addr)
			l.step().setInt(o.b.int())
			l.limit().setInt(o.a.int())
		case opPushForReal:
			if c := t.current; c.room()-interp.ForSize < c.margin {
				goto rare
			}
			l := lower(mem, interp.ForSize)
			l.describe(o.key, o.addr)
			l.step().copyReal(o.b)
			l.limit().copyReal(o.a)
		case opStepInt:
			l, ok := t.current.topFrame()
			step, limit := l.step().int(), l.limit().int()
			n := int64(o.d.int()) + int64(step)
			if !ok || l.descriptor() != o.key || l.body() != o.addr || n != int64(int32(n)) {
				goto rare
			}
			o.d.setInt(int32(n))
			next = o.popUnless(mem, int32(n)^step>>31 <= limit^step>>31)
		case opStepReal:
			l, ok := t.current.topFrame()
			step, value := l.step().unpack(), o.d.unpack()
			n := step.plus(value)
			if !ok || !o.expects(l) || !n.ordinary() || doubtfulSum(step, value, n) {
				goto rare
			}
			n, fuel = n.rounded(), fuel-interp.RealStepCost
			o.d.pack(n)
			next = o.popUnless(mem, withinLimit(n, step, l.limit().unpack()))
		case opPushFrame:
			if c := t.current; c.room()-interp.ShortFrameSize < c.margin {
				goto rare
			}
			lower(mem, interp.ShortFrameSize).setHeading(o.key)
		case opCheckFrame:
			if l, ok := t.current.topFrame(); !ok || l.descriptor() != o.key || fuel < int64(o.charge) {
				goto rare
			}
			fuel -= int64(o.charge)
		case opPopFrame:
			if l, ok := t.current.topFrame(); !ok || uint32(l.kind()) != o.key {
				goto rare
			}
			mem.Pop(interp.ShortFrameSize)
		case opReturnFromFrame:
			l, ok := t.current.topFrame()
			delimiter := l.address()
			if next = t.current.endings.get(delimiter); !ok || l.kind() != interp.GosubFrame || next == nil || mem.Bytes[delimiter] == ' ' {
				goto rare
			}
			mem.Pop(interp.ShortFrameSize)
		case opCharge:
			if fuel < int64(o.charge) {
				goto rare
			}
			fuel -= int64(o.charge)
		}
		if o = next; fuel < o.cost {
			return o, fuel, false
		}
		fuel -= o.cost
	}
rare:
	return o, fuel, true
}
