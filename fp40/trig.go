package fp40

import "math"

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
	return v.Div(v.sine(rest, quarters), v.sine(rest, quarters+1).Stored())
}

// reduce splits an angle into quarter turns and the rest, which is within PI/4
// of zero if the dialect is centred and otherwise from 0 to PI/2.
func (v Version) reduce(x Float) (rest working, quarters int32, err error) {
	const whole = 0x1.8p52 // adding this pushes out the fraction
	rom, angle := v.dialect(), working(x.wide())
	turns := working(angle * twoOverPi)
	n := turns + whole - whole
	if off := turns - n; !rom.centred || n*n >= 1<<16 || off*off > 0.2499 || x.bits&exponentMask == 0 {
		return v.reduceStepwise(x)
	}
	if n == 0 {
		return angle, 0, nil
	}
	// With a count of one byte no bit of a product is dropped, and the first sum is exact.
	return v.add(angle+working(rom.quarterCoarse*n), working(rom.quarterFine*n).toOdd()), int32(n), nil
}

// reduceStepwise is reduce with all of the original's roundings.
func (v Version) reduceStepwise(x Float) (rest working, quarters int32, err error) {
	const tooCoarse = 0x98
	if x.exponent() >= tooCoarse {
		return 0, 0, ErrAccuracyLost
	}
	rom := v.dialect()
	rest = x.Stored().working()
	var offset working
	if rom.centred {
		offset = working(math.Copysign(float64(halfPi/2), float64(rest)))
	}
	quarters = int32(v.inQuarters(v.add(rest, offset)))
	coarse, fine := rom.quarterCoarse, rom.quarterFine
	if quarters != 0 {
		n := working(quarters)
		rest = v.add(v.add(rest, coarse.mul(n)), fine.mul(n))
	}
	for !rom.centred && rest < 0 {
		rest = v.add(v.add(rest, -fine), -coarse)
		quarters--
	}
	return rest, quarters, nil
}

// inQuarters returns an angle in quarter turns.
func (v Version) inQuarters(angle working) working {
	if v == BASIC4 {
		return angle.mul(twoOverPi)
	}
	return v.div(angle, halfPi)
}

// sine returns the sine of an angle that reduce has split.
func (v Version) sine(rest working, quarters int32) Float {
	rom := v.dialect()
	odd := quarters&1 != 0
	y := one
	if rom.centred {
		sin := rom.sin.at(v, rest.mul(rest)).mul(rest)
		if odd {
			y, _ = v.Sqr(v.add(1, -sin.mul(sin)).float()) // sin is below 0.8
		} else {
			y = sin.float()
		}
	} else {
		if odd {
			rest = v.complement(rest)
		}
		const nearTop = 0x1.921Ep0 // PI/2 to 16 bits
		if -nearTop < rest && rest < nearTop {
			y = rom.sin.at(v, v.add(rest, -halfPi/2)).mul(rest).float()
		}
	}
	if quarters&2 != 0 {
		return y.Neg()
	}
	return y
}

// complement returns PI/2 - angle.
func (v Version) complement(angle working) working {
	if rom := v.dialect(); rom.fineComplement {
		return -v.add(rom.quarterFine, v.add(rom.quarterCoarse, angle))
	}
	return v.add(halfPi, -angle)
}

// Atn is ATN. It never fails.
func (v Version) Atn(x Float) (Float, error) {
	var angle working
	if size := x.Abs().working(); size < 1 {
		angle = v.smallAtn(size)
	} else {
		angle = v.complement(v.smallAtn(v.div(1, size)))
	}
	return angle.float().signedAs(x), nil
}

// smallAtn returns the arctangent of an x from 0 to 1.
func (v Version) smallAtn(x working) working {
	if x < 0x1p-14 {
		return x
	}
	return v.dialect().atn.at(v, v.add(x, -0.5)).mul(x)
}

// signedAs returns f, which must not be negative, with the sign of x.
func (f Float) signedAs(x Float) Float {
	sign := x.bits & signBit
	return Float{f.bits&^(sign>>63) | sign}
}

// Asn is ASN. A magnitude above 1 is [ErrNegativeRoot], or [ErrTooBig] if its square is.
func (v Version) Asn(x Float) (Float, error) {
	square, err := x.Mul(x)
	if err != nil {
		return Float{}, err
	}
	side, err := v.Sqr(v.add(1, -square.working()).float())
	if err != nil {
		return Float{}, err
	}
	angle := halfPi.float()
	if !side.IsZero() {
		angle, err = v.Atn(v.div(x.Abs().Stored().working(), side.working()).float())
	}
	return angle.signedAs(x), err
}

// Acs is ACS, with the errors of [Version.Asn].
func (v Version) Acs(x Float) (Float, error) {
	angle, err := v.Asn(x)
	if err != nil {
		return Float{}, err
	}
	return v.complement(angle.working()).float(), nil
}

// Deg is DEG. The only error is [ErrTooBig].
func (Version) Deg(x Float) (Float, error) { return radian.float().Mul(x) }

// Rad is RAD. It never fails.
func (Version) Rad(x Float) (Float, error) { return degree.float().Mul(x) }
