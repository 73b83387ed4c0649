package tokenizer

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// The escapes, U+0100 to U+01FF, are also the letters of Polish, Czech, Turkish
// and other alphabets. They are always read as escapes.

// doubtLetters returns a warning if text has an escape that is more likely to
// be meant as a letter, or else "".
func doubtLetters(text string) string {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		letters := []rune(word)
		if i := slices.IndexFunc(letters, isEscape); i >= 0 && isWord(letters) {
			return fmt.Sprintf("the BBC Micro has no %q (%U), so in %q it is taken for the escape that stands for the byte &%02X",
				letters[i], letters[i], word, byte(letters[i]))
		}
	}
	return ""
}

// isWord reports whether letters with escapes among them look like a word of some language.
func isWord(letters []rune) bool {
	const longest = 24
	var ordinary, controls, needless int
	for _, r := range letters {
		switch b := byte(r); {
		case !isEscape(r):
			ordinary++
		case b < ' ':
			controls++
		case ToRune(b) == r || b == '"' || b == ' ':
			return false // listings are full of these, and languages are not
		default:
			needless++ // a listing would have the character itself
		}
	}
	lower := !slices.ContainsFunc(letters[1:], unicode.IsUpper)
	upper := !slices.ContainsFunc(letters, unicode.IsLower)
	if needless > 0 {
		return (lower || upper) && len(letters) <= longest && (len(letters) == 1 || ordinary > 0 || controls == 0)
	}
	// Control codes stand next to text too, but seldom in the case that suits it.
	return lower && ordinary >= controls && len(letters) <= longest && (controls == 1 || !isEscape(letters[0]))
}
