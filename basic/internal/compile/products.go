package compile

import (
	"math/bits"
	"sync"
)

// The ROM multiplies two mantissas bit by bit, and keeps 40 bits. So it drops the pairs of
// bits whose places add up to less than 24, and its product falls a little short. For about
// one product in ten that may change the rounding, and ops then work out the ROM's own
// rounding byte. They use tables where fp40 would use more code than can be inlined.

var (
	// ones counts bits. On some processors [bits.OnesCount] has a call in it, and any call
	// makes the loop of ops keep its state on the stack.
	ones [1 << 12]byte
	// straddling has what the ROM keeps of the product of two bytes whose places add up to 16.
	straddling [256][256]byte
)

// fillProductTables must be called before an op multiplies reals.
var fillProductTables = sync.OnceFunc(func() {
	for i := range ones {
		ones[i] = byte(bits.OnesCount(uint(i)))
	}
	for x := 1; x < 256; x++ {
		row, withoutBit, shift := &straddling[x], &straddling[x&(x-1)], 8-bits.TrailingZeros(uint(x))
		for y := range row {
			row[y] = withoutBit[y] + byte(y>>shift)
		}
	}
})

// doubtfulProduct is doubtfulSum for a product with the factor b. Each one in the low 24
// bits of b loses less than 1 in the rounding byte, and normalising may double that.
func doubtfulProduct(b, product unpacked) bool {
	lost := unpacked(ones[b>>fractionShift&0xFFF] + ones[b>>(fractionShift+12)&0xFFF])
	return (product-halfBit)&(lastBit-1) < lost*(2*roundingUnit+1)
}

// wholePairs and partPairs add up to the ROM's product of two mantissas. They take the
// pairs of bytes that it keeps whole, and those that it keeps in part.
func wholePairs(x, y uint64) uint64 {
	return x>>24*y + x>>16&0xFF*(y>>8) + x>>8&0xFF*(y>>16) + x&0xFF*(y>>24)
}

func partPairs(x, y uint64) uint64 {
	return uint64(straddling[byte(x)][byte(y>>16)]) + uint64(straddling[byte(x>>8)][byte(y>>8)]) +
		uint64(straddling[byte(x>>16)][byte(y)])
}

// withRoundingByteOf returns the hardware's product with the rounding byte of the ROM's.
func (x unpacked) withRoundingByteOf(product uint64) unpacked {
	if product < 1<<39 {
		product <<= 1
	}
	return x&^(lastBit-1) | unpacked(product&0xFF)*roundingUnit
}
