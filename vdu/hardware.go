package vdu

// The registers of the 6845 display controller that shape the picture.
const (
	columnsRegister     = 1
	rowsRegister        = 6
	blankingRegister    = 8
	lastLineRegister    = 9
	cursorStartRegister = 10
	cursorEndRegister   = 11
	startHighRegister   = 12
	startLowRegister    = 13
)

// Fields of those registers.
const (
	displayOff      = 0x30
	cursorLine      = 0x1F
	cursorStyle     = 0x60
	cursorHidden    = 0x20
	cursorFastBlink = 0x40
)

// Fields of the video ULA's control register.
const (
	teletextSelect = 0x02
	pixelRate      = 0x0C
	fastClock      = 0x10
)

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
	if register == cursorStartRegister {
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
func (s *Screen) start() int {
	return int(s.controller[startHighRegister])<<8 | int(s.controller[startLowRegister])
}

// fetch returns the byte that the hardware reads for one of the controller's
// addresses and a line within the row.
func (s *Screen) fetch(address, line int) byte {
	if address&0x2000 != 0 {
		return s.video[0x3C00|address&0x800<<3|address&0x3FF]
	}
	addr := address&0x1FFF*8 + line
	if addr >= ramTop {
		addr -= [4]int{0x4000, 0x2000, 0x5000, 0x2800}[s.wrap]
	}
	return s.video[addr%ramTop]
}
