package disc

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
)

// The reasons, besides [fs.ErrNotExist], [fs.ErrExist] and damage, for which a
// [Side] refuses. Test for them with [errors.Is].
var (
	ErrBadName       = errors.New("bad name")
	ErrLocked        = errors.New("the file is locked")
	ErrCatalogueFull = errors.New("the catalogue is full: a side holds 31 files, or 62 in Watford's format")
	ErrDiscFull      = errors.New("the disc is full")
	ErrReadOnly      = errors.New("the image cannot be written to")
)

var errCutShort = errors.New("the image ends before the file does")

// Files returns the catalogue in its own order, which puts the last file on the disc first.
func (s *Side) Files() []Entry {
	var entries []Entry
	for _, slot := range s.slots() {
		entries = append(entries, slot.entry())
	}
	return entries
}

// index returns the place of the named file among slots, or -1. Other tools can
// leave names that differ only in case, so an exact match comes first.
func index(slots []slot, name string) int {
	if i := slices.IndexFunc(slots, func(s slot) bool { return s.entry().Name == name }); i >= 0 {
		return i
	}
	return slices.IndexFunc(slots, func(s slot) bool { return strings.EqualFold(s.entry().Name, FullName(name)) })
}

func (s *Side) find(name string) ([]slot, int, error) {
	slots := s.slots()
	i := index(slots, name)
	if i < 0 {
		return nil, 0, fmt.Errorf("%s: %w", name, fs.ErrNotExist)
	}
	return slots, i, nil
}

func (s *Side) findToChange(name string) ([]slot, int, error) {
	if err := s.writable(); err != nil {
		return nil, 0, err
	}
	return s.find(name)
}

// Stat returns a file's entry. Here and in the other methods, a name is in
// either case and may leave out "$.".
func (s *Side) Stat(name string) (Entry, error) {
	slots, i, err := s.find(name)
	if err != nil {
		return Entry{}, err
	}
	return slots[i].entry(), nil
}

// Read returns a copy of a file's contents.
func (s *Side) Read(name string) ([]byte, error) {
	slots, i, err := s.find(name)
	if err != nil {
		return nil, err
	}
	return s.contents(slots[i])
}

func (s *Side) contents(f slot) ([]byte, error) {
	data, err := s.view(f)
	return bytes.Clone(data), err
}

// view returns a file's contents without copying them.
func (s *Side) view(f slot) ([]byte, error) {
	if f.length() == 0 {
		return nil, nil
	}
	start := f.start() * sectorSize
	if start+f.length() > len(s.data) {
		return nil, fmt.Errorf("%s: %w", f.entry().Name, errCutShort)
	}
	return s.data[start : start+f.length()], nil
}

// Write creates or replaces the file with the name, addresses and lock in e.
// Only 18 bits of an address are kept. If the free sectors are enough but
// scattered, it moves the other files together. A failure changes nothing.
func (s *Side) Write(e Entry, data []byte) error {
	if err := s.writable(); err != nil {
		return err
	}
	file, slots := newSlot(s.Sectors()), s.slots()
	if i := index(slots, e.Name); i >= 0 {
		if file = slots[i]; file.entry().Locked {
			return fmt.Errorf("%s: %w", e.Name, ErrLocked)
		}
		slots = slices.Delete(slots, i, i+1)
	}
	if err := file.describe(e); err != nil {
		return err
	}
	switch {
	case len(slots) == s.MaxFiles():
		return fmt.Errorf("%s: %w", e.Name, ErrCatalogueFull)
	case len(data) > s.free(slots):
		return fmt.Errorf("%s: %w: %d bytes are free", e.Name, ErrDiscFull, s.free(slots))
	}
	file.place(0, len(data))
	slices.SortStableFunc(slots, func(a, b slot) int { return b.start() - a.start() })
	place, sector := s.firstGap(slots, file.sectors())
	if len(data) > 0 && sector+file.sectors() > s.usableSectors() {
		if err := s.compact(slots); err != nil {
			return err
		}
		place, sector = s.firstGap(slots, file.sectors())
	}
	s.put(&file, sector, data)
	s.putSlots(slices.Insert(slots, place, file))
	return nil
}

// put stores a file's contents in whole sectors.
func (s *Side) put(file *slot, sector int, data []byte) {
	file.place(sector, len(data))
	s.data = store(s.data, sector*sectorSize, make([]byte, file.sectors()*sectorSize))
	copy(s.data[sector*sectorSize:], data)
}

// firstGap returns where DFS would put a file: its place among slots, which are
// in order, and the first sector of the lowest gap that is long enough.
func (s *Side) firstGap(slots []slot, sectors int) (place, sector int) {
	sector = s.firstSector()
	for i, f := range slices.Backward(slots) {
		if sector+sectors <= f.start() || sectors == 0 {
			return i + 1, sector
		}
		sector = max(sector, f.start()+f.sectors())
	}
	return 0, sector
}

// compact moves the files, which are in order, down to the catalogue.
func (s *Side) compact(slots []slot) error {
	contents := make([][]byte, len(slots))
	for i, f := range slots {
		var err error
		if contents[i], err = s.contents(f); err != nil {
			return err
		}
	}
	sector := s.firstSector()
	for i := range slices.Backward(slots) {
		s.put(&slots[i], sector, contents[i])
		sector += slots[i].sectors()
	}
	return nil
}

func (s *Side) firstSector() int { return s.catalogues() * catalogueSectors }

func (s *Side) usableSectors() int { return min(s.Sectors(), s.layout.sideSectors()) }

// MaxFiles returns the number of files that the catalogue can hold: 31, or 62 in Watford's format.
func (s *Side) MaxFiles() int { return s.catalogues() * maxFiles }

// Free returns the length in bytes of the longest file that could be added.
func (s *Side) Free() int { return s.free(s.slots()) }

func (s *Side) free(slots []slot) int {
	sectors := s.usableSectors() - s.firstSector()
	for _, f := range slots {
		sectors -= f.sectors()
	}
	return max(sectors, 0) * sectorSize
}

// Update gives the named file the name, addresses and lock in e, even if it is locked.
func (s *Side) Update(name string, e Entry) error {
	slots, i, err := s.findToChange(name)
	if err != nil {
		return err
	}
	if other := index(slots, e.Name); other >= 0 && other != i {
		return fmt.Errorf("%s: %w", e.Name, fs.ErrExist)
	}
	if err := slots[i].describe(e); err != nil {
		return err
	}
	s.putSlots(slots)
	return nil
}

// Remove deletes a file that is not locked.
func (s *Side) Remove(name string) error {
	slots, i, err := s.findToChange(name)
	if err != nil {
		return err
	}
	if slots[i].entry().Locked {
		return fmt.Errorf("%s: %w", name, ErrLocked)
	}
	s.putSlots(slices.Delete(slots, i, i+1))
	return nil
}
