package fp40

import (
	"math"
	"math/bits"
)

// The operators work out a float64 result, which has the original's rounding
// byte and 13 more bits below the mantissa. The original drops low bits on its
// way, so its rounding byte can differ a little from the true one; that matters
// only close to &80. Those results, and any near the ends of the range, are done
// again in integers.
const (
	roundingShift = fractionShift - 8
	roundingUnit  = 1 << roundingShift // 1 in the rounding byte
	halfBit       = lastBit / 2        // &80 in the rounding byte

	// minFastExponent is high enough that an operand with exponent 0, which the
	// hardware misreads, is too small to affect a sum.
	minFastExponent = 48
)

func (f Float) scaled() float64 { return math.Float64frombits(f.bits) }

// round rounds by the rounding byte alone, as [Accumulator.Round] does.
func round(x uint64) uint64 {
	return (x + halfBit - x>>8&roundingUnit) &^ (lastBit - 1)
}

// inFastRange reports whether the exponent of x is well clear of underflow and
// cannot overflow in rounding.
func inFastRange(x uint64) bool {
	return x<<1>>(exponentShift+1)-minFastExponent < 0xFF-minFastExponent
}

// doubtfulSum reports whether the original may round the sum of a and b another
// way. It loses nothing while the exponents are within 7 of each other, and
// otherwise up to 2 in the rounding byte.
func doubtfulSum(a, b, sum uint64) bool {
	offset := sum + 2*roundingUnit
	if byte((a-b)>>exponentShift)+7 < 14 {
		offset = 0
	}
	return offset&(0xFC*roundingUnit) == halfBit
}

// Add returns a+b as BASIC II does. The only error is [ErrTooBig].
func (a Float) Add(b Float) (Float, error) {
	sum := math.Float64bits(a.scaled() + b.scaled())
	if doubtfulSum(a.bits, b.bits, sum) || !inFastRange(sum) {
		return BASIC2.addUnpacked(a, b)
	}
	return Float{round(sum)}, nil
}

// Sub returns a-b as BASIC II does. The only error is [ErrTooBig].
func (a Float) Sub(b Float) (Float, error) {
	sum := math.Float64bits(a.scaled() - b.scaled())
	if doubtfulSum(a.bits, b.bits, sum) || !inFastRange(sum) {
		return BASIC2.addUnpacked(a, b.Neg())
	}
	return Float{round(sum)}, nil
}

// Add returns a+b as this version does. BASIC I gives up on the smaller operand
// sooner, which shows only when taking about 2^-33 of a power of two from it.
func (v Version) Add(a, b Float) (Float, error) {
	if gap := a.exponent() - b.exponent(); v == BASIC1 && max(gap, -gap) >= basic1.addReach {
		return v.addUnpacked(a, b)
	}
	return a.Add(b)
}

// Sub returns a-b as this version does.
func (v Version) Sub(a, b Float) (Float, error) { return v.Add(a, b.Neg()) }

func (v Version) addUnpacked(a, b Float) (Float, error) {
	u := Unit{A: Unpack(b), Version: v}
	return u.A.result(u.AddFloat(a.Stored()))
}

// Next is NEXT for a real variable. It returns the variable's new value, to be
// stored whether or not the loop goes round again.
func (v Version) Next(value, step, limit Float) (next Float, again bool, err error) {
	if next, err = v.Add(step, value); err != nil {
		return Float{}, false, err
	}
	order := limit.Cmp(next)
	return next, order == 0 || order < 0 == step.negative(), nil
}

// Mul returns a*b, which is the same in every version and in either order.
// The only error is [ErrTooBig].
func (a Float) Mul(b Float) (Float, error) {
	product := math.Float64bits(a.scaled() * b.wide())
	if a.bits&exponentMask == 0 || b.bits&exponentMask == 0 || !inFastRange(product) {
		return mulUnpacked(a, b)
	}
	if (product-halfBit)&(lastBit-1) < productLoss(b.bits) {
		return Float{settleProduct(a.bits, b.bits, product)}, nil
	}
	return Float{round(product)}, nil
}

// productLoss bounds how far the original's product falls short of the hardware's.
// Each one in the low 24 bits of either mantissa costs less than 1 in the rounding
// byte, and normalising may double that.
func productLoss(factor uint64) uint64 {
	return uint64(bits.OnesCount64(factor&(0xFFFFFF*lastBit))) * (2*roundingUnit + 1)
}

// settleProduct rounds a product that is within productLoss above a tie, by working
// out the original's rounding byte. The loss cannot reach the bits above that.
func settleProduct(a, b, product uint64) uint64 {
	m := truncatedProduct(Float{a}.mantissa(), Float{b}.mantissa())
	m <<= ^m >> (mantissaBits - 1) & 1
	return round(product&^(lastBit-1) | m&0xFF*roundingUnit)
}

func mulUnpacked(a, b Float) (Float, error) {
	if a.Stored().IsZero() || b.IsZero() {
		return Float{}, nil
	}
	product := Accumulator{
		sign:     byte((a.bits ^ b.bits) >> 56),
		exponent: uint16(a.exponent() + b.exponent() - fractionExponent),
		mantissa: truncatedProduct(a.mantissa(), b.mantissa()),
	}
	return product.finish()
}

// truncatedProduct returns the 40 bits that [Unit.Mul] makes from two mantissas:
// the sum of x[i] * y[j] * 2^(i+j-24) over the pairs of bits with i+j >= 24.
func truncatedProduct(x, y uint64) uint64 {
	// Byte by byte, the pairs are kept or dropped whole, except on the diagonal.
	x0, x1, x2, x3 := x&0xFF, x>>8&0xFF, x>>16&0xFF, x>>24
	kept := x3*y + x2*(y>>8) + x1*(y>>16) + x0*(y>>24)

	// The three pairs of bytes on the diagonal are multiplied side by side, in 16-bit lanes.
	const lanes = 0x0001_0001_0001
	xs := x0 | x1<<16 | x2<<32
	ys := y>>16&0xFF | y&0xFF00<<8 | y&0xFF<<32
	partial := func(i uint) uint64 { return ys >> (8 - i) & (xs >> i & lanes * 0xFF) }
	diagonal := partial(1) + partial(2) + partial(3) + partial(4) + partial(5) + partial(6) + partial(7)
	return kept + diagonal*lanes>>32&0xFFFF
}

// Div returns a/b as BASIC I and II do.
// The errors are [ErrDivisionByZero] and [ErrTooBig].
func (a Float) Div(b Float) (Float, error) {
	quotient := math.Float64bits(a.scaled() / b.wide())
	if doubtfulQuotient(quotient) || a.bits&exponentMask == 0 || b.bits&exponentMask == 0 || !inFastRange(quotient) {
		return divUnpacked(a, b)
	}
	return Float{(quotient + halfBit) &^ (lastBit - 1)}, nil
}

// Div returns a/b as this version does. BASIC IV always gives the nearest number.
func (v Version) Div(a, b Float) (Float, error) {
	if v == BASIC4 {
		return divNearest(a, b)
	}
	return a.Div(b)
}

// doubtfulQuotient reports whether the original, which finds only 6 or 7 bits of
// the rounding byte, may take this quotient for a tie.
func doubtfulQuotient(quotient uint64) bool {
	return (quotient-halfBit)&(lastBit-1) <= 4*roundingUnit
}

func divUnpacked(a, b Float) (Float, error) {
	return divMantissas(a, b, func(x, y uint64) uint64 {
		const shift = mantissaBits - 2
		mantissa, _ := bits.Div64(x>>(64-shift), x<<shift, y)
		return mantissa << 1
	})
}

// divMantissas returns a/b, given a way to divide their mantissas to 40 bits.
func divMantissas(a, b Float, divide func(x, y uint64) uint64) (Float, error) {
	if b.IsZero() {
		return Float{}, ErrDivisionByZero
	}
	if a.Stored().IsZero() {
		return Float{}, nil
	}
	quotient := Accumulator{
		sign:     byte((a.bits ^ b.bits) >> 56),
		exponent: uint16(a.exponent() - b.exponent() + fractionExponent + 1),
		mantissa: divide(a.mantissa(), b.mantissa()),
	}
	return quotient.finish()
}
