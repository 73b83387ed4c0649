package generate

import (
	"bytes"
	"regexp"
	"slices"
)

// Shrink drops lines and then statements from keys, for as long as what is left
// still matters.
func Shrink(keys []byte, matters func([]byte) bool) []byte {
	keys = dropPieces(bytes.SplitAfter(keys, []byte("\r")), matters)
	statement := regexp.MustCompile(`\r\d* ?|^\d+ ?|(?:"[^"\r]*"?|[^":\r])+:?|:`)
	keys = dropPieces(statement.FindAll(keys, -1), matters)
	return dropPieces(bytes.SplitAfter(keys, []byte("\r")), matters)
}

// dropPieces tries to do without long runs of pieces, and then shorter ones.
func dropPieces(pieces [][]byte, matters func([]byte) bool) []byte {
	for size := max(len(pieces)/4, 1); size > 0; size /= 2 {
		for end := len(pieces); end > 0; end -= size {
			start := max(end-size, 0)
			fewer := slices.Concat(pieces[:start], pieces[end:])
			if matters(bytes.Join(fewer, nil)) {
				pieces = fewer
			}
		}
	}
	return bytes.Join(pieces, nil)
}
