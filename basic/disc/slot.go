package disc

import (
	"fmt"
	"strings"
)

// A slot is a file's sixteen bytes of the catalogue: seven of name, the directory
// with the lock in its top bit, the low 16 bits of the load address, execution
// address and length, the top two bits of each of the four numbers, and the low
// 8 bits of the start sector.
type slot struct {
	bytes [2 * slotSize]byte
	spare spareBits
}

// Where the numbers are in a slot, and where their top two bits are in byte topBitsAt.
const (
	loadAt, loadShift     = 8, 2
	execAt, execShift     = 10, 6
	lengthAt, lengthShift = 12, 4
	topBitsAt, startAt    = 14, 15
)

// A side of more than 1,023 sectors needs an 11th bit of start sector and a 19th
// of length. spareBits says where its maker found room for them.
type spareBits byte

const (
	noSpareBits spareBits = iota
	inLoadBits            // Solidisk: the load address takes its top bits from the execution address
	inNameBits            // Watford: the top bits of the name's seventh and sixth characters
)

// newSlot returns an empty slot for a side of this many sectors.
func newSlot(size int) slot {
	switch {
	case size < 1<<10:
		return slot{}
	case size <= maxTracks*solidiskDensity:
		return slot{spare: inLoadBits}
	}
	return slot{spare: inNameBits}
}

func (s slot) topBits(shift int) int { return int(s.bytes[topBitsAt] >> shift & 3) }

func (s *slot) setTopBits(shift, n int) {
	s.bytes[topBitsAt] = s.bytes[topBitsAt]&^(3<<shift) | byte(n&3)<<shift
}

func (s slot) number(at, shift int) int {
	return int(s.bytes[at]) | int(s.bytes[at+1])<<8 | s.topBits(shift)<<16
}

func (s *slot) setNumber(at, shift, n int) {
	s.bytes[at], s.bytes[at+1] = byte(n), byte(n>>8)
	s.setTopBits(shift, n>>16)
}

// lendsLoadBits reports whether the load address has given up its top bits. No
// file can need both spare bits, so if both are set they are the address's own.
func (s slot) lendsLoadBits() bool { return s.spare == inLoadBits && s.topBits(loadShift) != 3 }

func (s slot) spares() (start, length int) {
	switch {
	case s.lendsLoadBits():
		return s.topBits(loadShift) & 1, s.topBits(loadShift) >> 1
	case s.spare == inNameBits:
		return int(s.bytes[6] >> 7), int(s.bytes[5] >> 7)
	}
	return 0, 0
}

func (s slot) start() int {
	spare, _ := s.spares()
	return spare<<10 | s.topBits(0)<<8 | int(s.bytes[startAt])
}

func (s slot) length() int {
	_, spare := s.spares()
	return spare<<18 | s.number(lengthAt, lengthShift)
}

func (s slot) sectors() int { return (s.length() + sectorSize - 1) / sectorSize }

// place sets the start sector and length.
func (s *slot) place(start, length int) {
	s.bytes[startAt] = byte(start)
	s.setTopBits(0, start>>8)
	s.setNumber(lengthAt, lengthShift, length)
	switch s.spare {
	case inLoadBits:
		s.setTopBits(loadShift, start>>10|length>>18<<1)
	case inNameBits:
		s.bytes[6] = s.bytes[6]&0x7F | byte(start>>10)<<7
		s.bytes[5] = s.bytes[5]&0x7F | byte(length>>18)<<7
	}
}

// widen restores the top of an address whose bits 16 and 17 say "this machine".
func widen(address int) uint32 {
	if address>>16 == 3 {
		return uint32(address) | 0xFFFF0000
	}
	return uint32(address)
}

func (s slot) entry() Entry {
	load := s.number(loadAt, loadShift)
	if s.lendsLoadBits() {
		load = s.number(loadAt, execShift)
	}
	return Entry{
		Name:   plainText(s.bytes[nameLength:slotSize]) + "." + strings.TrimRight(plainText(s.bytes[:nameLength]), " \x00"),
		Load:   widen(load),
		Exec:   widen(s.number(execAt, execShift)),
		Length: s.length(),
		Locked: s.bytes[nameLength]&0x80 != 0,
		Sector: s.start(),
	}
}

// describe takes the name, addresses and lock from e.
func (s *slot) describe(e Entry) error {
	start, length := s.start(), s.length()
	// An odd name that is already on the disc may stay.
	if name := FullName(e.Name); e.Name != s.entry().Name {
		if len(name) == 2 || len(name) > 2+nameLength || !printable(name) || strings.HasSuffix(name, " ") {
			return fmt.Errorf("%q: %w: a name on a disc is 1 to 7 ASCII characters", e.Name, ErrBadName)
		}
		copy(s.bytes[:], fmt.Sprintf("%-*s%c", nameLength, name[2:], name[0]))
	}
	s.bytes[nameLength] &^= 0x80
	if e.Locked {
		s.bytes[nameLength] |= 0x80
	}
	s.setNumber(loadAt, loadShift, int(e.Load&0x3FFFF))
	s.setNumber(execAt, execShift, int(e.Exec&0x3FFFF))
	s.place(start, length)
	return nil
}
