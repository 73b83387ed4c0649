package vdu

import (
	"image"
	"slices"
)

// A split is a frame in which the hardware's settings changed on the way down.
// It holds the settings alone: the picture is of screen memory as it is now.
type split struct {
	lines []scanLine // from the first that is shown to the last
	main  appearance // that of the most lines
}

// newSplit returns nil for a frame that is better shown from the registers.
func newSplit(lines []scanLine) *split {
	for len(lines) > 0 && !lines[0].shown {
		lines = lines[1:]
	}
	for len(lines) > 0 && !lines[len(lines)-1].shown {
		lines = lines[:len(lines)-1]
	}
	if !slices.ContainsFunc(lines, func(l scanLine) bool { return l.shown && !l.teletext() }) {
		return nil
	}
	spare := max(len(lines)-Height/2, 0)
	s := &split{lines: slices.Clone(lines[spare/2:][:len(lines)-spare])}
	var counts [256]int // by the ULA's control register
	for _, l := range s.lines {
		if l.shown && !l.teletext() {
			if counts[l.control]++; counts[l.control] >= counts[s.main.control] {
				s.main = l.appearance
			}
		}
	}
	return s
}

func (s *split) geometry() geometry {
	g := s.main.geometry()
	g.rows = 2 * len(s.lines) / g.cellHeight
	return g
}

func (s *Screen) drawSplit(picture *image.Paletted, flashOn bool) {
	lines := s.split.lines
	top := min(s.split.geometry().bounds().Min.Y, Height-2*len(lines))
	for len(lines) > 0 {
		n := 1
		for n < len(lines) && lines[n].appearance == lines[0].appearance && lines[n].shown == lines[0].shown {
			n++
		}
		if lines[0].shown {
			s.drawBand(picture.Pix[top*Width:], lines[:n], flashOn)
		}
		lines, top = lines[n:], top+2*n
	}
}

// drawBand draws lines that all have the same appearance.
func (s *Screen) drawBand(pixels []byte, lines []scanLine, flashOn bool) {
	a := &lines[0].appearance
	g := a.geometry()
	if !a.teletext() {
		strips := a.strips(g, flashOn)
		for y, l := range lines {
			s.drawLine(pixels[2*y*Width+g.bounds().Min.X:], &strips, g, a.wrap, l.address, int(l.line))
		}
		return
	}
	// Double height runs from row to row, so teletext is drawn as a page and cut.
	g.rows = Height / teletextHeight
	page := newPicture()
	drawTeletext(page, g, s.teletextCells(nil, g, lines[0].address, flashOn))
	for y, l := range lines {
		row := (l.address - lines[0].address) / max(g.stride, 1)
		if row >= 0 && row < g.rows && int(l.line) < teletextHeight/2 {
			from := g.bounds().Min.Y + row*teletextHeight + 2*int(l.line)
			copy(pixels[2*y*Width:], page.Pix[from*Width:][:2*Width])
		}
	}
}

// splitCells reads the cells back from the picture.
func (s *Screen) splitCells(dst []Cell, g geometry, flashOn bool) []Cell {
	picture, corner := s.Image(flashOn), g.bounds().Min
	for i := range g.rows * g.columns {
		at := corner.Add(image.Pt(i%g.columns*g.cellWidth, i/g.columns*g.cellHeight))
		var lines [8]uint32
		for n := range 64 {
			colour := picture.ColorIndexAt(at.X+n%8*g.cellWidth/8, at.Y+n/8*2%g.cellHeight)
			lines[n/8] = lines[n/8]<<4 | uint32(colour)
		}
		dst = append(dst, recognise(&lines, flashOn))
	}
	return dst
}
