package basic

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// A Named is a variable's name and its value.
type Named struct {
	Name  string
	Value Value
}

// Variables returns the variables that are not arrays, in order of name. It leaves
// out @%, and those of A% to Z% that are zero.
func (m *Machine) Variables() (all []Named) {
	for name, v := range m.scalars() {
		if value := (Variable{m, v}).Get(); !isResident(name) || name != "@%" && value != (Value{}) {
			all = append(all, Named{name, value})
		}
	}
	slices.SortFunc(all, func(a, b Named) int { return compareNames(a.Name, b.Name) })
	return all
}

// Arrays returns the names of the arrays, without their brackets, in order.
func (m *Machine) Arrays() (names []string) {
	for name := range m.names() {
		if name, ok := strings.CutSuffix(name, "("); ok && m.Dimensions(name) != nil {
			names = append(names, name)
		}
	}
	slices.SortFunc(names, compareNames)
	return names
}

func compareNames(a, b string) int {
	return cmp.Or(cmp.Compare(strings.ToLower(a), strings.ToLower(b)), cmp.Compare(a, b))
}

// scalars yields every variable that is not an array.
func (m *Machine) scalars() iter.Seq2[string, heap.Variable] {
	return func(yield func(string, heap.Variable) bool) {
		for letter := byte('@'); letter <= 'Z'; letter++ {
			if !yield(string(rune(letter))+"%", heap.Variable{Addr: heap.Resident(letter), Type: heap.Integer}) {
				return
			}
		}
		for name, addr := range m.names() {
			if !strings.HasSuffix(name, "(") && !yield(name, heap.Variable{Addr: addr, Type: typeOf(name)}) {
				return
			}
		}
	}
}

// names yields each name on the heap, with any bracket, and the address of its value.
func (m *Machine) names() iter.Seq2[string, uint16] {
	return func(yield func(string, uint16) bool) {
		seen := map[uint16]bool{} // a program may have poked a list into a ring
		for first := byte('A'); first <= 'z'; first++ {
			if !interp.IsNameChar(first) { // BASIC V keeps PRIVATE variables in such a list
				continue
			}
			for link := range m.core.Links(first) {
				block := m.core.Word(link)
				if block < 0x100 || seen[block] {
					break
				}
				seen[block] = true
				rest, _, _ := strings.Cut(string(m.core.Slice(block+2, 256)), "\x00")
				if !yield(decode(append([]byte{first}, rest...)), block+3+uint16(len(rest))) {
					return
				}
			}
		}
	}
}
