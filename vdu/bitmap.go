package vdu

import (
	"encoding/binary"
	"image"
)

// flashing is the bit of a physical colour that makes it alternate with its opposite.
const flashing = 8

// physical returns the colour of the nth pixel of a byte. The video ULA looks
// up the odd bits, and shifts the byte left for each pixel.
func physical(palette *[16]byte, b byte, n int) byte {
	b = b<<n | (1<<n - 1)
	return palette[b>>4&8|b>>3&4|b>>2&2|b>>1&1]
}

func steady(physical byte, flashOn bool) Colour {
	if physical&flashing != 0 && !flashOn {
		physical = ^physical
	}
	return Colour(physical) & white
}

// strips holds each byte as the image's pixels.
type strips [256][16]byte

func (a *appearance) strips(g geometry, flashOn bool) (all strips) {
	for b := range all {
		for x := range g.byteWidth {
			all[b][x] = byte(steady(physical(&a.palette, byte(b), x*8/g.cellWidth), flashOn))
		}
	}
	return all
}

func (s *Screen) drawBitmap(picture *image.Paletted, g geometry, flashOn bool) {
	a, corner := s.appearance(), g.bounds().Min
	strips := a.strips(g, flashOn)
	for row := range g.rows {
		for line := range g.cellHeight / 2 {
			pixels := picture.Pix[picture.PixOffset(corner.X, corner.Y+row*g.cellHeight+2*line):]
			s.drawLine(pixels, &strips, g, s.wrap, s.start()+row*g.stride, line)
		}
	}
}

// drawLine draws a line of the row at one of the controller's addresses, two pixels high.
func (s *Screen) drawLine(pixels []byte, strips *strips, g geometry, wrap byte, address, line int) {
	if line >= 8 {
		return // the black gap between rows
	}
	width := g.columns * g.cellWidth
	for i := range width / g.byteWidth {
		copy(pixels[i*g.byteWidth:], strips[s.fetch(wrap, address+i, line)][:g.byteWidth])
	}
	copy(pixels[Width:], pixels[:width])
}

func (s *Screen) bitmapCells(dst []Cell, g geometry, flashOn bool) []Cell {
	bytes := g.cellWidth / g.byteWidth
	pixels := 8 / bytes
	var strips [256]uint32 // each byte as physical colours, four bits a pixel
	for b := range strips {
		for n := range pixels {
			strips[b] = strips[b]<<4 | uint32(physical(&s.palette, byte(b), n))
		}
	}
	for row := range g.rows {
		for column := range g.columns {
			address := s.start() + row*g.stride + column*bytes
			var lines [8]uint32
			for line := range lines {
				for i := range bytes {
					lines[line] = lines[line]<<(4*pixels) | strips[s.fetch(s.wrap, address+i, line%(g.cellHeight/2))]
				}
			}
			dst = append(dst, recognise(&lines, flashOn))
		}
	}
	return dst
}

// recognise finds the character in eight lines of eight four-bit colours.
func recognise(lines *[8]uint32, flashOn bool) Cell {
	const everyPixel = 0x11111111
	paper := lines[0] & 15 // no character reaches the top right pixel
	ink, twoColours := paper, true
	var shape uint64
	var all uint32
	for _, line := range lines {
		all |= line
		if shape <<= 8; line == paper*everyPixel {
			continue
		}
		for x := range 8 {
			if colour := line >> (4 * x) & 15; colour != paper {
				twoColours = twoColours && (ink == paper || ink == colour)
				ink = colour
				shape |= 1 << x
			}
		}
	}
	cell := Cell{
		Foreground: steady(byte(ink), flashOn),
		Background: steady(byte(paper), flashOn),
		Flash:      all&(flashing*everyPixel) != 0,
	}
	if shape == 0 {
		cell.Foreground = cell.Background ^ white // so that a terminal's cursor shows
	}
	if twoColours {
		cell.Rune = fontRune(shape)
	}
	return cell
}

// fontRune returns the character of the built-in font that has a shape, or 0.
func fontRune(shape uint64) rune {
	for i := range font[:solidBlock-' '] {
		if binary.BigEndian.Uint64(font[i][:]) == shape {
			if i+' ' == pound {
				return '£'
			}
			return rune(i + ' ')
		}
	}
	return 0
}
