package fp40

import "math"

// Ln is LN. An x that is not positive is [ErrLogRange].
func (v Version) Ln(x Float) (Float, error) {
	if x.Sign() <= 0 {
		return Float{}, ErrLogRange
	}
	// x is 2^twos times a number m near 1.
	rom := v.dialect()
	twos := x.exponent() - one.exponent()
	var lnM working
	if rom.centred {
		const nearRootTwo = 0xB5 << 24
		halve := count(x.mantissa() >= nearRootTwo) | count(x.exponent() == 0)
		twos += halve
		y := x.withExponent(one.exponent()-halve).working() - 1 // exact
		lnM = v.add(y, rom.ln.at(v, y).mul(y).mul(y))
	} else {
		lnM = rom.ln.at(v, 2*x.withExponent(one.exponent()).working()-3) // exact
	}
	// The original counts twos in a byte, so BASIC I gets exponent 0 wrong.
	return v.add(lnM, lnTwo.mul(working(int8(twos)))).float(), nil
}

// Log is LOG, to base 10. An x that is not positive is [ErrLogRange].
func (v Version) Log(x Float) (Float, error) {
	ln, err := v.Ln(x)
	if err != nil {
		return Float{}, err
	}
	return logE.float().Mul(ln)
}

// Exp is EXP. It gives [ErrTooBig] from about 88.03, and [ErrExpRange] from 89.5.
func (v Version) Exp(x Float) (Float, error) {
	if math.Abs(x.wide()) >= 89.5 {
		if x.negative() {
			return Float{}, nil
		}
		return Float{}, ErrExpRange
	}
	whole, fraction := x.split()
	power, err := v.power(e.float(), whole)
	if err != nil {
		return Float{}, err
	}
	return v.dialect().exp.at(v, fraction).float().Mul(power)
}

// Pow is a^b. Below 64, b is split into the nearest integer, done by repeated
// multiplication, and a fraction done by logarithms; from 64 up it is all done by
// logarithms. So the errors are those of Mul, Div, Ln and Exp.
func (v Version) Pow(a, b Float) (Float, error) {
	const sixtyFour = 0x87
	a = a.Stored()
	power := one
	if b.exponent() < sixtyFour {
		whole, fraction := b.split()
		b = fraction.float()
		var err error
		if power, err = v.power(a, whole); err != nil || b.IsZero() {
			return power, err
		}
	}
	x, err := v.Ln(a)
	if err == nil {
		x, err = b.Mul(x)
	}
	if err == nil {
		x, err = v.Exp(x)
	}
	if err != nil {
		return Float{}, err
	}
	return power.Mul(x)
}

// split returns the integer nearest to f and what is left, as [Unit.Fraction]
// does. The magnitude of f must be below 128.
func (f Float) split() (whole int, fraction working) {
	x := f.Float64()
	whole = int(x + math.Copysign(0.5, x))
	return whole, working(x - float64(whole))
}

// power returns f^n by multiplying, rounding each time.
func (v Version) power(f Float, n int) (Float, error) {
	if n == 0 {
		return one, nil
	}
	var err error
	if n < 0 {
		f, err = v.Div(one, f)
		n = -n
	}
	product := f
	for ; n > 1 && err == nil; n-- {
		product, err = f.Mul(product)
	}
	return product, err
}
