package fp40

// Sin is SIN. A magnitude of 2^23 or more is [ErrAccuracyLost].
func (v Version) Sin(x Float) (Float, error) {
	rest, quarters, err := v.reduce(x)
	if err != nil {
		return Float{}, err
	}
	return v.sine(rest, quarters), nil
}

// Cos is COS. A magnitude of 2^23 or more is [ErrAccuracyLost].
func (v Version) Cos(x Float) (Float, error) {
	rest, quarters, err := v.reduce(x)
	if err != nil {
		return Float{}, err
	}
	return v.sine(rest, quarters+1), nil
}

// Tan is TAN: the sine over the cosine, with the errors of both and of dividing.
func (v Version) Tan(x Float) (Float, error) {
	rest, quarters, err := v.reduce(x)
	if err != nil {
		return Float{}, err
	}
	return v.sine(rest, quarters).Div(v.sine(rest, quarters+1).Stored())
}

// reduce splits an angle into quarter turns and the rest, which is within PI/4
// of zero if the dialect is centred and otherwise from 0 to PI/2.
func (v Version) reduce(x Float) (rest Float, quarters int32, err error) {
	const tooCoarse = 0x98
	if x.exponent() >= tooCoarse {
		return Float{}, 0, ErrAccuracyLost
	}
	rom := v.dialect()
	rest = x.Stored()
	if rom.centred {
		x = v.plus(Float{quarterPi.bits | x.bits&signBit}, x)
	}
	quarters = int32(x.over(halfPi).wide())
	if quarters != 0 {
		n := FromInt(quarters)
		rest = v.plus(rest, rom.quarterCoarse.times(n))
		rest = v.plus(rest, rom.quarterFine.times(n))
	}
	for !rom.centred && rest.negative() {
		rest = v.minus(v.minus(rest, rom.quarterFine), rom.quarterCoarse)
		quarters--
	}
	return rest, quarters, nil
}

// sine returns the sine of an angle that reduce has split.
func (v Version) sine(rest Float, quarters int32) Float {
	rom := v.dialect()
	odd := quarters&1 != 0
	y := one
	if rom.centred {
		y = rest.times(rom.sin.at(v, rest.times(rest)))
		if odd {
			y, _ = v.otherSide(y)
		}
	} else {
		if odd {
			rest = v.complement(rest)
		}
		if nearTop := packed(0x81_490F0000); rest.Abs().bits < nearTop.bits {
			y = rest.times(rom.sin.at(v, v.minus(rest, quarterPi)))
		}
	}
	if quarters&2 != 0 {
		return y.Neg()
	}
	return y
}

// otherSide returns SQR(1 - x*x).
func (v Version) otherSide(x Float) (Float, error) {
	square, err := x.Mul(x)
	if err != nil {
		return Float{}, err
	}
	return v.Sqr(v.minus(one, square))
}

// complement returns PI/2 - angle.
func (v Version) complement(angle Float) Float {
	if rom := v.dialect(); rom.centred {
		return v.plus(rom.quarterFine, v.plus(rom.quarterCoarse, angle)).Neg()
	}
	return v.minus(halfPi, angle)
}

// Atn is ATN. It never fails.
func (v Version) Atn(x Float) (Float, error) {
	var angle Float
	if size := x.Abs(); size.exponent() < one.exponent() {
		angle = v.smallAtn(size)
	} else {
		angle = v.complement(v.smallAtn(one.over(size)))
	}
	return angle.signedAs(x), nil
}

// smallAtn returns the arctangent of an x from 0 to 1.
func (v Version) smallAtn(x Float) Float {
	const negligibleCube = 0x73
	if x.exponent() < negligibleCube {
		return x
	}
	return x.times(atnSeries.at(v, v.minus(x, half)))
}

// signedAs returns f, which must not be negative, with the sign of x.
func (f Float) signedAs(x Float) Float {
	sign := x.bits & signBit
	return Float{f.bits&^(sign>>63) | sign}
}

// Asn is ASN. A magnitude above 1 is [ErrNegativeRoot], or [ErrTooBig] if its square is.
func (v Version) Asn(x Float) (Float, error) {
	side, err := v.otherSide(x)
	if err != nil {
		return Float{}, err
	}
	angle := halfPi
	if !side.IsZero() {
		angle, err = v.Atn(x.Abs().over(side))
	}
	return angle.signedAs(x), err
}

// Acs is ACS, with the errors of [Version.Asn].
func (v Version) Acs(x Float) (Float, error) {
	angle, err := v.Asn(x)
	if err != nil {
		return Float{}, err
	}
	return v.complement(angle), nil
}

// Deg is DEG. The only error is [ErrTooBig].
func (Version) Deg(x Float) (Float, error) { return radian.Mul(x) }

// Rad is RAD. It never fails.
func (Version) Rad(x Float) (Float, error) { return degree.Mul(x) }
