package disc

import (
	"errors"
	"fmt"
	"slices"
)

// DFS has no signature, so a catalogue is known only by making sense.

// unusedOptions are the bits at optionsAt that no DFS in common use sets.
const unusedOptions = 0xC8

// readable refuses only what cannot be read as a catalogue at all.
func (s *Side) readable() error {
	switch {
	case len(s.data) <= sizeAt || len(s.data) < sectorSize+slotSize+int(s.data[countAt]):
		return errors.New("it ends inside the catalogue")
	case s.data[countAt]%slotSize != 0:
		return errors.New("the catalogue's count of files is damaged")
	}
	return nil
}

// sound reports whether the catalogue is just as DFS would have written it: the
// files are in order, apart, and within the size of the disc.
func (s *Side) sound() bool {
	if s.readable() != nil || s.data[optionsAt]&unusedOptions != 0 || s.Sectors() < catalogueSectors {
		return false
	}
	end := s.Sectors()
	for _, f := range s.slots() {
		if f.length() == 0 {
			continue
		}
		if f.start() < catalogueSectors || f.start()+f.sectors() > end {
			return false
		}
		end = f.start()
	}
	return true
}

// plausible is sound for a protected or carelessly made disc, which may lie about
// its size or have false entries, neither of which DFS minds.
func (s *Side) plausible() bool {
	slots, present := s.slots(), 0
	for _, f := range slots {
		if _, err := s.view(f); err == nil && f.length() > 0 && f.start() >= catalogueSectors {
			present++
		}
	}
	odd := s.data[optionsAt]&unusedOptions != 0
	return s.sound() || present > 0 && (present == len(slots) || !odd && 2*present >= len(slots))
}

// wellNamed reports whether every file has a name that could be typed.
func (s *Side) wellNamed() bool {
	return !slices.ContainsFunc(s.slots(), func(f slot) bool { return !printable(f.entry().Name) })
}

// checkDFS says why data is not a DFS image, whose first catalogue is at the
// start in every layout.
func checkDFS(data []byte) error {
	s := Side{data: data}
	if len(data) > maxImageSize {
		return errors.New("it is longer than 1 MB")
	}
	if err := s.readable(); err != nil {
		return err
	}
	if !s.plausible() || isADFS(data) || foreignFormat(data) == opusFormat || !s.sound() && otherFormat(data) != "" {
		return errors.New("it does not start with a catalogue")
	}
	return nil
}

// unread names any files that the side has beyond those that slots finds.
func (s *Side) unread() error {
	const linkAt, linkMark = titleRestAt + 2, 0xC0
	link := int(s.data[linkAt]&^linkMark)<<8 | int(s.data[linkAt+1])
	chained := Side{data: s.data[min(link*sectorSize, len(s.data)):]}
	switch {
	case s.data[linkAt]&linkMark == linkMark && link > 0 && chained.sound():
		return errors.New("it has Solidisk's chained catalogues, of which only the first is read")
	case slices.ContainsFunc(s.slots(), func(f slot) bool { return f.entry().Name == "!.!!!!!!!" }):
		return errors.New("it has Disc Doctor's two catalogues, of which only the first is read")
	}
	return nil
}

// writable refuses a change that could harm files which are not understood.
func (s *Side) writable() error {
	switch err := s.unread(); {
	case err != nil:
		return fmt.Errorf("%w: %v", ErrReadOnly, err)
	case s.layout.inDoubt:
		return fmt.Errorf("%w: it seems to be %v, but its content does not make that certain", ErrReadOnly, s.layout)
	case s.data[optionsAt]&unusedOptions != 0:
		return fmt.Errorf("%w: its catalogue is of an unknown kind, such as HDFS's", ErrReadOnly)
	}
	return nil
}
