package compile

import (
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// A kind is what the compiler knows of a value's type.
type kind byte

const (
	unknown kind = iota
	integer
	// product is one of integers, or a sum with one in it. BASIC makes it an integer
	// or a real according to the factors' sizes, but as long as it fits in an integer
	// the difference shows only on the stack and in an FN's result.
	product
	real
	number // an integer or a real, as its register says
	text
	erratic // now a string, now a number
)

func kindOf(t interp.Type) kind {
	switch t {
	case interp.Integer:
		return integer
	case interp.Real:
		return real
	}
	return text
}

// kindIn returns the kind of value that a type of variable holds.
func kindIn(t heap.Type) kind {
	switch {
	case t.IsString():
		return text
	case t == heap.Real:
		return real
	}
	return integer
}

func (k kind) isInteger() bool { return k == integer || k == product }

// An operand says where ops find a value.
type operand struct {
	kind     kind
	cell     *cell     // the number, or the descriptor of a text
	space    []byte    // what a descriptor's address is an index of
	register *register // that holds the cell, if it is a temporary
	shadow   *shadow   // if it is a real variable
	constant bool
}

// A register is a temporary. Each is set by one op of one statement.
type register struct {
	contents
	buffer *[interp.MaxString]byte // for a text that lies nowhere else

	// maker is the op that sets a real, if that also leaves it unpacked.
	maker    *op
	unpacked unpacked
}

type contents struct {
	cell   cell
	isReal bool    // for the kind number
	_      [2]byte // makes it one word to copy
}

func temporary(k kind) operand {
	r := new(register)
	if k != text {
		return operand{kind: k, cell: &r.cell, register: r}
	}
	r.buffer = new([interp.MaxString]byte)
	return operand{kind: k, cell: &r.cell, space: r.buffer[:], register: r}
}

func constant(v interp.Value) operand {
	c := operand{kind: kindOf(v.Type), cell: new(cell), constant: true}
	if v.Type == interp.Integer {
		c.cell.setInt(v.Int)
	} else {
		require(c.cell.setReal(v.Real, nil))
	}
	return c
}

func constantInt(n int32) operand { return constant(interp.IntValue(n)) }

func constantText(chars []byte) operand {
	x := operand{kind: text, cell: new(cell), space: chars, constant: true}
	x.cell.describe(0, uint32(len(chars)))
	return x
}

func (x *operand) chars() []byte { return x.cell.chars(x.space) }

// value returns a number's value. A product is taken for an integer.
func (x *operand) value() interp.Value {
	switch {
	case x.kind == real || x.kind == number && x.register.isReal:
		return interp.RealValue(x.cell.real())
	case x.kind == text:
		return interp.Value{Type: interp.String}
	}
	return interp.IntValue(x.cell.int())
}

// setNumber reports false as [cell.setReal] does.
func (r *register) setNumber(v interp.Value, err error) bool {
	if r.isReal = v.Type == interp.Real; r.isReal {
		return r.cell.setReal(v.Real, err)
	}
	r.cell.setInt(v.Int)
	return err == nil
}

func (r *register) setText(chars []byte) { r.cell.describe(0, uint32(copy(r.buffer[:], chars))) }

func (r *register) text() []byte { return r.buffer[:r.cell[lengthField]] }
