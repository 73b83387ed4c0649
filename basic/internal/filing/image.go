package filing

import (
	"errors"
	"io/fs"
	"strings"
	"sync"
	"unicode"

	"github.com/beebasic/beebasic/basic/disc"
)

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

func (v *imageVolume) mount(m *meter) drives {
	img := v.current()
	if v.path == "" {
		v = &imageVolume{img: img}
	}
	var d drives
	for n := range img.Sides() {
		d[2*n] = discSide{imageVolume: v, number: n, meter: m}
	}
	return d
}

// A discSide is the drive for one side of an image.
type discSide struct {
	flat
	*imageVolume
	number int
	meter  *meter
}

func isDisc(d drive) bool {
	_, ok := d.(discSide)
	return ok
}

func (d discSide) in(img *disc.Image) (*disc.Side, error) {
	side, err := img.Side(d.number)
	if err != nil {
		return nil, badDrive.because(err)
	}
	return side, nil
}

func (d discSide) change(do func(*disc.Side) error) error {
	return d.changeImage(func(img *disc.Image) error {
		side, err := d.in(img)
		if err != nil {
			return err
		}
		return do(side)
	})
}

// changeImage makes a change to a copy, which takes over only once the host has it.
func (d discSide) changeImage(do func(*disc.Image) error) error {
	const copyCycles = 10_000 // for each side
	d.mu.Lock()
	defer d.mu.Unlock()
	d.meter.pay(d.img.Sides() * copyCycles)
	img := d.img.Clone()
	if err := do(img); err != nil {
		return discError(err)
	}
	if d.path != "" {
		d.meter.pay(hostWriteCycles)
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
	switch _, ours := err.(*Error); {
	case ours:
		return err
	case errors.Is(err, fs.ErrNotExist):
		return notFound.err()
	case errors.Is(err, fs.ErrExist):
		return exists.err()
	case errors.Is(err, disc.ErrReadOnly):
		return diskReadOnly.because(err)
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

// unescaper undoes the escapes of a command line that can stand in a name. "|!" sets a top bit.
var unescaper = strings.NewReplacer("||", "|", "|!", "")

// qualify reads a name as DFS does, unless the disc has a file that is called
// just that, which other tools can make and DFS could not reach.
func (d discSide) qualify(word, dir string) (string, error) {
	word = sevenBits(word)
	literal := inDirectory(word, dir)
	word = unescaper.Replace(word)
	for len(word) > 1 && word[1] == '.' && word[0] != '.' { // of several directories the last counts
		dir, word = word[:1], word[2:]
	}
	name, valid := dir+"."+word, word != "" && len(word) <= leafWidth && !strings.ContainsFunc(word, unicode.IsControl)
	if name != literal || !valid {
		if _, err := d.stat(literal); err == nil {
			return literal, nil
		}
	}
	if !valid {
		return "", badName.because(errors.New("a name on a disc is 1 to 7 ASCII characters"))
	}
	return name, nil
}

func (d discSide) label() disc.Label {
	if side, err := d.in(d.current()); err == nil {
		return side.Label()
	}
	return disc.Label{}
}

func (d discSide) setLabel(l disc.Label) error {
	l.Title = discText(l.Title)
	return d.change(func(s *disc.Side) error { return s.SetLabel(l) })
}

func (d discSide) list() ([]disc.Entry, error) {
	side, err := d.in(d.current())
	if err != nil {
		return nil, err
	}
	return side.Files(), nil
}

// find returns the side as it now stands, and a file's entry.
func (d discSide) find(name string) (side *disc.Side, e disc.Entry, err error) {
	d.meter.pay(lookUpCycles)
	if side, err = d.in(d.current()); err == nil {
		e, err = side.Stat(name)
	}
	return side, e, discError(err)
}

func (d discSide) stat(name string) (disc.Entry, error) {
	_, e, err := d.find(name)
	return e, err
}

func (d discSide) read(name string) (disc.Entry, []byte, error) {
	side, e, err := d.find(name)
	if err != nil {
		return e, nil, err
	}
	data, err := side.Read(name)
	d.meter.pay(len(data) / bytesPerCycle)
	return e, data, discError(err)
}

func (d discSide) room(name string) (int, error) {
	side, old, err := d.find(name)
	switch {
	case side == nil:
		return 0, err
	case err != nil && len(side.Files()) == side.MaxFiles():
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
