package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

// An op is an instruction of the register machine.
type op struct {
	code  opcode
	loads bool // opLocate gives the integer at the address
	addr  uint16
	key   uint32
	cost  int64 // the first op of a statement pays for it

	d, a, b, c *cell // the destination and the operands
	next       *op
	alt        *op // for a branch that is not taken, or a loop that goes round

	// An op on reals has these for its operands and its destination. It also packs its
	// result into d, unless that is nil.
	ud, ua, ub *unpacked
	x, y       subscript
	elements   []*cell // of an array
	space      []byte  // in which the string a lies

	fail *op // leaves the statement to the walker
	// do does what has no opcode, or a case that the opcode finds rare, and by default
	// fails. It returns the next op, or nil to leave.
	do     func(*op) *op
	start  interp.Cursor // of the statement, in its first op
	charge uint32        // fuel that is burnt within a statement
}

// A subscript is an operand plus shift, which must be below extent.
type subscript struct {
	shift  int32
	extent uint32
}

func (s subscript) of(c *cell) uint32 { return uint32(c.int() + s.shift) }

type opcode byte

// Only what is quick and common has an opcode.
const (
	opDo opcode = iota
	opJump

	opMoveInt // d = a
	opMoveWord
	opMoveReal // from cell to cell
	opUnpack   // the cell a
	opCopyReal
	opToReal
	opToInt
	opFloor

	opAdd // d = a + b
	opSubtract
	opAddExact // fails instead of overflowing
	opSubtractExact
	opMultiplyExact
	opDiv
	opMod
	opAnd
	opOr
	opEor
	opShiftLeft
	opShiftRight
	opShiftRightLogical
	opAbs
	opAddReal
	opSubtractReal
	opMultiplyReal
	opScaleReal // d = a times 2 to the power of x.shift
	opDivideReal
	opNegateReal
	opAbsReal

	opCompare // d = TRUE if key has the bit for the order of a and b
	opCompareReal
	opIfLess // branches on a < b
	opIfEqual
	opIfSameLength
	opIfLessReal
	opIfEqualReal

	opIndex   // d = the index of element (a, b), for subscripts x and y
	opLoadInt // d = element a, for subscript x
	opLoadInt2
	opLoadReal
	opStoreInt // element a = b
	opStoreReal
	opElementAddr // d = the address of element a, whose size is key
	opPeek        // d = a?b
	opPeekInt     // d = a!b
	opPoke        // a?b = d
	opPokeInt     // a!b = d
	opPeekReal    // d = |a
	opPokeReal    // |a = b
	opLocate      // d = the address of element a of the array that c points to; key is its size
	opLocate2     // the same for element (a, b)

	opLen
	opCopyChar // d = a, for a string of one character in space
	opAppendChar
	opAsc
	opMid // d describes MID$(a, b, c)
	opRight

	opForInt  // opens a loop to a in steps of b, with the descriptor key and its body at addr
	opForReal // y.extent is the address of the FOR stack
	opNextInt // NEXT, if the loop is the one that key and addr describe: its variable is d and its body alt
	opNextReal
	opRepeat // stacks addr
	opUntilTrue
	opUntilFalse // goes to alt if the loop's body is at addr
	opGosub      // stacks addr
	opReturn

	// In these, for BASIC V, key is the heading of a frame.
	opPushForInt // as opForInt
	opPushForReal
	opStepInt // as opNextInt
	opStepReal
	opPushFrame
	opCheckFrame // fails unless the frame is on top, and there is fuel for the charge
	opPopFrame   // key is only the kind
	opReturnFromFrame
	opCharge
)

func (o *op) failed() *op { return o.fail }

// nextIf goes on if all is well.
func (o *op) nextIf(ok bool) *op {
	if ok {
		return o.next
	}
	return o.fail
}

// branch goes to next if a condition holds, and otherwise to alt.
func (o *op) branch(condition bool) *op {
	if condition {
		return o.next
	}
	return o.alt
}

// gives stores an integer.
func (o *op) gives(n int32) *op {
	o.d.setInt(n)
	return o.next
}

// result stores an integer, if all is well.
func (o *op) result(n int32, ok bool) *op {
	if !ok {
		return o.fail
	}
	return o.gives(n)
}

// setTruth stores whether an order, which is -1, 0 or 1, is one of those in key.
func (o *op) setTruth(order int32) { o.d.setInt(-int32(o.key >> (uint(order+1) & 3) & 1)) }

func order(a, b int64) int32 { return interp.Truth(a < b) - interp.Truth(a > b) }

func (o *op) setReal(x unpacked) {
	if *o.ud = x; o.d != nil {
		o.d.pack(x)
	}
}

// givesReal stores a real, unless five bytes cannot hold it.
func (o *op) givesReal(f fp40.Float) *op {
	if f != f.Stored() {
		return o.fail
	}
	o.setReal(unpack(f))
	return o.next
}

func (o *op) located(mem *heap.Memory, addr uint16) int32 {
	if o.loads {
		return cellIn(mem, addr).int()
	}
	return int32(addr)
}

// sum returns the address a+b.
func (o *op) sum() uint16 { return uint16(o.a.int() + o.b.int()) }
