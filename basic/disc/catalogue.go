package disc

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// The catalogue fills sectors 0 and 1. Each starts with eight bytes about the
// disc; then each has eight bytes for every file, the last on the disc first.
const (
	catalogueSectors = 2
	slotSize         = 8
	maxFiles         = 31 // in one catalogue
	nameLength       = 7
	titleLength      = 12

	titleRestAt = sectorSize     // the title's last four characters
	cycleAt     = sectorSize + 4 // in binary-coded decimal
	countAt     = sectorSize + 5 // the number of files times slotSize
	optionsAt   = sectorSize + 6 // the boot option in bits 4-5; bits 8-10 of the size in bits 0-2
	sizeAt      = sectorSize + 7 // the size in sectors

	secondAt = catalogueSectors * sectorSize // what follows the catalogue
)

// A Side is one side of a disc, with its own catalogue. Get one from [Image.Side].
type Side struct {
	data   []byte
	layout layout
}

func (s *Side) format(sectors int) {
	s.data = make([]byte, sectors*sectorSize)
	s.putSize(sectors)
	s.putTitle("")
}

// holds reports whether data has these bytes at an offset.
func holds(data []byte, at int, mark string) bool {
	return bytes.HasPrefix(data[min(at, len(data)):], []byte(mark))
}

// Sectors returns the size that the catalogue gives, in sectors of 256 bytes.
func (s *Side) Sectors() int { return s.sizeWith(s.catalogues()) }

// sizeWith returns the size if there are so many catalogues. Watford's DFS may
// make the first say that the disc ends where the second's files begin.
func (s *Side) sizeWith(catalogues int) (size int) {
	for n := range catalogues {
		size = max(size, int(s.data[n*secondAt+optionsAt]&7)<<8|int(s.data[n*secondAt+sizeAt]))
	}
	return size
}

func (s *Side) putSize(sectors int) {
	s.data[optionsAt], s.data[sizeAt] = s.data[optionsAt]&^7|byte(sectors>>8), byte(sectors)
}

// catalogues returns 2 if sectors 2 and 3 list more files, as on Watford's
// 62-file discs, and otherwise 1.
func (s *Side) catalogues() int {
	const mark = "\xAA\xAA\xAA\xAA\xAA\xAA\xAA\xAA"
	if len(s.data) < 2*secondAt || !holds(s.data, secondAt, mark) || s.data[secondAt+countAt]%slotSize != 0 {
		return 1
	}
	inTheWay := func(f slot) bool { return f.start() < 2*catalogueSectors && f.length() > 0 }
	if slices.ContainsFunc(s.slotsAt(0, s.sizeWith(2)), inTheWay) { // a file that merely starts with the mark
		return 1
	}
	return 2
}

// slots returns the catalogue, with the last file on the disc first. The files
// of a second catalogue lie after those of the first.
func (s *Side) slots() []slot {
	if s.catalogues() == 2 {
		return append(s.slotsAt(secondAt, s.sizeWith(2)), s.slotsAt(0, s.sizeWith(2))...)
	}
	return s.slotsAt(0, s.sizeWith(1))
}

func (s *Side) slotsAt(at, size int) []slot {
	slots := make([]slot, s.data[at+countAt]/slotSize)
	for i := range slots {
		slots[i] = newSlot(size)
		copy(slots[i].bytes[:slotSize], s.data[at+(i+1)*slotSize:])
		copy(slots[i].bytes[slotSize:], s.data[at+sectorSize+(i+1)*slotSize:])
	}
	return slots
}

func (s *Side) putSlots(slots []slot) {
	if s.catalogues() == 2 {
		s.putSize(s.Sectors()) // the first is now filled before the second
		overflow := max(len(slots)-maxFiles, 0)
		s.putSlotsAt(secondAt, slots[:overflow])
		slots = slots[overflow:]
	}
	s.putSlotsAt(0, slots)
	s.advanceCycle()
}

func (s *Side) putSlotsAt(at int, slots []slot) {
	for i, slot := range slots {
		s.data = store(s.data, at+(i+1)*slotSize, slot.bytes[:slotSize])
		s.data = store(s.data, at+sectorSize+(i+1)*slotSize, slot.bytes[slotSize:])
	}
	s.data[at+countAt] = byte(len(slots) * slotSize)
}

// Label returns the title, boot option and cycle number.
func (s *Side) Label() Label {
	title := titleText(slices.Concat(s.data[:slotSize], s.data[titleRestAt:cycleAt]))
	return Label{title, s.data[optionsAt] >> 4 & 3, s.data[cycleAt]}
}

// titleText returns a title without its padding.
func titleText(padded []byte) string {
	title, _, _ := strings.Cut(plainText(padded), "\x00")
	return strings.TrimRight(title, " ")
}

// SetLabel sets the title and boot option. The cycle number in l is ignored:
// every change to the catalogue advances it.
func (s *Side) SetLabel(l Label) error {
	if err := s.writable(); err != nil {
		return err
	}
	if l.Boot > 3 {
		return fmt.Errorf("the boot option must be 0 to 3, not %d", l.Boot)
	}
	if l.Title != s.Label().Title {
		if len(l.Title) > titleLength || !printable(l.Title) {
			return fmt.Errorf("title %q: %w: a title is at most 12 ASCII characters", l.Title, ErrBadName)
		}
		s.putTitle(l.Title)
	}
	s.data[optionsAt] = s.data[optionsAt]&^0x30 | l.Boot<<4
	s.advanceCycle()
	return nil
}

func (s *Side) putTitle(title string) {
	padded := fmt.Sprintf("%-*s", titleLength, title)
	copy(s.data, padded[:slotSize])
	copy(s.data[titleRestAt:], padded[slotSize:])
}

func (s *Side) advanceCycle() {
	n := (s.data[cycleAt]>>4*10 + s.data[cycleAt]&15 + 1) % 100
	s.data[cycleAt] = n/10<<4 | n%10
}

// plainText drops the top bits, as DFS does when it prints or compares names.
func plainText(b []byte) string {
	text := make([]byte, len(b))
	for i, c := range b {
		text[i] = c & 0x7F
	}
	return string(text)
}

func printable(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' })
}
