package check

import (
	"iter"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/syntax"
)

// names yields each name in tokenised text, with any % or $ and opening bracket.
func names(text []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for start := 0; start < len(text); start++ {
			end := start
			for end < len(text) && syntax.IsNameChar(text[end]) && !isDigit(text[start]) {
				end++
			}
			if end == start {
				continue
			}
			for _, suffixes := range []string{"%$", "("} {
				if end < len(text) && strings.IndexByte(suffixes, text[end]) >= 0 {
					end++
				}
			}
			if !yield(text[start:end]) {
				return
			}
			start = end - 1
		}
	}
}

// suggest returns the end of a message that offers the known name that is nearest
// to a wrong one, or "" if none is a single slip away.
func suggest(wrong string, known map[string]bool) string {
	best := ""
	for name := range known {
		isLike := strings.EqualFold(name, wrong) || len(wrong) > 3 && oneSlipApart(name, wrong)
		if isLike && (best == "" || name < best) {
			best = name
		}
	}
	if best == "" {
		return ""
	}
	if strings.HasSuffix(best, "(") {
		best += ")"
	}
	return "; did you mean " + best + "?"
}

// oneSlipApart reports whether a character added, dropped or changed, or two
// exchanged, would make one name the other.
func oneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
