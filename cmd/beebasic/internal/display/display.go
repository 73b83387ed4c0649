// Package display draws a machine's screen at the top of a terminal, as
// characters or as pixels, sending only what has changed.
package display

import (
	"bytes"
	"fmt"
	"image"
	"slices"

	"github.com/beebasic/beebasic/vdu"
)

// A Protocol is a way to show the bitmap modes. Teletext is always characters.
type Protocol int

// The protocols.
const (
	Blocks Protocol = iota // half blocks, with text as text
	Kitty
	Sixel
)

// A Window is the terminal as it is now.
type Window struct {
	Columns, Rows int
	Cell          image.Point // in pixels, or zero if unknown
	Protocol      Protocol
	MaxImage      image.Point // the largest that the terminal shows, or zero for any size
}

// A Display remembers what the terminal shows. The zero value is a blank
// terminal. The caller hides the cursor first, and restores it afterwards.
type Display struct {
	Labels Labels

	window Window
	mode   int
	grid   grid    // what is shown as characters
	canvas *canvas // what is shown as pixels, or nil
	wide   bool    // graphics have been seen in this mode
	last   view
}

// A view is a copy of the screen.
type view struct {
	columns, rows int
	cells         []vdu.Cell
	picture       *image.Paletted // nil for teletext
	bounds        image.Rectangle // of the cells in the picture
	cursor        image.Point
	hasCursor     bool
}

func look(screen *vdu.Screen, flashOn bool) (v view) {
	v.columns, v.rows = screen.Size()
	v.cursor.X, v.cursor.Y, v.hasCursor = screen.Cursor()
	if v.bounds = screen.Bounds(); screen.Teletext() {
		v.cells = screen.Cells(nil, flashOn)
	} else {
		v.picture = screen.Image(flashOn)
	}
	return v
}

func (v view) equal(w view) bool {
	if v.bounds != w.bounds || v.columns != w.columns || v.cursor != w.cursor || v.hasCursor != w.hasCursor {
		return false
	} else if v.picture != nil && w.picture != nil {
		return bytes.Equal(v.picture.Pix, w.picture.Pix)
	}
	return v.picture == w.picture && slices.Equal(v.cells, w.cells)
}

func (v view) row(y int) []vdu.Cell { return v.cells[y*v.columns:][:v.columns] }

// area returns the pixels of a cell.
func (v view) area(x, y int) image.Rectangle {
	size := image.Pt(v.bounds.Dx()/v.columns, v.bounds.Dy()/v.rows)
	return image.Rectangle{Max: size}.Add(image.Pt(x*size.X, y*size.Y)).Add(v.bounds.Min)
}

// The terminal's control sequences.
const (
	home        = "\x1B[H"
	eraseLine   = "\x1B[K" // from the cursor on
	eraseBelow  = "\x1B[J"
	plainColour = "\x1B[m"
	beginUpdate = "\x1B[?2026h" // nothing is shown until endUpdate
	endUpdate   = "\x1B[?2026l"

	// HideCursor and ShowCursor go round the use of a Display.
	HideCursor = "\x1B[?25l"
	ShowCursor = "\x1B[?25h"
)

func moveTo(out *bytes.Buffer, x, y int) { fmt.Fprintf(out, "\x1B[%d;%dH", y+1, x+1) }

// Paint brings the terminal up to date, and reports whether anything had changed.
func (d *Display) Paint(out *bytes.Buffer, screen *vdu.Screen, flashOn bool, w Window) bool {
	v := look(screen, flashOn)
	if w == d.window && v.equal(d.last) {
		return false
	}
	out.WriteString(beginUpdate)
	if d.prepare(out, screen, w); d.canvas != nil {
		d.canvas.paint(out, v)
	} else {
		next := d.characters(screen, flashOn, v, w.Rows)
		next.paintOver(out, d.grid)
		d.grid = next
	}
	out.WriteString(endUpdate)
	d.last = v
	return true
}

// Leave paints the screen for the last time, and puts the cursor below it. Rows
// of text that did not fit in the window are all there, and scroll out of it.
func (d *Display) Leave(out *bytes.Buffer, screen *vdu.Screen, w Window) {
	v := look(screen, true)
	v.hasCursor = false
	if d.prepare(out, screen, w); d.canvas != nil {
		d.canvas.paint(out, v)
		moveTo(out, 0, d.canvas.rows)
	} else {
		d.characters(screen, true, v, v.rows).print(out)
	}
	*d = Display{Labels: d.Labels}
}

// prepare starts afresh if the mode or the window has changed.
func (d *Display) prepare(out *bytes.Buffer, screen *vdu.Screen, w Window) {
	pixels := w.Protocol != Blocks && !screen.Teletext()
	if w == d.window && screen.Mode() == d.mode && pixels == (d.canvas != nil) {
		return
	}
	if d.canvas != nil {
		d.canvas.kitty.erase(out)
	}
	if d.window != (Window{}) {
		out.WriteString(HideCursor + home + eraseBelow)
	}
	if *d = (Display{Labels: d.Labels, window: w, mode: screen.Mode()}); pixels {
		d.canvas = newCanvas(w)
	}
}

// characters lays out the screen, with at most maxRows rows if it is only text.
func (d *Display) characters(screen *vdu.Screen, flashOn bool, v view, maxRows int) grid {
	if v.picture != nil {
		v.cells = screen.Cells(nil, flashOn)
		ignoreEdges(v.cells)
		d.wide = d.wide || slices.ContainsFunc(v.cells, func(c vdu.Cell) bool { return c.Rune == 0 })
	}
	switch {
	case len(v.cells) == 0:
		return grid{}
	case d.wide:
		return blockGrid(v, d.Labels.visible(v), d.window)
	}
	return textGrid(v, d.window.Columns, maxRows)
}
