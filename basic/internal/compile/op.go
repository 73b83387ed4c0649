package compile

import (
	"encoding/binary"
	"math"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

// A cell holds an integer or a real just as BASIC's memory does, so that an op
// need not know whether it has a variable, a constant or a temporary.
type cell [5]byte

func (c *cell) int() int32       { return int32(binary.LittleEndian.Uint32(c[:])) }
func (c *cell) setInt(n int32)   { binary.LittleEndian.PutUint32(c[:], uint32(n)) }
func (c *cell) real() fp40.Float { return fp40.Load((*[5]byte)(c)) }

// realOr takes a nil cell for the result of the op before.
func (c *cell) realOr(latest fp40.Float) fp40.Float {
	if c == nil {
		return latest
	}
	return c.real()
}

// storable reports false after an error, and for the one real that five bytes
// cannot hold.
func storable(f fp40.Float, err error) bool { return err == nil && f == f.Stored() }

// setReal stores f if it is storable, and reports whether it was.
func (c *cell) setReal(f fp40.Float, err error) bool {
	if !storable(f, err) {
		return false
	}
	f.Store((*[5]byte)(c))
	return true
}

// rank returns an integer that is in the same order as the reals.
func (c *cell) rank() int64 {
	mantissa := int64(int32(binary.BigEndian.Uint32(c[1:])))
	return (int64(c[0])<<31 | mantissa&math.MaxInt32) ^ mantissa>>63
}

// copyReal moves the bytes in the pieces in which they were stored. Any other
// way stalls the host's processor.
func (c *cell) copyReal(from *cell) {
	c[0] = from[0]
	binary.LittleEndian.PutUint32(c[1:], binary.LittleEndian.Uint32(from[1:]))
}

// set copies an integer or a real.
func (c *cell) set(k kind, from *cell) {
	if k == real {
		c.copyReal(from)
	} else {
		c.setInt(from.int())
	}
}

func cellIn(mem *heap.Memory, addr uint16) *cell { return (*cell)(mem.Bytes[addr : int(addr)+5]) }

func (t *tier) cellAt(addr uint16) *cell { return cellIn(t.mem, addr) }

// An op is an instruction of the register machine.
type op struct {
	code opcode
	// The first op of a statement pays for it, and knows where it starts.
	start interp.Cursor
	cost  int64

	d, a, b *cell // the destination and the operands
	next    *op
	alt     *op // for a branch that is not taken, or a loop that goes round
	fail    *op // leaves the statement to the walker

	x, y     subscript
	addr     uint16
	key      uint32
	do       func(*op) *op
	function func(fp40.Version, fp40.Float) (fp40.Float, error)
}

// A subscript is an operand plus shift, which must be below extent.
type subscript struct {
	shift  int32
	extent uint32
}

func (s subscript) of(c *cell) (index uint32, ok bool) {
	index = uint32(c.int() + s.shift)
	return index, index < s.extent
}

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

type opcode byte

// Only what is quick and common has an opcode. The rest is done by opDo.
const (
	opDo opcode = iota // calls do, which returns the next op, or nil to leave
	opJump

	opMoveInt // d = a
	opMoveReal
	opToReal
	opToInt
	opFloor

	opAdd // d = a + b
	opSubtract
	opAddWhole // fails instead of overflowing
	opSubtractWhole
	opMultiplyWhole
	opDiv
	opMod
	opAnd
	opOr
	opEor
	opAddReal // from here to opFunction, a nil cell stands for the latest result
	opSubtractReal
	opMultiplyReal
	opDivideReal
	opNegateReal
	opAbsReal
	opFunction

	opCompare // d = TRUE if key has the bit for the order of a and b
	opCompareReal
	opIfLess // branches on a < b
	opIfEqual
	opIfLessReal
	opIfEqualReal

	opIndex   // d = the index of element (a, b), for subscripts x and y
	opLoadInt // d = element a of the array at addr, for subscript x
	opLoadReal
	opStoreInt // element a = b
	opStoreReal
	opElementAddr // d = the address of element a, whose size is key
	opPeek        // d = a?b
	opPeekInt     // d = a!b
	opPoke        // a?b = d
	opPokeInt     // a!b = d

	opNextInt // NEXT, if the loop's variable is d, described by key, and its body is alt, at addr
	opNextReal
	opRepeat // stacks addr
	opUntilTrue
	opUntilFalse // goes to alt if the loop's body is at addr
	opGosub      // stacks addr
)

func (code opcode) setsLatest() bool {
	return code == opToReal || code >= opAddReal && code <= opFunction
}
