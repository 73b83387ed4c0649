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
	m := x.withExponent(one.exponent())
	var lnM Float
	if rom.centred {
		const nearRootTwo = 0xB5 << 24
		var halve int
		if x.mantissa() >= nearRootTwo || x.exponent() == 0 {
			halve = 1
		}
		twos += halve
		y := v.minus(m.withExponent(one.exponent()-halve), one)
		lnM = v.plus(y, rom.ln.at(v, y).times(y).times(y))
	} else {
		lnM = rom.ln.at(v, v.minus(v.plus(m, m), FromInt(3)))
	}
	// The original counts twos in a byte, so BASIC I gets exponent 0 wrong.
	return v.Add(lnM, lnTwo.times(FromInt(int32(int8(twos)))))
}

// Log is LOG, to base 10. An x that is not positive is [ErrLogRange].
func (v Version) Log(x Float) (Float, error) {
	ln, err := v.Ln(x)
	return logE.times(ln), err
}

// Exp is EXP. It gives [ErrTooBig] from about 88.03, and [ErrExpRange] from 89.5.
func (v Version) Exp(x Float) (Float, error) {
	if limit := packed(0x87_33000000); x.Abs().bits >= limit.bits {
		if x.negative() {
			return Float{}, nil
		}
		return Float{}, ErrExpRange
	}
	whole, fraction := x.split()
	power, err := e.power(whole)
	if err != nil {
		return Float{}, err
	}
	return expSeries.at(v, fraction).Mul(power)
}

// Pow is a^b. Below 64, b is split into the nearest integer, done by repeated
// multiplication, and a fraction done by logarithms; from 64 up it is all done by
// logarithms. So the errors are those of Mul, Div, Ln and Exp.
func (v Version) Pow(a, b Float) (Float, error) {
	const sixtyFour = 0x87
	a = a.Stored()
	power := one
	if b.exponent() < sixtyFour {
		var whole int
		var err error
		whole, b = b.split()
		if power, err = a.power(whole); err != nil || b.IsZero() {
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
func (f Float) split() (whole int, fraction Float) {
	x := f.wide()
	whole = int(x + math.Copysign(0.5, x))
	switch rest := x - float64(whole); {
	case whole == 0:
		return 0, f
	case rest == 0:
		return whole, Float{}
	default:
		return whole, narrow(rest)
	}
}

// power returns f^n by multiplying, rounding each time.
func (f Float) power(n int) (Float, error) {
	if n == 0 {
		return one, nil
	}
	var err error
	if n < 0 {
		f, err = one.Div(f)
		n = -n
	}
	product := f
	for ; n > 1 && err == nil; n-- {
		product, err = f.Mul(product)
	}
	return product, err
}
