package fp40

import "strconv"

// The styles of the third byte of @%.
const (
	general = iota
	scientific
	fixed
)

// A layout is what @% asks for.
type layout struct {
	style     int
	precision int // digits in all, or after the point if the style is fixed
}

func (rom *dialect) layout(format uint32) layout {
	l := layout{style: int(byte(format >> 16)), precision: int(byte(format >> 8))}
	if l.style > fixed {
		l.style = general
	}
	if l.precision > rom.maxDigits || l.precision == 0 && l.style != fixed {
		l.precision = rom.maxDigits
	}
	return l
}

// AppendInt appends n as [Version.Append] does FromInt(n), but sooner.
func (v Version) AppendInt(dst []byte, n int32, format uint32) []byte {
	// Up to this many digits, the errors of scaling never reach a printed digit.
	const exactDigits = 7
	if l := v.dialect().layout(format); l.style == general {
		limit := int32(1)
		for range min(l.precision, exactDigits) {
			limit *= 10
		}
		if -limit < n && n < limit {
			return strconv.AppendInt(dst, int64(n), 10)
		}
	}
	return v.Append(dst, FromInt(n), format)
}

// Append appends f in decimal, as PRINT does when @% is format. It uses only the
// bytes for digits and style, and leaves padding to the field width to the caller.
// STR$, unless the top byte of @% is set, is format 0.
func (v Version) Append(dst []byte, f Float, format uint32) []byte {
	if f.negative() {
		dst = append(dst, '-')
	}
	l := v.dialect().layout(format)
	var d decimal
	switch {
	case f.IsZero():
		d = l.zero()
	case v == BASIC5:
		d = v.toFineDecimal(f.Abs(), l)
	default:
		d = v.toDecimal(f.Abs(), l)
	}

	point := 1 // the digits before it
	switch {
	case d.style == scientific:
	case d.tens >= 0 && d.tens < d.count:
		point, d.tens = d.tens+1, 0
	case d.tens < 0 && (d.style == fixed || -d.tens-1 <= v.dialect().plainZeros):
		dst = append(dst, "0.0000000000"[:1-d.tens]...)
		point, d.tens = 0, 0
	}
	for i := range d.count {
		dst = append(dst, '0'+byte(d.digits>>digitShift))
		d.digits = d.digits & (1<<digitShift - 1) * 10
		if i+1 == point {
			dst = append(dst, '.')
		}
	}
	if d.style == general {
		dst = trimZeros(dst)
	}
	if d.style == scientific || d.tens != 0 {
		dst = appendExponent(dst, d.tens, d.style != general)
	}
	return dst
}

// trimZeros drops the zeros at the end of a number with a point, and then a bare point.
func trimZeros(text []byte) []byte {
	n := len(text)
	for text[n-1] == '0' {
		n--
	}
	if text[n-1] == '.' {
		n--
	}
	return text[:n]
}

// appendExponent appends E and tens, and if padded, spaces to make four characters.
func appendExponent(dst []byte, tens int, padded bool) []byte {
	end := len(dst) + 4
	dst = strconv.AppendInt(append(dst, 'E'), int64(tens), 10)
	for padded && len(dst) < end {
		dst = append(dst, ' ')
	}
	return dst
}

// A decimal is a number scaled and rounded for printing.
type decimal struct {
	digits uint64 // below 10, with digitShift bits after the binary point
	tens   int    // the power of ten of the first digit
	count  int    // of digits to print
	style  int    // fixed gives way to general if there would be too many digits
}

const (
	digitExponent = 0x84 // at which the mantissa's top four bits are the units
	digitShift    = 60
	spareBits     = 64 - mantissaBits // that BASIC II's mantissa leaves at the bottom
	ten           = 10 << digitShift
)

// halfDigit[n] is half a unit in the nth digit: 5 divided by ten n times, with
// the errors that the original makes in doing so.
var halfDigit = [...]Accumulator{
	{0, 0x83, 0xA0000000_00}, {0, 0x80, 0x80000000_00}, {0, 0x7C, 0xCCCCCCCC_CD}, {0, 0x79, 0xA3D70A3D_71},
	{0, 0x76, 0x83126E97_8E}, {0, 0x72, 0xD1B71758_E4}, {0, 0x6F, 0xA7C5AC47_1E}, {0, 0x6C, 0x8637BD05_B2},
	{0, 0x68, 0xD6BF94D5_EA}, {0, 0x65, 0xABCC7711_87}, {0, 0x62, 0x89705F41_38},
}

// zero is how a number prints that is too small to show.
func (l layout) zero() decimal {
	if l.style == scientific {
		return decimal{count: l.precision, style: scientific}
	}
	return decimal{count: l.precision + 1, style: l.style}
}

// countDigits decides how many digits to print. It reports false if the number is too
// small even to round up to one.
func (d *decimal) countDigits(precision, most int) bool {
	if d.count = precision; d.style == fixed {
		if d.count += d.tens + 1; d.count > most {
			d.count, d.style = most, general
		}
	}
	return d.count >= 0
}

// toDecimal scales f, which must be above zero, to between 1 and 10, and rounds it.
func (v Version) toDecimal(f Float, l layout) decimal {
	d := decimal{style: l.style}
	for a := Unpack(f); ; {
		for ; a.exponent <= fractionExponent; d.tens-- {
			a.timesTen()
		}
		if uint64(a.exponent)<<mantissaBits|a.mantissa >= digitExponent<<mantissaBits|ten>>spareBits {
			a.tenth()
			d.tens++
			continue
		}
		if !d.countDigits(l.precision, v.dialect().maxDigits) {
			return l.zero()
		}
		u := Unit{A: halfDigit[d.count], B: a, Version: v}
		u.Add() // The sum is below 16, so this cannot fail.
		switch d.digits = u.A.mantissa >> (digitExponent - u.A.exponent) << spareBits; {
		case d.digits >= ten:
			a = One()
			d.tens++
		case d.count == 0:
			return l.zero()
		default:
			return d
		}
	}
}
