package terminal

import "slices"

// vduStatus is the address of the VDU driver's flags.
const vduStatus = 0xD0

// needsScreen reports whether scrolling text cannot show what a code does.
func needsScreen(code byte, teletext bool) bool {
	const atGraphics, up, cls, clg, palette, mode, plot, window, home, tab = 5, 11, 12, 16, 19, 22, 25, 28, 30, 31
	const firstUserDefined = 224
	switch code {
	case up, cls, mode, window, home, tab:
		return true
	case atGraphics, clg, palette, plot:
		return !teletext
	}
	return code >= firstUserDefined && !teletext
}

// noticePokes takes the screen over if it has changed with nothing printed.
func (t *Terminal) noticePokes() {
	const cursorEditing = 0x40
	if t.onScreen || !t.HasKeyboard() { // the echo of piped keys is not reported
		return
	}
	before, printed := t.before, t.printed
	t.remember()
	t.onScreen = !printed && t.machine.Peek(vduStatus)&cursorEditing == 0 && !slices.Equal(before, t.before)
}

func (t *Terminal) remember() { t.before, t.printed = t.machine.Screen().Cells(nil, true), false }
