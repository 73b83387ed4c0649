package mos

import "encoding/binary"

// FillWithNoise stands in for the code of a ROM. Programs read that for random
// numbers, stars and explosions, and some never finish if it is all zeros.
func FillWithNoise(code []byte) {
	// Marsaglia's xorshift, which gives the same bytes each time.
	for state := uint64(len(code)) * 0x9E3779B97F4A7C15; len(code) >= 8; code = code[8:] {
		state ^= state << 13
		state ^= state >> 7
		state ^= state << 17
		binary.LittleEndian.PutUint64(code, state)
	}
}
