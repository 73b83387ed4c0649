package heap

// An Array is the address of an array's header: a byte that gives the header's
// length, and then the size of each dimension. The elements follow it, with the
// last subscript varying fastest.
type Array uint16

// Dimensions returns the number of subscripts that the array takes.
func (m *Memory) Dimensions(a Array) int { return max(int(m.Bytes[a])/2, 1) }

// Extent returns the size of a dimension, which is its highest subscript plus
// one.
func (m *Memory) Extent(a Array, dimension int) uint16 {
	return m.Word(uint16(a) + 1 + 2*uint16(dimension))
}

// InRange reports whether a dimension has the given subscript.
func (m *Memory) InRange(a Array, dimension int, subscript int32) bool {
	return uint32(subscript) < uint32(min(m.Extent(a, dimension), 0x4000))
}

// Element returns the element that is index places after the first.
func (m *Memory) Element(a Array, t Type, index uint16) Variable {
	return Variable{uint16(a) + 1 + 2*uint16(m.Dimensions(a)) + index*t.Size(), t}
}
