package fp40

import (
	"encoding/binary"
	"math/bits"
)

// An Accumulator is an unpacked number, as in FPA (&2E to &35) and FPB (&3B to
// &42). It need not be normalised, rounded or in range. The zero value is 0.
//
// The names in brackets in its methods and [Unit]'s are those of the routines in
// chapter 10 of the BASIC ROM User Guide. Each leaves the bytes that the routine
// does, whatever they held before.
type Accumulator struct {
	sign     byte   // only bit 7 counts, but the rest is carried about
	exponent uint16 // the overflow byte, then the exponent byte
	mantissa uint64 // 40 bits: four bytes, then the rounding byte
}

const (
	mantissaBits = 40

	// The exponent bytes at which the binary point is above the mantissa's four
	// bytes, and below them.
	fractionExponent = 0x80
	integerExponent  = 0xA0
)

// LoadAccumulator reads an accumulator's eight bytes: sign, exponent overflow,
// exponent, four of mantissa and one for rounding.
func LoadAccumulator(b *[8]byte) Accumulator {
	n := binary.BigEndian.Uint64(b[:])
	return Accumulator{b[0], uint16(n >> mantissaBits), n & (1<<mantissaBits - 1)}
}

// Store writes the accumulator's eight bytes.
func (a Accumulator) Store(b *[8]byte) {
	binary.BigEndian.PutUint64(b[:], uint64(a.sign)<<56|uint64(a.exponent)<<mantissaBits|a.mantissa)
}

// Unpack returns f in an accumulator (ldfam, ldfbm).
func Unpack(f Float) Accumulator {
	if f.IsZero() {
		return Accumulator{}
	}
	m := f.mantissa()
	return Accumulator{byte(f.bits>>56)&0x80 | byte(m>>24)&0x7F, uint16(f.exponent()), m << 8}
}

// One returns an accumulator that holds 1 (ldfan1).
func One() Accumulator { return Unpack(one) }

// UnpackInt returns n in an accumulator (citof).
func UnpackInt(n int32) Accumulator {
	a := Accumulator{byte(n >> 31), integerExponent, uint64(max(int64(n), -int64(n))) << 8}
	a.Normalise()
	return a
}

// UnpackByte returns n in an accumulator (catof).
func UnpackByte(n int8) Accumulator {
	a := UnpackInt(int32(n))
	a.sign &= byte(n)
	return a
}

// Float returns the number in a normalised accumulator, leaving out the overflow
// and rounding bytes.
func (a Accumulator) Float() Float {
	f := Float{uint64(a.sign>>7)<<63 | uint64(byte(a.exponent))<<exponentShift | a.mantissa<<(fractionShift-8)&fractionMask}
	if f.IsZero() && a.mantissa != 0 {
		return Float{unstorable}
	}
	return f
}

// Pack returns the number that storing a puts in memory, and tidies the sign
// byte as storing does (stfam, pushf).
func (a *Accumulator) Pack() Float {
	a.sign &= 0x80
	return a.Float().Stored()
}

// Test returns -1, 0 or 1 by the sign of a. If the mantissa is zero it clears
// the other bytes too (tstfa).
func (a *Accumulator) Test() int {
	switch {
	case a.mantissa == 0:
		*a = Accumulator{}
		return 0
	case a.negative():
		return -1
	}
	return 1
}

func (a *Accumulator) negative() bool { return a.sign >= 0x80 }

// Negate changes the sign of a, unless it is zero (negfa).
func (a *Accumulator) Negate() {
	if a.Test() != 0 {
		a.sign ^= 0x80
	}
}

// Normalise shifts the mantissa up until its top bit is set (nmlfa).
func (a *Accumulator) Normalise() {
	if a.mantissa == 0 {
		*a = Accumulator{}
		return
	}
	shift := bits.LeadingZeros64(a.mantissa) - (64 - mantissaBits)
	a.mantissa <<= shift & 63
	a.exponent -= uint16(shift)
}

// Round rounds the mantissa to four bytes, a tie setting the lowest bit. Then
// underflow gives zero, and overflow [ErrTooBig] (rcofa; after Normalise, nrofa).
func (a *Accumulator) Round() error {
	a.grow(0x80 - a.mantissa>>8&1)
	a.mantissa &^= 0xFF
	switch overflow := int8(a.exponent >> 8); {
	case overflow > 0:
		return ErrTooBig
	case overflow < 0:
		*a = Accumulator{}
	}
	return nil
}

// finish normalises and rounds a, and returns the number.
func (a *Accumulator) finish() (Float, error) {
	a.Normalise()
	return a.result(a.Round())
}

// result returns the number in a, unless the routine that left it there failed.
func (a *Accumulator) result(err error) (Float, error) {
	if err != nil {
		return Float{}, err
	}
	return a.Float(), nil
}

// grow adds n to the mantissa. A carry out of the top pushes the lowest bit out.
func (a *Accumulator) grow(n uint64) {
	sum := a.mantissa + n
	carry := sum >> mantissaBits & 1
	a.mantissa = sum >> carry
	a.exponent += uint16(carry)
}

// growByPart adds 2^-shift of the mantissa to it, rounding that part half up.
func (a *Accumulator) growByPart(shift uint) {
	a.grow((a.mantissa + 1<<(shift-1)) >> shift)
}

// timesTen multiplies by 8 * (1 + 1/4).
func (a *Accumulator) timesTen() {
	a.exponent += 3
	a.growByPart(2)
}

// tenth multiplies by 1/16 * (1 + 2^-1)(1 + 2^-4)(1 + 2^-8)(1 + 2^-16)(1 + 2^-32).
// It also returns what the original has in FPB by then.
func (a *Accumulator) tenth() (b Accumulator) {
	a.exponent -= 4
	a.growByPart(1)
	b = *a
	a.growByPart(4)
	a.growByPart(8)
	b.mantissa = a.mantissa >> 16
	a.growByPart(16)
	a.growByPart(32)
	return b
}

// word returns the mantissa without its rounding byte.
func (a *Accumulator) word() uint32 { return uint32(a.mantissa >> 8) }

func (a *Accumulator) setWord(w uint32) { a.mantissa = uint64(w)<<8 | a.mantissa&0xFF }

// setExponent sets the exponent byte and leaves the overflow byte.
func (a *Accumulator) setExponent(e byte) { a.exponent = a.exponent&0xFF00 | uint16(e) }
