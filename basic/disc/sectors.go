package disc

import (
	"errors"
	"fmt"
)

// ErrNoSector is the error for a sector that is not on the disc.
var ErrNoSector = errors.New("no such sector")

// sectorAt returns a side, formatted or not, and where a sector is in its data.
func (img *Image) sectorAt(side, track, sector int) (*Side, int, error) {
	if side >= 0 && side < len(img.sides) && track >= 0 && sector >= 0 {
		s := &img.sides[side]
		n := track*s.layout.perTrack + sector
		// An image may stop short of its disc, and a catalogue may understate it.
		size := max(img.sides[0].Sectors(), (len(s.data)+sectorSize-1)/sectorSize)
		if sector < s.layout.perTrack && n < min(size, s.layout.sideSectors()) {
			return s, n * sectorSize, nil
		}
	}
	return nil, 0, fmt.Errorf("side %d, track %d, sector %d: %w", side, track, sector, ErrNoSector)
}

// ReadSector returns a sector. One beyond the end of a short image is all zeros.
func (img *Image) ReadSector(side, track, sector int) (data [sectorSize]byte, err error) {
	s, at, err := img.sectorAt(side, track, sector)
	if err == nil {
		copy(data[:], s.data[min(at, len(s.data)):])
	}
	return data, err
}

// WriteSector replaces a sector, whatever owns it.
func (img *Image) WriteSector(side, track, sector int, data [sectorSize]byte) error {
	s, at, err := img.sectorAt(side, track, sector)
	if err == nil && s.layout.inDoubt {
		err = img.sides[0].writable()
	}
	if err == nil {
		s.data = store(s.data, at, data[:])
	}
	return err
}
