package vdu

// Graphics says how much of Acorn's Graphics Extension ROM a driver has. It
// never has the sprites.
type Graphics uint8

// The choices of graphics.
const (
	// ModelB has none of the ROM.
	ModelB Graphics = iota
	// Shapes lets [Driver.Extend] draw the PLOT codes that a model B ignores,
	// and changes nothing that a model B draws.
	Shapes
	// GXR draws every PLOT as the ROM does, with its lines, triangles and patterns.
	GXR
)

// The shapes that the Graphics Extension ROM adds to PLOT's first parameter.
const (
	shapeRectangle     = 96
	shapeFillToInk     = 104
	shapeParallelogram = 112
	shapeFillOverInk   = 120
	shapeFlood         = 128
	shapeFloodToInk    = 136
	shapeCircle        = 144
	shapeDisc          = 152
	shapeArc           = 160
	shapeSegment       = 168
	shapeSector        = 176
	shapeBlock         = 184
	shapeEllipse       = 192
	shapeFilledEllipse = 200
)

// Extend carries out the command that [Driver.Put] has just found Unknown, as
// the Graphics Extension ROM does. The result is Unknown again if the ROM is
// not fitted or has no such command, and Ignored in a mode with no graphics.
func (d *Driver) Extend() Result {
	d.cycles = 0
	kind, p := Unknown, d.Params()
	switch {
	case d.vars[lastPixel] == 0:
		kind = Ignored
	case d.Graphics == ModelB:
	case d.code == programCode:
		kind = d.definePattern(p[0], [8]byte(p[1:]))
	case d.code == plotCode:
		kind = d.plotExtended(p[0], d.vars.point(plotTarget))
	}
	return Result{kind, d.code, d.cycles}
}

// plotExtended draws a shape through the last three points, of which to is the newest.
func (d *Driver) plotExtended(k byte, to point) Kind {
	shape := k & plotShape
	if shape > shapeFilledEllipse {
		return Unknown
	}
	d.cycles += extendedPlotCycles
	first, from := d.vars.point(previousCursor), d.plotFrom
	b := d.brush(k)
	switch shape {
	case shapePoint:
		b.point(to)
	case shapeTriangle:
		b.polygon(first, from, to)
	case shapeRectangle:
		b.rectangle(between(from, to))
	case shapeParallelogram:
		b.polygon(first, from, to, first.plus(to).minus(from))
	case shapeFill, shapeUnfill, shapeFillToInk, shapeFillOverInk:
		from, to = b.filler(shape).row(to)
	case shapeFlood, shapeFloodToInk:
		from, to = b.filler(shape).flood(from, to)
	case shapeCircle:
		b.circle(from, to)
	case shapeDisc:
		b.disc(from, to)
	case shapeArc:
		b.slice(first, from, to).arc()
	case shapeSegment:
		b.slice(first, from, to).segment()
	case shapeSector:
		b.slice(first, from, to).sector()
	case shapeBlock:
		b.copyBlock(between(first, from), to, k&blockStays == 0)
	case shapeEllipse, shapeFilledEllipse:
		b.ellipse(first, from, to, shape == shapeFilledEllipse)
	default:
		if k&plotInk != 0 {
			b.line(from, to, k)
		}
	}
	d.vars.setPoint(previousCursor, from)
	d.vars.setPoint(graphicsCursor, to)
	return Command
}

// A brush draws with a pen for each line of a pattern.
type brush struct {
	canvas
	pens [8]pen
}

// brush returns the brush that a PLOT code asks for.
func (d *Driver) brush(k byte) *brush {
	b := &brush{canvas: d.canvas(d.plotPen(k))}
	if k&1 == 0 { // no ink, or the inverse
		for line := range b.pens {
			b.pens[line] = b.ink
		}
		return b
	}
	ground := uint16(k >> 1 & 1)
	b.load(d.vars[graphicsAction+ground]%actionsPerPattern, d.pattern(ground))
	return b
}

func (b *brush) load(action byte, colours pattern) {
	for line, colour := range colours {
		b.pens[line] = newPen(action, colour)
	}
}

// patternLine is the line of a pattern that falls on a line of the screen.
func patternLine(y int16) int { return int(^y & 7) }

func (b *brush) point(p point) {
	b.ink = b.pens[patternLine(p.y)]
	b.dot(p)
}

// row draws between two columns, which may be in either order.
func (b *brush) row(x1, x2, y int16) {
	b.ink = b.pens[patternLine(y)]
	b.span(int(min(x1, x2)), int(max(x1, x2)), int(y))
}

// tired reports whether a shape has gone on so long that it must be one of
// those that the original never finishes.
func (b *brush) tired() bool { return b.cycles > endlessCycles }
