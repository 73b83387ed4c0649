package disc

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

const (
	sectorSize      = 256
	sectorsPerTrack = 10
	trackSize       = sectorsPerTrack * sectorSize
	maxTracks       = 80

	// maxImageSize is twice what two catalogues can address.
	maxImageSize = 1 << 20
)

// A Format is a way of storing a disc in a file.
type Format int

const (
	SSD Format = iota + 1 // one side, track by track
	DSD                   // two sides, a track of each in turn
)

// FormatOf returns the format that a file's name implies, and whether it implies one.
func FormatOf(path string) (Format, bool) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".ssd":
		return SSD, true
	case ".dsd":
		return DSD, true
	}
	return 0, false
}

// An Image is a DFS disc in memory. Sectors that no change touches are kept as
// they are, whether or not a file owns them. Several goroutines may read an
// Image at once if none changes it.
type Image struct{ sides []Side }

func withSides(format Format) (*Image, error) {
	if format != SSD && format != DSD {
		return nil, errors.New("the format of a disc image must be .ssd or .dsd")
	}
	return &Image{make([]Side, format)}, nil
}

// New returns an empty disc of 40 or 80 tracks.
func New(format Format, tracks int) (*Image, error) {
	if tracks != maxTracks/2 && tracks != maxTracks {
		return nil, fmt.Errorf("a disc has 40 or 80 tracks, not %d", tracks)
	}
	img, err := withSides(format)
	if err != nil {
		return nil, err
	}
	for i := range img.sides {
		img.sides[i].format(tracks * sectorsPerTrack)
	}
	return img, nil
}

// Parse reads an image, which may stop short after its last file. It refuses one
// whose first side has no catalogue, and does not keep data.
func Parse(data []byte, format Format) (*Image, error) {
	img, err := withSides(format)
	if err != nil {
		return nil, err
	}
	if len(data) > maxImageSize {
		return nil, errors.New("not a DFS disc image: it is longer than 1 MB")
	}
	for track := 0; track*trackSize < len(data); track++ {
		side := &img.sides[track%len(img.sides)]
		side.data = append(side.data, data[track*trackSize:min((track+1)*trackSize, len(data))]...)
	}
	if err := img.sides[0].check(); err != nil {
		return nil, fmt.Errorf("not a DFS disc image: %w", err)
	}
	if img.sides[0].isADFS() {
		return nil, errors.New("not a DFS disc image: it is an ADFS disc")
	}
	return img, nil
}

// Open reads the image in a host file: as [DSD] if its name ends in .dsd, and
// otherwise as [SSD]. To write it back, give [Image.Bytes] to [ReplaceFile].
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
	format, ok := FormatOf(path)
	if !ok {
		format = SSD
	}
	img, err := Parse(data, format)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return img, nil
}

// Bytes returns the image in the format in which it was made or read. A short
// image stays as short as its contents allow.
func (img *Image) Bytes() []byte {
	var data []byte
	for i, side := range img.sides {
		for at := 0; at < len(side.data); at += trackSize {
			data = store(data, at*len(img.sides)+i*trackSize, side.data[at:min(at+trackSize, len(side.data))])
		}
	}
	return data
}

// store copies p into data at an offset, lengthening data with zeros as needed.
func store(data []byte, at int, p []byte) []byte {
	data = append(data, make([]byte, max(at+len(p)-len(data), 0))...)
	copy(data[at:], p)
	return data
}

// Clone returns a copy that can be changed separately.
func (img *Image) Clone() *Image {
	clone := &Image{make([]Side, len(img.sides))}
	for i, side := range img.sides {
		clone.sides[i].data = bytes.Clone(side.data)
	}
	return clone
}

// Sides returns the number of sides, 1 or 2.
func (img *Image) Sides() int { return len(img.sides) }

// Side returns side 0, which is drive 0, or side 1, which is drive 2. It fails
// if there is no such side or it is not formatted; side 0 is always there.
func (img *Image) Side(n int) (*Side, error) {
	if n < 0 || n >= len(img.sides) {
		return nil, fmt.Errorf("the disc has no side %d", n)
	}
	if err := img.sides[n].check(); err != nil {
		return nil, fmt.Errorf("side %d is not formatted: %w", n, err)
	}
	return &img.sides[n], nil
}
