package vdu

// Characters come in groups of 32, a page each. A group is read from the font
// until one of its characters is defined; those from 128 up are always in RAM.

const (
	fontAddress = 0xC000
	softPage    = 0x0C // shared by every group that has no page of its own
	pound       = 0x60
	solidBlock  = 0x7F
)

func installFont(m *memory) {
	for i := range font {
		copy(m[fontAddress+8*i:], font[i][:])
	}
}

// glyphAddress returns where the shape of a character is now.
func (d *Driver) glyphAddress(c byte) uint16 {
	group := uint16(c / 32)
	page := fontAddress>>8 - 1 + group%4
	if d.vars[softFlags]&(0x80>>group) != 0 {
		page = uint16(d.vars[softPages-1+group])
	}
	return page<<8 | uint16(c%32)*8
}

// Glyph returns the shape of a character, top line first, as OSWORD 10 does.
func (d *Driver) Glyph(c byte) [8]byte { return [8]byte(d.video[d.glyphAddress(c):]) }

// define is VDU 23 for a character.
func (d *Driver) define(c byte, glyph [8]byte) {
	first := c &^ 31
	old := d.glyphAddress(first)
	d.vars[softFlags] |= 0x80 >> (c / 32)
	copy(d.video.writable(d.glyphAddress(first), 256), d.video[old:])
	copy(d.video.writable(d.glyphAddress(c), 8), glyph[:])
	d.cycles += defineCycles
}

// ExplodeFont is OSBYTE 20. It restores characters 32 to 127, and gives up to
// six groups of characters a page each, from the page in &243 up. Unless the
// driver came from [NewShadow], it leaves the next free page in &244.
func (d *Driver) ExplodeFont(pages byte) {
	v := d.vars
	groups := [...]uint16{160, 192, 224, 32, 64, 96}
	pages = min(pages, byte(len(groups)))
	v[explosion], v[softFlags] = pages, 0x0F
	fill(v[softPages:palette], softPage)
	first := byte(softPage + 1)
	if v == d.video {
		first = v[firstFreeRAM]
		v[userRAM] = first + pages
	}
	for i, c := range groups[:pages] {
		v[softPages-1+c/32] = first + byte(i)
	}
}
