package vdu

// A pattern is a screen byte for each line of a character cell, from the top.
type pattern [8]byte

// Each 16 in a GCOL action chooses the next pattern.
const actionsPerPattern = 16

// patterns is what the Graphics Extension ROM remembers between commands.
type patterns struct {
	fills      [4]pattern
	dashes     pattern // a bit for each point of a dotted line
	dashLength int     // how many of those are used
	nextDash   int
}

// defaultFills has the top four lines of each pattern, which the rest repeat.
// They are for MODE 4, MODEs 1 and 5, MODE 2 and MODE 0.
var defaultFills = [4][4][4]byte{
	{{0xAA, 0x00, 0xAA, 0x00}, {0xAA, 0x55, 0xAA, 0x55}, {0xFF, 0x55, 0xFF, 0x55}, {0x11, 0x22, 0x44, 0x88}},
	{{0xA5, 0x0F, 0xA5, 0x0F}, {0xA5, 0x5A, 0xA5, 0x5A}, {0xF0, 0x5A, 0xF0, 0x5A}, {0xF5, 0xFA, 0xF5, 0xFA}},
	{{0x0B, 0x07, 0x0B, 0x07}, {0x23, 0x13, 0x23, 0x13}, {0x0E, 0x0D, 0x0E, 0x0D}, {0x1F, 0x2F, 0x1F, 0x2F}},
	{{0xCC, 0x00, 0xCC, 0x00}, {0xCC, 0x33, 0xCC, 0x33}, {0xFF, 0x33, 0xFF, 0x33}, {0x03, 0x0C, 0x30, 0xC0}},
}

func twice(lines [4]byte) (p pattern) {
	copy(p[:], lines[:])
	copy(p[4:], lines[:])
	return p
}

func solid(b byte) pattern { return pattern{b, b, b, b, b, b, b, b} }

func (d *Driver) resetFills() {
	set := d.vars[currentMode] % 4
	if d.vars[currentMode] == 0 {
		set = 3
	}
	for i, lines := range defaultFills[set] {
		d.fills[i] = twice(lines)
	}
}

// DashLength returns the number of points after which a dotted line repeats.
func (d *Driver) DashLength() int { return d.dashLength }

// SetDashLength is *FX 163,242, for a length from 1 to 64. With 0 it restores
// the default dots.
func (d *Driver) SetDashLength(length byte) {
	if length == 0 {
		d.dashes, length = solid(0xAA), 8
	}
	d.dashLength, d.nextDash = int(min(length, 64)), 0
}

// dash reports whether the next point of a dotted line is drawn.
func (p *patterns) dash() bool {
	n := p.nextDash
	p.nextDash = (n + 1) % p.dashLength
	return p.dashes[n/8]<<(n%8)&0x80 != 0
}

// pattern returns the foreground or background colour, as a pattern.
func (d *Driver) pattern(ground uint16) pattern {
	switch n := int(d.vars[graphicsAction+ground] / actionsPerPattern); {
	case n == 0:
		return solid(d.vars[graphicsColour+ground])
	case n <= len(d.fills):
		return d.fills[n-1]
	}
	return d.dashes // which follow the fills in the ROM's workspace
}

// definePattern is the ROM's part of VDU 23.
func (d *Driver) definePattern(what byte, data [8]byte) Kind {
	switch what {
	case 2, 3, 4, 5:
		d.fills[what-2] = data
	case 6:
		d.dashes, d.nextDash = data, 0
	case 11:
		d.resetFills()
	case 12, 13, 14, 15:
		d.fills[what-12] = d.simplePattern(data)
	default:
		return Unknown
	}
	return Command
}

// simplePattern repeats a block of colours that is two wide and four high.
func (d *Driver) simplePattern(colours [8]byte) pattern {
	right := byte(0x55)
	if d.vars[currentMode] == 0 {
		right = 0x33 // two pixels, as they are so narrow
	}
	var lines [4]byte
	for i := range lines {
		lines[i] = d.colourByte(colours[2*i])&^right | d.colourByte(colours[2*i+1])&right
	}
	return twice(lines)
}
