package compile_test

import (
	"math/rand/v2"
	"testing"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/heap"
)

// Ops have their own copy of the common cases of arithmetic, which must give fp40's bits.
func TestRealArithmeticIsTheWalkers(t *testing.T) {
	expressions := []string{"x+y", "x-y", "x*y", "x/y", "x*4", "x/8", "x-x", "x^2", "x DIV 1", "INT x", "SGN x", "x<y", "-ABS x"}
	for _, d := range []dialect.Dialect{dialect.BASIC1(), dialect.BASIC2(), dialect.BASIC4(), dialect.BASIC5()} {
		for _, e := range expressions {
			compiled, walked := calculator(t, d, e), calculator(t, d, e)
			walked.Tier = nil
			want, got := walked.results(t), compiled.results(t)
			for i := range want {
				if got[i] != want[i] {
					t.Fatalf("BASIC %d, %s, case %d: got %v, want %v", d.Version, e, i, got[i], want[i])
				}
			}
		}
	}
}

type calculating struct{ *interp.Machine }

const cases = 1500

// calculator returns a machine that evaluates an expression for each pair of operands in
// an array, after a STOP at which the test fills that.
func calculator(t *testing.T, d dialect.Dialect, expression string) calculating {
	m := sample{dialect: d}.machine(t, 0)
	err := m.LoadProgram([]byte(`10 DIM a(1499,2):x=0:y=0:STOP
20 I%=-1:ON ERROR a(I%,2)=ERR
30 I%=I%+1:IF I%<1500 THEN x=a(I%,0):y=a(I%,1):z=` + expression + `:a(I%,2)=z:GOTO 30`))
	if err != nil {
		t.Fatal(err)
	}
	return calculating{m}
}

func (c calculating) results(t *testing.T) (all [cases]fp40.Float) {
	c.Run(t.Context()) // which ends in STOP
	addr, _ := c.Find([]byte("a("))
	element := func(i, j int) uint16 { return c.Element(c.ArrayAt(addr), heap.Real, uint16(3*i+j)).Addr }
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 2 * cases {
		c.PokeBytes(element(i/2, i%2), randomReal(random))
	}
	if err := c.Exec(t.Context(), []byte("GOTO 20")); err != nil {
		t.Fatal(err)
	}
	for i := range all {
		all[i] = c.Real(element(i, 2))
	}
	return all
}

// randomReal favours zero, the ends of the range, like sizes and short mantissas.
func randomReal(random *rand.Rand) []byte {
	exponents := []int{0, 1, 47, 48, 0xA0, 0xFF, random.IntN(256), 0x78 + random.IntN(16)}
	exponent := exponents[min(random.IntN(24), len(exponents)-1)]
	mantissa := random.Uint32() << max(random.IntN(96)-63, 0)
	return []byte{byte(exponent), byte(mantissa >> 24), byte(mantissa >> 16), byte(mantissa >> 8), byte(mantissa)}
}
