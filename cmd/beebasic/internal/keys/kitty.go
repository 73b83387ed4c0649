package keys

import (
	"strings"
	"unicode"
)

// PushKitty turns on kitty's keyboard protocol, with releases, every key, the
// text that it types and its place on a US keyboard. PopKitty undoes that.
const PushKitty, PopKitty = "\x1B[>31u", "\x1B[<u"

// kittyKey reads a report of kitty's keyboard protocol: the key, as it is, with
// SHIFT and on a US keyboard; then the modifiers and event; then its text.
func kittyKey(p parameters) Key {
	code := kittyCode(rune(p.at(0, 0)))
	k := modified(code, p)
	// Ctrl-C and a game's Z and X must work in any alphabet.
	if onUS := rune(p.at(0, 2)); onUS != 0 && code > unicode.MaxASCII && code <= unicode.MaxRune {
		k.Base = onUS
	}
	if text := rune(p.at(2, 0)); text != 0 {
		k.Code = text
	} else if control, ok := controlCode(k.Base); ok && k.Control {
		k.Code = control
	}
	return k
}

// kittyCode returns the key that one of the protocol's numbers stands for, or 0.
func kittyCode(n rune) rune {
	const firstNamed, capsLock, pause, firstOfKeypad = 57344, 57358, 57362, 57399
	const leftShift, leftControl, rightShift, rightControl = 57441, 57442, 57447, 57448
	keypad := append([]rune("0123456789./*-+\r=,"), Left, Right, Up, Down, 0, 0, Home, End, 0, Delete)
	switch {
	case n < firstNamed:
		return n
	case n == leftShift || n == rightShift:
		return ShiftKey
	case n == leftControl || n == rightControl:
		return ControlKey
	case n == capsLock:
		return CapsLockKey
	case n == pause:
		return Break
	case n >= firstOfKeypad && int(n-firstOfKeypad) < len(keypad):
		return keypad[n-firstOfKeypad]
	}
	return 0
}

// controlCode returns what a terminal without the protocol sends for Ctrl and a key.
func controlCode(key rune) (code rune, ok bool) {
	const mask = 0x1F
	switch {
	case 'a' <= key && key <= 'z', strings.ContainsRune(`[\]^_`, key):
		return key & mask, true
	case key == '6':
		return '^' & mask, true
	case key == '-' || key == '/':
		return '_' & mask, true
	}
	return 0, false
}
