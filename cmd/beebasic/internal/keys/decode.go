// Package keys reads what a terminal sends, and finds the same keys on the BBC
// Micro's keyboard.
package keys

import (
	"bytes"
	"slices"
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
	Break
	ShiftKey
	ControlKey
	CapsLockKey
	F0
	F9 = F0 + 9
)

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
	case text == "" || text == "O" || text == "_" || text == "[[" && len(b) < 4:
		return 0
	case text == "[[": // the Linux console's F1 to F5
		if 'A' <= b[3] && b[3] <= 'E' {
			d.add(Typed(F0 + 1 + rune(b[3]-'A')))
		}
		return 4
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
	case text[0] == Backspace || text[0] == '\b', len(text) == 1 && ' ' <= text[0] && text[0] < Backspace && !d.pasting:
		d.add(withAlt(text[0]))
		return 2
	}
	d.character(Escape)
	return 1
}

// withAlt returns what a key means with Alt, which a terminal sends as ESC and
// the key. Those that shells use for words are given as Ctrl with the same
// effect, and the rest mean nothing.
func withAlt(char byte) Key {
	k := Typed(map[byte]rune{'b': Left, 'f': Right, 'd': Delete, Backspace: Backspace, '\b': Backspace}[char])
	k.Control = true
	return k
}
