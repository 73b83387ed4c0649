package vdu

// Where the original has its tables of modes and colours. The driver does not
// read them, but programs do, to draw for themselves or to set up a mode.
const (
	fourPixelMasks = 0xC31F // for each set of four pixels in a byte
	twoPixelMasks  = 0xC32F
	pixelMasks     = 0xC407 // for each pixel, in bytes of two, four and eight
	colourBytes    = 0xC424 // for each colour, in modes of 2, 4 and 16

	// These have an entry for each mode.
	lastRows, lastColumns, controls, cellSizes = 0xC3E7, 0xC3EF, 0xC3F7, 0xC3FF
	colourMasks, lastPixels, layoutNumbers     = 0xC414, 0xC43A, 0xC440

	// These have one for each layout.
	highWraps, lowWraps     = 0xC44B, 0xC44F // what to write to the system VIA's latch
	sizePages, startPages   = 0xC459, 0xC45E
	lastRegisters, settings = 0xC469, 0xC46E // of the display controller

	// These have one for rows of 40, 320 and 640 bytes: the low byte of each value.
	rowSizes, rowTables = 0xC463, 0xC466
)

// installTables writes them. Some overlap by a byte, where they agree or the later one wins.
func installTables(m *memory) {
	installRowTables(m)
	for i := range 16 {
		m[fourPixelMasks+i] = byte(i) * 0x11
		m[twoPixelMasks+i%4] = byte(i%4) * 0x55
		m[colourBytes+2+4+i] = byte(i&1*0x03 | i&2*0x06 | i&4*0x0C | i&8*0x18)
	}
	copy(m[colourBytes:], []byte{0x00, 0xFF, 0x00, 0x0F, 0xF0, 0xFF})
	masks := m[pixelMasks:pixelMasks]
	for _, last := range [...]byte{1, 3, 7} {
		for pixel := range last + 1 {
			masks = append(masks, leftmostPixel(last)>>pixel)
		}
	}
	for i, mode := range modes {
		l := &layouts[mode.layout]
		m[lastRows+i], m[lastColumns+i], m[controls+i] = l.rows-1, mode.columns-1, mode.control
		m[cellSizes+i] = byte(l.rowBytes / uint16(mode.columns))
		m[colourMasks+i], m[lastPixels+i], m[layoutNumbers+i] = mode.colourMask, mode.lastPixel, mode.layout
	}
	for i := len(layouts) - 1; i >= 0; i-- {
		l := &layouts[i]
		m[highWraps+i], m[lowWraps+i] = 5|l.wrap>>1<<3, 4|l.wrap&1<<3
		m[sizePages+i], m[startPages+i] = byte((ramTop-l.start)>>8), byte(l.start>>8)
		m[lastRegisters+i] = byte((i+1)*len(l.controller) - 1)
		copy(m[settings+i*len(l.controller):], l.controller[:])
	}
	copy(m[rowSizes:], []byte{40, 320 & 0xFF, 640 & 0xFF})
	copy(m[rowTables:], []byte{teletextRowTable & 0xFF, bitmapRowTable & 0xFF, bitmapRowTable & 0xFF})
}
