package fp40

import "math"

// Sqr is SQR. A negative x is [ErrNegativeRoot].
func (v Version) Sqr(x Float) (Float, error) {
	if v == BASIC4 && x.Sign() > 0 {
		return rootByDigits(x), nil
	}
	// After four of the original's five steps y is within a bit or two of the root r,
	// so x/y is 2r-y to far more than 32 bits. The last step's sum, y + x/y, is then
	// 2r rounded to 33 bits whatever y was. This fails only when the division's
	// rounding is in doubt, or when y and x/y may lie either side of a power of two.
	root := math.Float64bits(math.Sqrt(x.wide()))
	const slack = 1 << 4 // covers the error in 2r-y, and the hardware's
	doubtful := (2*root+slack-halfBit)&(lastBit-1) <= 4*roundingUnit+2*slack
	if doubtful || nearPowerOfTwo(root, 16*lastBit) || int64(x.bits) < 1<<exponentShift {
		return v.newtonRoot(x)
	}
	root += halfBit / 2
	return Float{(root|root&halfBit<<1)&^(lastBit-1) - rescale}, nil
}

// newtonRoot is the original's method: five steps from x with its exponent halved.
func (v Version) newtonRoot(x Float) (Float, error) {
	if x.negative() {
		return Float{}, ErrNegativeRoot
	}
	if x.IsZero() {
		return x, nil
	}
	y := x.withExponent((x.exponent()+1)/2 + fractionExponent/2)
	for range 5 {
		quotient, _ := x.Div(y) // All three are near the root, so nothing overflows.
		y, _ = v.Add(y, quotient)
		y = y.withExponent(y.exponent() - 1)
	}
	return y, nil
}
