// Package keys reads what a terminal sends, and finds the same keys on the BBC
// Micro's keyboard.
package keys

import (
	"bytes"
	"image"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Key is one report from the keyboard.
type Key struct {
	Code     rune // a character, a control character or a named key
	Base     rune // the character on the key, if the terminal told it; otherwise Code
	Shift    bool // as far as the terminal told it
	Control  bool // likewise
	Released bool
	Pasted   bool
}

// Typed returns the press of a key.
func Typed(code rune) Key { return Key{Code: code, Base: code} }

// Control characters with a meaning of their own.
const (
	Interrupt = 0x03 // Ctrl-C
	EndOfFile = 0x04 // Ctrl-D
	Return    = '\r'
	Suspend   = 0x1A // Ctrl-Z
	Escape    = 0x1B
	Backspace = 0x7F
)

// The named keys. F0 to F9 are consecutive, and so are End to Up.
const (
	Home = utf8.MaxRune + 1 + iota
	End
	Left
	Right
	Down
	Up
	Delete
	BackTab
	ShiftKey
	ControlKey
	F0
	F9 = F0 + 9
)

// Features are a terminal's answers to [Query].
type Features struct {
	Kitty, Sixel bool        // ways to show pictures
	Releases     bool        // it has kitty's keyboard protocol
	Cell         image.Point // in pixels, or zero
}

// Query asks about kitty's pictures and keyboard, the size of a cell, and then
// the device's attributes, which include sixel. Every terminal answers the last.
const Query = "\x1B_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1B\\" + "\x1B[?u" + "\x1B[16t" + "\x1B[c"

// A Decoder turns a terminal's bytes into keys. The zero value is ready for use.
type Decoder struct {
	// Answered, if not nil, is called when the terminal has answered [Query].
	Answered func(Features)

	keys        []Key
	unread      []byte
	features    Features
	pasting     bool
	afterReturn bool
}

// maxSequence is far longer than any key or answer.
const maxSequence = 256

// Decode returns the keys that data completes.
func (d *Decoder) Decode(data []byte) []Key {
	d.unread = append(d.unread, data...)
	return d.scan(false)
}

// Waiting reports whether the bytes so far may be the start of something longer.
func (d *Decoder) Waiting() bool { return len(d.unread) > 0 }

// Flush takes it that no more is coming, so that a lone ESC is the Escape key.
func (d *Decoder) Flush() []Key { return d.scan(true) }

func (d *Decoder) scan(final bool) []Key {
	for d.keys = nil; len(d.unread) > 0; {
		n := d.next(d.unread)
		if n == 0 && !final && len(d.unread) < maxSequence {
			break
		} else if n == 0 {
			d.character(rune(d.unread[0]))
			n = 1
		}
		d.unread = d.unread[n:]
	}
	return d.keys
}

// next decodes the start of b, and returns its length, or 0 if it is incomplete.
func (d *Decoder) next(b []byte) int {
	if b[0] == Escape {
		return d.sequence(b)
	}
	if !utf8.FullRune(b) {
		return 0
	}
	char, n := utf8.DecodeRune(b)
	if n == 1 {
		char = rune(b[0]) // what is not UTF-8 is taken as Latin-1
	}
	d.character(char)
	return n
}

func (d *Decoder) character(char rune) {
	secondOfPair := char == '\n' && d.afterReturn
	d.afterReturn = char == Return
	switch {
	case secondOfPair:
	case char == '\n':
		d.add(Typed(Return))
	case char == '\t' && d.pasting:
		d.add(Typed(' '))
	case char == '\b':
		d.add(Typed(Backspace))
	default:
		d.add(Typed(char))
	}
}

func (d *Decoder) add(k Key) {
	if k.Pasted = d.pasting; k.Code != 0 {
		d.keys = append(d.keys, k)
	}
}

// sequence is next for bytes that start with ESC. Unless they make a known kind
// of sequence, that is the Escape key and the rest were typed after it.
func (d *Decoder) sequence(b []byte) int {
	switch text := string(b[1:min(len(b), 3)]); {
	case text == "" || text == "O" || text == "_":
		return 0
	case text[0] == '[':
		end := slices.IndexFunc(b[2:], func(c byte) bool { return c < ' ' || c > '?' })
		if end < 0 {
			return 0
		} else if b[2+end] < ' ' { // cut short by another key
			return 2 + end
		}
		d.controlSequence(string(b[2:2+end]), b[2+end])
		return 3 + end
	case text[0] == 'O' && byLetter(text[1]) != 0:
		d.add(Typed(byLetter(text[1])))
		return 3
	case text == "_G":
		answer, _, complete := bytes.Cut(b, []byte("\x1B\\"))
		if !complete {
			return 0
		}
		d.features.Kitty = bytes.HasSuffix(answer, []byte(";OK"))
		return len(answer) + 2
	case text == "b" || text == "f": // how macOS sends Option with an arrow
		k := Typed(Left)
		if k.Control = true; text == "f" {
			k.Code, k.Base = Right, Right
		}
		d.add(k)
		return 2
	}
	d.character(Escape)
	return 1
}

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
	const pasteStart, pasteEnd, cellSize = 200, 201, 6
	text, isAnswer := strings.CutPrefix(text, "?")
	switch p := parameters(strings.Split(text, ";")); {
	case isAnswer && final == 'u':
		d.features.Releases = true
	case isAnswer && final == 'c':
		if d.features.Sixel = slices.Contains(p[1:], "4"); d.Answered != nil {
			d.Answered(d.features)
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
		1: Home, 3: Delete, 4: End, 7: Home, 8: End, 11: F0 + 1, 12: F0 + 2, 13: F0 + 3, 14: F0 + 4,
		15: F0 + 5, 17: F0 + 6, 18: F0 + 7, 19: F0 + 8, 20: F9, 21: F0,
	}
	if n >= len(codes) {
		return 0
	}
	return codes[n]
}

// kittyKey reads a report of kitty's keyboard protocol: the key, then the
// modifiers and event, then the text that it types.
func kittyKey(p parameters) Key {
	const firstNamed, keypadEnter = 57344, 57414
	const leftShift, leftControl, rightShift, rightControl = 57441, 57442, 57447, 57448
	code := rune(p.at(0, 0))
	switch {
	case code == leftShift || code == rightShift:
		code = ShiftKey
	case code == leftControl || code == rightControl:
		code = ControlKey
	case code == keypadEnter:
		code = Return
	case code >= firstNamed:
		code = 0
	}
	k := modified(code, p)
	if text := rune(p.at(2, 0)); text != 0 {
		k.Code = text
	} else if k.Control && 'a' <= code && code <= 'z' {
		k.Code &= 0x1F
	}
	return k
}
