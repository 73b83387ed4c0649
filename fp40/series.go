package fp40

import "math"

// A series is a continued fraction, evaluated as [Unit.Series] describes.
//
// Each step rounds twice and waits for the one before, which is slow. But most
// also shrink the errors of those before, so the sum at one step, the anchor, can
// usually be told from an estimate that leaves the rounding out.
type series struct {
	terms  []working
	anchor int     // a term that is much larger than the quotient added to it
	spread float64 // bounds the relative error that rounding has put in that quotient

	// Without rounding, that quotient is x times one quadratic over another.
	above, below quadratic
}

// A quadratic is the coefficients of 1, x and x squared.
type quadratic [3]working

func (q *quadratic) at(x, square working) working { return q[0] + q[1]*x + q[2]*square }

// newSeries takes an anchor of at most 5.
func newSeries(anchor int, spread float64, terms ...working) *series {
	above, below := quadratic{1}, quadratic{terms[0]}
	for _, term := range terms[1:anchor] {
		above, below = below, quadratic{term * below[0], term*below[1] + above[0], term*below[2] + above[1]}
	}
	return &series{terms, anchor, spread, above, below}
}

// at returns the series' value. No sum before the last is near zero for any x
// that the functions ask for, so no step can fail.
func (s *series) at(v Version, x working) working {
	if x == 0 {
		return s.terms[len(s.terms)-1]
	}
	sum, sure := s.anchorSum(x)
	next := s.anchor + 1
	if !sure {
		sum, next = s.terms[0], 1
	}
	for _, term := range s.terms[next:] {
		// The quick paths of div and add are written out, which saves two calls a step.
		quotient := x / sum
		rounded := quotient.nearest()
		if next := term + rounded; doubtfulQuotient(quotient.bits()) || doubtfulSum(term.bits(), rounded.bits(), next.bits()) || next.nearEdge() {
			sum = v.add(term, v.div(x, sum))
		} else {
			sum = next.toOdd()
		}
	}
	return sum
}

// anchorSum estimates the sum at the anchor, and says whether every value that
// the original might have had there rounds to it.
func (s *series) anchorSum(x working) (sum working, sure bool) {
	quotient, term := x*s.above.at(x, x*x)/s.below.at(x, x*x), s.terms[s.anchor]
	const sumLoss = 0x1.4p-39 // over 1 in the rounding byte of the term or the sum
	doubt := working(math.Abs(float64(quotient))*s.spread + math.Abs(float64(term))*sumLoss)
	sum = term + quotient
	return sum.nearest(), (sum - doubt).nearest() == (sum + doubt).nearest()
}
