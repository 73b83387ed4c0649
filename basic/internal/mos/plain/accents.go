package plain

import "unicode"

const (
	firstAccented = 0xC0 // in Latin-1
	shapeCount    = 32   // the characters from 128 up share this many shapes
)

// accents notices a letter of Latin-1 that is printed after MODE, when its code
// means a teletext character or a shape.
type accents struct {
	defined [shapeCount]bool // by VDU 23
	garbled rune
	told    bool
}

// noteAccent looks at text[i]. Programs use the same codes for their shapes, so
// it counts only as part of a word, and not if it has been given a shape.
func (a *accents) noteAccent(text []byte, i int, hasShapes bool) {
	const block = 0xFF // in teletext
	char := rune(text[i])
	if a.garbled != 0 || char == block || !unicode.IsLetter(char) || hasShapes && a.defined[char%shapeCount] {
		return
	}
	if i > 0 && isASCIILetter(text[i-1]) || i+1 < len(text) && isASCIILetter(text[i+1]) {
		a.garbled = char
	}
}

func isASCIILetter(b byte) bool { return b <= unicode.MaxASCII && unicode.IsLetter(rune(b)) }

// TakeGarbled returns, once, the first accented letter that came out as
// something else. Otherwise it returns 0.
func (a *accents) TakeGarbled() rune {
	if a.told {
		return 0
	}
	a.told = a.garbled != 0
	return a.garbled
}
