package interp

func (m *Machine) sound() {
	var values [4]int32
	m.intList(values[:])
	m.makeSound(values)
}

func (m *Machine) makeSound(values [4]int32) {
	for i, n := range values {
		m.SetWord(Pointer+2*uint16(i), uint16(n))
	}
	m.OS.Word(wordSound, Pointer)
}

func (m *Machine) envelope() {
	var values [14]int32
	m.intList(values[:])
	for i, n := range values {
		m.Bytes[Pointer+i] = byte(n)
	}
	m.OS.Word(wordEnvelope, Pointer)
}

// intList evaluates all the arguments of a statement.
func (m *Machine) intList(values []int32) {
	m.readInts(values)
	m.EndStatementB()
}

func (m *Machine) readInts(values []int32) {
	values[0] = m.intExpressionA()
	for i := range values[1:] {
		values[1+i] = m.intAfterComma()
	}
}
