package basic

import (
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// Get returns a variable, such as "score%", or with subscripts an element of an
// array, which is named without its bracket.
func (m *Machine) Get(name string, subscripts ...int) (Value, error) {
	v, err := m.variable(name, subscripts, false)
	if err != nil {
		return Value{}, err
	}
	return Variable{m, v}.Get(), nil
}

// Set assigns to a variable, creating it if need be, or to an element of an array
// that has been dimensioned. RUN clears all variables but @% and A% to Z%.
func (m *Machine) Set(name string, value Value, subscripts ...int) error {
	if strings.HasSuffix(name, "$") != (value.kind == StringKind) {
		return faultError(dialect.TypeMismatch)
	}
	v, err := m.variable(name, subscripts, true)
	if err != nil {
		return err
	}
	return Variable{m, v}.Set(value)
}

// Dimensions returns the highest subscript of each dimension of an array, or nil
// if there is no such array.
func (m *Machine) Dimensions(name string) (highest []int) {
	addr, _ := m.core.Find([]byte(name + "("))
	if addr == 0 {
		return nil
	}
	for d := range m.core.Dimensions(heap.Array(addr)) {
		highest = append(highest, int(m.core.Extent(heap.Array(addr), d))-1)
	}
	return highest
}

func (m *Machine) variable(name string, subscripts []int, create bool) (heap.Variable, error) {
	if len(name) == 2 && name[0] >= '@' && name[0] <= 'Z' && name[1] == '%' && len(subscripts) == 0 {
		return heap.Variable{Addr: heap.Resident(name[0]), Type: heap.Integer}, nil
	}
	v, word := heap.Variable{Type: heap.Real}, name
	if stem, ok := strings.CutSuffix(name, "%"); ok {
		v.Type, word = heap.Integer, stem
	} else if stem, ok := strings.CutSuffix(name, "$"); ok {
		v.Type, word = heap.String, stem
	}
	if !isVariableWord(word) {
		return v, fmt.Errorf("%q is not the name of a variable", name)
	}
	if len(subscripts) > 0 {
		return m.element(name, v.Type, subscripts)
	}
	addr, err := m.core.Find([]byte(name))
	if v.Addr = addr; addr != 0 || err != nil {
		return v, err
	}
	if !create {
		return v, faultError(dialect.NoSuchVariable)
	}
	if int(m.core.Word(heap.VarTop))+len(name)+2+int(v.Type.Size()) >= int(m.core.Word(heap.Stack)) {
		return v, faultError(dialect.NoRoom)
	}
	v.Addr, _ = m.core.Create([]byte(name), v.Type.Size())
	return v, nil
}

func isVariableWord(word string) bool { return isWord(word) && word[0] > '9' && len(word) < 250 }

func (m *Machine) element(name string, t heap.Type, subscripts []int) (heap.Variable, error) {
	addr, _ := m.core.Find([]byte(name + "("))
	array := heap.Array(addr)
	if addr == 0 || m.core.Dimensions(array) != len(subscripts) {
		return heap.Variable{}, faultError(dialect.Array)
	}
	index := uint16(0)
	for d, n := range subscripts {
		if n != int(int32(n)) || !m.core.InRange(array, d, int32(n)) {
			return heap.Variable{}, faultError(dialect.Subscript)
		}
		index = index*m.core.Extent(array, d) + uint16(n)
	}
	return m.core.Element(array, t, index), nil
}

// A Variable is a place that can be assigned to: a variable, an element of an
// array, or an indirection. It is good until the variables are cleared.
type Variable struct {
	m *Machine
	v heap.Variable
}

// Address returns the address of the value. For a string variable that is its
// four-byte descriptor, which begins with the address of the characters.
func (v Variable) Address() uint16 { return v.v.Addr }

// Get returns the value.
func (v Variable) Get() Value {
	if v.v.Type.IsString() {
		return String(decode(v.m.core.String(v.v)))
	}
	return external(v.m.core.Read(v.v), nil)
}

// Set assigns a value, converting a number as BASIC does.
func (v Variable) Set(value Value) error {
	core := v.m.core
	n, text, err := value.internal()
	switch {
	case err != nil:
		return err
	case v.v.Type.IsString() != (n.Type == interp.String):
		return faultError(dialect.TypeMismatch)
	case n.Type == interp.String:
		return v.setString(text)
	case v.v.Type != heap.Real:
		if _, err := n.AsInt(core.Dialect.Floats); err != nil {
			return faultError(dialect.TooBig)
		}
	}
	core.AssignNumber(v.v, n)
	return nil
}

func (v Variable) setString(text []byte) error {
	core := v.m.core
	if _, ok := core.MakeRoom(v.v, len(text)); !ok {
		return faultError(dialect.NoRoom)
	}
	core.SetString(v.v, text)
	return nil
}
