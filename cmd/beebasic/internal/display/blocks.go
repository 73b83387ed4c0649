package display

import (
	"image"
	"slices"

	"github.com/beebasic/beebasic/vdu"
)

// blockGrid draws a bitmap in half blocks, and writes its text over them.
func blockGrid(v view, labels []label, w Window) grid {
	columns, rows := blockSize(v, w)
	s := newSampler(v, labels)
	place(labels, v)
	g := grid{rows: make([][]cell, rows)}
	for y := range g.rows {
		g.rows[y] = make([]cell, columns)
		for x := range columns {
			g.rows[y][x] = halves(s.colour(x, columns, 2*y, 2*rows), s.colour(x, columns, 2*y+1, 2*rows))
		}
	}
	lines := slices.DeleteFunc(fit(v, rows), func(y int) bool { return !v.matters(y) })
	at := -1
	for i, y := range lines {
		// A line goes to its place in the picture, unless its neighbours need the room.
		at = min(max((2*y+1)*rows/(2*v.rows), at+1), rows-len(lines)+i)
		g.writeLine(v, y, at)
	}
	return g
}

// ignoreEdges takes an underscore with no other text beside it for the edge of a shape.
func ignoreEdges(cells []vdu.Cell) {
	for i, c := range cells {
		near := cells[max(i-1, 0):min(i+2, len(cells))]
		if c.Rune == '_' && !slices.ContainsFunc(near, func(c vdu.Cell) bool { return isText(c) && c.Rune != '_' }) {
			cells[i].Rune = 0
		}
	}
}

// halves leaves black to the background, which alone fills a cell to its edges.
func halves(upper, lower vdu.Colour) cell {
	switch upper {
	case lower:
		return solid(lower)
	case 0:
		return cell{'▄', style{ink: lower}}
	}
	return cell{'▀', style{ink: upper, paper: lower}}
}

// blockSize keeps the picture's shape, as far as its text allows, and leaves a
// row for the prompt that will follow it.
func blockSize(v view, w Window) (columns, rows int) {
	const maxRows = 64
	rows = max(min(w.Rows-1, w.Columns*2/5, maxRows), 1)
	if rows > v.rows {
		rows -= rows % v.rows
	}
	// The terminal's cells are about twice as high as wide.
	return min(max(2*rows*vdu.Width/vdu.Height, v.columns), w.Columns), rows
}

// writeLine puts the text of the screen's row y in a row of the grid. Where the
// picture is stretched, each phrase starts at its place but is not spread out.
func (g *grid) writeLine(v view, y, at int) {
	line, row, column := v.row(y), g.rows[at], 0
	for x, c := range line {
		afterText := x >= 1 && isText(line[x-1])
		if column++; !afterText && (x < 2 || !isText(line[x-2]) || line[x-1].Rune != ' ') {
			column = x * len(row) / len(line)
		}
		if column >= len(row) {
			continue
		}
		if isText(c) || afterText && c.Rune == ' ' && x+1 < len(line) && isText(line[x+1]) {
			row[column] = textCell(c)
		}
		if v.hasCursor && v.cursor == image.Pt(x, y) {
			g.cursor, g.hasCursor = image.Pt(column, at), true
		}
	}
}

// A sampler reduces a picture, without its text, to far fewer pixels.
type sampler struct {
	pixels []byte
	bounds image.Rectangle
	totals [white + 1]int
}

func newSampler(v view, labels []label) *sampler {
	s := &sampler{pixels: slices.Clone(v.picture.Pix), bounds: v.bounds}
	for i, c := range v.cells {
		if isText(c) {
			s.fill(v.area(i%v.columns, i/v.columns), c.Background)
		}
	}
	for _, l := range labels {
		s.fill(l.area.Intersect(v.bounds), l.Background)
	}
	s.totals = s.count(v.bounds)
	return s
}

func (s *sampler) fill(area image.Rectangle, c vdu.Colour) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			s.pixels[y*vdu.Width+x] = byte(c)
		}
	}
}

// count looks at every other line, for each is drawn twice.
func (s *sampler) count(area image.Rectangle) (counts [white + 1]int) {
	for y := area.Min.Y; y < area.Max.Y; y += 2 {
		for _, colour := range s.pixels[y*vdu.Width:][area.Min.X:area.Max.X] {
			counts[colour&byte(white)]++
		}
	}
	return counts
}

// colour returns the colour of block x, y in a picture of so many across and
// down. It is the one that is commonest there relative to the whole screen, so
// that thin lines and stars do not vanish into the background.
func (s *sampler) colour(x, across, y, down int) (best vdu.Colour) {
	w, h := s.bounds.Dx(), s.bounds.Dy()
	area := image.Rect(x*w/across, y*h/down&^1, (x+1)*w/across, (y+1)*h/down&^1)
	counts := s.count(area.Add(s.bounds.Min))
	for c, n := range counts {
		if n > 0 && (counts[best] == 0 || n*s.totals[best] > counts[best]*s.totals[c]) {
			best = vdu.Colour(c)
		}
	}
	return best
}
