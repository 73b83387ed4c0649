package generate

import (
	"slices"
	"strings"
)

// damaged returns a statement with one word or sign dropped, doubled, moved,
// changed or added. It has no indirection, which could then reach any byte.
func (g *generator) damaged(s scope) string {
	s.flags &^= memory
	words := splitWords(g.rule("fragile", s))
	i, j := g.random.IntN(len(words)), g.random.IntN(len(words))
	switch g.random.IntN(7) {
	case 0, 1:
		words = slices.Delete(words, i, i+1)
	case 2:
		words = slices.Insert(words, i, words[i])
	case 3:
		words[i], words[j] = words[j], words[i]
	case 4:
		words[i] = g.rule("stray", s)
	case 5:
		words = slices.Insert(words, i+1, g.rule("stray", s))
	default:
		words = words[:i+1]
	}
	return strings.Join(words, "")
}

// splitWords cuts text into names, numbers, labels and single signs.
func splitWords(text string) (words []string) {
	inWord := func(ch byte) bool {
		return ch >= '0' && ch <= '9' || ch >= 'A' && ch <= 'Z' || ch >= '_' || strings.IndexByte("$%"+labelMark, ch) >= 0
	}
	start := 0
	for i := 1; i <= len(text); i++ {
		if i == len(text) || !inWord(text[i]) || !inWord(text[i-1]) {
			words, start = append(words, text[start:i]), i
		}
	}
	return words
}
