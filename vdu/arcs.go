package vdu

import (
	"cmp"
	"slices"
)

func (s *slice) arc() {
	for r := s.rim(s.centre, s.start); r.x >= 0; s.turn(&r) {
		for _, half := range r.sides() {
			left, right := s.crossRow(&r, half)
			if right.in == &s.right {
				s.point(s.right)
			}
			if left.in == &s.left && r.x != 0 {
				s.point(s.left)
			}
		}
	}
}

// join draws the row between two points, if both are there. A radius of no
// length never leaves the middle row; then the point on the right gives the row.
func (s *slice) join(p, q *point) {
	switch {
	case p == nil || q == nil:
	case p.x >= q.x:
		s.row(p.x, q.x, p.y)
	default:
		s.row(p.x, q.x, q.y)
	}
}

func (s *slice) sector() {
	for r := s.rim(s.centre, s.start); r.x >= 0; s.turn(&r) {
		var middle []*point // the ends of the middle row, which both halves share
		for _, half := range bothHalves {
			left, right := s.crossRow(&r, half)
			// Where the right-hand part ends, and where the left-hand part starts.
			gapRight, gapLeft := cmp.Or(left.inAgain, right.out), cmp.Or(left.out, right.inAgain)
			switch {
			case !r.newRow:
			case r.y == 0 && right.in == nil:
				middle = append(middle, left.in, gapLeft)
			case r.y == 0:
				middle = append(middle, cmp.Or(left.in, gapRight), right.in)
			case right.in != nil && gapRight == nil:
				s.join(left.in, right.in)
			default:
				s.join(gapRight, right.in)
				s.join(left.in, gapLeft)
			}
		}
		if middle = slices.DeleteFunc(middle, func(p *point) bool { return p == nil }); len(middle) > 0 {
			slices.SortFunc(middle, func(p, q *point) int { return upwards(*p, *q) })
			s.join(middle[0], middle[len(middle)-1])
		}
	}
}

func (s *slice) segment() {
	whole := s.rim(s.centre, s.start)
	for radius := s.last; s.squaredDistance(s.centre, radius.point) <= whole.limit && !s.tired(); s.step(&radius) {
		s.chordEnd = radius.point
		s.cycles += distanceCycles
	}
	// A chord that crosses the middle row is followed into each half from the other.
	straddles, first, last := s.first.way.y != s.last.way.y, s.first, s.last
	if straddles {
		s.farthestIn = s.quadrants[first.quadrant()].inside
	}
	for _, half := range bothHalves {
		switch s.chord = nil; {
		case !straddles:
		case int(first.way.y) == half:
			s.first = first
			s.aimChord(&s.last, s.chordEnd)
		default:
			s.last = last
			s.aimChord(&s.first, s.start)
		}
		for r := whole; r.x >= 0; s.turn(&r) {
			left, right := s.segmentRow(&r, half)
			if r.newRow && (half == upper || r.y != 0) {
				s.join(left, right)
			}
		}
	}
}

// segmentRow returns the ends of a row, each on the rim or on the chord.
func (s *slice) segmentRow(r *rim, half int) (left, right *point) {
	leftSide, rightSide := s.crossRow(r, half)
	switch onLeft, onRight := leftSide.in == &s.left, rightSide.in == &s.right; {
	case onLeft && onRight:
		return &s.left, &s.right
	case onLeft:
		return s.followChord(), &s.left
	case onRight:
		return s.followChord(), &s.right
	}
	return nil, nil
}

// followChord takes the chord to the row being drawn.
func (s *slice) followChord() *point {
	c := s.chord
	if c == nil {
		return nil
	}
	for c.y != s.left.y && !s.tired() {
		s.step(c)
	}
	for s.farthestIn && c.x != s.chordTo.x && !c.leavingRow() && !s.tired() {
		s.step(c)
	}
	return &c.point
}
