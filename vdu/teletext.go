package vdu

// Teletext's control codes, without the top bit, which the hardware ignores.
const (
	textRed         = 0x01 // to textWhite
	textWhite       = 0x07
	flashCode       = 0x08
	steadyCode      = 0x09
	normalHeight    = 0x0C
	doubleHeight    = 0x0D
	mosaicRed       = 0x11 // to mosaicWhite
	mosaicWhite     = 0x17
	concealCode     = 0x18
	contiguousCode  = 0x19
	separatedCode   = 0x1A
	blackBackground = 0x1C
	newBackground   = 0x1D
	holdCode        = 0x1E
	releaseCode     = 0x1F
)

// A teletextRow is the state of the SAA5050 character generator along one row.
type teletextRow struct {
	ink, paper                         Colour
	mosaics, separated, flash, conceal bool
	double, hasDouble, lower           bool // lower: the row above has the top halves
	hold, heldSeparated                bool
	held                               uint8
}

func (s *Screen) teletextCells(dst []Cell, g geometry, start int, flashOn bool) []Cell {
	var r teletextRow
	for row := range g.rows {
		r = teletextRow{ink: white, lower: r.hasDouble && !r.lower}
		for column := range g.columns {
			dst = append(dst, r.next(s.fetch(s.wrap, start+row*g.stride+column, 0)&0x7F, flashOn))
		}
	}
	return dst
}

// next returns the cell for the row's next code.
func (r *teletextRow) next(code byte, flashOn bool) Cell {
	r.obeyAt(code)
	cell := Cell{Rune: ' ', Foreground: r.ink, Background: r.paper, Flash: r.flash}
	if r.double {
		if cell.Half = Top; r.lower {
			cell.Half = Bottom
		}
	}
	isMosaic := r.mosaics && code&0x20 != 0
	switch {
	case isMosaic:
		r.held, r.heldSeparated = code&0x1F|code&0x40>>1, r.separated
	case !r.mosaics || code < ' ' && !r.hold:
		r.held = 0 // unlike the standard, the chip forgets at any code that it does not hold over
	}
	switch {
	case r.conceal || r.flash && !flashOn || r.lower && !r.double:
	case isMosaic || code < ' ':
		cell.Rune, cell.Mosaic, cell.Separated = mosaicRune(r.held), r.held, r.held != 0 && r.heldSeparated
	default:
		cell.Rune = teletextRune(code)
	}
	r.obeyAfter(code)
	return cell
}

// obeyAt carries out the codes that take effect in their own cell.
func (r *teletextRow) obeyAt(code byte) {
	switch code {
	case steadyCode:
		r.flash = false
	case normalHeight, doubleHeight:
		if double := code == doubleHeight; double != r.double {
			r.double, r.hasDouble, r.held = double, true, 0
		}
	case concealCode:
		r.conceal = true
	case contiguousCode, separatedCode:
		r.separated = code == separatedCode
	case blackBackground:
		r.paper = black
	case newBackground:
		r.paper = r.ink
	case holdCode:
		r.hold = true
	}
}

// obeyAfter carries out the codes that take effect in the next cell.
func (r *teletextRow) obeyAfter(code byte) {
	switch {
	case textRed <= code && code <= textWhite, mosaicRed <= code && code <= mosaicWhite:
		r.ink, r.mosaics, r.conceal = Colour(code)&white, code >= mosaicRed, false
	case code == flashCode:
		r.flash = true
	case code == releaseCode:
		r.hold = false
	}
}

// teletextSymbols are the characters of the British teletext set that are not ASCII's.
var teletextSymbols = [128]rune{
	'#': '£', '[': '←', '\\': '½', ']': '→', '^': '↑', '_': '#',
	'`': '—', '{': '¼', '|': '‖', '}': '¾', '~': '÷', solidBlock: '■',
}

func teletextRune(code byte) rune {
	if symbol := teletextSymbols[code]; symbol != 0 {
		return symbol
	}
	return rune(code)
}

// mosaicRune returns the block character for six bits. Unicode's sextants
// leave out the four patterns that it already had.
func mosaicRune(bits uint8) rune {
	const leftHalf, rightHalf, full = 0b010101, 0b101010, 0b111111
	switch bits {
	case 0:
		return ' '
	case leftHalf:
		return '▌'
	case rightHalf:
		return '▐'
	case full:
		return '█'
	}
	return 0x1FB00 + rune(bits-1-bits/leftHalf)
}
