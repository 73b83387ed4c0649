package compile

import (
	"math"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// execute runs ops until one leaves.
func (t *tier) execute(o *op) {
	fuel := t.fuel
	for o != nil {
		var rare bool
		if o.code == opDo {
			*fuel -= o.cost
			rare = *fuel >= 0
		} else {
			o, *fuel, rare = t.sprint(o, *fuel)
		}
		if rare {
			o = o.do(o)
		} else {
			o = t.refuel(o)
		}
	}
}

// refuel goes on from an op that has been paid for and has left the fuel below zero. Like
// the walker, it polls only at the start of a statement, and only once.
func (t *tier) refuel(o *op) *op {
	if o.cost != 0 && !t.poll(o.start) {
		return nil
	}
	overdrawn := min(*t.fuel, 0)
	stop, left, rare := t.sprint(o, *t.fuel-overdrawn+o.cost)
	if *t.fuel = left + overdrawn; rare {
		return stop.do(stop)
	}
	*t.fuel += stop.cost // for execute to pay again
	return stop
}

// sprint pays for ops and runs them by their opcodes. It stops at one that has burnt the
// last of the fuel, or whose case is rare.
//
// It makes no call, so its state stays in the host's registers and each common case
// is straight code. A tree of closures, and a function for each op, were both slower.
func (t *tier) sprint(o *op, fuel int64) (_ *op, _ int64, rare bool) {
	mem := t.mem
	_ = mem.Bytes[0] // one check for nil serves every op
	for {
		if fuel -= o.cost; fuel < 0 {
			return o, fuel, false
		}
		switch o.code {
		case opDo:
			goto rare
		case opJump:
			o = o.next

		case opMoveInt:
			o.d.setInt(o.a.int())
			o = o.next
		case opMoveWord:
			o.d[0], o.d[1] = o.a[0], o.a[1]
			o = o.next
		case opMoveReal:
			o.d.copyReal(o.a)
			o = o.next
		case opUnpack:
			o.setReal(o.a.unpack())
			o = o.next
		case opCopyReal:
			o.setReal(*o.ua)
			o = o.next
		case opToReal:
			o.setReal(unpackedInt(o.a.int()))
			o = o.next
		case opToInt:
			a := *o.ua
			if !a.fitsInteger() {
				goto rare
			}
			o.d.setInt(a.cut())
			o = o.next
		case opFloor:
			a := *o.ua
			if !a.fitsInteger() {
				goto rare
			}
			o.d.setInt(a.floor())
			o = o.next

		case opAdd:
			o.d.setInt(o.a.int() + o.b.int())
			o = o.next
		case opSubtract:
			o.d.setInt(o.a.int() - o.b.int())
			o = o.next
		case opAddExact:
			if !o.d.setExact(int64(o.a.int()) + int64(o.b.int())) {
				goto rare
			}
			o = o.next
		case opSubtractExact:
			if !o.d.setExact(int64(o.a.int()) - int64(o.b.int())) {
				goto rare
			}
			o = o.next
		case opMultiplyExact:
			if !o.d.setExact(int64(o.a.int()) * int64(o.b.int())) {
				goto rare
			}
			o = o.next
		case opDiv:
			a, b := o.a.int(), o.b.int()
			if b == 0 || a == math.MinInt32 {
				goto rare
			}
			o.d.setInt(a / b)
			o = o.next
		case opMod:
			a, b := o.a.int(), o.b.int()
			if b == 0 || a == math.MinInt32 {
				goto rare
			}
			o.d.setInt(a % b)
			o = o.next
		case opAnd:
			o.d.setInt(o.a.int() & o.b.int())
			o = o.next
		case opOr:
			o.d.setInt(o.a.int() | o.b.int())
			o = o.next
		case opEor:
			o.d.setInt(o.a.int() ^ o.b.int())
			o = o.next
		case opShiftLeft:
			o.d.setInt(o.a.int() << o.b[0])
			o = o.next
		case opShiftRight:
			o.d.setInt(o.a.int() >> o.b[0])
			o = o.next
		case opShiftRightLogical:
			o.d.setInt(int32(uint32(o.a.int()) >> o.b[0]))
			o = o.next
		case opAbs:
			o.d.setInt(max(o.a.int(), -o.a.int()))
			o = o.next

		case opAddReal:
			a, b := *o.ua, *o.ub
			sum := a.plus(b)
			if doubtfulSum(a, b, sum) || !sum.ordinary() && !cancel(a, b) {
				goto rare
			}
			o.setReal(sum.rounded())
			o = o.next
		case opSubtractReal:
			a, b := *o.ua, *o.ub
			difference := a.minus(b)
			if doubtfulSum(a, b, difference) || !difference.ordinary() && a != b {
				goto rare
			}
			o.setReal(difference.rounded())
			o = o.next
		case opMultiplyReal:
			a, b := *o.ua, *o.ub
			product := a.times(b)
			if a.tiny() || b.tiny() || !product.ordinary() {
				if a != 0 && b != 0 {
					goto rare
				}
				product = 0
			} else if doubtfulProduct(b, product) {
				x, y := a.mantissa(), b.mantissa()
				product = product.withRoundingByteOf(wholePairs(x, y) + partPairs(x, y))
			}
			o.setReal(product.rounded())
			o = o.next
		case opScaleReal:
			a := *o.ua
			scaled := a + unpacked(o.x.shift)<<exponentShift
			if !a.ordinary() || !scaled.ordinary() {
				if a != 0 {
					goto rare
				}
				scaled = 0
			}
			o.setReal(scaled)
			o = o.next
		case opDivideReal:
			a, b := *o.ua, *o.ub
			quotient := a.over(b)
			if a.tiny() || b.tiny() || !quotient.ordinary() || doubtfulQuotient(quotient) {
				if a != 0 || b.tiny() {
					goto rare
				}
				quotient = 0
			}
			o.setReal(quotient.rounded())
			o = o.next
		case opNegateReal:
			a := *o.ua
			if a.tiny() {
				goto rare
			}
			o.setReal(a ^ signBit)
			o = o.next
		case opAbsReal:
			a := *o.ua
			if a == signBit {
				goto rare
			}
			o.setReal(a &^ signBit)
			o = o.next

		case opCompare:
			o.setTruth(order(int64(o.a.int()), int64(o.b.int())))
			o = o.next
		case opCompareReal:
			o.setTruth(order(o.ua.rank(), o.ub.rank()))
			o = o.next
		case opIfLess:
			o = o.branch(o.a.int() < o.b.int())
		case opIfEqual:
			o = o.branch(o.a.int() == o.b.int())
		case opIfSameLength:
			o = o.branch(o.a.length() == o.b.length())
		case opIfLessReal:
			o = o.branch(o.ua.rank() < o.ub.rank())
		case opIfEqualReal:
			o = o.branch(*o.ua == *o.ub)

		case opIndex:
			row, column := o.x.of(o.a), o.y.of(o.b)
			if row >= o.x.extent || column >= o.y.extent {
				goto rare
			}
			o.d.setInt(int32(row*o.y.extent + column))
			o = o.next
		case opLoadInt2:
			column := o.y.of(o.b)
			i := uint64(o.x.of(o.a))*uint64(o.y.extent) + uint64(column)
			if column >= o.y.extent || i >= uint64(len(o.elements)) {
				goto rare
			}
			o.d.setInt(o.elements[i].int())
			o = o.next
		case opLoadInt:
			i := uint(o.x.of(o.a))
			if i >= uint(len(o.elements)) {
				goto rare
			}
			o.d.setInt(o.elements[i].int())
			o = o.next
		case opLoadReal:
			i := uint(o.x.of(o.a))
			if i >= uint(len(o.elements)) {
				goto rare
			}
			o.setReal(o.elements[i].unpack())
			o = o.next
		case opStoreInt:
			i := uint(o.x.of(o.a))
			if i >= uint(len(o.elements)) {
				goto rare
			}
			o.elements[i].setInt(o.b.int())
			o = o.next
		case opStoreReal:
			i := uint(o.x.of(o.a))
			if i >= uint(len(o.elements)) {
				goto rare
			}
			o.elements[i].pack(*o.ub)
			o = o.next
		case opElementAddr:
			i := o.x.of(o.a)
			if i >= o.x.extent {
				goto rare
			}
			o.d.setInt(int32(o.addr) + int32(o.key*i))
			o = o.next
		case opPeek:
			addr := o.sum()
			if addr < workspaceEnd || !mem.Stored(addr) {
				goto rare
			}
			o.d.setByte(mem.Bytes[addr])
			o = o.next
		case opPeekInt:
			addr := o.sum()
			if addr < workspaceEnd || addr > heap.Size-5 || !mem.Stored(addr) || !mem.Stored(addr+3) {
				goto rare
			}
			o.d.setInt(cellIn(mem, addr).int())
			o = o.next
		case opPoke:
			addr := o.sum()
			if !mem.Plain(addr, 1) {
				goto rare
			}
			mem.Bytes[addr] = o.d[0]
			o = o.next
		case opPokeInt:
			addr := o.sum()
			if !mem.Plain(addr, 4) {
				goto rare
			}
			cellIn(mem, addr).setInt(o.d.int())
			o = o.next
		case opPeekReal:
			addr := o.a.address()
			if addr < workspaceEnd || addr > heap.Size-5 {
				goto rare
			}
			o.setReal(cellIn(mem, addr).unpack())
			o = o.next
		case opPokeReal:
			addr := o.a.address()
			if !mem.Plain(addr, 5) {
				goto rare
			}
			cellIn(mem, addr).pack(*o.ub)
			o = o.next
		case opLocate:
			pointer, i := o.c.address(), o.x.of(o.a)
			h := headerAt(mem, pointer)
			addr := pointer + 3 + uint16(o.key*i)
			if !isArray(pointer) || h.size() != 3 || i >= h.extent(0) || i >= mostSubscript || !mem.Plain(addr, uint(o.key&7)) {
				goto rare
			}
			o.d.setInt(o.located(mem, addr))
			o = o.next
		case opLocate2:
			pointer, row, column := o.c.address(), o.x.of(o.a), o.y.of(o.b)
			h := headerAt(mem, pointer)
			addr := pointer + 5 + uint16(o.key*(row*h.extent(1)+column))
			if !isArray(pointer) || h.size() != 5 || row >= h.extent(0) || column >= h.extent(1) ||
				row|column >= mostSubscript || !mem.Plain(addr, uint(o.key&7)) {
				goto rare
			}
			o.d.setInt(o.located(mem, addr))
			o = o.next

		case opLen:
			o.d.setInt(int32(o.a.length()))
			o = o.next
		case opCopyChar:
			to := o.d.address()
			if o.a[lengthField] != 1 || o.d[capacityField] == 0 || !mem.Plain(to, 1) {
				goto rare
			}
			mem.Bytes[to], o.d[lengthField] = o.space[o.a.address()], 1
			o = o.next
		case opAppendChar:
			length := o.d[lengthField]
			to := o.d.address() + uint16(length)
			if o.a[lengthField] != 1 || length >= o.d[capacityField] || to < uint16(length) || !mem.Plain(to, 1) {
				goto rare
			}
			mem.Bytes[to], o.d[lengthField] = o.space[o.a.address()], length+1
			o = o.next
		case opAsc:
			if o.a[lengthField] == 0 {
				goto rare
			}
			o.d.setByte(o.space[o.a.address()])
			o = o.next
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
			l, ok := o.openLoop(mem)
			if !ok {
				goto rare
			}
			l.describe(o.key, o.addr)
			l.step().setInt(o.b.int())
			l.limit().setInt(o.a.int())
			o = o.next
		case opForReal:
			l, ok := o.openLoop(mem)
			if !ok {
				goto rare
			}
			l.describe(o.key, o.addr)
			l.step().copyReal(o.b)
			l.limit().copyReal(o.a)
			o = o.next
		case opNextInt:
			l := o.innermostLoop(mem)
			if mem.Bytes[heap.ForDepth] == 0 || l.forDescriptor() != o.key || l.body() != o.addr {
				goto rare
			}
			step, limit := l.step().int(), l.limit().int()
			n := o.d.int() + step
			o.d.setInt(n)
			o = o.loopIf(mem, n^step>>31 <= limit^step>>31) // a negative step reverses the order
		case opNextReal:
			l := o.innermostLoop(mem)
			step, value := l.step().unpack(), *o.ud
			n := step.plus(value)
			if mem.Bytes[heap.ForDepth] == 0 || !o.expects(l) || !n.ordinary() || doubtfulSum(step, value, n) {
				goto rare
			}
			n, fuel = n.rounded(), fuel-interp.RealStepCost
			*o.ud = n
			o.d.pack(n)
			o = o.loopIf(mem, withinLimit(n, step, l.limit().unpack()))
		case opRepeat:
			if !repeats().push(mem, o.addr) {
				goto rare
			}
			o = o.next
		case opUntilTrue:
			if !repeats().pop(mem) {
				goto rare
			}
			o = o.next
		case opUntilFalse:
			if repeats().empty(mem) || repeats().top(mem) != o.addr {
				goto rare
			}
			o = o.alt
		case opGosub:
			if !gosubs().push(mem, o.addr) {
				goto rare
			}
			o = o.next
		case opReturn:
			delimiter := gosubs().top(mem)
			next := t.current.endings.get(delimiter)
			if next == nil || mem.Bytes[delimiter] == ' ' || !gosubs().pop(mem) {
				goto rare
			}
			o = next

		case opPushForInt:
			if c := t.current; c.room()-interp.ForSize < c.margin {
				goto rare
			}
			l := lower(mem, interp.ForSize)
			l.describe(o.key, o.addr)
			l.step().setInt(o.b.int())
			l.limit().setInt(o.a.int())
			o = o.next
		case opPushForReal:
			if c := t.current; c.room()-interp.ForSize < c.margin {
				goto rare
			}
			l := lower(mem, interp.ForSize)
			l.describe(o.key, o.addr)
			l.step().copyReal(o.b)
			l.limit().copyReal(o.a)
			o = o.next
		case opStepInt:
			l, ok := t.current.topFrame()
			step, limit := l.step().int(), l.limit().int()
			n := int64(o.d.int()) + int64(step)
			if !ok || l.forDescriptor() != o.key || l.body() != o.addr || n != int64(int32(n)) {
				goto rare
			}
			o.d.setInt(int32(n))
			o = o.popUnless(mem, int32(n)^step>>31 <= limit^step>>31)
		case opStepReal:
			l, ok := t.current.topFrame()
			step, value := l.step().unpack(), *o.ud
			n := step.plus(value)
			if !ok || !o.expects(l) || !n.ordinary() || doubtfulSum(step, value, n) {
				goto rare
			}
			n, fuel = n.rounded(), fuel-interp.RealStepCost
			*o.ud = n
			o.d.pack(n)
			o = o.popUnless(mem, withinLimit(n, step, l.limit().unpack()))
		case opPushFrame:
			if c := t.current; c.room()-interp.ShortFrameSize < c.margin {
				goto rare
			}
			lower(mem, interp.ShortFrameSize).setHeading(o.key)
			o = o.next
		case opCheckFrame:
			if l, ok := t.current.topFrame(); !ok || l.descriptor() != o.key || fuel < int64(o.charge) {
				goto rare
			}
			fuel -= int64(o.charge)
			o = o.next
		case opPopFrame:
			if l, ok := t.current.topFrame(); !ok || uint32(l.kind()) != o.key {
				goto rare
			}
			mem.Pop(interp.ShortFrameSize)
			o = o.next
		case opReturnFromFrame:
			l, ok := t.current.topFrame()
			delimiter := l.address()
			next := t.current.endings.get(delimiter)
			if !ok || l.kind() != interp.GosubFrame || next == nil || mem.Bytes[delimiter] == ' ' {
				goto rare
			}
			mem.Pop(interp.ShortFrameSize)
			o = next
		case opCharge:
			if fuel < int64(o.charge) {
				goto rare
			}
			fuel -= int64(o.charge)
			o = o.next
		}
	}
rare:
	return o, fuel, true
}
