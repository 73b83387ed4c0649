package heap

import "github.com/beebasic/beebasic/fp40"

// Lower moves the BASIC stack down by n bytes, and reports false if it has run
// into the heap.
func (m *Memory) Lower(n uint16) bool {
	top := m.Word(Stack) - n
	m.SetWord(Stack, top)
	return top >= m.Word(VarTop)
}

// Pop takes n bytes off the BASIC stack and returns their address.
func (m *Memory) Pop(n uint16) uint16 {
	top := m.Word(Stack)
	m.SetWord(Stack, top+n)
	return top
}

// PopInt takes an integer off the BASIC stack.
func (m *Memory) PopInt() int32 { return m.Int(m.Pop(4)) }

// PopReal takes a real off the BASIC stack.
func (m *Memory) PopReal() fp40.Float { return m.Real(m.Pop(5)) }

// PopString takes a string off the BASIC stack. The characters are good until
// the next push.
func (m *Memory) PopString() []byte {
	n := uint16(m.Bytes[m.Word(Stack)])
	return m.Slice(m.Pop(n+1)+1, int(n))
}

// PopVariable takes a descriptor off the BASIC stack.
func (m *Memory) PopVariable() Variable { return m.Descriptor(m.Pop(4)) }

// Descriptor reads a variable descriptor block.
func (m *Memory) Descriptor(addr uint16) Variable {
	return Variable{m.Word(addr), Type(m.Bytes[addr+2])}
}

// Packed returns a descriptor as the integer that holds it in IntA or on the
// stack.
func (v Variable) Packed() int32 { return int32(v.Addr) | int32(v.Type)<<16 }
