package terminal

import (
	"bytes"
	"fmt"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/display"
)

// text writes the VDU stream as lines as wide as the terminal. Only printable
// characters and sequences of its own making come out.
type text struct {
	out     *bytes.Buffer
	machine *basic.Machine
	width   int

	column  int  // counted on across the terminal's wrapping
	used    bool // the line has something on it
	modeSet bool // codes from 160 up are no longer Latin-1
	colours look // from COLOUR
	look    look // for the next character
	shown   look // the terminal's
	mosaics bool
}

// A look is how a character is drawn. The zero value is the terminal's own
// colours, which stand for white on black.
type look struct {
	ink, paper  byte // ink is kept inverted
	flash, bold bool
}

const white = 7

// The control codes that scrolling text obeys.
const (
	vduBack     = 8
	vduForward  = 9
	vduDown     = 10
	vduReturn   = 13
	vduColour   = 17
	vduDefaults = 20
	vduMode     = 22
	vduDelete   = 127
)

func (t *text) write(code byte, parameters []byte) {
	switch code {
	case vduBack:
		t.back()
	case vduForward:
		t.put(' ')
	case vduDown:
		t.newLine()
	case vduReturn:
		if t.column > 0 {
			t.out.WriteByte('\r')
		}
		t.startLine()
	case vduColour:
		t.setColour(parameters[0])
	case vduDefaults:
		t.resetColours()
	case vduDelete:
		t.erase()
	default:
		if code >= ' ' {
			t.put(t.appearance(code))
		}
	}
}

// follow is told of the codes that go to the machine's screen instead.
func (t *text) follow(code byte) { t.modeSet = t.modeSet || code == vduMode }

func (t *text) put(char rune) {
	t.restyle(t.look)
	t.out.WriteRune(char)
	t.column, t.used = t.column+1, true
}

func (t *text) restyle(l look) {
	if l == t.shown {
		return
	}
	t.shown = l
	t.out.WriteString("\x1B[0")
	if l.bold {
		t.out.WriteString(";1")
	}
	if l.flash {
		t.out.WriteString(";5")
	}
	if l.ink != 0 || l.paper != 0 {
		fmt.Fprintf(t.out, ";3%d", l.ink^white)
	}
	if l.paper != 0 {
		fmt.Fprintf(t.out, ";4%d", l.paper)
	}
	t.out.WriteByte('m')
}

func (t *text) newLine() {
	t.restyle(look{})
	t.out.WriteString("\r\n")
	t.used = false
	t.startLine()
}

func (t *text) startLine() { t.column, t.look, t.mosaics = 0, t.colours, false }

// endLine finishes any line that is open.
func (t *text) endLine() {
	if t.used {
		t.newLine()
	}
}

// back moves left, which terminals will not do at either edge.
func (t *text) back() {
	if t.column == 0 {
		return
	}
	if t.column%t.width != 0 {
		t.out.WriteByte('\b')
	} else {
		// Whether or not the terminal has wrapped yet, it has after a space.
		fmt.Fprintf(t.out, " \x1B[A\x1B[%dG", t.width)
	}
	t.column--
}

func (t *text) erase() {
	if t.column > 0 {
		t.back()
		t.out.WriteString("\x1B[X")
	}
}

// setColour is COLOUR. Teletext has no use for it, so there it picks from the
// colours of MODE 2.
func (t *text) setColour(logical byte) {
	const background, flashing, colourMask, palette = 0x80, 8, 0x360, 0x36F
	physical := logical
	if mask := t.machine.Peek(colourMask); mask != 0 {
		physical = t.machine.Peek(palette + uint16(logical&mask&15))
	}
	if logical&background != 0 {
		t.colours.paper = physical & white
	} else {
		t.colours.ink, t.colours.flash = physical&white^white, physical&flashing != 0
	}
	t.look = t.colours
}

func (t *text) resetColours() { t.colours, t.look = look{}, look{} }

func (t *text) appearance(code byte) rune {
	const pound, firstControl, firstLatin1, solid = 96, 128, 160, 127
	switch teletext := t.machine.Screen().Teletext(); {
	case code >= firstControl && !teletext:
		return '▒'
	case code >= firstControl && code < firstLatin1:
		t.obeyTeletext(code)
		return ' '
	case t.mosaics && code&0x20 != 0:
		return display.Mosaic(code&0x1F | code&0x40>>1)
	case t.modeSet:
		code &= 0x7F
	}
	switch code {
	case pound:
		return '£'
	case solid:
		return '■'
	}
	return rune(code)
}

func (t *text) obeyTeletext(code byte) {
	const alphaRed, alphaWhite, flash, steady, normalHeight, doubleHeight = 129, 135, 136, 137, 140, 141
	const mosaicRed, mosaicWhite, blackBackground, newBackground = 145, 151, 156, 157
	switch {
	case alphaRed <= code && code <= alphaWhite, mosaicRed <= code && code <= mosaicWhite:
		t.look.ink, t.mosaics = code&white^white, code >= mosaicRed
	case code == flash || code == steady:
		t.look.flash = code == flash
	case code == normalHeight || code == doubleHeight:
		t.look.bold = code == doubleHeight
	case code == blackBackground:
		t.look.paper = 0
	case code == newBackground:
		t.look.paper = t.look.ink ^ white
	}
}
