package compile

import (
	"encoding/binary"
	"math"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
)

// An unpacked is a real with its sign, exponent and fraction where a float64 has its
// own, as inside an [fp40.Float]. Ops do the common cases of fp40's arithmetic on it
// in steps that are small enough to be inlined, for a call would cost as much as the
// arithmetic. They call fp40 itself for every other case, and fp40/arithmetic.go says
// why the common ones are exact.
type unpacked uint64

const (
	signBit       = 1 << 63
	exponentShift = 52
	exponentMask  = 0x7FF << exponentShift
	fractionShift = 21
	lastBit       = 1 << fractionShift // of the mantissa
	halfBit       = lastBit / 2
	roundingUnit  = lastBit >> 8 // 1 in the ROM's rounding byte

	// rescale, added to a real that is not zero, gives a float64 of equal value.
	rescale = 894 << exponentShift

	smallestOrdinary = 48   // the exponent
	integerExponent  = 0xA0 // of 2^31
)

// unpack shifts where a mask would be plainer, for Go would load a 64-bit mask again after
// every op of any kind.
func (c *cell) unpack() unpacked {
	bits := unpacked(binary.BigEndian.Uint32(c[1:]))
	return bits>>31<<63 | unpacked(c[0])<<exponentShift | bits<<33>>(33-fractionShift)
}

func (c *cell) pack(x unpacked) {
	c[0] = byte(x >> exponentShift)
	binary.BigEndian.PutUint32(c[1:], uint32(x>>fractionShift)&^(1<<31)|uint32(x>>32)&(1<<31))
}

func (x unpacked) float() fp40.Float {
	var c cell
	c.pack(x)
	return c.real()
}

// unpack is for a real that five bytes can hold.
func unpack(f fp40.Float) unpacked {
	if f.IsZero() {
		return 0
	}
	return unpacked(math.Float64bits(f.Float64())) - rescale
}

func unpackedInt(n int32) unpacked {
	if n == 0 {
		return 0
	}
	return unpacked(math.Float64bits(float64(n))) - rescale
}

func (x unpacked) scaled() float64 { return math.Float64frombits(uint64(x)) }
func (x unpacked) value() float64  { return math.Float64frombits(uint64(x + rescale)) }

// These give the hardware's result, which has yet to be rounded.
func (a unpacked) plus(b unpacked) unpacked {
	return unpacked(math.Float64bits(a.scaled() + b.scaled()))
}
func (a unpacked) minus(b unpacked) unpacked {
	return unpacked(math.Float64bits(a.scaled() - b.scaled()))
}
func (a unpacked) times(b unpacked) unpacked {
	return unpacked(math.Float64bits(a.scaled() * b.value()))
}
func (a unpacked) over(b unpacked) unpacked {
	return unpacked(math.Float64bits(a.scaled() / b.value()))
}

func (x unpacked) rounded() unpacked { return (x + halfBit - x>>8&roundingUnit) &^ (lastBit - 1) }

// ordinary reports whether x is well clear of underflow and overflow.
func (x unpacked) ordinary() bool {
	return x<<1>>(exponentShift+1)-smallestOrdinary < 0xFF-smallestOrdinary
}

// tiny reports whether x has the exponent 0, which the hardware misreads.
func (x unpacked) tiny() bool { return x&exponentMask == 0 }

func (x unpacked) fitsInteger() bool { return byte(x>>exponentShift) < integerExponent }

// rank returns an integer that is in the same order as the reals.
func (x unpacked) rank() int64 { return int64(x ^ unpacked(int64(x)>>63)>>1) }

func (x unpacked) mantissa() uint64 { return uint64(uint32(x>>fractionShift) | 1<<31) }

// cut returns x without its fraction, if fitsInteger. The hardware's way takes longer.
func (x unpacked) cut() int32 {
	negative := int32(int64(x) >> 63)
	magnitude := int32(x.mantissa() >> min(integerExponent-byte(x>>exponentShift), 32))
	return (magnitude ^ negative) - negative
}

// cancel reports whether a+b is exactly zero, and the hardware agrees.
func cancel(a, b unpacked) bool { return a|b == 0 || a^b == signBit && !a.tiny() }

func (x unpacked) floor() int32 {
	n := int32(x.value())
	return n + interp.Truth(x.value() < float64(n))
}

// doubtfulSum reports whether the ROM may round the sum or difference of a and b
// otherwise than rounded does.
func doubtfulSum(a, b, sum unpacked) bool {
	offset := sum + 2*roundingUnit
	if byte((a-b)>>exponentShift)+7 < 14 {
		offset = 0
	}
	return offset&(0xFC*roundingUnit) == halfBit
}

// doubtfulQuotient is doubtfulSum for a quotient.
func doubtfulQuotient(quotient unpacked) bool {
	return (quotient-halfBit)&(lastBit-1) <= 4*roundingUnit
}
