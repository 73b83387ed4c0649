package disc

import (
	"bytes"
	"slices"
)

// findLayout returns the layout for which there is the most evidence in data,
// whose first catalogue is readable. Only a tie is settled by the format that the
// file's name implies.
func findLayout(data []byte, named Format) layout {
	front := &Side{data: data}
	usual := layout{perTrack: likelyDensity(front.Sectors(), len(data), named), interleaved: named.twoSided()}
	byName := usual.weigh(data)
	best, most := usual, byName
	for _, l := range rivals(front, usual) {
		if e := l.weigh(data); e.outweighs(most) {
			best, most = l, e
		}
	}
	switch onlyHint := most.programs == byName.programs; {
	case best == usual:
		best.inDoubt = !most.backCatalogue && !most.complete && !usual.provedBy(data, most)
	case onlyHint && !most.backCatalogue:
		best.inDoubt = true
	case onlyHint && !usual.interleaved && best.interleaved && len(data) <= front.Sectors()*sectorSize && front.owns(best.perTrack):
		// The name and length say one side, and the only sign of another may be part of a file.
		best = usual
		best.inDoubt = len(data) < front.Sectors()*sectorSize
	}
	return best
}

// likelyDensity returns the sectors in a track of a disc of this size.
func likelyDensity(sectors, imageSize int, named Format) int {
	switch {
	case sectors < 1<<10 && !named.doubleDensity(), sectors == 40*singleDensity, sectors == 80*singleDensity:
		return singleDensity
	case sectors > maxTracks*solidiskDensity, sectors == 40*watfordDensity,
		sectors != 40*solidiskDensity && sectors != 80*solidiskDensity && imageSize%(40*watfordDensity*sectorSize) == 0:
		return watfordDensity
	}
	return solidiskDensity
}

// rivals returns the other layouts that an image could have, the likeliest first.
func rivals(front *Side, usual layout) []layout {
	layouts := []layout{{perTrack: usual.perTrack}}
	for _, perTrack := range []int{usual.perTrack, singleDensity, solidiskDensity, watfordDensity} {
		if front.Sectors() <= (maxTracks+spareTracks)*perTrack {
			layouts = append(layouts, layout{perTrack: perTrack, interleaved: true})
		}
	}
	size, length := front.Sectors()*sectorSize, len(front.data)
	for _, at := range []int{size, maxTracks * usual.trackSize(), length / 2} {
		if at >= size && at > 0 && at < length && at%usual.trackSize() == 0 {
			layouts = append(layouts, layout{perTrack: usual.perTrack, backAt: at})
		}
	}
	return slices.DeleteFunc(layouts, func(l layout) bool { return l == usual })
}

// evidence is what speaks for a layout, the strongest first.
type evidence struct {
	programs      int  // the files of the first side that are BASIC from end to end
	backCatalogue bool // the second side starts with a catalogue
	backPrograms  int
	complete      bool // nothing in the image lies outside the first side
	filled        int  // the sectors in the first side's files that are not blank
}

func (e evidence) outweighs(other evidence) bool {
	switch {
	case e.programs != other.programs:
		return e.programs > other.programs
	case e.backCatalogue != other.backCatalogue:
		return e.backCatalogue
	case e.backCatalogue:
		return e.backPrograms > other.backPrograms
	}
	return e.complete && e.filled > other.filled
}

func (l layout) weigh(data []byte) evidence {
	sides := l.split(data).sides
	files := sides[0].files()
	e := evidence{programs: countPrograms(files), complete: l.accountsFor(data)}
	for _, f := range files {
		for sector := range slices.Chunk(f.Data, sectorSize) {
			if !blank(sector) {
				e.filled++
			}
		}
	}
	if len(sides) == 1 {
		return e
	}
	if back := &sides[1]; back.sound() {
		// Few bytes need be right for an empty catalogue, so its size must be usual too.
		e.backCatalogue = back.Sectors()%(40*l.perTrack) == 0 || back.Sectors() == sides[0].Sectors() || len(back.slots()) > 1
	} else {
		// No file reaches past the end of the first side, so less proof is needed there.
		e.backCatalogue = l.backAt > 0 && back.readable() == nil && back.plausible() && back.wellNamed()
	}
	if e.backCatalogue {
		e.backPrograms = countPrograms(sides[1].files())
	}
	return e
}

// spareTracks is how many more than 80 some drives can reach.
const spareTracks = 4

// accountsFor reports whether a layout with no second catalogue leaves nothing
// in data unexplained.
func (l layout) accountsFor(data []byte) bool {
	_, back := separate(data, l.trackSize())
	if l.interleaved {
		return blank(back)
	}
	// Blank tracks at the end are only padding, unless every second track is blank too.
	end := (maxTracks + spareTracks) * l.trackSize()
	return len(data) <= end || blank(data[end:]) && !blank(back)
}

// blank reports whether each of these sectors is one byte over and over, as
// formatting leaves it.
func blank(data []byte) bool {
	for sector := range slices.Chunk(data, sectorSize) {
		if !bytes.Equal(sector[1:], sector[:len(sector)-1]) {
			return false
		}
	}
	return true
}

// provedBy reports whether every layout that puts the first side elsewhere breaks a program.
func (l layout) provedBy(data []byte, e evidence) bool {
	return !slices.ContainsFunc(rivals(&Side{data: data}, l), func(rival layout) bool {
		return (l.interleaved || rival.interleaved) && rival.weigh(data).programs >= e.programs
	})
}

// owns reports whether a sector is part of a file.
func (s *Side) owns(sector int) bool {
	return slices.ContainsFunc(s.slots(), func(f slot) bool { return f.start() <= sector && sector < f.start()+f.sectors() })
}

// countPrograms returns how many files are tokenised lines from their first byte
// to their last, which a file read from the wrong sectors never is.
func countPrograms(files []File) (n int) {
	const headerSize, endMarker = 4, 0xFF
	for _, f := range files {
		p := f.Data
		for len(p) > headerSize && p[0] == '\r' && p[3] >= headerSize && int(p[3]) < len(p) {
			p = p[p[3]:]
		}
		if len(p) == 2 && p[0] == '\r' && p[1] == endMarker {
			n++
		}
	}
	return n
}
