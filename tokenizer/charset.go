package tokenizer

import "unicode"

const (
	pound        = 96    // the BBC Micro's code for "£", where ASCII has a backtick
	escapeBase   = 0x100 // plus a byte, the character that stands for that byte
	breakMark    = '•'   // in a listing, ends a name, number or keyword and stores nothing
	noBreakSpace = '\u00A0'
	softHyphen   = '\u00AD'
)

// ToRune returns the character that a listing shows for a BBC character code:
// ASCII, "£" for 96, and Latin-1 from 161 up. Where that would be invisible or
// ambiguous, it is U+0100 plus the code. FromRune undoes it.
func ToRune(b byte) rune {
	r := rune(b)
	switch {
	case b == pound:
		return '£'
	case unicode.IsControl(r), r == '£', r == noBreakSpace, r == softHyphen:
		return escapeBase + r
	}
	return r
}

// FromRune returns the BBC character code for r, if there is one. Both "£" and
// the backtick are 96, the rest of Latin-1 is itself, U+0100 plus a byte is
// that byte, and typographic quotes, dashes and spaces are their plain forms.
func FromRune(r rune) (b byte, ok bool) {
	switch r {
	case '£':
		return pound, true
	case '“', '”', '„', '‟', '″':
		return '"', true
	case '‘', '’', '‚', '‛', '′':
		return '\'', true
	case '‐', '‑', '‒', '–', '—', '−':
		return '-', true
	}
	switch {
	case 0 <= r && r <= escapeBase+0xFF:
		return byte(r), true
	case unicode.Is(unicode.Zs, r):
		return ' ', true
	}
	return 0, false
}

func isEscape(r rune) bool { return escapeBase <= r && r <= escapeBase+0xFF }

func isQuote(r rune) bool {
	b, _ := FromRune(r)
	return b == '"' && !isEscape(r)
}

// accents gives, for each combining mark, the letters that it joins in Latin-1
// and the letters that result.
var accents = [...]struct {
	mark            rune
	plain, accented string
}{
	{'\u0300', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
	{'\u0301', "AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"},
	{'\u0302', "AEIOUaeiou", "ÂÊÎÔÛâêîôû"},
	{'\u0303', "ANOano", "ÃÑÕãñõ"},
	{'\u0308', "AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"},
	{'\u030A', "Aa", "Åå"},
	{'\u0327', "Cc", "Çç"},
}

// compose joins a letter and a combining mark into one Latin-1 code.
func compose(letter byte, mark rune) (b byte, ok bool) {
	for _, a := range accents {
		if a.mark != mark {
			continue
		}
		for i, accented := range []rune(a.accented) {
			if a.plain[i] == letter {
				return byte(accented), true
			}
		}
	}
	return 0, false
}
