package filing

import (
	"cmp"
	"errors"
	"slices"

	"github.com/beebasic/beebasic/basic/disc"
)

const (
	firstHandle = 0x11
	maxChannels = 5
	sectorSize  = 256
	unlimited   = 1 << 30 // the room on a host folder
)

// The ways to open a file, as OSFIND's A register has them.
const (
	OpenIn  = 0x40
	OpenOut = 0x80
	OpenUp  = 0xC0
)

// A channel is an open file. It holds the whole of it, so that the volume only
// ever sees one complete version replace another.
type channel struct {
	location
	entry    disc.Entry // Length is what the volume holds
	data     []byte
	ptr      int
	reserved int // the length to which writes need no checks; 0 before the first
	writable bool
	dirty    bool
	sawEOF   bool
}

func (s *System) channel(handle byte) (*channel, error) {
	if i := handle - firstHandle; i < maxChannels && s.channels[i] != nil {
		return s.channels[i], nil
	}
	return nil, badChannel.err()
}

// channelOn returns a channel that has the file open, or nil. If the file is
// open for writing there is no other.
func (s *System) channelOn(at location) *channel {
	for _, c := range s.channels {
		if c != nil && c.same(at) {
			return c
		}
	}
	return nil
}

// Open opens a file and returns its handle, or 0 if mode is OpenIn or OpenUp and
// there is no such file (OSFIND).
func (s *System) Open(name string, mode byte) (handle byte, err error) {
	at, err := s.locate(name, s.current)
	if err != nil {
		return 0, err
	}
	c := &channel{location: at, writable: mode&OpenOut != 0}
	if other := s.channelOn(at); other != nil && (c.writable || other.writable) {
		return 0, alreadyOpen.err()
	}
	free := slices.Index(s.channels[:], nil)
	if free < 0 {
		return 0, tooManyOpen.err()
	}
	switch mode & OpenUp {
	case OpenOut:
		err = s.create(c)
	case OpenUp:
		c.entry, c.data, err = s.copyOf(at)
	default:
		c.entry, c.data, err = at.drive.read(at.name)
	}
	if notFound.is(err) && mode&OpenUp != OpenOut {
		return 0, nil
	} else if err != nil {
		return 0, err
	}
	s.channels[free] = c
	return firstHandle + byte(free), nil
}

// create starts c as an empty file. Any old file stays whole until c is flushed.
func (s *System) create(c *channel) error {
	old, err := s.refuseChange(c.location)
	if err != nil {
		return err
	}
	c.entry, c.dirty = disc.Entry{Name: c.name, Length: old.Length}, true
	if old.Name == "" {
		return s.flush(c)
	}
	return s.reserve(c, 0)
}

// reserve checks that c may be written and that the volume has room for length
// bytes of it, so that the write which overfills a disc is the one that fails.
func (s *System) reserve(c *channel, length int) error {
	switch {
	case !c.writable:
		return readOnly.err()
	case c.entry.Locked:
		return locked.err()
	case length > MaxFileSize:
		return diskFull.because(errors.New("a file is limited to 16 MB"))
	case length <= c.reserved && c.reserved > 0:
		return nil
	}
	room, err := s.room(c.location)
	if err != nil {
		return err
	}
	length = max(length, len(c.data))
	if length > max(room, c.entry.Length) {
		return diskFull.err()
	}
	// Take more while there is plenty, so that the volume is seldom asked.
	c.reserved = min(wholeSectors(length+max(room-length, 0)/64), max(room, length), MaxFileSize)
	return nil
}

// room returns how long a file could be, leaving other open files what they have reserved.
func (s *System) room(at location) (int, error) {
	room, err := at.drive.room(at.name)
	for _, other := range s.channels {
		if other != nil && other.drive == at.drive && !other.same(at) {
			room -= max(other.reserved-wholeSectors(other.entry.Length), 0)
		}
	}
	return max(room, 0), err
}

func wholeSectors(length int) int { return (length + sectorSize - 1) &^ (sectorSize - 1) }

// extend makes c writable up to end, filling any gap with zeros.
func (s *System) extend(c *channel, end int) error {
	if err := s.reserve(c, end); err != nil {
		return err
	}
	if end > len(c.data) {
		if err := s.meter.afford((end - len(c.data)) / bytesPerCycle); err != nil {
			return err
		}
		c.data = append(c.data, make([]byte, end-len(c.data))...)
	}
	c.dirty = true
	return nil
}

func (s *System) flush(c *channel) error {
	if !c.dirty {
		return nil
	}
	if err := s.write(c.drive, c.entry, c.data); err != nil {
		return err
	}
	c.entry.Length, c.dirty = len(c.data), false
	return nil
}

// Flush writes an open file to the volume, or every open file if handle is 0
// (OSARGS &FF). What cannot be written is kept for the next attempt.
func (s *System) Flush(handle byte) error {
	if handle != 0 {
		c, err := s.channel(handle)
		if err != nil {
			return err
		}
		return s.flush(c)
	}
	var first error
	for _, c := range s.channels {
		if c != nil {
			first = cmp.Or(first, s.flush(c))
		}
	}
	return first
}

// Close flushes and closes a file, or every open file if handle is 0 (OSFIND 0).
// It closes even when it fails, or ON ERROR CLOSE#0 would go round for ever.
func (s *System) Close(handle byte) error {
	err := s.Flush(handle)
	if handle == 0 {
		clear(s.channels[:])
	} else if i := handle - firstHandle; i < maxChannels {
		s.channels[i] = nil
	}
	return err
}
