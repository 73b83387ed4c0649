package session

import (
	"strings"
	"unicode/utf16"

	"github.com/beebasic/beebasic/tokenizer"
)

type settings struct {
	BASIC         int // 0 to choose by the program
	OriginalSpeed bool
	GXR           bool
}

// A program is the editor's text and the machine that it is meant for.
type program struct {
	Text     string
	Settings settings
}

var dialects = map[int]struct {
	name   string
	tokens tokenizer.Version
}{
	1: {"BASIC I", tokenizer.BASIC1},
	2: {"BASIC II", tokenizer.BASIC2},
	4: {"BASIC IV", tokenizer.BASIC4},
	5: {"BASIC V", tokenizer.BASIC5},
}

func (p program) tokens() tokenizer.Version { return dialects[p.version()].tokens }

type editing struct {
	program
	Breakpoints []int
}

// edit notes the editor's text, for the prompt to use.
func (s *Session) edit(r editing) error {
	s.edited, s.breakpoints = r.program, r.Breakpoints
	return nil
}

// colour returns the start, end and kind of each span that is not plain.
func colour(p program) ([]int, error) {
	const longest = 1 << 18 // far more than fits in the machine, and slow to colour
	if len(p.Text) > longest {
		return []int{}, nil
	}
	tokens, coloured, start := p.tokens(), []int{}, 0
	for line := range strings.SplitSeq(p.Text, "\n") {
		for _, span := range spansOf(line, tokens) {
			if span.kind != plain {
				coloured = append(coloured, start+span.from, start+span.to, int(span.kind))
			}
		}
		start += len(utf16.Encode([]rune(line))) + 1
	}
	return coloured, nil
}
