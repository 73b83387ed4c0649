package terminal

import (
	"io"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

// This is the editor of Windows.
func TestReadWithTerm(t *testing.T) {
	complete := func(text string) (string, []string) { return text[:len(text)-1], []string{"PRINT", "PAGE"} }
	for pressed, want := range map[string]string{
		"\x1B[H2\x1B[3~":      "20 P",
		"\t":                  "10 PRINT",
		"\t\t":                "10 PAGE",
		"\x1B[A\x1B[A":        "older",
		"x y\x1B\x7F\x1B\x7F": "10 ",
		"\x1B[1;5D£\uFFFD":    "10 £P",
	} {
		var source strings.Builder
		for _, key := range new(keys.Decoder).Decode([]byte(pressed + "\r")) {
			source.WriteString(sequence(key, false))
		}
		prompt := Prompt{Label: ">", Text: "10 P", Complete: complete}
		if got, err := readWithTerm(strings.NewReader(source.String()), io.Discard, 80, []string{"older", "newer"}, prompt); got != want {
			t.Errorf("%q gave %q, %v; want %q", pressed, got, err, want)
		}
	}
}

func TestCtrlZIsNotTheEndOfAConsole(t *testing.T) {
	got := make([]byte, 2)
	if _, err := io.ReadFull(console{strings.NewReader("a")}, got); err != nil || string(got) != "a\x1A" {
		t.Errorf("read %q, %v", got, err)
	}
}
