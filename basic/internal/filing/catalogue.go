package filing

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

const (
	leafWidth  = 7 // the length of a name on a disc, not counting its directory
	titleWidth = 12
)

// listing returns a drive and its files as they now stand, in the drive's own order.
func (s *System) listing(number byte) (drive, []disc.Entry, error) {
	d, err := s.drive(number)
	if err == nil {
		err = s.Flush(0)
	}
	if err != nil {
		return nil, nil, err
	}
	entries, err := d.list()
	for _, e := range entries {
		err = cmp.Or(err, s.meter.afford(entryCycles*(1+len(e.Name)/16)))
	}
	return d, entries, err
}

// Title returns what OSGBPB 5 stores: the current drive's title, padded to twelve
// characters, after its length; then the boot option.
func (s *System) Title() ([]byte, error) {
	d, err := s.drive(s.current.drive)
	if err != nil {
		return nil, err
	}
	label := d.label()
	return append(counted(fmt.Sprintf("%-*s", titleWidth, label.Title)), label.Boot), nil
}

// Directory returns what OSGBPB 6 stores: the current drive and directory, each
// after its length.
func (s *System) Directory() []byte { return s.current.bytes() }

// Library is Directory for the library (OSGBPB 7).
func (s *System) Library() []byte { return s.library.bytes() }

func (d directory) bytes() []byte {
	return append([]byte{1, '0' + d.drive}, counted(d.dir[strings.LastIndex(d.dir, ".")+1:])...)
}

// Names returns what OSGBPB 8 stores for each file in the current directory: its
// name, padded to seven characters or ADFS's ten, after its length. It also returns the cycle number.
func (s *System) Names() (names [][]byte, cycle byte, err error) {
	d, entries, err := s.listing(s.current.drive)
	if err != nil {
		return nil, 0, err
	}
	width := leafWidth
	if d.kind() == adfsSystem {
		width = adfsLeafWidth
	}
	for _, e := range entries {
		if leaf, here := s.current.leaf(d, e.Name); here {
			names = append(names, counted(fmt.Sprintf("%-*s", width, leaf)))
		}
	}
	return names, d.label().Cycle, nil
}

func counted(text string) []byte {
	b := machineText(text)
	b = b[:min(len(b), maxNameLength)]
	return append([]byte{byte(len(b))}, b...)
}
