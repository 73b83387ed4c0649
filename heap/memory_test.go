package heap_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

// TestPokesMatchAModel compares every kind of write with the same bytes stored
// one at a time, around the edges of ROM and memory and among watched bytes.
func TestPokesMatchAModel(t *testing.T) {
	const romStart = 0x8000
	random := rand.New(rand.NewPCG(1, 2))
	somewhere := func() uint16 { return []uint16{0, 0x2000, romStart}[random.IntN(3)] - 150 + uint16(random.IntN(300)) }

	m, watched := heap.New(romStart), map[uint16]bool{}
	var model [heap.Size]byte
	var got []uint16
	m.OnWatched = func(addr uint16) { got = append(got, addr) }
	for round := range 5000 {
		if round%500 == 0 {
			m.Unwatch()
			clear(watched)
		} else if addr := somewhere(); round%20 == 0 {
			m.Watch(addr)
			watched[addr] = true
		}
		addr, n := somewhere(), random.Int32()
		data := []byte{byte(n), byte(n >> 8), byte(n >> 16), byte(n >> 24)}
		switch got = nil; round % 6 {
		case 0:
			m.Poke(addr, data[0])
			data = data[:1]
		case 1:
			m.PokeWord(addr, uint16(n))
			data = data[:2]
		case 2:
			m.PokeInt(addr, n)
		case 3:
			var packed [5]byte
			fp40.FromInt(n).Store(&packed)
			m.PokeReal(addr, fp40.FromInt(n))
			data = packed[:]
		case 4:
			data = bytes.Repeat(data, random.IntN(50))
			m.PokeBytes(addr, data)
		case 5:
			data = make([]byte, random.IntN(200))
			m.Zero(addr, uint16(len(data)))
		}
		var want []uint16
		for i, b := range data {
			if at := addr + uint16(i); at < romStart && model[at] != b {
				if model[at] = b; watched[at] {
					want = append(want, at)
				}
			}
		}
		if m.Bytes != model || !slices.Equal(got, want) {
			t.Fatalf("round %d: %d bytes at &%04X reported %X, want %X; memory is right: %v", round, len(data), addr, got, want, m.Bytes == model)
		}
	}
}

func TestReadsWrapRound(t *testing.T) {
	m := heap.New(0x8000)
	copy(m.Bytes[0xFFFE:], []byte{0x82, 0x40})
	copy(m.Bytes[:], []byte{0, 0, 0, 7})
	if got := m.Real(0xFFFE).Float64(); got != 3 {
		t.Errorf("Real = %v", got)
	}
	m.Bytes[0], m.Bytes[1] = 1, 2
	if word, n := m.Word(0xFFFF), m.Int(0xFFFE); word != 0x0140 || n != 0x02014082 {
		t.Errorf("Word = %X, Int = %X", word, n)
	}
	if got := m.Slice(0xFFFE, 10); len(got) != 2 {
		t.Errorf("Slice has %d bytes", len(got))
	}
}
