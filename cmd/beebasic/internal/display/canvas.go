package display

import (
	"bytes"
	"image"
	"slices"

	"github.com/beebasic/beebasic/vdu"
)

// A canvas is the screen as the terminal's own pixels. It covers whole cells,
// so that a row of them can be sent again by itself.
type canvas struct {
	window        Window
	cell          image.Point
	size          image.Point // of the screen, once scaled
	columns, rows int
	shown         *image.Paletted // nil before the first painting
	kitty         kittyPicture
}

func newCanvas(w Window) *canvas {
	const maxHeight = 2 * vdu.Height
	c := &canvas{window: w, cell: w.Cell, kitty: newKittyPicture()}
	if c.cell.X <= 0 || c.cell.Y <= 0 {
		c.cell = image.Pt(10, 20) // a VT340's
	}
	columns, rows := w.Columns, w.Rows-1
	if w.MaxImage.X > 0 && w.MaxImage.Y > 0 {
		columns, rows = min(columns, w.MaxImage.X/c.cell.X), min(rows, w.MaxImage.Y/c.cell.Y)
	}
	height := max(min(rows*c.cell.Y, columns*c.cell.X*vdu.Height/vdu.Width, maxHeight), 1)
	if height < vdu.Height && w.Protocol == Kitty {
		// The terminal fits a picture to its cells, and shrinks it more smoothly.
		c.cell = image.Pt(divideUp(c.cell.X*vdu.Height, height), divideUp(c.cell.Y*vdu.Height, height))
		height = vdu.Height
	} else if height > vdu.Height {
		height -= height % (vdu.Height / 2) // so that the screen's lines are all as thick
	}
	c.size = image.Pt(height*vdu.Width/vdu.Height, height)
	c.columns, c.rows = divideUp(c.size.X, c.cell.X), divideUp(c.size.Y, c.cell.Y)
	return c
}

func divideUp(a, b int) int { return (a + b - 1) / b }

// paint sends the rows that have changed, or the whole picture if most have.
func (c *canvas) paint(out *bytes.Buffer, v view) {
	picture := c.scale(withCursor(v))
	var changed []int
	for row, length := 0, picture.Stride*c.cell.Y; row < c.rows; row++ {
		if c.shown == nil || !bytes.Equal(picture.Pix[row*length:][:length], c.shown.Pix[row*length:][:length]) {
			changed = append(changed, row)
		}
	}
	// Without the size of a cell, nobody knows where in a sixel picture a row lies.
	if len(changed) > c.rows/2 || len(changed) > 0 && c.window.Protocol == Sixel && c.window.Cell != c.cell {
		c.send(out, picture, 0, c.rows)
	} else {
		for _, row := range changed {
			c.send(out, picture, row, 1)
		}
	}
	c.shown = picture
}

// withCursor underlines the cell of the text cursor, in a copy of the picture.
func withCursor(v view) *image.Paletted {
	if !v.hasCursor {
		return v.picture
	}
	picture, area := *v.picture, v.area(v.cursor.X, v.cursor.Y)
	picture.Pix = slices.Clone(picture.Pix)
	for y := area.Max.Y - 2; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			picture.Pix[picture.PixOffset(x, y)] ^= byte(white)
		}
	}
	return &picture
}

func (c *canvas) scale(source *image.Paletted) *image.Paletted {
	scaled := image.NewPaletted(image.Rect(0, 0, c.columns*c.cell.X, c.rows*c.cell.Y), source.Palette)
	sourceX := make([]int, c.size.X)
	for x := range sourceX {
		sourceX[x] = x * vdu.Width / c.size.X
	}
	for y := range c.size.Y {
		from, to := source.Pix[y*vdu.Height/c.size.Y*source.Stride:], scaled.Pix[y*scaled.Stride:]
		for x, at := range sourceX {
			to[x] = from[at]
		}
	}
	return scaled
}

func (c *canvas) send(out *bytes.Buffer, picture *image.Paletted, row, rows int) {
	part := picture.SubImage(image.Rect(0, row*c.cell.Y, picture.Rect.Dx(), (row+rows)*c.cell.Y)).(*image.Paletted)
	switch moveTo(out, 0, row); {
	case c.window.Protocol == Sixel:
		writeSixel(out, part)
	case rows == c.rows:
		c.kitty.replace(out, part, c.columns, rows)
	default:
		c.kitty.patch(out, part, c.columns, row)
	}
}
