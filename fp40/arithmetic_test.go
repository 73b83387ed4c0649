package fp40

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
)

var versions = []Version{BASIC2, BASIC1}

// An operator has a fast form, and the routine that the original calls with the
// right operand in FPA and the left one in memory.
type operator struct {
	name      string
	fast      func(a, b Float) (Float, error)
	versioned func(v Version, a, b Float) (Float, error) // nil if the versions agree
	plain     func(u *Unit, a Float) error
}

var operators = []operator{
	{"Add", Float.Add, Version.Add, (*Unit).AddFloat},
	{"Sub", Float.Sub, Version.Sub, (*Unit).SubFromFloat},
	{"Mul", Float.Mul, nil, mulAndRound},
	{"Div", Float.Div, nil, (*Unit).DivIntoFloat},
}

func mulAndRound(u *Unit, m Float) error {
	u.MulFloat(m)
	u.A.Normalise()
	return u.A.Round()
}

func (op operator) plainResult(v Version, a, b Float) (Float, error) {
	u := Unit{A: Unpack(b), Version: v}
	return u.A.result(op.plain(&u, a.Stored()))
}

// show writes a result as the recordings do.
func show(f Float, err error) string {
	if err != nil {
		return showError(err)
	}
	if f != f.Stored() {
		return "tiny"
	}
	var b [5]byte
	f.Store(&b)
	return fmt.Sprintf("%X", b)
}

// packed returns the number whose five bytes, read as one big-endian integer, are n.
func packed(n uint64) Float {
	return Load((*[5]byte)(binary.BigEndian.AppendUint64(nil, n)[3:]))
}

// randomFloat returns a number with the given exponent, which wraps. Many have
// long runs of zeros or ones, which make ties and carries.
func randomFloat(r *rand.Rand, exponent int) Float {
	fraction := r.Uint32()
	switch r.IntN(8) {
	case 0:
		fraction <<= r.IntN(33)
	case 1:
		fraction >>= r.IntN(33)
	case 2:
		fraction = ^(fraction >> r.IntN(33))
	}
	return packed(uint64(byte(exponent))<<32 | uint64(fraction)&^(1<<31) | r.Uint64()&(1<<31))
}

// edges returns numbers at the ends of the range and about powers of two.
func edges() []Float {
	numbers := []Float{{unstorable}}
	for _, exponent := range []uint64{0, 1, 2, 33, 47, 48, 49, 0x5C, 0x5F, 0x60, 0x61, 0x78, 0x7F, 0x80, 0x81, 0x82, 0xA0, 0xFE, 0xFF} {
		for _, fraction := range []uint64{0, 1, 0x80, 0xFFFFFF, 0x40000000, 0x7FFFFFFE, 0x7FFFFFFF} {
			numbers = append(numbers, packed(exponent<<32|fraction), packed(exponent<<32|1<<31|fraction))
		}
	}
	return numbers
}

func TestOperatorsMatchPlainRoutines(t *testing.T) {
	for _, op := range operators {
		t.Run(op.name, func(t *testing.T) {
			check := func(a, b Float) {
				want, wantErr := op.plainResult(BASIC2, a, b)
				if got, err := op.fast(a, b); got != want || err != wantErr {
					t.Fatalf("%s, %s: got %s, want %s", show(a, nil), show(b, nil), show(got, err), show(want, wantErr))
				}
				if op.versioned == nil {
					return
				}
				want, wantErr = op.plainResult(BASIC1, a, b)
				if got, err := op.versioned(BASIC1, a, b); got != want || err != wantErr {
					t.Fatalf("BASIC I %s, %s: got %s, want %s", show(a, nil), show(b, nil), show(got, err), show(want, wantErr))
				}
			}
			numbers := edges()
			for _, a := range numbers {
				for _, b := range numbers {
					check(a, b)
				}
			}
			r := rand.New(rand.NewPCG(1, 2))
			for i := range *samples {
				exponent, reach := r.IntN(256), []int{3, 12, 40, 128}[i%4]
				check(randomFloat(r, exponent), randomFloat(r, exponent-reach+r.IntN(2*reach+1)))
			}
		})
	}
}

func TestTruncatedProductMatchesShiftAndAdd(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range *samples {
		a, b := randomFloat(r, 1), randomFloat(r, 1)
		u := Unit{A: Unpack(a), B: Unpack(b)}
		u.Mul()
		if got := truncatedProduct(a.mantissa(), b.mantissa()); got != u.A.mantissa {
			t.Fatalf("%X * %X: got %X, want %X", a.mantissa(), b.mantissa(), got, u.A.mantissa)
		}
	}
}

func TestNext(t *testing.T) {
	for _, c := range []struct {
		value, step, limit, next float64
		again                    bool
	}{
		{1, 0.5, 2, 1.5, true},
		{1.5, 0.5, 2, 2, true},
		{2, 0.5, 2, 2.5, false},
		{1, -0.5, 0, 0.5, true},
		{0.5, -0.5, 0, 0, true},
		{0, -0.5, 0, -0.5, false},
		{1, 0, 2, 1, true},
		{3, 0, 2, 3, false},
	} {
		next, again, err := BASIC2.Next(exactly(t, c.value), exactly(t, c.step), exactly(t, c.limit))
		if next.Float64() != c.next || again != c.again || err != nil {
			t.Errorf("%+v: got %v, %v, %v", c, next, again, err)
		}
	}
	huge := exactly(t, math.Ldexp(1, 126))
	if _, _, err := BASIC2.Next(huge, huge, huge); err != ErrTooBig {
		t.Errorf("overflow: got %v", err)
	}
}
