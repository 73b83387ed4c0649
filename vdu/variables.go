package vdu

// The driver's variables, at their addresses in MOS 1.20.
const (
	status       = 0xD0
	pixelMask    = 0xD1 // the bits of the last point plotted or read
	textOr       = 0xD2
	textEor      = 0xD3
	graphicsOr   = 0xD4
	graphicsEor  = 0xD5
	pixelCell    = 0xD6 // the cell of the last point plotted or read
	cursorCell   = 0xD8 // the cell at the text cursor
	rowTable     = 0xE0 // points to the offset of each text row, high byte first
	firstFreeRAM = 0x243
	userRAM      = 0x244 // the first page above the soft characters
	explosion    = 0x246
	controlCopy  = 0x248 // the last byte sent to the video ULA's control register
	paletteCopy  = 0x249
	pagedLines   = 0x269
	queueLength  = 0x26A // minus the number of parameters still to come
	tvShift      = 0x290 // the parameters of *TV
	tvInterlace  = 0x291

	windowLow      = 0x300 // the graphics window's corners, in pixels
	windowHigh     = 0x304
	textLeft       = 0x308
	textBottom     = 0x309
	textRight      = 0x30A
	textTop        = 0x30B
	origin         = 0x30C
	userCursor     = 0x310 // the graphics cursor in a program's units
	previousCursor = 0x314 // in pixels
	cursorX        = 0x318
	cursorY        = 0x319
	pixelLine      = 0x31A // the line within pixelCell
	queue          = 0x31B
	plotTarget     = 0x320 // PLOT's parameters, which it converts to pixels
	queueEnd       = 0x324
	graphicsCursor = 0x324 // in pixels
	underCursor    = 0x338 // the character that the editing block hides in MODE 7
	cursorAddress  = 0x34A // cursorCell before it wraps round
	windowBytes    = 0x34C
	screenPage     = 0x34E
	cellBytes      = 0x34F
	screenTop      = 0x350 // the address of the top left cell
	rowBytes       = 0x352
	screenPages    = 0x354
	currentMode    = 0x355
	memoryMap      = 0x356
	textColour     = 0x357 // foreground, then background, as screen bytes
	textBackground = 0x358
	graphicsColour = 0x359 // likewise
	graphicsAction = 0x35B // likewise
	cursorShape    = 0x35F
	colourMask     = 0x360 // colours less one; zero for teletext
	lastPixel      = 0x361 // pixels in a byte less one; zero with no graphics
	leftPixelMask  = 0x362
	rightPixelMask = 0x363
	otherCursorX   = 0x364 // whichever cursor is not in use during editing
	otherCursorY   = 0x365
	editingBlock   = 0x366
	softFlags      = 0x367 // a bit for each group of 32 characters that is in RAM
	softPages      = 0x368 // the page of each group from 32 up
	palette        = 0x36F
	variablesEnd   = 0x37F
)

// The bits of status.
const (
	printerOn    = 0x01
	noScrolling  = 0x02
	pagedMode    = 0x04
	textWindowed = 0x08
	graphicsText = 0x20
	editing      = 0x40
	disabled     = 0x80
)

// ramTop is where screen memory ends and ROM begins.
const ramTop = 0x8000

// memory is a 6502's address space.
type memory [0x10000]byte

func (m *memory) word(addr uint16) uint16 { return uint16(m[addr]) | uint16(m[addr+1])<<8 }

func (m *memory) setWord(addr, v uint16) { m[addr], m[addr+1] = byte(v), byte(v>>8) }

// writable returns as many of the n bytes from addr up as are RAM.
func (m *memory) writable(addr uint16, n int) []byte {
	return m[min(addr, ramTop):min(int(addr)+n, ramTop)]
}

// A point is a pair of coordinates. Like the original's, they wrap at 16 bits.
type point struct{ x, y int16 }

func (p point) plus(q point) point  { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point { return point{p.x - q.x, p.y - q.y} }

func (m *memory) point(addr uint16) point { return point{int16(m.word(addr)), int16(m.word(addr + 2))} }

func (m *memory) setPoint(addr uint16, p point) {
	m.setWord(addr, uint16(p.x))
	m.setWord(addr+2, uint16(p.y))
}

// is reports whether any of the bits is set in the status byte.
func (d *Driver) is(bits byte) bool { return d.vars[status]&bits != 0 }
