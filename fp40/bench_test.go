package fp40

import (
	"math/rand/v2"
	"testing"
)

// There are too many operands for a branch predictor to learn.
const operandCount = 1 << 16

// uniform returns numbers spread evenly from low to high.
func uniform(seed uint64, low, high float64) *[operandCount]Float {
	r := rand.New(rand.NewPCG(seed, 0))
	var numbers [operandCount]Float
	for i := range numbers {
		numbers[i], _ = FromFloat64(low + r.Float64()*(high-low))
	}
	return &numbers
}

// chained times op with each call waiting for the one before, as in an expression.
func chained(b *testing.B, low, high float64, op func(x, y Float) (Float, error)) {
	xs, ys := uniform(1, low, high), uniform(2, low, high)
	var last Float
	b.ResetTimer()
	for i := range b.N {
		x := xs[i%operandCount]
		x.bits |= last.bits & unstorable
		last, _ = op(x, ys[i%operandCount])
	}
}

func BenchmarkOperator(b *testing.B) {
	for _, op := range operators {
		b.Run(op.name, func(b *testing.B) { chained(b, -10, 10, op.fast) })
		b.Run(op.name+"Plain", func(b *testing.B) {
			chained(b, -10, 10, func(x, y Float) (Float, error) { return op.plainResult(BASIC2, x, y) })
		})
	}
	b.Run("Pow", func(b *testing.B) { chained(b, 0, 10, BASIC2.Pow) })
}

func BenchmarkFunction(b *testing.B) {
	for _, f := range []struct {
		name      string
		low, high float64
	}{
		{"SQR", 0, 100}, {"LN", 0, 10}, {"EXP", -3, 3}, {"SIN", -30, 30}, {"COS", -30, 30},
		{"TAN", -30, 30}, {"ATN", -2, 2}, {"ASN", -1, 1},
	} {
		function := functions[f.name]
		b.Run(f.name, func(b *testing.B) {
			chained(b, f.low, f.high, func(x, _ Float) (Float, error) { return function(BASIC2, x) })
		})
	}
}

var sink int

func BenchmarkLoadStore(b *testing.B) {
	var memory [256][5]byte
	for i := range b.N {
		Load(&memory[byte(i)]).Store(&memory[byte(i+128)])
	}
	sink = int(memory[0][0])
}

func BenchmarkCmp(b *testing.B) {
	xs, ys := uniform(1, -10, 10), uniform(2, -10, 10)
	total := 0
	b.ResetTimer()
	for i := range b.N {
		total += xs[i%operandCount].Cmp(ys[i%operandCount])
	}
	sink = total
}

func BenchmarkFromIntAndInt(b *testing.B) {
	total := 0
	for i := range b.N {
		n, _ := FromInt(int32(i)).Int()
		total += int(n)
	}
	sink = total
}

func BenchmarkAppend(b *testing.B) {
	xs := uniform(1, 0, 5000)
	text := make([]byte, 0, 32)
	for _, f := range []struct {
		name   string
		format uint32
	}{{"General", 0x90A}, {"Scientific", 0x1040C}, {"Fixed", 0x2020C}} {
		b.Run(f.name, func(b *testing.B) {
			for i := range b.N {
				text = BASIC2.Append(text[:0], xs[i%operandCount], f.format)
			}
		})
	}
	b.Run("Int", func(b *testing.B) {
		for i := range b.N {
			text = BASIC2.AppendInt(text[:0], int32(i%operandCount), 0x90A)
		}
	})
}

func BenchmarkParse(b *testing.B) {
	text := []byte("1234.5678")
	for b.Loop() {
		BASIC2.Parse(text)
	}
}
