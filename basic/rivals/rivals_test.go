package rivals

import (
	"fmt"
	"testing"
)

// A script is the same routines in some language, used as its manual shows.
// Each is looked up by name at every call, and its errors are returned.
type script interface {
	// call calls one of the routines.
	call(routine routine, w, h float64) (float64, error)
	// loop does total = add(total, 1) n times, and returns the total.
	loop(n int) (int, error)
}

type routine int

// Each takes w and h. The first two are one expression; the others have a variable and a test.
const (
	area   routine = iota // w*h
	edge                  // 2*(w+h)
	capped                // the area, but no more than 8
	gap                   // the difference between w and h
)

// add is the Go function that each script is given.
func add(a, b int) int { return a + b }

var languages = []struct {
	name string
	load func() (script, error)
}{
	{"beebasic", loadBASIC}, {"gopher-lua", loadLua}, {"starlark-go", loadStarlark}, {"goja", loadJavaScript},
}

func mustLoad(tb testing.TB, load func() (script, error)) script {
	s, err := load()
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

func expressions(s script, n int) error { return alternate(s, area, n) }
func statements(s script, n int) error  { return alternate(s, capped, n) }

// alternate calls a routine and the next in turn, n times in all, and checks the answers.
func alternate(s script, first routine, n int) error {
	answers := [...]float64{area: 10, edge: 13, capped: 8, gap: 1.5}
	for i := range n {
		r := first + routine(i%2)
		if got, err := s.call(r, 2.5, 4); err != nil || got != answers[r] {
			return fmt.Errorf("call %d gave %v, with the error %v", i, got, err)
		}
	}
	return nil
}

// count has the script call add n times, and checks the answer.
func count(s script, n int) error {
	if got, err := s.loop(n); err != nil || got != n {
		return fmt.Errorf("counting to %d gave %d, with the error %v", n, got, err)
	}
	return nil
}

func TestAnswers(t *testing.T) {
	for _, l := range languages {
		s := mustLoad(t, l.load)
		for _, work := range []func(script, int) error{expressions, statements, count} {
			if err := work(s, 1000); err != nil {
				t.Errorf("%s: %v", l.name, err)
			}
		}
	}
}

func BenchmarkGoCallsExpressions(b *testing.B) { benchmark(b, expressions) }
func BenchmarkGoCallsStatements(b *testing.B)  { benchmark(b, statements) }
func BenchmarkScriptCallsGo(b *testing.B)      { benchmark(b, count) }

func benchmark(b *testing.B, work func(script, int) error) {
	for _, l := range languages {
		b.Run(l.name, func(b *testing.B) {
			s := mustLoad(b, l.load)
			b.ReportAllocs()
			b.ResetTimer()
			if err := work(s, b.N); err != nil {
				b.Fatal(err)
			}
		})
	}
}
