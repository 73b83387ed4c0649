package fp40

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestHalfDigitsAreTheOriginalsQuotients(t *testing.T) {
	u := Unit{A: UnpackInt(5)}
	for n, got := range halfDigit {
		if got != u.A {
			t.Errorf("halfDigit[%d] = %X, want %X", n, got, u.A)
		}
		u.DivTen()
	}
}

func TestAppend(t *testing.T) {
	for _, c := range []struct {
		x      float64
		format uint32
		want   string
	}{
		{0, 0x90A, "0"},
		{0, 0x10300, "0.00E0  "},
		{0, 0x20200, "0.00"},
		{0.1, 0x90A, "0.1"},
		{0.05, 0x90A, "5E-2"},
		{100, 0x90A, "100"},
		{1e9, 0x90A, "1E9"},
		{999.9, 0x30A, "1E3"},
		{12345, 0x1030A, "1.23E4  "},
		{-0.001, 0x20200, "-0.00"},
		{0.006, 0x20200, "0.01"},
		{1.7e-10, 0x20A00, "0.0000000002"},
		{12.7, 0x20000, "13."},
		{1.5e12, 0x20200, "1.5E12"},
	} {
		// The prefix must survive the trimming of zeros.
		if got := string(BASIC2.Append([]byte("0.0"), must(FromFloat64(c.x)), c.format)); got != "0.0"+c.want {
			t.Errorf("%v with @%%=&%X: got %q, want %q", c.x, c.format, got[3:], c.want)
		}
	}
}

func TestBASIC5PrintsHundredthsPlainly(t *testing.T) {
	for x, want := range map[float64]string{0.01: "0.01", 0.0123456789: "0.0123456789", 0.00999: "9.99E-3"} {
		if got := string(BASIC5.Append(nil, must(FromFloat64(x)), 0x90A)); got != want {
			t.Errorf("%v: got %q, want %q", x, got, want)
		}
	}
}

func TestAppendIntMatchesAppend(t *testing.T) {
	r := rand.New(rand.NewPCG(13, 14))
	for i := range *samples {
		v, format := versions[i%2], uint32(r.IntN(4)<<16|r.IntN(12)<<8)
		n := r.Int32() >> r.IntN(32)
		if i%8 < 2 {
			n = int32(math.Pow10(r.IntN(10))) - r.Int32N(2)
		}
		n *= 1 - 2*r.Int32N(2)
		if got, want := v.AppendInt(nil, n, format), v.Append(nil, FromInt(n), format); string(got) != string(want) {
			t.Fatalf("%d with @%%=&%X: got %q, want %q", n, format, got, want)
		}
	}
}

// Whatever is printed reads back whole, and is right to the precision asked for.
func TestPrintedNumbersReadBack(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 16))
	for i := range *samples / 4 {
		v, style, digits := versions[i%2], r.IntN(3), 1+r.IntN(9)
		x := randomFloat(r, 2+r.IntN(252)).Abs()
		text := strings.TrimRight(string(v.Append(nil, x, uint32(style<<16|digits<<8))), " ")
		n, err := v.Parse([]byte(text))
		if err != nil || n.Length != len(text) {
			t.Fatalf("%s printed as %q and read as %+v, %v", show(x, nil), text, n, err)
		}
		tolerance := 0.5 * math.Pow10(1-digits) * x.Float64()
		if style == fixed {
			tolerance = 0.5*math.Pow10(-digits) + 0.5e-8*x.Float64()
		}
		if math.Abs(value(n)-x.Float64()) > tolerance+0x1p-29*x.Float64() {
			t.Fatalf("%v printed as %q and read as %v", x.Float64(), text, value(n))
		}
	}
}

func value(n Literal) float64 {
	if n.IsInt {
		return float64(n.Int)
	}
	return n.Real.Float64()
}

func FuzzParse(f *testing.F) {
	for _, text := range []string{
		"", "x", ".", "1E", "1E+", "12E-345", "1.2.3", "2147483647", "2147483648", "0.1", "1.7E38", "2E38", "1E-39",
		strings.Repeat("9", 200), "." + strings.Repeat("0", 140) + "1",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, err := BASIC2.Parse([]byte(text))
		number := text[:n.Length]
		if again, againErr := BASIC2.Parse([]byte(number)); again != n || againErr != err {
			t.Fatalf("%q gave %+v, %v, but its start alone gave %+v, %v", text, n, err, again, againErr)
		}
		want, syntaxErr := strconv.ParseFloat(number, 64)
		if syntaxErr != nil || len(number) > 28 {
			return // Go does not read "." or "1E", and longer numbers can wrap BASIC's exponent.
		}
		switch {
		case err != nil && (err != ErrTooBig || want < 1.7e38):
			t.Errorf("%q: %v", number, err)
		case err == nil && math.Abs(value(n)-want) > want*0x1p-30+0x1p-129:
			t.Errorf("%q: got %v, want %v", number, value(n), want)
		}
	})
}
