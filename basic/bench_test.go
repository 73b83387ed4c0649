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
	for _, path := range glob(b, "testdata/bench/*.bas") {
		for _, e := range engines[:2] {
			b.Run(programName(path)+"/"+e.name, func(b *testing.B) {
				for b.Loop() {
					checkAnswer(b, path, e.walkerOnly)
				}
			})
		}
	}
}

func TestBenchmarkAnswers(t *testing.T) {
	if testing.Short() {
		t.Skip("the programs would take the original days")
	}
	for _, path := range glob(t, "testdata/bench/*.bas") {
		t.Run(programName(path), func(t *testing.T) {
			t.Parallel()
			checkAnswer(t, path, false)
		})
	}
}

func programName(path string) string { return strings.TrimSuffix(filepath.Base(path), ".bas") }

// checkAnswer compares what a program prints with the original's output, which is
// in NAME.out, or else has its hash in NAME.sha256.
func checkAnswer(tb testing.TB, path string, walkerOnly bool) {
	source, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	var output bytes.Buffer
	if err := Run(tb.Context(), string(source), Config{Stdout: &output, WalkerOnly: walkerOnly}); err != nil {
		tb.Fatal(err)
	}
	got, stem := output.Bytes(), strings.TrimSuffix(path, ".bas")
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
