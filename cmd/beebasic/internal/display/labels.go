package display

import (
	"cmp"
	"image"
	"maps"
	"slices"

	"github.com/beebasic/beebasic/tokenizer"
	"github.com/beebasic/beebasic/vdu"
)

// Labels are characters that were printed at the graphics cursor. They seldom
// line up with the cells, and so cannot be found in the picture unaided.
type Labels struct {
	chars map[image.Point]byte // by their top left corners in the picture
	font  *vdu.Driver
}

// Add notes a character of the built-in font.
func (l *Labels) Add(at image.Point, char byte) {
	if l.chars == nil {
		l.chars, l.font = map[image.Point]byte{}, vdu.New(new([1 << 16]byte))
	}
	if at.In(image.Rect(0, 0, vdu.Width, vdu.Height)) {
		l.chars[at] = char
	}
}

// A label is one that can still be seen.
type label struct {
	vdu.Cell
	area image.Rectangle
}

// visible returns the labels that nothing has rubbed out, in reading order.
func (l *Labels) visible(v view) (labels []label) {
	// Up to this many are kept though hidden, in case the palette reveals them.
	const maxKept = 1024
	crowded := len(l.chars) > maxKept
	maps.DeleteFunc(l.chars, func(at image.Point, char byte) bool {
		area := image.Rectangle{Max: v.area(0, 0).Size()}.Add(at)
		cell, ok := match(v.picture, area, l.font.Glyph(char))
		if cell.Rune = tokenizer.ToRune(char); ok {
			labels = append(labels, label{cell, area})
		}
		return crowded && !ok
	})
	slices.SortFunc(labels, func(a, b label) int {
		return cmp.Or(a.area.Min.Y-b.area.Min.Y, a.area.Min.X-b.area.Min.X)
	})
	return labels
}

// match reports whether an area has a glyph in one colour, on a ground that is
// mostly of others, and returns the colours.
func match(picture *image.Paletted, area image.Rectangle, glyph [8]byte) (cell vdu.Cell, ok bool) {
	var ink, paper [white + 1]int
	inked := 0
	for y, line := range glyph {
		for x := range 8 {
			colour := picture.ColorIndexAt(area.Min.X+x*area.Dx()/8, area.Min.Y+2*y)
			if line<<x&0x80 == 0 {
				paper[colour]++
			} else {
				ink[colour]++
				inked++
			}
		}
	}
	fore, back := slices.Index(ink[:], inked), slices.Index(paper[:], slices.Max(paper[:]))
	if fore < 0 || paper[fore] > (64-inked)/4 {
		return cell, false
	}
	return vdu.Cell{Foreground: vdu.Colour(fore), Background: vdu.Colour(back)}, true
}

// place makes each label the text of the nearest cell.
func place(labels []label, v view) {
	size := v.area(0, 0).Size()
	for _, l := range labels {
		middle := l.area.Min.Add(size.Div(2)).Sub(v.bounds.Min)
		if x, y := middle.X/size.X, middle.Y/size.Y; image.Pt(x, y).In(image.Rect(0, 0, v.columns, v.rows)) {
			v.row(y)[x] = l.Cell
		}
	}
}
