package disc

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const (
	sectorSize = 256
	maxTracks  = 80

	// maxImageSize leaves room for stray tracks after the largest floppy disc.
	maxImageSize = 1 << 20
)

// A Format is a way of storing a DFS disc in a file.
type Format int

const (
	SSD Format = iota + 1 // one side, track by track
	DSD                   // two sides, a track of each in turn
	SDD                   // as SSD, in double density
	DDD                   // as DSD, in double density
)

func (f Format) twoSided() bool      { return f == DSD || f == DDD }
func (f Format) doubleDensity() bool { return f == SDD || f == DDD }

func (f Format) check() error {
	if f < SSD || f > DDD {
		return errors.New("the format of a disc image must be .ssd, .dsd, .sdd or .ddd")
	}
	return nil
}

// FormatOf returns the format that a file's name implies, and whether it implies one.
func FormatOf(path string) (Format, bool) {
	i := slices.Index([]string{".ssd", ".dsd", ".sdd", ".ddd"}, extension(path))
	return Format(i + 1), i >= 0
}

func extension(name string) string { return strings.ToLower(filepath.Ext(name)) }

// An Image is a DFS disc in memory. Sectors that no change touches are kept as
// they are, whether or not a file owns them. Several goroutines may read an
// Image at once if none changes it.
type Image struct{ sides []Side }

// New returns an empty disc of 40 or 80 tracks. In double density it has
// Solidisk's 16 sectors to a track.
func New(format Format, tracks int) (*Image, error) {
	if tracks != maxTracks/2 && tracks != maxTracks {
		return nil, fmt.Errorf("a disc has 40 or 80 tracks, not %d", tracks)
	}
	if err := format.check(); err != nil {
		return nil, err
	}
	l := layout{perTrack: singleDensity, interleaved: format.twoSided()}
	if format.doubleDensity() {
		l.perTrack = solidiskDensity
	}
	img := l.split(nil)
	for i := range img.sides {
		img.sides[i].format(tracks * l.perTrack)
	}
	return img, nil
}

// Parse reads an image, which may stop short after its last file, and does not
// keep data. The content decides the number of sides, their order and the
// density; format is believed only where the content is silent. If that leaves
// the layout in doubt, every change fails with [ErrReadOnly].
func Parse(data []byte, format Format) (*Image, error) {
	if err := format.check(); err != nil {
		return nil, err
	}
	if err := checkDFS(data); err != nil {
		if other := cmp.Or(otherFormat(data), textFormat(data)); other != "" {
			err = errors.New("it is " + other)
		}
		return nil, fmt.Errorf("not a DFS disc image: %w", err)
	}
	return findLayout(data, format).split(data), nil
}

// Open reads the DFS image in a host file, as [Parse] does with the format that
// its name implies. To write it back, give [Image.Bytes] to [ReplaceFile].
func Open(path string) (*Image, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, maxImageSize+1))
	if err != nil {
		return nil, err
	}
	format, _ := FormatOf(path)
	img, err := Parse(data, cmp.Or(format, SSD))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return img, nil
}

// Bytes returns the image in the layout in which it was made or read. A short
// image stays as short as its contents allow.
func (img *Image) Bytes() []byte { return img.sides[0].layout.join(img.sides) }

// store copies p into data at an offset, lengthening data with zeros as needed.
func store(data []byte, at int, p []byte) []byte {
	data = append(data, make([]byte, max(at+len(p)-len(data), 0))...)
	copy(data[at:], p)
	return data
}

// Clone returns a copy that can be changed separately.
func (img *Image) Clone() *Image {
	clone := &Image{slices.Clone(img.sides)}
	for i, side := range img.sides {
		clone.sides[i].data = bytes.Clone(side.data)
	}
	return clone
}

// Sides returns the number of sides, 1 or 2.
func (img *Image) Sides() int { return len(img.sides) }

// Side returns side 0, which is drive 0, or side 1, which is drive 2. It fails
// if there is no such side or it is not formatted. Side 0 is always there,
// unless [Image.WriteSector] has spoilt its catalogue.
func (img *Image) Side(n int) (*Side, error) {
	if n < 0 || n >= len(img.sides) {
		return nil, fmt.Errorf("the disc has no side %d", n)
	}
	if err := img.sides[n].readable(); err != nil {
		return nil, fmt.Errorf("side %d is not formatted: %w", n, err)
	}
	return &img.sides[n], nil
}
