package vdu

// The registers of the 6845 display controller that shape the picture.
const (
	columnsRegister     = 1
	lastRowRegister     = 4
	adjustRegister      = 5 // lines after the last row
	rowsRegister        = 6
	syncRowRegister     = 7
	blankingRegister    = 8
	lastLineRegister    = 9
	cursorStartRegister = 10
	cursorEndRegister   = 11
	startHighRegister   = 12
	startLowRegister    = 13
)

// Fields of those registers.
const (
	interlace       = 0x01
	interlaceVideo  = 0x03 // each frame has every other line of a row
	displayOff      = 0x30
	cursorLine      = 0x1F
	cursorStyle     = 0x60
	cursorHidden    = 0x20
	cursorFastBlink = 0x40
)

// Fields of the video ULA's control register.
const (
	flashSelect    = 0x01
	teletextSelect = 0x02
	pixelRate      = 0x0C
	fastClock      = 0x10
)

// registers are the state of the video hardware.
type registers struct {
	controller [32]byte // the 6845's
	control    byte     // the video ULA's
	palette    [16]byte // the video ULA's physical colours
	wrap       byte     // chooses how far addresses go back at the top of RAM
}

// An appearance is as much of that as turns a row's bytes into pixels.
type appearance struct {
	palette                         [16]byte
	control, wrap, stride, rowLines byte
}

func (r *registers) appearance() appearance {
	return appearance{r.palette, r.control, r.wrap, r.controller[columnsRegister], r.controller[lastLineRegister]%32 + 1}
}

func (a *appearance) teletext() bool { return a.control&teletextSelect != 0 }

func (r *registers) blanked() bool { return r.controller[blankingRegister]&displayOff == displayOff }

// lastLine counts the lines of a row that are in one frame, from 0.
func (r *registers) lastLine() byte {
	if r.controller[blankingRegister]&interlaceVideo == interlaceVideo {
		return r.controller[lastLineRegister] % 32 / 2
	}
	return r.controller[lastLineRegister] % 32
}

// WriteHardware takes a write to an address in page &FE. The display
// controller (&FE00), the video ULA (&FE20) and the latch that sets the size of
// the screen (&FE40) affect the picture; other addresses are ignored.
func (d *Driver) WriteHardware(addr uint16, b byte) {
	s := &d.screen
	switch {
	case addr&^6 == 0xFE00:
		s.selected = b
	case addr&^6 == 0xFE01:
		s.controller[s.selected%32] = b
	case addr&^14 == 0xFE20:
		s.control = b
	case addr&^14 == 0xFE21:
		s.palette[b>>4] = b&15 ^ 7
	case addr == 0xFE40 && b&6 == 4:
		s.wrap = s.wrap&^(1<<(b&1)) | b>>3&1<<(b&1)
	}
}

// setController is VDU 23,0.
func (d *Driver) setController(register, value byte) {
	switch {
	case register == syncRowRegister:
		value += d.vars[tvShift] + 1
	case register == blankingRegister && value < 0x80:
		value ^= d.vars[tvInterlace] & interlace
	case register == cursorStartRegister:
		if d.vars[cursorShape] = value; d.is(graphicsText) {
			return
		}
	}
	d.screen.controller[register%32] = value
}

func (d *Driver) showCursor(on bool) {
	shape := byte(cursorHidden)
	if on {
		shape = d.vars[cursorShape]
	}
	d.screen.controller[cursorStartRegister] = shape
}

// setScreenTop scrolls the hardware, so that the picture begins at addr.
func (d *Driver) setScreenTop(addr uint16) {
	d.vars.setWord(screenTop, addr)
	if d.vars[currentMode] >= teletextMode {
		addr = (addr - 0x7400) ^ 0x2000
	} else {
		addr /= 8
	}
	d.screen.controller[startHighRegister], d.screen.controller[startLowRegister] = byte(addr>>8), byte(addr)
}

// start is the controller's address for the top left of the picture.
func (r *registers) start() int {
	return int(r.controller[startHighRegister])<<8 | int(r.controller[startLowRegister])
}

// fetch returns the byte that the hardware reads for one of the controller's
// addresses and a line within the row.
func (s *Screen) fetch(wrap byte, address, line int) byte {
	if address&0x2000 != 0 {
		return s.video[0x3C00|address&0x800<<3|address&0x3FF]
	}
	addr := address&0x1FFF*8 + line
	if addr >= ramTop {
		addr -= [4]int{0x4000, 0x2000, 0x5000, 0x2800}[wrap]
	}
	return s.video[addr%ramTop]
}
