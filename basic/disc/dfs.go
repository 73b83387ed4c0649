package disc

import (
	"cmp"
	"errors"
)

// isDFS recognises an image by its content alone.
func isDFS(src source) bool {
	s := Side{data: src.data}
	if checkDFS(src.data) != nil || !s.sound() {
		return false
	}
	// A program's bytes could pass for a catalogue with little in it.
	usualSize := s.Sectors()%(40*singleDensity) == 0 || s.Sectors()%(40*watfordDensity) == 0 || len(src.data) == s.Sectors()*sectorSize
	return len(s.slots()) > 1 || usualSize && len(src.data)%sectorSize == 0 && src.data[0] != '\r'
}

func namedDFS(src source) bool {
	_, ok := FormatOf(src.name)
	return ok
}

func readDFS(src source) (*Medium, error) {
	format, _ := FormatOf(src.name)
	img, err := Parse(src.data, cmp.Or(format, SSD))
	if err != nil {
		return nil, err
	}
	m := &Medium{Kind: DFS, Format: img.sides[0].layout.String(), Image: img, Guessed: img.sides[0].layout.inDoubt}
	for n, s := range img.Clone().sides {
		switch {
		case n == 0 || s.readable() == nil && s.plausible():
			m.Drives = append(m.Drives, Drive{s.Label(), 2 * n, s.Sectors(), s.Free(), s.files(), s.unread()})
		case !blank(s.data):
			m.Drives = append(m.Drives, Drive{Number: 2 * n, Err: errors.New("it is not blank, but has no catalogue")})
		}
	}
	return m, nil
}

func (s *Side) files() []File {
	var files []File
	for _, f := range s.slots() {
		data, err := s.view(f)
		files = append(files, File{f.entry(), data, errors.Unwrap(err)})
	}
	return files
}
