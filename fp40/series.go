package fp40

// A series is a continued fraction, evaluated as [Unit.Series] describes.
type series struct {
	terms []Float
}

func (s *series) at(v Version, x Float) Float {
	sum := s.terms[0]
	for _, c := range s.terms[1:] {
		sum = v.plus(c, x.over(sum))
	}
	return sum
}
