package vdu

// A slice is the part of a circle that runs anticlockwise from one radius to
// another. As the rim goes from the middle row towards the top or bottom, the
// radii are followed alongside it, until it passes them.
type slice struct {
	*brush
	centre, start, end point
	first, last        ray // the radii through start and end
	quadrants          [4]quadrant
	left, right        point // the rim's, in the row being drawn

	// For a segment:
	chord      *ray  // the radius that has become the chord, once the rim has passed it
	chordTo    point // where the chord is heading
	chordEnd   point // where last meets the rim
	farthestIn bool  // the chord's last point in a row counts, not its first
}

// A quadrant is a quarter of the circle, numbered anticlockwise from the top right.
type quadrant struct {
	inside bool   // the rim is now in the slice
	ahead  []*ray // the radii that it has yet to pass
}

func (r *ray) quadrant() int {
	switch {
	case r.way.y > 0 && r.way.x > 0:
		return 0
	case r.way.y > 0:
		return 1
	case r.way.x < 0:
		return 2
	}
	return 3
}

func (b *brush) slice(centre, start, end point) *slice {
	s := &slice{brush: b, centre: centre, start: start, end: end, first: newRay(centre, start), last: newRay(centre, end)}
	first, last := &s.first, &s.last
	from, to := first.quadrant(), last.quadrant()
	clockwise := from%2 == 1 // the way that the rim goes in that quadrant
	if from == to {
		turn := int64(last.dy)*int64(first.dx) - int64(first.dy)*int64(last.dx)
		narrow := turn == 0 || turn < 0 == clockwise
		if narrow == clockwise {
			first, last = last, first
		}
		if s.quadrants[from] = (quadrant{!narrow, []*ray{first, last}}); narrow {
			return s
		}
	} else {
		s.quadrants[from], s.quadrants[to] = quadrant{clockwise, []*ray{first}}, quadrant{to%2 == 0, []*ray{last}}
	}
	for q := (from + 1) % 4; q != to; q = (q + 1) % 4 {
		s.quadrants[q].inside = true
	}
	return s
}

// A meeting says how a radius stands to the rim.
type meeting uint8

const (
	apart    meeting = iota
	touching         // they meet in this row
	passed           // they met in an earlier one
)

// follow takes a radius to the row of a point on the rim, and if asked, along it.
func (s *slice) follow(radius *ray, edge point, toEndOfRow bool) meeting {
	for ; radius.y != edge.y; s.step(radius) {
		if radius.x == edge.x || s.tired() {
			return passed
		}
	}
	for ; radius.x != edge.x; s.step(radius) {
		if !toEndOfRow || radius.leavingRow() || s.tired() {
			return apart
		}
	}
	return touching
}

// pass takes the rim past a quadrant's next radius, which turns into the chord.
func (s *slice) pass(q *quadrant) {
	radius := q.ahead[0]
	q.inside, q.ahead = !q.inside, q.ahead[1:]
	s.farthestIn = q.inside
	s.aimChord(radius, radius.point)
}

func (s *slice) aimChord(radius *ray, from point) {
	s.chord, s.chordTo = radius, s.start
	if radius == &s.first {
		s.chordTo = s.chordEnd
	}
	*radius = newRay(from, s.chordTo)
}

// A crossing is where a row goes into and out of the slice within a quadrant,
// working from the rim towards the centre. Any of the points may be absent.
type crossing struct{ in, out, inAgain *point }

func (s *slice) cross(q *quadrant, edge *point) (c crossing) {
	s.cycles += quadrantCycles
	met := apart
	for len(q.ahead) > 0 {
		if met = s.follow(q.ahead[0], *edge, !q.inside); met != passed {
			break
		}
		s.pass(q)
		met = apart
	}
	switch {
	case q.inside || met == touching:
		c.in = edge
	case len(q.ahead) > 0:
		c.in = &q.ahead[0].point
	}
	if q.inside && len(q.ahead) > 0 {
		c.out = &q.ahead[0].point
	}
	if len(q.ahead) == 2 {
		second := q.ahead[1]
		if q.inside {
			c.inAgain = &second.point
		} else {
			c.out = &second.point
		}
		if s.follow(second, *edge, q.inside) != apart {
			s.pass(q)
			met = touching
		}
	}
	if met == touching {
		s.pass(q)
	}
	return c
}

// crossRow crosses the rim's row in one half of the circle.
func (s *slice) crossRow(r *rim, half int) (left, right crossing) {
	s.left, s.right = r.ends(s.centre, half)
	leftSide, rightSide := &s.quadrants[1], &s.quadrants[0]
	if half == lower {
		leftSide, rightSide = &s.quadrants[2], &s.quadrants[3]
	}
	right = s.cross(rightSide, &s.right)
	return s.cross(leftSide, &s.left), right
}
