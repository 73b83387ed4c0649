package filing

import (
	"errors"
	"io/fs"
	"strings"
	"sync"

	"github.com/beebasic/beebasic/basic/disc"
)

// maxDiscFiles is the number of files in a full catalogue.
const maxDiscFiles = 31

// Image returns a Volume with a copy of img in drive 0, and its second side in
// drive 2. If writeBack is empty, each system's changes are its own and last for
// its life. Otherwise systems share them, and each change replaces that host file.
func Image(img *disc.Image, writeBack string) Volume {
	if writeBack != "" {
		writeBack = string(absolute(writeBack))
	}
	return &imageVolume{img: img.Clone(), path: writeBack}
}

type imageVolume struct {
	mu   sync.Mutex
	img  *disc.Image // replaced but never changed, so it can be shared and read unlocked
	path string
}

func (v *imageVolume) current() *disc.Image {
	v.mu.Lock()
	defer v.mu.Unlock()
	return v.img
}

func (v *imageVolume) mount() drives {
	img := v.current()
	if v.path == "" {
		v = &imageVolume{img: img}
	}
	var d drives
	for n := range img.Sides() {
		if _, err := img.Side(n); err == nil {
			d[2*n] = discSide{v, n}
		}
	}
	return d
}

// A discSide is the drive for one formatted side of an image.
type discSide struct {
	*imageVolume
	number int
}

func (d discSide) in(img *disc.Image) *disc.Side {
	side, _ := img.Side(d.number) // mount has checked, and no change unformats a side
	return side
}

// change makes a change to a copy, which takes over only once the host has it.
func (d discSide) change(do func(*disc.Side) error) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	img := d.img.Clone()
	if err := do(d.in(img)); err != nil {
		return discError(err)
	}
	if d.path != "" {
		if err := disc.ReplaceFile(d.path, img.Bytes()); errors.Is(err, fs.ErrPermission) {
			return diskReadOnly.because(err)
		} else if err != nil {
			return hostError(err)
		}
	}
	d.img = img
	return nil
}

func discError(err error) error {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return notFound.err()
	case errors.Is(err, fs.ErrExist):
		return exists.err()
	case errors.Is(err, disc.ErrLocked):
		return locked.err()
	case errors.Is(err, disc.ErrBadName):
		return badName.because(err)
	case errors.Is(err, disc.ErrCatalogueFull):
		return catFull.because(err)
	case errors.Is(err, disc.ErrDiscFull):
		return diskFull.because(err)
	}
	return hostError(err)
}

func (d discSide) qualify(word string, dir byte) (string, error) {
	if word = discText(word); disc.FullName(word) != word {
		word = string(rune(dir)) + "." + word
	}
	if len(word) > 2+leafWidth || strings.ContainsFunc(word, func(r rune) bool { return r > '~' }) {
		return "", badName.because(errors.New("a name on a disc is 1 to 7 ASCII characters"))
	}
	return word, nil
}

func (d discSide) label() disc.Label { return d.in(d.current()).Label() }

func (d discSide) setLabel(l disc.Label) error {
	l.Title = discText(l.Title)
	return d.change(func(s *disc.Side) error { return s.SetLabel(l) })
}

func (d discSide) list() ([]disc.Entry, error) { return d.in(d.current()).Files(), nil }

func (d discSide) stat(name string) (disc.Entry, error) {
	e, err := d.in(d.current()).Stat(name)
	return e, discError(err)
}

func (d discSide) read(name string) (disc.Entry, []byte, error) {
	side := d.in(d.current())
	e, err := side.Stat(name)
	if err != nil {
		return e, nil, discError(err)
	}
	data, err := side.Read(name)
	return e, data, discError(err)
}

func (d discSide) room(name string) (int, error) {
	side := d.in(d.current())
	old, err := side.Stat(name)
	if err != nil && len(side.Files()) == maxDiscFiles {
		return 0, catFull.because(disc.ErrCatalogueFull)
	}
	return side.Free() + wholeSectors(old.Length), nil
}

func (d discSide) write(e disc.Entry, data []byte) error {
	return d.change(func(s *disc.Side) error { return s.Write(e, data) })
}

func (d discSide) update(name string, e disc.Entry) error {
	return d.change(func(s *disc.Side) error { return s.Update(name, e) })
}

func (d discSide) remove(name string) error {
	return d.change(func(s *disc.Side) error { return s.Remove(name) })
}
