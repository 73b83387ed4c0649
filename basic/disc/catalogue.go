package disc

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// The catalogue fills sectors 0 and 1. Each starts with eight bytes about the
// disc; then each has eight bytes for every file, the last on the disc first.
const (
	catalogueSectors = 2
	slotSize         = 8
	maxFiles         = 31
	nameLength       = 7
	titleLength      = 12

	titleRestAt = sectorSize     // the title's last four characters
	cycleAt     = sectorSize + 4 // in binary-coded decimal
	countAt     = sectorSize + 5 // the number of files times slotSize
	optionsAt   = sectorSize + 6 // the boot option in bits 4-5; bits 8-9 of the size in bits 0-1
	sizeAt      = sectorSize + 7 // the size in sectors

	secondAt = catalogueSectors * sectorSize // what follows the catalogue
)

// A Side is one side of a disc, with its own catalogue. Get one from [Image.Side].
type Side struct{ data []byte }

func (s *Side) format(sectors int) {
	s.data = make([]byte, sectors*sectorSize)
	s.data[optionsAt], s.data[sizeAt] = byte(sectors>>8), byte(sectors)
	s.putTitle("")
}

// check refuses only what cannot be read as a catalogue at all. Protected discs
// often lie about their size, and DFS does not mind.
func (s *Side) check() error {
	switch {
	case len(s.data) <= sizeAt || len(s.data) < sectorSize+slotSize+int(s.data[countAt]):
		return errors.New("it ends inside the catalogue")
	case s.data[countAt]%slotSize != 0:
		return errors.New("the catalogue's count of files is damaged")
	}
	return nil
}

// holds reports whether the side has these bytes at an offset.
func (s *Side) holds(at int, mark string) bool {
	return bytes.HasPrefix(s.data[min(at, len(s.data)):], []byte(mark))
}

// isADFS reports whether an ADFS root directory follows what looks like an empty catalogue.
func (s *Side) isADFS() bool { return s.holds(countAt, "\x00\x00\x00") && s.holds(secondAt+1, "Hugo") }

// hasSecondCatalogue reports whether sectors 2 and 3 list more files, as on
// Watford's 62-file discs. A new file would overwrite those.
func (s *Side) hasSecondCatalogue() bool {
	return s.holds(secondAt, strings.Repeat("\xAA", slotSize)) &&
		s.holds(secondAt+sizeAt, string(s.data[sizeAt:sizeAt+1])) &&
		!slices.ContainsFunc(s.slots(), func(f slot) bool { return f.start() < 2*catalogueSectors })
}

// Sectors returns the size that the catalogue gives, in sectors of 256 bytes.
func (s *Side) Sectors() int { return int(s.data[optionsAt]&3)<<8 | int(s.data[sizeAt]) }

// Label returns the title, boot option and cycle number.
func (s *Side) Label() Label {
	title := plainText(slices.Concat(s.data[:slotSize], s.data[titleRestAt:cycleAt]))
	title, _, _ = strings.Cut(title, "\x00")
	return Label{strings.TrimRight(title, " "), s.data[optionsAt] >> 4 & 3, s.data[cycleAt]}
}

// SetLabel sets the title and boot option. The cycle number in l is ignored:
// every change to the catalogue advances it.
func (s *Side) SetLabel(l Label) error {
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

// A slot is a file's sixteen bytes of the catalogue: seven of name, the directory
// with the lock in its top bit, the low 16 bits of the load address, execution
// address and length, the top two bits of each of the four numbers, and the low
// 8 bits of the start sector.
type slot [2 * slotSize]byte

func (s *Side) slots() []slot {
	slots := make([]slot, s.data[countAt]/slotSize)
	for i := range slots {
		copy(slots[i][:slotSize], s.data[(i+1)*slotSize:])
		copy(slots[i][slotSize:], s.data[sectorSize+(i+1)*slotSize:])
	}
	return slots
}

func (s *Side) putSlots(slots []slot) {
	for i, slot := range slots {
		s.data = store(s.data, (i+1)*slotSize, slot[:slotSize])
		s.data = store(s.data, sectorSize+(i+1)*slotSize, slot[slotSize:])
	}
	s.data[countAt] = byte(len(slots) * slotSize)
	s.advanceCycle()
}

// Where each number's top two bits are in byte 14 of a slot.
const (
	loadShift   = 2
	lengthShift = 4
	execShift   = 6
)

func (s slot) number(at, shift int) uint32 {
	return uint32(s[at]) | uint32(s[at+1])<<8 | uint32(s[14]>>shift&3)<<16
}

func (s *slot) setNumber(at, shift int, n uint32) {
	s[at], s[at+1] = byte(n), byte(n>>8)
	s[14] = s[14]&^(3<<shift) | byte(n>>16&3)<<shift
}

func (s slot) length() int  { return int(s.number(12, lengthShift)) }
func (s slot) start() int   { return int(s[14]&3)<<8 | int(s[15]) }
func (s slot) sectors() int { return (s.length() + sectorSize - 1) / sectorSize }

func (s *slot) setStart(sector int) { s[14], s[15] = s[14]&^3|byte(sector>>8), byte(sector) }

// widen restores the top of an address whose bits 16 and 17 say "this machine".
func widen(address uint32) uint32 {
	if address>>16 == 3 {
		return address | 0xFFFF0000
	}
	return address
}

func (s slot) entry() Entry {
	return Entry{
		Name:   plainText(s[nameLength:slotSize]) + "." + strings.TrimRight(plainText(s[:nameLength]), " \x00"),
		Load:   widen(s.number(8, loadShift)),
		Exec:   widen(s.number(10, execShift)),
		Length: s.length(),
		Locked: s[nameLength]&0x80 != 0,
		Sector: s.start(),
	}
}

// describe takes the name, addresses and lock from e.
func (s *slot) describe(e Entry) error {
	// An odd name that is already on the disc may stay.
	if name := FullName(e.Name); e.Name != s.entry().Name {
		if len(name) == 2 || len(name) > 2+nameLength || !printable(name) || strings.HasSuffix(name, " ") {
			return fmt.Errorf("%q: %w: a name on a disc is 1 to 7 ASCII characters", e.Name, ErrBadName)
		}
		copy(s[:], fmt.Sprintf("%-*s%c", nameLength, name[2:], name[0]))
	}
	s[nameLength] &^= 0x80
	if e.Locked {
		s[nameLength] |= 0x80
	}
	s.setNumber(8, loadShift, e.Load)
	s.setNumber(10, execShift, e.Exec)
	return nil
}
