package interp

import "iter"

// names yields each variable's name, with any suffixes, and the address of its value. The
// name is good until the next.
func (m *Machine) names() iter.Seq2[[]byte, uint16] {
	return func(yield func([]byte, uint16) bool) {
		for first := byte('A'); first <= 'z'; first++ {
			for name, addr := range m.namesIn(first) {
				if first != privateList && !yield(name, addr) {
					return
				}
			}
		}
	}
}

// namesIn is names for those that begin with one letter or token.
func (m *Machine) namesIn(first byte) iter.Seq2[[]byte, uint16] {
	return func(yield func([]byte, uint16) bool) {
		var name []byte
		for link := range m.Links(first) {
			block := m.Word(link)
			if block < 0x100 {
				return
			}
			name = append(append(name[:0], first), m.zeroEnded(block+2)...)
			if m.spend(nameCost + int64(len(name))); !yield(name, block+2+uint16(len(name))) {
				return
			}
		}
	}
}

// nameCost is what a visit to one variable takes from the budget.
const nameCost = 2
