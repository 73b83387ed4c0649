package fp40

import (
	"math"
	"math/bits"
)

// BASIC IV adds and multiplies as BASIC II does. It has its own division, square
// root, series and random fractions.

// divNearest returns the number nearest to a/b.
func divNearest(a, b Float) (Float, error) {
	quotient := math.Float64bits(a.scaled() / b.wide())
	if !looksLikeTie(quotient) && a.bits&exponentMask != 0 && b.bits&exponentMask != 0 && inFastRange(quotient) {
		return Float{(quotient + halfBit) &^ (lastBit - 1)}, nil
	}
	return divMantissas(a, b, func(x, y uint64) uint64 {
		const shift = mantissaBits - 1
		mantissa, remainder := bits.Div64(x>>(64-shift), x<<shift, y)
		return mantissa | min(remainder, 1)
	})
}

// looksLikeTie reports whether the hardware has rounded a quotient to halfway
// between two Floats, where no true quotient lies.
func looksLikeTie(quotient uint64) bool { return quotient&(lastBit-1) == halfBit }

// rootByDigits finds 38 bits of the root of a positive x, and rounds those.
func rootByDigits(x Float) Float {
	const unfound = 1<<(fractionShift-6) - 1
	root := math.Sqrt(x.Float64())
	found := math.Float64bits(root)
	if found&unfound == 0 && math.FMA(root, root, -x.Float64()) > 0 {
		found-- // The hardware rounded up.
	}
	return Float{round(found&^unfound) - rescale}
}

// mixSeed gives each byte of a random fraction a share of all the bytes below it.
func mixSeed(seed uint32) uint32 {
	mixed := seed ^ 0x80
	mixed ^= mixed << 8
	mixed ^= mixed << 16
	return bits.ReverseBytes32(mixed)
}

// A reciprocalSeries is a continued fraction in 1/x, which takes half as many
// divisions as a [series]. After the first term come pairs: a numerator, and a
// number to add.
type reciprocalSeries []working

func (s reciprocalSeries) at(v Version, x working) working {
	if -0x1p-65 < x && x < 0x1p-65 {
		return s[len(s)-1]
	}
	reciprocal := v.div(1, x)
	sum := s[0]
	for pair := s[1:]; len(pair) > 0; pair = pair[2:] {
		sum = v.add(v.div(pair[0], v.add(sum, reciprocal)), pair[1])
	}
	return sum
}

// These stand for centredLnSeries, centredSinSeries, atnSeries and expSeries.
var (
	reciprocalLnSeries = reciprocalSeries{
		0x1.17AEA052p-1, -0x1.A4F90C0Ap-5, 0x1.2AA56C6Cp-1, -0x1.33306C08p-5,
		0x1.8000022p-1, 0x1.555555C6p-2, -0x1.FFFFFFFEp-2,
	}
	reciprocalSinSeries = reciprocalSeries{
		-0x1.863C317Cp-7, 0x1.C2E2AA5Ap-14, -0x1.1937231p-6, 0x1.574988A6p-10,
		0x1.9999956Ep-5, -0x1.5555554Cp-3, 0x1p0,
	}
	reciprocalAtnSeries = reciprocalSeries{
		-0x1.47E5DE88p-4, 0x1.3E03429Ap-3, 0x1.C2DBE87Ep-2, 0x1.B9224758p-3,
		0x1.ED711A34p-3, 0x1.3A7D5658p-4, 0x1.128303A4p0, 0x1.E9BF7A4p-1,
		-0x1.07163F6Ap-1, -0x1.04B35B56p-2, 0x1.DAC67058p-1,
	}
	reciprocalExpSeries = reciprocalSeries{
		0x1.23A963A2p-4, 0x1.D1789EB2p-8, 0x1.0A593C72p-12, 0x1.1110774Cp-6,
		0x1.639FA318p-21, 0x1.55555512p-4, -0x1.FFFFFFDp-2, 0x1p0,
		0x1p0,
	}
)
