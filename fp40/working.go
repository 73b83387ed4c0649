package fp40

import "math"

// A working number is a Float held as a float64 between the steps of a function.
//
// The functions are long chains of steps, each waiting for the last, and most of
// the wait in Float's operators is in moving between integer and floating-point
// registers. These round in floating point instead, while the tests for doubt run
// alongside. They do not look for overflow or underflow, so they are only for steps
// that cannot overflow and whose underflow would not show.
//
// The conversions round each product, so that it is never fused with an addition.
type working float64

func (f Float) working() working { return working(f.Float64()) }

func (x working) bits() uint64 { return math.Float64bits(float64(x)) }

// float returns x, or zero if it has underflowed.
func (x working) float() Float {
	bits := x.bits()
	if bits&^signBit < rescale {
		return Float{}
	}
	if bits == rescale {
		return Float{unstorable}
	}
	return Float{bits - rescale}
}

// nearest returns the number nearest to x with 32 significant bits, by Veltkamp's
// splitting. A tie may go either way.
func (x working) nearest() working {
	big := working(x * (lastBit + 1))
	return big - (big - x)
}

func (v Version) add(x, y working) working {
	sum := x + y
	if doubtfulSum(x.bits(), y.bits(), sum.bits()) || sum.nearEdge() {
		exact, _ := v.Add(x.float(), y.float())
		return exact.working()
	}
	return sum.toOdd()
}

// toOdd is nearest with a tie going to the odd mantissa, unless x is nearEdge.
func (x working) toOdd() working {
	// Adding big pushes out the low bits. Its own last bit is 1, so the hardware,
	// in taking a tie to even, takes x to odd.
	big := working(x * (lastBit - 0x1p-32))
	return x + big - big
}

func (x working) nearEdge() bool { return nearPowerOfTwo(x.bits(), 1<<33) }

func (x working) mul(y working) working {
	product := working(x * y)
	if (product.bits()-halfBit)&(lastBit-1) <= productLoss(y.bits()) {
		return working(math.Float64frombits(settleProduct(x.bits(), y.bits(), product.bits())))
	}
	return product.nearest()
}

// div returns x/y for a non-zero y.
func (v Version) div(x, y working) working {
	quotient := x / y
	if doubtfulQuotient(quotient.bits()) {
		exact, _ := v.Div(x.float(), y.float())
		return exact.working()
	}
	return quotient.nearest()
}

// nearPowerOfTwo reports whether a float64 is within margin steps of a power of two, or of zero.
func nearPowerOfTwo(bits, margin uint64) bool {
	return (bits+margin)&(1<<exponentShift-1) < 2*margin
}
