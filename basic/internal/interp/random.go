package interp

import (
	"encoding/binary"

	"github.com/beebasic/beebasic/heap"
)

// Random is RND with no argument. It takes 32 steps of a 33-bit shift register,
// whose taps are far enough apart to take 16 at once.
func (m *Machine) Random() int32 {
	seed := m.Bytes[heap.Seed : heap.Seed+5]
	s := uint64(binary.LittleEndian.Uint32(seed)) | uint64(seed[4])<<32
	s = s<<16 | (s>>4^s>>17)&0xFFFF
	s = s<<16 | (s>>4^s>>17)&0xFFFF
	binary.LittleEndian.PutUint32(seed, uint32(s))
	seed[4] = byte(s >> 32)
	return int32(s)
}

// Rnd is RND(n).
func (m *Machine) Rnd(n int32) Value {
	if n < 0 {
		binary.LittleEndian.PutUint32(m.Bytes[heap.Seed:], uint32(n))
		m.Bytes[heap.Seed+4] = 0x40
		return IntValue(n)
	}
	if n > 0 {
		m.Random()
	}
	bits := binary.LittleEndian.Uint32(m.Bytes[heap.Seed:])
	if n <= 1 {
		return RealValue(m.Dialect.Floats.RandomFraction(bits))
	}
	return IntValue(m.Dialect.Floats.RandomInt(bits, n))
}
