package keys

import (
	"strings"
	"unicode"

	"github.com/beebasic/beebasic/tokenizer"
)

// The codes that the BBC Micro's keyboard gives its special keys.
const (
	bbcFunction = 0x80
	bbcCopy     = 0x8B // then left, right, down and up
	bbcShifted  = 0x10
)

// IsModifier reports whether a key is only held down, and types nothing.
func (k Key) IsModifier() bool { return ShiftKey <= k.Code && k.Code <= CapsLockKey }

// BBC returns the code that a key puts in the keyboard buffer, if any.
func (k Key) BBC() (code byte, ok bool) {
	if code, ok = bbcCode(k.Code); k.Shift && F0 <= k.Code && k.Code <= F9 {
		code += bbcShifted
	}
	return code, ok && !k.Released
}

func bbcCode(key rune) (code byte, ok bool) {
	switch {
	case key <= Backspace:
		return byte(key), true
	case key == Delete:
		return Backspace, true
	case End <= key && key <= Up:
		return bbcCopy + byte(key-End), true
	case F0 <= key && key <= F9:
		return bbcFunction + byte(key-F0), true
	case key > unicode.MaxRune:
		return 0, false
	}
	// In a listing, the letters of Polish and other alphabets are escapes. They are not here.
	if code, ok = tokenizer.FromRune(key); !ok || key > unicode.MaxLatin1 && unicode.IsLetter(key) {
		return '?', true
	}
	return code, true
}

// The negative INKEY numbers of the keys that type nothing.
const (
	InkeyShift    = -1
	InkeyControl  = -2
	inkeyCapsLock = -65
)

// Inkey returns the number by which INKEY knows a key, or 0 if there is none.
func (k Key) Inkey() int {
	// The keyboard's matrix, from its second row. Each row starts 16 numbers on.
	const matrix = "" +
		"Q345\x848\x87-^\x8C" +
		"\x80WET7I90_\x8E" +
		"12DR6UOP[\x8F" +
		"\x00AXFYJK@:\r" +
		"\x00SCGHNL;]\x7F" +
		"\tZ VBM,./\x8B" +
		"\x1B\x81\x82\x83\x85\x86\x88\x89\\\x8D"
	// A PC has its apostrophe where games expect the colon.
	const shifted, unshifted = "!\"#$%&()=~|{}+*<>?`'", "12345689-^\\[];:,./_:"
	code, ok := bbcCode(k.Base)
	switch {
	case k.Base == ShiftKey:
		return InkeyShift
	case k.Base == ControlKey:
		return InkeyControl
	case k.Base == CapsLockKey:
		return inkeyCapsLock
	case !ok || code == 0:
		return 0
	case 'a' <= code && code <= 'z':
		code -= 'a' - 'A'
	case strings.IndexByte(shifted, code) >= 0:
		code = unshifted[strings.IndexByte(shifted, code)]
	}
	if i := strings.IndexByte(matrix, code); i >= 0 {
		return -1 - (16*(1+i/10) + i%10)
	}
	return 0
}
