package fp40

// A Unit is the two accumulators, with the routines that use both. A Float
// argument named m is the number in memory that &4B points to.
type Unit struct {
	A, B    Accumulator // FPA and FPB
	Version Version
}

// Add adds B to A (addfba). BASIC I also rounds the sum, and only that can fail.
func (u *Unit) Add() error {
	a, b, rom := &u.A, &u.B, u.Version.dialect()
	gap := int(byte(a.exponent)) - int(byte(b.exponent))
	switch {
	case a.Test() == 0 || -gap >= rom.addReach:
		*a = *b
		return nil
	case gap >= rom.addReach:
		return nil
	case gap >= 0:
		b.mantissa >>= gap
	default:
		a.mantissa >>= -gap
		a.setExponent(byte(b.exponent))
	}
	switch {
	case a.negative() == b.negative():
		a.grow(b.mantissa)
	case a.mantissa >= b.mantissa:
		a.mantissa -= b.mantissa
		a.Normalise()
	default:
		a.sign, a.mantissa = b.sign, b.mantissa-a.mantissa
		a.Normalise()
	}
	if rom.addRounds {
		return a.Round()
	}
	return nil
}

// AddFloat adds m to A and rounds the sum (addmfa).
func (u *Unit) AddFloat(m Float) error {
	if u.B = Unpack(m); m.IsZero() {
		return nil
	}
	if err := u.Add(); err != nil || u.Version.dialect().addRounds {
		return err
	}
	return u.A.Round()
}

// SubFromFloat sets A to m - A (subfam).
func (u *Unit) SubFromFloat(m Float) error {
	u.A.Negate()
	return u.AddFloat(m)
}

// SubFloat sets A to A - m (submfa).
func (u *Unit) SubFloat(m Float) error {
	if err := u.SubFromFloat(m); err != nil {
		return err
	}
	u.A.Negate()
	return nil
}

// Mul multiplies A by B, and neither normalises nor rounds (mulfab).
// Each partial product loses the bits that fall below the rounding byte.
func (u *Unit) Mul() {
	a, b := &u.A, &u.B
	multiplier := a.word()
	a.sign ^= b.sign
	a.exponent += b.exponent&0xFF - fractionExponent
	a.mantissa = 0
	for range 32 {
		b.mantissa >>= 1
		a.mantissa += b.mantissa * uint64(multiplier>>31)
		multiplier <<= 1
	}
}

// MulFloat multiplies A by m, and neither normalises nor rounds (mulfam).
// Normalise and Round after it make mufamo.
func (u *Unit) MulFloat(m Float) {
	if u.A.Test() == 0 {
		return
	}
	if u.B = Unpack(m); m.IsZero() {
		u.A = Accumulator{}
		return
	}
	u.Mul()
}

// MulTen multiplies A by 10, without rounding (mufa10).
func (u *Unit) MulTen() {
	u.B = u.A
	u.B.exponent += 3
	u.B.mantissa >>= 2
	u.A.timesTen()
}

// DivTen divides A by 10, without rounding (dvfa10).
func (u *Unit) DivTen() { u.B = u.A.tenth() }

// Div divides A by B to 39 bits, then normalises and rounds (divfab).
// It does not look for zeros.
func (u *Unit) Div() error {
	a, b := &u.A, &u.B
	a.sign ^= b.sign
	a.exponent += fractionExponent + 1 - b.exponent&0xFF
	remainder, divisor := uint64(a.word()), uint64(b.word())
	a.mantissa = 0
	for range mantissaBits - 1 {
		if remainder >= divisor {
			remainder -= divisor
			a.mantissa++
		}
		remainder = uint64(uint32(remainder)) << 1
		a.mantissa <<= 1
	}
	a.Normalise()
	return a.Round()
}

// DivByFloat sets A to A / m (divfam). 0/0 is 0 here.
func (u *Unit) DivByFloat(m Float) error {
	if u.A.Test() == 0 {
		return nil
	}
	if u.B = Unpack(m); m.IsZero() {
		return ErrDivisionByZero
	}
	return u.Div()
}

// DivIntoFloat sets A to m / A (divmfa).
func (u *Unit) DivIntoFloat(m Float) error {
	if u.A.Test() == 0 {
		return ErrDivisionByZero
	}
	if u.A, u.B = Unpack(m), u.A; m.IsZero() {
		return nil
	}
	return u.Div()
}

// Reciprocal sets A to 1 / A (recfa). The original also leaves the old A at &46C.
func (u *Unit) Reciprocal() error {
	divisor := u.A.Pack()
	u.A = One()
	return u.DivByFloat(divisor)
}

// Series evaluates a continued fraction at x = A (series): A becomes first, then
// x/A + c for each c in rest. The original also leaves x at &46C.
func (u *Unit) Series(first Float, rest []Float) error {
	x := u.A.Pack()
	u.A = Unpack(first)
	for _, c := range rest {
		if err := u.DivIntoFloat(x); err != nil {
			return err
		}
		if err := u.AddFloat(c); err != nil {
			return err
		}
	}
	return nil
}

// Fix cuts A to an integer, which it leaves in A's mantissa in two's complement
// and returns (fixfa, cftoi). B's mantissa gets the magnitude of the fraction,
// but an A below a half is moved to B whole.
func (u *Unit) Fix() (int32, error) {
	a, b := &u.A, &u.B
	exponent := byte(a.exponent)
	if exponent < fractionExponent {
		*a, *b = Accumulator{}, *a
		return 0, nil
	}
	*b = Accumulator{}
	if a.Test() == 0 {
		return 0, nil
	}
	a.setExponent(integerExponent)
	if exponent == 0xFF && u.Version.dialect().fixWraps {
		a.setExponent(0)
		exponent = integerExponent - 1
	}
	if exponent >= integerExponent {
		return 0, ErrTooBig
	}
	fixed := uint64(a.word()) << (exponent - fractionExponent)
	whole := uint32(fixed >> 32)
	if a.negative() {
		whole = -whole
	}
	a.setWord(whole)
	b.setWord(uint32(fixed))
	return int32(whole), nil
}

// Floor is Fix, rounding down (int).
func (u *Unit) Floor() (int32, error) {
	negative := u.A.negative()
	n, err := u.Fix()
	if negative && u.B.word() != 0 {
		n--
		u.A.setWord(uint32(n))
	}
	return n, err
}

// Fraction takes the nearest integer away from A, a half going away from zero,
// and returns that integer's low byte (fracfa, which leaves it in &4A).
func (u *Unit) Fraction() (int8, error) {
	a := &u.A
	if byte(a.exponent) < fractionExponent {
		a.Test()
		return 0, nil
	}
	whole, err := u.Fix()
	if err != nil {
		return 0, err
	}
	a.mantissa = u.B.mantissa
	a.setExponent(fractionExponent)
	if a.word() >= 1<<31 {
		whole += int32(a.Test())
		a.sign ^= 0x80
		a.setWord(-a.word())
	}
	a.Normalise()
	return int8(whole), nil
}
