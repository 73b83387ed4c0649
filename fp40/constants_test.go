package fp40

import (
	"hash/crc32"
	"testing"
)

func TestStoreConstants(t *testing.T) {
	// The sums are of memory that is zero but for the original's constants and series.
	for v, want := range map[Version]uint32{BASIC2: 0x90D4125A, BASIC1: 0x471FBE6D} {
		var memory [1 << 16]byte
		v.StoreConstants(&memory)
		if got := crc32.ChecksumIEEE(memory[:]); got != want {
			t.Errorf("version %d: CRC %#08X, want %#08X", v, got, want)
		}
	}
}
