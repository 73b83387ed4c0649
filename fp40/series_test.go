package fp40

import (
	"math"
	"math/rand/v2"
	"testing"
)

// Each series, with a little more than the range of x that its function gives it.
var seriesRanges = []struct {
	name      string
	series    *series
	low, high float64
}{
	{"centred LN", centredLnSeries, -0.5, 0.42},
	{"offset LN", offsetLnSeries, -1, 1},
	{"centred SIN", centredSinSeries, 0, 0.65},
	{"offset SIN", offsetSinSeries, -0.8, 0.8},
	{"ATN", atnSeries, -0.5, 0.5},
	{"EXP", expSeries, -0.5, 0.5},
}

// TestSeriesBounds follows the worst rounding errors through each series, to
// check what anchorSum and at rely on.
func TestSeriesBounds(t *testing.T) {
	worstRounding := func(x float64) float64 {
		_, exponent := math.Frexp(x * 1.001) // covers the gaps between the points tried
		return math.Ldexp(0.5+4.0/256, exponent-32)
	}
	const points = 20_000
	for _, c := range seriesRanges {
		s, spread := c.series, 0.0
		for i := range points {
			x := c.low + (c.high-c.low)*(float64(i)+0.5)/points
			sum, sumError := float64(s.terms[0]), 0.0
			for k := 1; k < len(s.terms); k++ {
				if math.Abs(sum) < 0.008 {
					t.Fatalf("%s: at %v, step %d divides by %v", c.name, x, k, sum)
				}
				quotient, term := x/sum, float64(s.terms[k])
				quotientError := math.Abs(quotient/sum)*sumError + worstRounding(quotient)
				sum = term + quotient
				sumError = quotientError + worstRounding(sum)
				if k == s.anchor {
					spread = max(spread, quotientError/math.Abs(quotient))
					if math.Abs(quotient) > math.Abs(term)/4 {
						t.Fatalf("%s: at %v, the anchor %v is too small for %v", c.name, x, term, quotient)
					}
				}
			}
		}
		if spread > s.spread {
			t.Errorf("%s: spread must be at least %.3f * 0x1p-32", c.name, spread*0x1p32)
		}
	}
}

func TestSeriesMatchPlainRoutine(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for _, c := range seriesRanges {
		var terms []Float
		for _, term := range c.series.terms {
			terms = append(terms, term.float())
		}
		for i := range *samples / 8 {
			v := versions[i%2]
			x := must(FromFloat64(c.low + r.Float64()*(c.high-c.low)))
			if i%8 < 2 {
				x = must(FromFloat64(math.Ldexp(x.Float64(), -r.IntN(48))))
			}
			u := Unit{A: Unpack(x), Version: v}
			want := show(u.A.result(u.Series(terms[0], terms[1:])))
			if got := show(c.series.at(v, x.working()).float(), nil); got != want {
				t.Fatalf("%s at %s: got %s, want %s", c.name, show(x, nil), got, want)
			}
		}
	}
}

func TestWorkingNumbersMatchFloats(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	for i := range *samples {
		v, reach := versions[i%2], []int{3, 12, 40}[i%3]
		a, b := randomFloat(r, 0x80), randomFloat(r, 0x80-reach+r.IntN(2*reach+1))
		x, y := a.working(), b.working()
		got := [...]Float{v.add(x, y).float(), x.mul(y).float(), v.div(x, y).float()}
		want := [...]Float{must(v.Add(a, b)), must(a.Mul(b)), must(a.Div(b))}
		if got != want {
			t.Fatalf("%s, %s: got %X, want %X", show(a, nil), show(b, nil), got, want)
		}
	}
}

func TestSqrMatchesNewtonsMethod(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 12))
	numbers := edges()
	for range *samples {
		numbers = append(numbers, randomFloat(r, r.Int()).Abs())
	}
	for i, x := range numbers {
		v := versions[i/2%2]
		want, wantErr := v.newtonRoot(x)
		if got, err := v.Sqr(x); got != want || err != wantErr {
			t.Fatalf("%s: got %s, want %s", show(x, nil), show(got, err), show(want, wantErr))
		}
	}
}

func TestReduceMatchesItsSteps(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 16))
	for i := range *samples {
		v, x := []Version{BASIC2, BASIC4}[i%2], randomFloat(r, 0x7C+r.IntN(16))
		rest, quarters, _ := v.reduce(x)
		if wantRest, want, _ := v.reduceStepwise(x); rest != wantRest || quarters != want {
			t.Fatalf("%s: got %x and %d quarters, want %x and %d", show(x, nil), rest, quarters, wantRest, want)
		}
	}
}
