package fp40

import (
	"encoding/binary"
	"math"
)

// A Float is a BASIC real: zero, or a magnitude from 2^-129 to just under 2^127
// with 32 significant bits. The zero value is 0. Two Floats hold the same number
// exactly when they are ==.
type Float struct {
	// bits has the five bytes' sign, exponent and fraction where a float64 has its
	// own. Read as a float64 it is the number times 2^-894, which lets the hardware
	// do most of the arithmetic while Load and Store only move fields about. That
	// reading is wrong when the exponent is 0, so fast paths leave those numbers out.
	// (Keeping the five bytes as one integer made a Mandelbrot loop a third slower.)
	bits uint64
}

const (
	signBit       = 1 << 63
	exponentShift = 52
	exponentMask  = 0x7FF << exponentShift
	fractionShift = 21
	lastBit       = 1 << fractionShift // of the mantissa
	fractionMask  = 1<<exponentShift - lastBit

	// rescale, added to the bits of a non-zero Float, gives a float64 of equal value.
	rescale = 894 << exponentShift

	// unstorable marks +2^-129, whose fields are all zero.
	unstorable = 1
)

// Load returns the number in five bytes of BASIC's memory: the exponent, then the
// mantissa, high byte first, with the sign in place of its top bit.
// Every pattern is a number, and [Float.Store] gives the same pattern back.
func Load(b *[5]byte) Float {
	signed := uint64(int32(binary.BigEndian.Uint32(b[1:])))
	return Float{signed<<fractionShift&^exponentMask | uint64(b[0])<<exponentShift}
}

// Store writes f as five bytes.
func (f Float) Store(b *[5]byte) {
	b[0] = byte(f.bits >> exponentShift)
	binary.BigEndian.PutUint32(b[1:], uint32(f.bits>>fractionShift)&^(1<<31)|uint32(f.bits>>32)&(1<<31))
}

// Stored returns f as it would be after Store and Load. That is f itself, unless
// f is +2^-129, which becomes zero.
//
// The original stacks an operator's left operand, so the operators here apply
// Stored to it. When the left operand is an integer it is the real on the right
// that is stacked (except for / and ^, and for * when the integer needs more
// than 16 bits): there the caller applies Stored to the right operand.
func (f Float) Stored() Float { return Float{f.bits &^ unstorable} }

// exponent returns the exponent byte: f is its mantissa times 2^(exponent-160).
func (f Float) exponent() int { return int(byte(f.bits >> exponentShift)) }

// mantissa returns the 32 significant bits of a non-zero f.
func (f Float) mantissa() uint64 { return uint64(uint32(f.bits>>fractionShift) | 1<<31) }

// withExponent returns a non-zero f with another exponent byte.
func (f Float) withExponent(exponent int) Float {
	return Float{f.bits&(signBit|fractionMask) | uint64(exponent)<<exponentShift}
}

func (f Float) negative() bool { return int64(f.bits) < 0 }

// wide returns f as a float64, except that zero comes out as 2^-129.
func (f Float) wide() float64 { return math.Float64frombits(f.bits + rescale) }

// narrow returns x, which must be non-zero and fit exactly, as a Float.
func narrow(x float64) Float { return Float{math.Float64bits(x) - rescale} }

// FromInt returns n as a real, which is always exact.
func FromInt(n int32) Float {
	f := narrow(float64(n))
	if n == 0 {
		f.bits = 0
	}
	return f
}

// FromFloat64 returns the Float nearest to x, with a tie going to the odd
// mantissa as in BASIC. A number too small to store becomes zero; one too large,
// an infinity or a NaN is [ErrTooBig].
func FromFloat64(x float64) (Float, error) {
	if !(math.Abs(x) < 0x1p127) {
		return Float{}, ErrTooBig
	}
	bits := math.Float64bits(x)
	bits = (bits + halfBit - bits>>fractionShift&1) &^ (lastBit - 1)
	switch rounded := math.Abs(math.Float64frombits(bits)); {
	case rounded == 0x1p127:
		return Float{}, ErrTooBig
	case rounded < 0x1p-129:
		return Float{}, nil
	}
	return Float{bits - rescale}, nil
}

// Float64 returns f exactly.
func (f Float) Float64() float64 {
	if f.IsZero() {
		return 0
	}
	return f.Stored().wide()
}

// Int returns f cut towards zero, as assigning it to an integer variable does.
// A magnitude of 2^31 or more is [ErrTooBig], even for -2^31.
func (f Float) Int() (int32, error) {
	if f.exponent() >= integerExponent {
		return 0, ErrTooBig
	}
	return int32(f.wide()), nil
}

// Floor is INT: the greatest integer not above f. It fails where [Float.Int] does.
func (f Float) Floor() (int32, error) {
	n, err := f.Int()
	if err == nil && f.wide() < float64(n) {
		n--
	}
	return n, err
}

// Int is [Float.Int] as this version does it. BASIC I fails to see that a
// magnitude of 2^126 or more is too big, and gives the top 31 bits of its mantissa.
// BASIC V accepts -2^31, though its INT does not.
func (v Version) Int(f Float) (int32, error) {
	if n, err := f.Int(); err == nil {
		return n, nil
	}
	if v.dialect().fixesLeast && f.wide() == math.MinInt32 {
		return math.MinInt32, nil
	}
	u := Unit{A: Unpack(f), Version: v}
	return u.Fix()
}

// Floor is [Float.Floor] as this version does it, with the fault of [Version.Int].
func (v Version) Floor(f Float) (int32, error) {
	if n, err := f.Floor(); err == nil {
		return n, nil
	}
	u := Unit{A: Unpack(f), Version: v}
	return u.Floor()
}

// IsZero reports whether f is 0.
func (f Float) IsZero() bool { return f.bits == 0 }

// Sign is SGN: -1, 0 or 1.
func (f Float) Sign() int { return int(int64(f.bits)>>63) | int(-f.bits>>63) }

// Neg returns -f.
func (f Float) Neg() Float {
	if f.bits<<1 <= unstorable<<1 {
		// Zero stays, and the two forms of 2^-129 change places.
		return Float{f.bits<<63 | f.bits>>63}
	}
	return Float{f.bits ^ signBit}
}

// Abs is ABS.
func (f Float) Abs() Float {
	if f.bits == signBit {
		return Float{unstorable}
	}
	return Float{f.bits &^ signBit}
}

// Cmp returns -1, 0 or 1 as BASIC finds a<b, a=b or a>b. The comparison is exact.
func (a Float) Cmp(b Float) int {
	x, y := a.Stored().rank(), b.rank()
	return count(x > y) - count(x < y)
}

// count returns 1 for true and 0 for false, and compiles without a branch.
func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// rank returns an integer that is in the same order as the numbers.
func (f Float) rank() int64 { return int64(f.bits ^ uint64(int64(f.bits)>>63)>>1) }

// String returns f as BASIC II's STR$ does.
func (f Float) String() string {
	var text [24]byte
	return string(BASIC2.Append(text[:0], f, 0))
}
