package basic

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// BenchmarkPrograms times each benchmark program on each tier.
func BenchmarkPrograms(b *testing.B) {
	for _, path := range benchmarkPrograms(b) {
		for _, e := range engines[:2] {
			b.Run(programName(path)+"/"+e.name, func(b *testing.B) {
				for b.Loop() {
					checkAnswer(b, path, "", Config{WalkerOnly: e.walkerOnly})
				}
			})
		}
	}
}

// BenchmarkHabits times the programs after a line that must not slow them.
func BenchmarkHabits(b *testing.B) {
	for _, path := range glob(b, "testdata/bench/*.bas") {
		for _, habit := range [][2]string{
			{"none", ""},
			{"BRKV", "1 ?&900=&4C:!&901=!&202:?&202=0:?&203=9\n"},
			{"LOMEM", "1 LOMEM=&1100\n"},
		} {
			b.Run(programName(path)+"/"+habit[0], func(b *testing.B) {
				for b.Loop() {
					checkAnswer(b, path, habit[1], Config{Page: 0x5000}) // with room for a heap below
				}
			})
		}
	}
}

// benchmarkPrograms returns the twelve, those in the folder more, which do what is hard to
// compile, and those in basic5, each of which is the twin of one of the twelve.
func benchmarkPrograms(tb testing.TB) []string {
	return append(glob(tb, "testdata/bench/*.bas"), glob(tb, "testdata/bench/*/*.bas")...)
}

func TestBenchmarkAnswers(t *testing.T) {
	if testing.Short() {
		t.Skip("the programs would take the original days")
	}
	for _, path := range benchmarkPrograms(t) {
		t.Run(programName(path), func(t *testing.T) {
			t.Parallel()
			checkAnswer(t, path, "", Config{})
		})
	}
}

func programName(path string) string {
	return strings.TrimSuffix(strings.TrimPrefix(filepath.ToSlash(path), "testdata/bench/"), ".bas")
}

// checkAnswer compares what a program prints with the original's output, which is
// in NAME.out, or else has its hash in NAME.sha256.
func checkAnswer(tb testing.TB, path, firstLine string, config Config) {
	source, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	var output bytes.Buffer
	config.Stdout = &output
	name, isTwin := strings.CutPrefix(programName(path), "basic5/")
	if isTwin {
		config.Version = 5
	}
	if err := Run(tb.Context(), firstLine+string(source), config); err != nil {
		tb.Fatal(err)
	}
	got, stem := output.Bytes(), "testdata/bench/"+name
	want, err := os.ReadFile(stem + ".out")
	if err != nil {
		got = fmt.Appendf(nil, "%x", sha256.Sum256(got))
		want, err = os.ReadFile(stem + ".sha256")
		want = want[:min(len(want), len(got))]
	}
	if err != nil || !bytes.Equal(got, want) {
		tb.Errorf("got %q, want %q (%v)", got, want, err)
	}
}
