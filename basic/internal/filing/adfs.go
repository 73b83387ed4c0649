package filing

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

const adfsLeafWidth = 10

// ADFS returns a Volume with an ADFS disc in drive 0. Each system's changes are
// its own and last for its life.
func ADFS(contents disc.Drive) Volume { return &adfsVolume{contents} }

type adfsVolume struct{ disc.Drive }

func (v *adfsVolume) mount(m *meter) drives {
	d := &adfsDisc{runLabel: runLabel{v.Label}, Memory: new(Memory), damaged: map[string]error{}, meter: m}
	for _, f := range slices.Backward(v.Files) { // so that the first of two with one name is kept
		d.put(f.Entry, f.Data)
		d.damaged[fold(f.Name)] = f.Err
	}
	d.quota = &quota{d.used + v.Free, len(v.Files) + v.Free/sectorSize + 1}
	return drives{d}
}

// An adfsDisc keeps each file and directory in memory under its path, as "$.GAMES.ELITE".
type adfsDisc struct {
	runLabel
	*Memory
	damaged map[string]error // by folded name, until the file is replaced
	meter   *meter
}

func (*adfsDisc) kind() byte { return adfsSystem }

func (*adfsDisc) split(name string) (dir, leaf string) {
	dot := strings.LastIndex(name, ".")
	return name[:max(dot, 0)], name[dot+1:]
}

// qualify follows "$" and "&" to the root, "^" to the parent and "@" nowhere.
func (d *adfsDisc) qualify(word, dir string) (string, error) {
	for part := range strings.SplitSeq(discText(word), ".") {
		switch {
		case part == "$", part == "&":
			dir = "$"
		case part == "^" && dir != "$":
			dir, _ = d.split(dir)
		case part == "^", part == "@":
		case part == "" || len(part) > adfsLeafWidth || len(dir)+len(part) > maxNameLength:
			return "", badName.because(errors.New("each part of a name on an ADFS disc is 1 to 10 characters"))
		default:
			dir = d.expand(dir) + "." + part
		}
	}
	return dir, nil
}

// expand returns the first file that a name with wildcards in its last part stands for.
func (d *adfsDisc) expand(name string) string {
	dir, pattern := d.split(name)
	if hasWildcard(pattern) {
		for _, e := range d.children(dir) {
			if _, leaf := d.split(e.Name); glob(pattern, leaf) {
				return e.Name
			}
		}
	}
	return name
}

func (d *adfsDisc) children(dir string) []disc.Entry {
	entries := d.entries()
	d.meter.pay(nameCycles * len(entries))
	entries = slices.DeleteFunc(entries, func(e disc.Entry) bool {
		parent, _ := d.split(e.Name)
		return !sameName(parent, dir)
	})
	sortByName(entries)
	return entries
}

func (d *adfsDisc) enter(word, dir string) (string, error) {
	if word == "" {
		return "$", nil
	}
	name, err := d.qualify(hostText(word), dir)
	if err != nil {
		return "", err
	}
	e, err := d.stat(name)
	switch {
	case err == nil && !e.Dir:
		err = notFound.because(errors.New(name + " is not a directory"))
	case err == nil:
		err = hostError(d.damaged[fold(e.Name)])
	}
	return e.Name, err
}

func (d *adfsDisc) list() ([]disc.Entry, error) {
	entries := d.entries()
	sortByName(entries)
	return entries, nil
}

func (d *adfsDisc) stat(name string) (disc.Entry, error) {
	if name == "$" {
		return disc.Entry{Name: name, Dir: true, Locked: true}, nil
	}
	return d.Memory.stat(d.expand(name))
}

func (d *adfsDisc) read(name string) (disc.Entry, []byte, error) {
	e, data, err := d.Memory.read(d.expand(name))
	if err == nil && e.Dir {
		err = notFound.because(errors.New(name + " is a directory"))
	} else if err == nil {
		err = hostError(d.damaged[fold(e.Name)])
	}
	return e, data, err
}

// accepts fails unless a file could be given this name.
func (d *adfsDisc) accepts(name string) error {
	dir, leaf := d.split(name)
	if parent, err := d.stat(dir); err != nil || !parent.Dir {
		return notFound.err()
	}
	if hasWildcard(leaf) {
		return badName.because(errors.New("a file that is changed cannot be named with wildcards"))
	}
	return nil
}

func (d *adfsDisc) write(e disc.Entry, data []byte) error {
	if old, _ := d.stat(e.Name); old.Dir {
		return exists.err()
	}
	err := d.accepts(e.Name)
	if err == nil {
		err = d.Memory.write(e, data)
	}
	if err == nil {
		delete(d.damaged, fold(e.Name))
	}
	return err
}

func (d *adfsDisc) update(name string, e disc.Entry) error {
	if err := cmp.Or(d.accepts(name), d.accepts(e.Name)); err != nil {
		return err
	}
	if strings.HasPrefix(fold(e.Name), fold(name)+".") {
		return badName.because(errors.New("a directory cannot be moved into itself"))
	}
	return d.move(name, e)
}

// move takes a directory's contents along with it.
func (d *adfsDisc) move(name string, e disc.Entry) error {
	if e.Dir && !sameName(name, e.Name) {
		for _, child := range d.children(name) {
			from := child.Name
			_, leaf := d.split(from)
			child.Name = e.Name + "." + leaf
			if err := d.move(from, child); err != nil {
				return err
			}
		}
	}
	d.damaged[fold(e.Name)] = d.damaged[fold(name)]
	return d.Memory.update(name, e)
}

func (d *adfsDisc) remove(name string) error {
	if len(d.children(name)) > 0 {
		return dirNotEmpty.err()
	}
	if err := d.accepts(name); err != nil {
		return err
	}
	return d.Memory.remove(name)
}
