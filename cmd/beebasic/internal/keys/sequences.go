package keys

import (
	"image"
	"slices"
	"strconv"
	"strings"
)

// Features are a terminal's answers to [Query].
type Features struct {
	Kitty, Sixel bool        // ways to show pictures
	Releases     bool        // it has kitty's keyboard protocol
	Cell         image.Point // in pixels, or zero
	MaxSixel     image.Point // the largest sixel image, or zero if it has not said
}

// Query asks about kitty's pictures and keyboard, the size of a cell and of the
// largest sixel image, and then the device's attributes, which include sixel.
// Every terminal answers the last.
const Query = "\x1B_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1B\\" + "\x1B[?u" + "\x1B[16t" + "\x1B[?2;4;0S" + "\x1B[c"

// parameters are those of a control sequence, such as "1;2:3".
type parameters []string

// at returns a part of a parameter, or 0 if it is absent.
func (p parameters) at(index, part int) int {
	if index >= len(p) {
		return 0
	}
	parts := strings.Split(p[index], ":")
	if part >= len(parts) {
		return 0
	}
	n, _ := strconv.ParseUint(parts[part], 10, 20)
	return int(n)
}

func (d *Decoder) controlSequence(text string, final byte) {
	const pasteStart, pasteEnd, cellSize, sixelSize = 200, 201, 6, 2
	text, isAnswer := strings.CutPrefix(text, "?")
	switch p := parameters(strings.Split(text, ";")); {
	case isAnswer && final == 'u':
		d.features.Releases = true
	case isAnswer && final == 'c':
		if d.features.Sixel = slices.Contains(p[1:], "4"); d.Answered != nil {
			d.Answered(d.features)
		}
	case isAnswer:
		if final == 'S' && p.at(0, 0) == sixelSize && p.at(1, 0) == 0 {
			d.features.MaxSixel = image.Pt(p.at(2, 0), p.at(3, 0))
		}
	case final == 't' && p.at(0, 0) == cellSize:
		d.features.Cell = image.Pt(p.at(2, 0), p.at(1, 0))
	case final == '~' && (p.at(0, 0) == pasteStart || p.at(0, 0) == pasteEnd):
		d.pasting = p.at(0, 0) == pasteStart
	case final == '~':
		d.add(modified(byNumber(p.at(0, 0)), p))
	case final == 'u':
		d.add(kittyKey(p))
	default:
		d.add(modified(byLetter(final), p))
	}
}

func modified(code rune, p parameters) Key {
	const shift, control, release = 1, 4, 3
	k, modifiers := Typed(code), max(p.at(1, 0)-1, 0)
	k.Shift, k.Control, k.Released = modifiers&shift != 0, modifiers&control != 0, p.at(1, 1) == release
	return k
}

func byLetter(letter byte) rune {
	const letters = "ABCDFHMPQRSZ"
	codes := [...]rune{0, Up, Down, Right, Left, End, Home, Return, F0 + 1, F0 + 2, F0 + 3, F0 + 4, BackTab}
	return codes[strings.IndexByte(letters, letter)+1]
}

func byNumber(n int) rune {
	codes := [...]rune{
		// Insert, Page Up and Page Down stand in for keys that most terminals never report.
		2: CapsLockKey, 5: ControlKey, 6: ShiftKey,
		1: Home, 3: Delete, 4: End, 7: Home, 8: End, 11: F0 + 1, 12: F0 + 2, 13: F0 + 3, 14: F0 + 4,
		15: F0 + 5, 17: F0 + 6, 18: F0 + 7, 19: F0 + 8, 20: F9, 21: F0, 24: Break,
	}
	if n >= len(codes) {
		return 0
	}
	return codes[n]
}
