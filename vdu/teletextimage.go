package vdu

import (
	"image"
	"slices"
)

// The size of a teletext cell in the image.
const (
	teletextWidth  = 16
	teletextHeight = 20
)

// A teletextShape has a bit for each pixel of a cell, with the leftmost highest.
type teletextShape [teletextHeight]uint16

func drawTeletext(picture *image.Paletted, g geometry, cells []Cell) {
	corner := g.bounds().Min
	for i, cell := range cells {
		shape := mosaicShape(cell.Mosaic, cell.Separated)
		if cell.Mosaic == 0 && cell.Rune != ' ' {
			shape = letterShape(cell.Rune)
		}
		at := picture.PixOffset(corner.X+i%g.columns*teletextWidth, corner.Y+i/g.columns*teletextHeight)
		colours := [2]byte{byte(cell.Background), byte(cell.Foreground)}
		for y := range teletextHeight {
			bits := shape[y]
			if cell.Half != Whole {
				bits = shape[(y+int(cell.Half-Top)*teletextHeight)/2]
			}
			pixels := picture.Pix[at+y*Width:][:teletextWidth]
			for x := range pixels {
				pixels[x] = colours[bits>>(teletextWidth-1-x)&1]
			}
		}
	}
}

func mosaicShape(bits uint8, separated bool) (shape teletextShape) {
	left, right, gap := uint16(0xFF00), uint16(0x00FF), 0
	if separated {
		left, right, gap = 0x3F00, 0x003F, 2
	}
	tops := [...]int{0, 6, 14, teletextHeight}
	for band := range 3 {
		for y := tops[band]; y < tops[band+1]-gap; y++ {
			shape[y] = uint16(bits&1)*left | uint16(bits>>1&1)*right
		}
		bits >>= 2
	}
	return shape
}

// dotPixels gives the pixels of a letter's five columns of dots, rightmost
// first. Alternating their widths makes up 16 and keeps letters symmetrical.
var dotPixels = [5]uint16{0x000E, 0x0030, 0x01C0, 0x0600, 0x3800}

// letterShape enlarges a character of the font. Like the SAA5050, it smooths
// diagonals by filling the corners between dots that touch only at a point.
func letterShape(r rune) (shape teletextShape) {
	if code := slices.Index(teletextSymbols[:], r); code >= 0 {
		r = rune(code)
	}
	var dots [teletextHeight/2 + 2]byte // with an empty line above and below the cell
	copy(dots[2:], teletextFont[r-' '][:])
	for y := range shape {
		line, near := dots[y/2+1], dots[y/2+y%2*2]
		for x, pixels := range dotPixels {
			if line>>x&1 != 0 {
				shape[y] |= pixels
			}
			if pair := line >> x & 3; (pair == 1 || pair == 2) && near>>x&3 == pair^3 {
				join := (pixels + pixels&-pixels) // the first pixel of the next column
				shape[y] |= join<<1 | join | join>>1 | join>>2
			}
		}
	}
	return shape
}
