package fp40

import "math/bits"

// RandomFraction is RND(1) and RND(0): a number from 0 up to 1, made from the
// generator's low 32 bits as !&0D reads them. The caller steps the generator.
func RandomFraction(seed uint32) Float {
	if seed == 0 {
		return Float{}
	}
	return narrow(float64(bits.ReverseBytes32(seed)) * 0x1p-32)
}

// RandomInt is RND(n) for n above 1: an integer from 1 to n, made from the same
// bits as [RandomFraction]. It is 1 if n is not positive.
func RandomInt(seed uint32, n int32) int32 {
	if seed == 0 || n <= 0 {
		return 1
	}
	// The product is cut to an integer without being rounded.
	fraction, count := RandomFraction(seed), FromInt(n)
	point := mantissaBits + 2*fractionExponent - fraction.exponent() - count.exponent()
	return int32(truncatedProduct(fraction.mantissa(), count.mantissa())>>uint(point)) + 1
}

// RandomFraction is [RandomFraction] as this version does it.
func (v Version) RandomFraction(seed uint32) Float { return RandomFraction(v.randomBits(seed)) }

// RandomInt is [RandomInt] as this version does it.
func (v Version) RandomInt(seed uint32, n int32) int32 { return RandomInt(v.randomBits(seed), n) }

func (v Version) randomBits(seed uint32) uint32 {
	if v == BASIC4 || v == BASIC5 {
		return mixSeed(seed)
	}
	return seed
}
