package basic

import (
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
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
	if _, _, err := m.convert(value, typeOf(name)); err != nil { // before a variable is made
		return err
	}
	v, err := m.variable(name, subscripts, true)
	if err != nil {
		return err
	}
	return Variable{m, v}.Set(value)
}

func (m *Machine) variable(name string, subscripts []int, create bool) (heap.Variable, error) {
	if isResident(name) && len(subscripts) == 0 {
		return heap.Variable{Addr: heap.Resident(name[0]), Type: heap.Integer}, nil
	}
	v := heap.Variable{Type: typeOf(name)}
	if err := m.checkName(name, "%$"); err != nil {
		return v, err
	}
	if len(subscripts) > 0 {
		return m.element(name, subscripts)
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

func isResident(name string) bool {
	return len(name) == 2 && name[0] >= '@' && name[0] <= 'Z' && name[1] == '%'
}

func typeOf(name string) heap.Type {
	switch {
	case strings.HasSuffix(name, "%"):
		return heap.Integer
	case strings.HasSuffix(name, "$"):
		return heap.String
	}
	return heap.Real
}

// checkName refuses what a program could not write as a name, which may end in one
// of the given suffixes.
func (m *Machine) checkName(name, suffixes string) error {
	const longest = 249
	word := strings.TrimRight(name, suffixes)
	if !isWord(word) || word[0] <= '9' || len(word) > longest || len(name) > len(word)+1 {
		return fmt.Errorf("%q is not a name in BASIC", name)
	}
	tokens := m.core.Dialect.Tokens
	if keyword := tokens.Name(tokens.Tokenise(nil, []byte(name), tokenizer.MidStatement)[0]); keyword != "" {
		return fmt.Errorf("%q begins with the keyword %s", name, keyword)
	}
	return nil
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
	n, text, err := v.m.convert(value, v.v.Type)
	switch {
	case err != nil:
		return err
	case n.Type == interp.String:
		return v.setString(text)
	}
	v.m.core.AssignNumber(v.v, n)
	return nil
}

// convert is Value.internal, for a value that a variable of type t is to take.
func (m *Machine) convert(value Value, t heap.Type) (interp.Value, []byte, error) {
	n, text, err := value.internal()
	if t.IsString() != (value.kind == StringKind) {
		err = faultError(dialect.TypeMismatch)
	} else if err == nil && (t == heap.Integer || t == heap.Byte) {
		if _, tooBig := n.AsInt(m.core.Dialect.Floats); tooBig != nil {
			err = faultError(dialect.TooBig)
		}
	}
	return n, text, err
}

func (v Variable) setString(text []byte) error {
	core := v.m.core
	if !core.MakeRoomUnseen(v.v, len(text)) {
		return faultError(dialect.NoRoom)
	}
	core.SetString(v.v, text)
	return nil
}
