package session

import (
	"os"
	"strings"
	"testing"
)

// BenchmarkKeystroke is the work that an edit makes.
func BenchmarkKeystroke(b *testing.B) {
	lander, err := os.ReadFile("../../examples/lander.bas")
	if err != nil {
		b.Fatal(err)
	}
	fullMemory := program{Text: strings.Repeat(string(lander), 20)}
	b.Run("colour", func(b *testing.B) {
		for b.Loop() {
			colour(fullMemory)
		}
	})
	b.Run("check", func(b *testing.B) {
		for b.Loop() {
			check(fullMemory)
		}
	})
}
