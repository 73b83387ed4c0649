package fp40

import (
	"math"
	"math/bits"
)

// BASIC V scales a number for printing as BASIC II does, but with 64 bits. Its errors
// are smaller, yet still decide which way a number that ends in 5 is rounded.

// A fineNumber is a positive number with a mantissa of 64 bits.
type fineNumber struct {
	exponent int
	mantissa uint64
}

func (x *fineNumber) add(bitsToAdd uint64) {
	sum, carry := bits.Add64(x.mantissa, bitsToAdd, 0)
	x.exponent, x.mantissa = x.exponent+int(carry), sum>>carry|carry<<63
}

func (x *fineNumber) timesTen() {
	x.exponent += 3
	x.add(x.mantissa >> 2)
}

// tenth multiplies by the binary fraction 0.000110011..., doubling its length at each step.
func (x *fineNumber) tenth() {
	x.exponent -= 4
	for _, shift := range [...]int{1, 4, 8, 16} {
		x.add(x.mantissa >> shift)
	}
	x.mantissa |= 1
	x.add(x.mantissa >> 32)
}

// digits returns a number below 16 with digitShift bits after the binary point.
func (x fineNumber) digits() uint64 { return x.mantissa >> (digitExponent - x.exponent) }

// plus adds y as the original does, with only the top 32 bits of the smaller number.
func (x fineNumber) plus(y fineNumber) fineNumber {
	if y.exponent > x.exponent {
		x, y = y, x
	}
	x.add(y.mantissa &^ math.MaxUint32 >> (x.exponent - y.exponent))
	return x
}

// toFineDecimal is [Version.toDecimal] for BASIC V.
func (v Version) toFineDecimal(f Float, l layout) decimal {
	d := decimal{style: l.style}
	for x := (fineNumber{f.exponent(), f.mantissa() << 32}); ; {
		for ; x.exponent <= fractionExponent; d.tens-- {
			x.timesTen()
		}
		if x.exponent > digitExponent || x.digits() >= ten {
			x.tenth()
			d.tens++
			continue
		}
		if !d.countDigits(l.precision, v.dialect().maxDigits) {
			return l.zero()
		}
		half := halfDigit[d.count]
		x = x.plus(fineNumber{int(half.exponent), half.mantissa << spareBits})
		switch d.digits = x.digits(); {
		case d.digits >= ten:
			x = fineNumber{fractionExponent + 1, 1 << 63}
			d.tens++
		case d.count == 0:
			return l.zero()
		default:
			return d
		}
	}
}
