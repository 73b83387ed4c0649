package vdu

// The operating system's times for the two colours of a flashing pair.
const secondFlashTime, firstFlashTime = 0x252, 0x253

// phase overrules the viewer's phase when *FX 9,0 or *FX 10,0 has stopped the
// flashing, as games do that want sixteen steady colours.
func (s *Screen) phase(flashOn bool) bool {
	if first, second := s.vars[firstFlashTime], s.vars[secondFlashTime]; !s.Teletext() && (first == 0) != (second == 0) {
		return first == 0
	}
	return flashOn
}
