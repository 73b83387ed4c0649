package vdu_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/vdu"
)

const sentence = "The quick brown fox jumps over a dog\n\r"

func BenchmarkNew(b *testing.B) {
	var ram [65536]byte
	for b.Loop() {
		vdu.New(&ram)
	}
}

func BenchmarkCommand(b *testing.B) {
	for _, bench := range []struct{ name, before, stream string }{
		{"teletext line", "", sentence},
		{"bitmap line", mode(1), sentence},
		{"window scroll", mode(1) + "\x1C\x00\x1F\x27\x00", "\n"},
		{"point", mode(1), plot(69, 500, 500)},
		{"diagonal", mode(1), plot(4, 0, 0) + plot(5, 1279, 1023)},
		{"half-screen triangle", mode(1), plot(4, 0, 0) + plot(4, 1279, 0) + plot(85, 640, 1023)},
		{"longest line", mode(0), plot(4, -32768, 0) + plot(5, 32767, 1023)},
		{"CLG", mode(0), "\x10"},
	} {
		b.Run(bench.name, func(b *testing.B) {
			d, _ := start(bench.before)
			stream := []byte(bench.stream)
			for b.Loop() {
				sendInRuns(d, stream...)
			}
		})
	}
}

func BenchmarkScreen(b *testing.B) {
	for _, m := range []byte{0, 2, 7} {
		d, _ := start(mode(m) + strings.Repeat(sentence[:36], 80))
		b.Run(fmt.Sprint("cells in MODE ", m), func(b *testing.B) {
			var cells []vdu.Cell
			for b.Loop() {
				cells = d.Screen().Cells(cells[:0], true)
			}
		})
		b.Run(fmt.Sprint("image in MODE ", m), func(b *testing.B) {
			for b.Loop() {
				d.Screen().Image(true)
			}
		})
	}
}
