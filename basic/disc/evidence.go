package disc

import (
	"cmp"
	"slices"
)

// findLayout returns the layout for which there is the most evidence in data,
// whose first catalogue is readable. Only a tie is settled by the format that the
// file's name implies.
func findLayout(data []byte, named Format) layout {
	front := &Side{data: data}
	usual := layout{perTrack: likelyDensity(front.Sectors(), len(data), named), interleaved: named.twoSided()}
	best, most := usual, usual.weigh(data)
	byName := most
	for _, l := range rivals(front, usual) {
		if e := l.weigh(data); e.outweighs(most) {
			best, most = l, e
		}
	}
	if best == usual {
		best.inDoubt = !most.backCatalogue && !usual.accountsFor(data) && !usual.provedBy(data, most)
	} else if !usual.interleaved && most.programs == byName.programs && len(data) <= front.Sectors()*sectorSize {
		// The name and length say one side, and the only sign of another may be part of a file.
		if at := best.perTrack; best.interleaved && front.owns(at) {
			usual.inDoubt = len(data) < front.Sectors()*sectorSize
			return usual
		}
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

// evidence is what speaks for a layout.
type evidence struct {
	programs      int  // the files of the first side that are BASIC from end to end
	backCatalogue bool // the second side starts with a sound catalogue
	backPrograms  int
}

func (e evidence) outweighs(other evidence) bool {
	if e.programs == other.programs && e.backCatalogue != other.backCatalogue {
		return e.backCatalogue
	}
	return cmp.Or(e.programs-other.programs, e.backPrograms-other.backPrograms) > 0
}

func (l layout) weigh(data []byte) (e evidence) {
	sides := l.split(data).sides
	e.programs = countPrograms(sides[0].files())
	if len(sides) == 2 && sides[1].sound() {
		// Few bytes need be right for an empty catalogue, so its size must be usual too.
		back := &sides[1]
		e.backCatalogue = back.Sectors()%(40*l.perTrack) == 0 || back.Sectors() == sides[0].Sectors() || len(back.slots()) > 1
		e.backPrograms = countPrograms(back.files())
	}
	return e
}

// spareTracks is how many more than 80 some drives can reach.
const spareTracks = 4

// accountsFor reports whether a layout with no second catalogue leaves nothing
// in data unexplained.
func (l layout) accountsFor(data []byte) bool {
	if !l.interleaved {
		return len(data) <= (maxTracks+spareTracks)*l.trackSize()
	}
	_, back := separate(data, l.trackSize())
	return blank(back)
}

// blank reports whether nothing has been written to these sectors.
func blank(data []byte) bool {
	const formatFiller = 0xE5
	return !slices.ContainsFunc(data, func(b byte) bool { return b != 0 && b != formatFiller })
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
