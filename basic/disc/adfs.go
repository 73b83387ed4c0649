package disc

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// An ADFS disc starts with two sectors that map its free space, and then its
// root directory. Its sectors are numbered through one side and then the other.
const (
	adfsTrackSize = 16 * sectorSize
	adfsSideSize  = maxTracks * adfsTrackSize

	adfsSizeAt      = 0x0FC // three bytes, in sectors
	adfsFreeAt      = 0x100 // three bytes for the length of each free space
	adfsBootAt      = 0x1FD
	adfsFreeEndAt   = 0x1FE
	adfsRootSector  = 2
	adfsDirSize     = 5 * sectorSize
	adfsDirMark     = "Hugo" // after the first byte of a directory
	adfsEntriesAt   = 5
	adfsEntrySize   = 26
	adfsMaxEntries  = 47
	adfsNameLength  = 10
	adfsTitleAt     = 0x4D9
	adfsTitleLength = 19
	adfsMaxPath     = 255
)

func isADFS(data []byte) bool {
	const root, lastMarkAt = adfsRootSector * sectorSize, 0x4FB
	return holds(data, root+1, adfsDirMark) && (holds(data, root+lastMarkAt, adfsDirMark) || holds(data, countAt, "\x00\x00\x00"))
}

func threeBytes(b []byte) int { return int(b[0]) | int(b[1])<<8 | int(b[2])<<16 }

func readADFS(src source) (*Medium, error) {
	const master512Sectors = 0xAA0
	sectors := threeBytes(src.data[adfsSizeAt:])
	switch {
	case sectors == master512Sectors:
		return nil, unsupported("a Master 512 DOS disc")
	case sectors*sectorSize > 2*adfsSideSize || len(src.data) > maxImageSize:
		return nil, unsupported("an ADFS hard disc")
	case len(src.data) < adfsRootSector*sectorSize+adfsDirSize:
		return nil, errors.New("the ADFS image ends inside its root directory")
	}
	// Most images of two sides have a track of each in turn, but not all.
	front, back := separate(src.data, adfsTrackSize)
	drive, rival := readADFSDrive(src.data, nil), readADFSDrive(front, back)
	twoSided := sectors*sectorSize > adfsSideSize || len(src.data) > adfsSideSize
	if lead := intact(rival) - intact(drive); lead > 0 || lead == 0 && twoSided {
		drive = rival
	}
	return &Medium{Kind: ADFS, Format: "an ADFS disc", Drives: []Drive{drive}}, nil
}

// intact counts the directories and programs that make sense.
func intact(d Drive) int {
	n := countPrograms(d.Files)
	for _, f := range d.Files {
		if f.Dir && f.Err == nil {
			n++
		}
	}
	return n
}

// An adfsWalk collects the files of a disc.
type adfsWalk struct {
	Drive
	data      []byte // both sides, in the order of their sectors
	frontSize int    // how much of the first side the image has
	seen      map[int]bool
	bytes     int
}

func readADFSDrive(front, back []byte) Drive {
	w := adfsWalk{data: front, frontSize: len(front), seen: map[int]bool{}}
	if len(back) > 0 {
		w.data = store(slices.Clone(front), adfsSideSize, back)
	}
	root := w.data[adfsRootSector*sectorSize:]
	w.Label = Label{adfsText(root[adfsTitleAt:][:adfsTitleLength]), w.data[adfsBootAt] & 3, root[0]}
	w.Sectors = threeBytes(w.data[adfsSizeAt:])
	for at := 0; at+3 <= int(w.data[adfsFreeEndAt]); at += 3 {
		w.Free = min(w.Free/sectorSize+threeBytes(w.data[adfsFreeAt+at:]), w.Sectors) * sectorSize
	}
	w.Err = w.directory("$", adfsRootSector)
	return w.Drive
}

// adfsText returns a name or title, which ends at any control character.
func adfsText(b []byte) string {
	text := plainText(b)
	if end := strings.IndexFunc(text, func(r rune) bool { return r < ' ' }); end >= 0 {
		text = text[:end]
	}
	return strings.TrimRight(text, " ")
}

func (w *adfsWalk) read(sector, length int) ([]byte, error) {
	if length == 0 {
		return nil, nil
	}
	if sector > len(w.data)/sectorSize || length > len(w.data) {
		return nil, errCutShort
	}
	start := sector * sectorSize
	if end := start + length; end > len(w.data) || w.frontSize < adfsSideSize && start < adfsSideSize && end > w.frontSize {
		return nil, errCutShort
	}
	// Entries that share their sectors could otherwise make a small disc hold gigabytes.
	if w.bytes += length; w.bytes > 4*maxImageSize {
		return nil, errors.New("too many files share its sectors")
	}
	return w.data[start : start+length], nil
}

// directory adds the files in a directory and below it, each after its own directory.
func (w *adfsWalk) directory(path string, sector int) error {
	const lockAt, directoryAt = 2, 3 // the characters of a name whose top bits say so
	dir, err := w.read(sector, adfsDirSize)
	switch {
	case err != nil:
		return err
	case !holds(dir, 1, adfsDirMark) || w.seen[sector]:
		return errors.New("the directory is broken")
	case len(path) > adfsMaxPath:
		return fmt.Errorf("its name is longer than the limit of %d characters", adfsMaxPath)
	}
	w.seen[sector] = true
	for entry := range slices.Chunk(dir[adfsEntriesAt:][:adfsMaxEntries*adfsEntrySize], adfsEntrySize) {
		if entry[0] == 0 {
			break
		}
		number := func(i int) uint32 { return binary.LittleEndian.Uint32(entry[adfsNameLength+4*i:]) }
		f := File{Entry: Entry{
			Name: path + "." + strings.ReplaceAll(adfsText(entry[:adfsNameLength]), ".", "/"),
			Load: number(0), Exec: number(1), Length: int(number(2) & 0x7FFFFFFF), Sector: int(number(3) & 0xFFFFFF),
			Locked: entry[lockAt] >= 0x80, Dir: entry[directoryAt] >= 0x80,
		}}
		if !f.Dir {
			f.Data, f.Err = w.read(f.Sector, f.Length)
		}
		i := len(w.Files)
		if w.Files = append(w.Files, f); f.Dir {
			err := w.directory(f.Name, f.Sector)
			w.Files[i].Err = err
		}
	}
	return nil
}
