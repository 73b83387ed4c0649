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
	// whole is a product of integers, or comes from one. BASIC makes it an integer
	// or a real according to the factors' sizes, but as long as it fits in an integer
	// the difference shows only on the stack and in an FN's result.
	whole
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

func (k kind) isInteger() bool { return k == integer || k == whole }

// An operand says where ops find a value.
type operand struct {
	kind     kind
	cell     *cell         // for all kinds but text
	chars    func() []byte // for text
	register *register     // that holds it, if it is a temporary
	constant bool
}

// A register is a temporary. Each is set by one op of one statement.
type register struct {
	contents
	buffer *[interp.MaxString]byte // for the kind text
}

type contents struct {
	cell   cell
	isReal bool // for the kind number
	length byte // for the kind text
	_      byte // makes it one word to copy
}

func temporary(k kind) operand {
	r := new(register)
	if k != text {
		return operand{kind: k, cell: &r.cell, register: r}
	}
	r.buffer = new([interp.MaxString]byte)
	return operand{kind: k, chars: func() []byte { return r.buffer[:r.length] }, register: r}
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

// value returns a number's value. A whole is taken for an integer.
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

func (r *register) setText(chars []byte) { r.length = byte(copy(r.buffer[:], chars)) }
