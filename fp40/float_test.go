package fp40

import (
	"cmp"
	"math"
	"math/rand/v2"
	"testing"
)

func exactly(t *testing.T, x float64) Float {
	t.Helper()
	f, err := FromFloat64(x)
	if err != nil || f.Float64() != x {
		t.Fatalf("%v became %v, %v", x, f.Float64(), err)
	}
	return f
}

func TestEveryFormRoundTrips(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	numbers := edges()
	for range 50_000 {
		numbers = append(numbers, randomFloat(r, r.Int()))
	}
	for _, f := range numbers {
		var five [5]byte
		f.Store(&five)
		if got := Load(&five); got != f.Stored() {
			t.Fatalf("%s: loaded %s", show(f, nil), show(got, nil))
		}
		if got, err := FromFloat64(f.Float64()); got != f.Stored() || err != nil {
			t.Fatalf("%s: from float64 %s", show(f, nil), show(got, err))
		}
		if got := Unpack(f).Float(); got != f {
			t.Fatalf("%s: repacked %s", show(f, nil), show(got, nil))
		}
	}
}

func TestSignsAndOrderMatchFloat64(t *testing.T) {
	numbers := edges()
	for _, a := range numbers {
		x := a.Float64()
		if a.Neg().Float64() != -x || a.Abs().Float64() != math.Abs(x) || a.Sign() != cmp.Compare(x, 0) || a.IsZero() != (x == 0) {
			t.Errorf("%v: Neg %v, Abs %v, Sign %v, IsZero %v", a, a.Neg(), a.Abs(), a.Sign(), a.IsZero())
		}
		for _, b := range numbers {
			if got, want := a.Cmp(b), cmp.Compare(a.Stored().Float64(), b.Float64()); got != want {
				t.Fatalf("Cmp(%v, %v) = %d, want %d", a, b, got, want)
			}
		}
	}
}

func TestFromFloat64(t *testing.T) {
	for x, want := range map[float64]string{
		0:                   "0000000000",
		-1:                  "8180000000",
		0.1:                 "7D4CCCCCCD",
		1 + 0x1p-32:         "8100000001",
		1 + 0x3p-32:         "8100000001",
		1 + 0x1p-33:         "8100000000",
		2 - 0x1p-40:         "8200000000",
		0x1p127 - 0x1p95:    "FF7FFFFFFF",
		0x1p127 - 0x1p80:    "!20",
		math.Inf(-1):        "!20",
		math.NaN():          "!20",
		0x1p-129:            "0000000000",
		-0x1p-129:           "0080000000",
		0x1p-129 + 0x1p-160: "0000000001",
		-1e-300:             "0000000000",
	} {
		if got := show(FromFloat64(x)); got != want {
			t.Errorf("%v: got %s, want %s", x, got, want)
		}
	}
}

func TestIntegersMatchPlainRoutines(t *testing.T) {
	for _, v := range versions {
		for _, f := range append(edges(), packed(0x9F_7FFFFFFF), packed(0x9F_FFFFFFFF)) {
			cut, floor := Unit{A: Unpack(f), Version: v}, Unit{A: Unpack(f), Version: v}
			if got, want := showInt(v.Int(f)), showInt(cut.Fix()); got != want {
				t.Errorf("Int(%v) = %s, want %s", f, got, want)
			}
			if got, want := showInt(v.Floor(f)), showInt(floor.Floor()); got != want {
				t.Errorf("Floor(%v) = %s, want %s", f, got, want)
			}
		}
	}
	for _, n := range []int32{0, 1, -1, 255, math.MaxInt32, math.MinInt32} {
		if got, want := FromInt(n), UnpackInt(n).Float(); got != want {
			t.Errorf("FromInt(%d) = %v, want %v", n, got, want)
		}
	}
}

func TestNothingAllocates(t *testing.T) {
	text := make([]byte, 0, 32)
	allocations := testing.AllocsPerRun(10, func() {
		for _, v := range versions {
			for _, f := range functions {
				f(v, Pi().Neg())
			}
			for _, op := range binaryOperators {
				op(v, Pi(), Pi().Neg())
			}
			v.Parse(v.Append(text, Pi(), 0))
			v.AppendInt(text, 12345, 0)
		}
	})
	if allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}
