package vdu

import "math"

// The bits of a pixel's shape. A circle is worked out in square units, of which
// a pixel may be two wide or two high.
const (
	widePixel = 1
	tallPixel = 2
)

func (d *Driver) pixelShape() byte {
	return [8]byte{0: tallPixel, 2: widePixel, 5: widePixel}[d.vars[currentMode]&7]
}

// squaredDistance is in square units.
func (d *Driver) squaredDistance(p, q point) int64 {
	shape := d.pixelShape()
	dx, dy := (int64(p.x)-int64(q.x))<<(shape&widePixel), (int64(p.y)-int64(q.y))<<(shape/tallPixel)
	return dx*dx + dy*dy
}

// root is exact for all the numbers that it is given, which are below 2^52.
func root(n int64) int64 { return int64(math.Sqrt(float64(n))) }

// A rim steps round a quarter of a circle, from the right to the top.
type rim struct {
	x, y   int  // pixels from the centre; x is negative when the rim has ended
	newRow bool // y has changed in the last step

	limit         int64 // the squared distance of the farthest point inside
	slack         int64 // how much less than that the present point's is
	inward, up    int64 // what the next unit's step would add to slack, or take from it
	shape, halves byte  // halves has a bit for each axis that is half way across a pixel
}

func (d *Driver) rim(centre, edge point) rim {
	limit := d.squaredDistance(centre, edge)
	limit += root(limit) // about half a unit more
	radius, shape := root(limit), d.pixelShape()
	d.cycles += circleCycles
	return rim{
		x: int(radius) >> (shape & widePixel), newRow: true,
		limit: limit, slack: limit - radius*radius, inward: 2*radius - 1, up: 1,
		shape: shape, halves: shape,
	}
}

// turn moves a rim to its next pixel.
func (d *Driver) turn(r *rim) {
	d.cycles += rimStepCycles
	r.newRow = false
	for r.halves &= r.shape; ; {
		if r.slack < r.up {
			r.slack += r.inward
			r.inward -= 2
			if r.halves ^= widePixel; r.halves&widePixel != 0 {
				r.x--
			}
		}
		if r.slack >= r.up {
			r.slack -= r.up
			r.up += 2
			if r.halves ^= tallPixel; r.halves&tallPixel != 0 {
				r.y++
				r.newRow = true
			}
		}
		if r.halves != 0 {
			return
		}
	}
}

// The halves of a circle, as the sign of y.
const (
	upper = 1
	lower = -1
)

// ends returns the rim's points on the left and right in one half of the circle.
func (r *rim) ends(centre point, half int) (left, right point) {
	return centre.plus(point{int16(-r.x), int16(half * r.y)}), centre.plus(point{int16(r.x), int16(half * r.y)})
}

// sides returns the halves that the rim has a row in. The middle row is the upper's.
func (r *rim) sides() []int { return bothHalves[:1+min(r.y, 1)] }

var bothHalves = [...]int{upper, lower}

func (b *brush) circle(centre, edge point) {
	for r := b.rim(centre, edge); r.x >= 0; b.turn(&r) {
		for _, half := range r.sides() {
			left, right := r.ends(centre, half)
			if b.point(right); r.x != 0 {
				b.point(left)
			}
		}
	}
}

func (b *brush) disc(centre, edge point) {
	for r := b.rim(centre, edge); r.x >= 0; b.turn(&r) {
		if !r.newRow {
			continue
		}
		for _, half := range r.sides() {
			left, right := r.ends(centre, half)
			b.row(left.x, right.x, left.y)
		}
	}
}

// An extent is the ends of a row of an ellipse, in pixels from its centre.
type extent struct{ left, right int }

// ellipse draws about a centre. Only the x of side counts, and top may be at the bottom.
func (b *brush) ellipse(centre, side, top point, filled bool) {
	// The lower half is the upper half turned about the centre.
	draw := func(left, right, y int) {
		b.row(centre.x+int16(left), centre.x+int16(right), centre.y+int16(y))
		if y != 0 {
			b.row(centre.x-int16(left), centre.x-int16(right), centre.y-int16(y))
		}
	}
	size := top.minus(centre)
	width, height := abs(int(side.x-centre.x)), abs(int(size.y))
	if height == 0 {
		draw(-width, width, 0)
		return
	}
	// These have eight bits of fraction.
	aspect, shear := int64(width<<8/height), int64(int(size.x)<<8/int(size.y))
	at := func(y int) extent {
		b.cycles += ellipseRowCycles
		middle, half := shear*int64(y)+0x80, aspect*root(int64(height*height-y*y)<<16)>>8
		return extent{int((middle - half) >> 8), int((middle + half) >> 8)}
	}

	row, above := at(0), at(1)
	below := extent{-above.right, -above.left}
	for y := range height {
		// A thin, leaning ellipse has its rows stretched until they touch.
		unstretched := row
		row = extent{min(row.left, above.right), max(row.right, above.left)}
		if y == 0 && row != unstretched { // the middle row must touch both halves
			reach := max(row.right, -row.left)
			row = extent{-reach, reach}
		}
		// Each side of an outline goes in as far as the rows next to it begin.
		leftEnd := max(row.left, max(below.left, above.left)-1)
		rightEnd := min(row.right, min(below.right, above.right)+1)
		if filled || leftEnd+1 >= rightEnd {
			draw(row.left, max(row.right, leftEnd), y)
		} else {
			draw(row.left, leftEnd, y)
			draw(rightEnd, row.right, y)
		}
		below, row, above = row, above, at(min(y+2, height))
	}
	draw(row.left, row.right, height)
}
