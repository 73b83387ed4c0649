package disc

import (
	"bytes"
	"cmp"
	"fmt"
)

// The numbers of sectors in a track.
const (
	singleDensity   = 10
	solidiskDensity = 16
	watfordDensity  = 18
)

// A layout says where the sectors of a DFS disc are in its image.
type layout struct {
	perTrack    int
	interleaved bool // a track of each side in turn
	backAt      int  // where the second side starts, if it follows the whole of the first
	inDoubt     bool // another layout is as likely
}

func (l layout) String() string {
	sides := "one side"
	if l.interleaved {
		sides = "two sides interleaved"
	} else if l.backAt > 0 {
		sides = "two sides in sequence"
	}
	return fmt.Sprintf("a DFS disc of %s with %d sectors to a track", sides, l.perTrack)
}

func (l layout) trackSize() int { return l.perTrack * sectorSize }

// sideSectors returns the most sectors that a side can have.
func (l layout) sideSectors() int {
	return min(maxTracks*l.perTrack, cmp.Or(l.backAt, maxImageSize)/sectorSize)
}

// split copies data into sides.
func (l layout) split(data []byte) *Image {
	switch {
	case l.interleaved:
		front, back := separate(data, l.trackSize())
		return &Image{[]Side{{front, l}, {back, l}}}
	case l.backAt > 0:
		return &Image{[]Side{{bytes.Clone(data[:l.backAt]), l}, {bytes.Clone(data[l.backAt:]), l}}}
	}
	return &Image{[]Side{{bytes.Clone(data), l}}}
}

// separate deals the tracks of an image to two sides in turn.
func separate(data []byte, trackSize int) (front, back []byte) {
	var sides [2][]byte
	for at := 0; at < len(data); at += trackSize {
		side := &sides[at/trackSize%2]
		*side = append(*side, data[at:min(at+trackSize, len(data))]...)
	}
	return sides[0], sides[1]
}

// join undoes split.
func (l layout) join(sides []Side) []byte {
	var data []byte
	for i, side := range sides {
		if !l.interleaved {
			data = store(data, i*l.backAt, side.data)
			continue
		}
		for at, size := 0, l.trackSize(); at < len(side.data); at += size {
			data = store(data, 2*at+i*size, side.data[at:min(at+size, len(side.data))])
		}
	}
	return data
}
