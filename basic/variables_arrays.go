package basic

import (
	"fmt"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
)

// Dimensions returns the highest subscript of each dimension of an array, or nil
// if there is no such array.
func (m *Machine) Dimensions(name string) (highest []int) {
	a, err := m.array(name)
	if err != nil {
		return nil
	}
	for d := range m.core.Dimensions(a.header) {
		highest = append(highest, int(m.core.Extent(a.header, d))-1)
	}
	return highest
}

// Dim makes an array, as DIM does, given the highest subscript of each dimension.
func (m *Machine) Dim(name string, highest ...int) error {
	const maxDimensions, maxSubscript = 127, 0x3FFF
	if err := m.checkName(name, "%$"); err != nil {
		return err
	}
	existing, err := m.core.Find([]byte(name + "("))
	if err != nil {
		return err
	}
	if existing != 0 && m.Dimensions(name) != nil || len(highest) == 0 || len(highest) > maxDimensions {
		return faultError(dialect.BadDIM)
	}
	header, size := []byte{byte(1 + 2*len(highest))}, int(typeOf(name).Size())
	for _, n := range highest {
		if n < 0 || n > maxSubscript {
			return faultError(dialect.BadDIM)
		}
		header, size = append(header, byte(n+1), byte((n+1)>>8)), min(size*(n+1), heap.Size)
	}
	if !m.core.MakeArray([]byte(name+"("), header, size) {
		return faultError(dialect.DIMSpace)
	}
	return nil
}

// Array returns all the elements of an array, with the last subscript varying fastest.
func (m *Machine) Array(name string) ([]Value, error) {
	a, err := m.array(name)
	if err != nil {
		return nil, err
	}
	values := make([]Value, a.length())
	for i := range values {
		values[i] = a.element(i).Get()
	}
	return values, nil
}

// SetArray assigns to all the elements of an array, in the order of [Machine.Array].
// If there is no such array, it makes one of a single dimension. A value of the
// wrong kind, or the wrong number of them, changes nothing.
func (m *Machine) SetArray(name string, values []Value) error {
	for _, value := range values {
		if _, _, err := m.convert(value, typeOf(name)); err != nil {
			return err
		}
	}
	if m.Dimensions(name) == nil {
		if err := m.Dim(name, len(values)-1); err != nil {
			return err
		}
	}
	a, err := m.array(name)
	if err == nil && a.length() != len(values) {
		err = fmt.Errorf("%s() has %d elements, not %d", name, a.length(), len(values))
	}
	for i := 0; err == nil && i < len(values); i++ {
		err = a.element(i).Set(values[i])
	}
	return err
}

// An array is one that has been dimensioned.
type array struct {
	m      *Machine
	header heap.Array
	of     heap.Type
}

func (m *Machine) array(name string) (array, error) {
	addr, _ := m.core.Find([]byte(name + "("))
	if addr == 0 || m.core.ArrayAt(addr) < 0x100 {
		return array{}, faultError(dialect.Array)
	}
	return array{m, m.core.ArrayAt(addr), typeOf(name)}, nil
}

// length is no more than memory could hold, whatever the header says.
func (a array) length() int {
	n := 1
	for d := range a.m.core.Dimensions(a.header) {
		n = min(n*int(a.m.core.Extent(a.header, d)), heap.Size/int(a.of.Size()))
	}
	return n
}

func (a array) element(index int) Variable {
	return Variable{a.m, a.m.core.Element(a.header, a.of, uint16(index))}
}

func (m *Machine) element(name string, subscripts []int) (heap.Variable, error) {
	a, err := m.array(name)
	if err != nil || m.core.Dimensions(a.header) != len(subscripts) {
		return heap.Variable{}, faultError(dialect.Array)
	}
	index := 0
	for d, n := range subscripts {
		if n != int(int32(n)) || !m.core.InRange(a.header, d, int32(n)) {
			return heap.Variable{}, faultError(dialect.Subscript)
		}
		index = index*int(m.core.Extent(a.header, d)) + n
	}
	return a.element(index).v, nil
}
