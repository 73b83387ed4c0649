package vdu

// A filler paints over pixels until it meets a boundary or the edge of the window.
type filler struct {
	*brush
	colours   pattern
	over      bool // it paints over those colours, not up to them
	leftwards bool // as well as rightwards
}

func (b *brush) filler(shape byte) filler {
	ground := uint16(foreground)
	if shape == shapeFill || shape == shapeUnfill || shape == shapeFlood {
		ground = background
	}
	return filler{
		brush: b, colours: b.pattern(ground),
		over:      shape == shapeFill || shape == shapeFillOverInk || shape == shapeFlood,
		leftwards: shape != shapeUnfill && shape != shapeFillOverInk,
	}
}

// fills reports whether a pixel is to be painted. Its line begins at start.
func (f *filler) fills(start uint16, p point) bool {
	if !f.window.contains(p) {
		return false
	}
	f.cycles += probeCycles
	addr, mask := f.locate(start, int(p.x))
	return ((f.video[addr]^f.colours[patternLine(p.y)])&mask == 0) == f.over
}

// row fills along the row from p, and returns the ends.
func (f filler) row(p point) (left, right point) {
	start := f.lineStart(int(p.y))
	if !f.window.contains(p) || f.leftwards && !f.fills(start, p) {
		return p, p
	}
	left, right = p, point{p.x - 1, p.y}
	for f.leftwards && f.fills(start, point{left.x - 1, p.y}) {
		left.x--
	}
	for f.fills(start, point{right.x + 1, p.y}) {
		right.x++
	}
	if left.x <= right.x {
		f.brush.row(left.x, right.x, p.y)
	}
	return left, right
}

// floodRows is how many rows may be waiting to spread. With any more the
// original gives up, which is what ends a flood that paints what it is looking for.
const floodRows = 127

// flood spreads from a seed. The graphics cursors are left at the end of the
// last row filled and at the last pixel tried, which it returns.
func (f filler) flood(cursor, seed point) (filled, tried point) {
	filled, tried = cursor, seed
	var waiting []rectangle
	fill := func() (room bool) {
		left, right := f.row(tried)
		filled, waiting = right, append(waiting, rectangle{left, right})
		return len(waiting) <= floodRows
	}
	if f.fills(f.lineStart(int(seed.y)), seed) {
		fill()
	}
	for len(waiting) > 0 && !f.tired() {
		row := waiting[0]
		waiting = waiting[1:]
		for _, y := range [...]int16{row.low.y + 1, row.low.y - 1} {
			if y < 0 || y > 255 {
				continue
			}
			start := f.lineStart(int(y))
			for tried = (point{row.low.x, y}); f.window.contains(tried); {
				if f.fills(start, tried) {
					if !fill() {
						return filled, tried
					}
					if filled.x >= row.high.x {
						break
					}
					tried = filled
				} else if tried.x < row.high.x {
					tried.x++
				} else {
					break
				}
			}
		}
	}
	return filled, tried
}
