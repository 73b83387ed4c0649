package interp

import (
	"iter"

	"github.com/beebasic/beebasic/heap"
)

// longestChain is more than any list that memory could hold, so a longer one is a ring.
const longestChain = heap.Size / 8

// chain yields the addresses in a list whose links lie at an offset from them.
func (m *Machine) chain(head, link uint16) iter.Seq[uint16] {
	return func(yield func(uint16) bool) {
		addr := m.Word(head)
		for n := 0; addr != 0 && n < longestChain && yield(addr); n++ {
			addr = m.Word(addr + link)
		}
	}
}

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
			if m.charge(nameCost); !yield(name, block+2+uint16(len(name))) {
				return
			}
		}
	}
}

// nameCost lets a run be stopped while it searches a heap that has been poked into rings.
const nameCost = 10
