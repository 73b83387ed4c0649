package filing

import (
	"errors"

	"github.com/beebasic/beebasic/basic/disc"
)

// A SectorFault is a result of the 8271 disc controller. Zero is success.
type SectorFault byte

const (
	BadChecksum    SectorFault = 0x0E
	NotReady       SectorFault = 0x10
	WriteProtected SectorFault = 0x12
	WriteFault     SectorFault = 0x16
	NoSector       SectorFault = 0x18
)

// Sectors names a run of sectors in one track. A drive above 127 is the current one.
type Sectors struct{ Drive, Track, First, Count byte }

// disc returns a drive if it is a DFS disc. Nothing else has sectors to find.
func (s *System) disc(number byte) (discSide, bool) {
	if number > 127 {
		number = s.current.drive
	}
	d, ok := s.drives[number&3].(discSide)
	return d, ok
}

// ReadSectors returns the sectors up to the first that is not there.
func (s *System) ReadSectors(run Sectors) (data []byte, fault SectorFault) {
	d, ok := s.disc(run.Drive)
	if !ok {
		return nil, NoSector
	}
	img := d.current()
	for i := range int(run.Count) {
		sector, err := img.ReadSector(d.number, int(run.Track), int(run.First)+i)
		if err != nil {
			return data, NoSector
		}
		data = append(data, sector[:]...)
	}
	return data, 0
}

// WriteSectors writes the sectors up to the first that is not there. data has 256 bytes for each.
func (s *System) WriteSectors(run Sectors, data []byte) (fault SectorFault) {
	d, ok := s.disc(run.Drive)
	if !ok {
		return NoSector
	}
	err := d.changeImage(func(img *disc.Image) (err error) {
		for i := 0; i < int(run.Count) && err == nil; i++ {
			err = img.WriteSector(d.number, int(run.Track), int(run.First)+i, [sectorSize]byte(data[i*sectorSize:]))
		}
		if errors.Is(err, disc.ErrNoSector) {
			fault, err = NoSector, nil
		}
		return err
	})
	if diskReadOnly.is(err) {
		return WriteProtected
	} else if err != nil {
		return WriteFault
	}
	return fault
}

// Cycle returns the cycle number of the current drive's catalogue (OSWORD &7D).
func (s *System) Cycle() (byte, error) {
	d, err := s.drive(s.current.drive)
	if err != nil {
		return 0, err
	}
	return d.label().Cycle, nil
}

// Size returns the bytes on the current drive's disc (OSWORD &7E). Anything else passes for 80 tracks.
func (s *System) Size() (int, error) {
	const usualSectors = 800
	if d, ok := s.disc(s.current.drive); ok {
		side, err := d.in(d.current())
		if err != nil {
			return 0, err
		}
		return side.Sectors() * sectorSize, nil
	}
	_, err := s.drive(s.current.drive)
	return usualSectors * sectorSize, err
}

// copySectors replaces the side with another that has tracks of the same length.
func (d discSide) copySectors(from discSide) error {
	source := from.current()
	side, err := from.in(source)
	if err != nil {
		return err
	}
	return d.changeImage(func(img *disc.Image) error {
		for n, track, sector := 0, 0, 0; n < side.Sectors(); {
			data, err := source.ReadSector(from.number, track, sector)
			_, errHere := img.ReadSector(d.number, track, sector)
			switch {
			case err != nil && sector == 0:
				return nil // the catalogue overstates the disc
			case (err == nil) != (errHere == nil):
				return diskFull.because(errors.New("the discs differ in size or density"))
			case err != nil:
				track, sector = track+1, 0
				continue
			}
			if err := img.WriteSector(d.number, track, sector, data); err != nil {
				return err
			}
			n, sector = n+1, sector+1
		}
		return nil
	})
}
