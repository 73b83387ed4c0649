package filing

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

// MaxFileSize is the length of the longest file. DFS's file pointer has 24 bits.
const MaxFileSize = 1<<24 - 1

// A Volume is a place where files live. Any number of systems may use one at
// once. The nil Volume holds no files and accepts none.
type Volume interface {
	// mount returns one system's view of the volume. An empty drive is nil.
	mount(*meter) drives
}

type drives [4]drive

// A drive holds a disc's worth of files and its label.
type drive interface {
	store
	// qualify returns the full name that word has when dir is the directory in use.
	qualify(word, dir string) (string, error)
	// split parts a full name into its directory and the rest.
	split(name string) (dir, leaf string)
	// enter returns the directory that word names when dir is the one in use.
	enter(word, dir string) (string, error)
	// kind returns the number of the filing system that would read the drive.
	kind() byte
	label() disc.Label
	setLabel(disc.Label) error
}

// The numbers of the filing systems, as OSARGS 0 gives them.
const (
	tapeSystem = 1
	dfsSystem  = 4
	adfsSystem = 8
)

// A source is the part of a store that changes nothing.
type source interface {
	list() ([]disc.Entry, error)
	stat(name string) (disc.Entry, error)
	// read returns contents that may be shared, and must not be changed.
	read(name string) (disc.Entry, []byte, error)
}

// A store keeps whole files. It takes full names ("$.NAME") in either case and
// returns an *Error when it fails. Locks and open files are the System's business.
type store interface {
	source
	// room returns the greatest length with which name could now be written.
	room(name string) (int, error)
	// write creates or replaces a file, whole or not at all. It does not keep data.
	write(e disc.Entry, data []byte) error
	// update gives a file the name, addresses and lock in e.
	update(name string, e disc.Entry) error
	remove(name string) error
}

// Pair returns a Volume with first in drives 0 and 2, and second in drives 1 and 3.
func Pair(first, second Volume) Volume { return pair{first, second} }

type pair struct{ first, second Volume }

func (p pair) mount(m *meter) drives {
	a, b := mount(p.first, m), mount(p.second, m)
	return drives{a[0], b[0], a[2], b[2]}
}

func mount(v Volume, m *meter) drives {
	if v == nil {
		return drives{&looseFiles{store: noFiles{}}}
	}
	return v.mount(m)
}

// flat gives a drive DFS's directories, which are the first character of a name.
type flat struct{}

func (flat) kind() byte { return dfsSystem }

func (flat) split(name string) (dir, leaf string) { return name[:1], name[2:] }

func (flat) enter(word, dir string) (string, error) {
	if len(word) > 1 || strings.ContainsFunc(word, func(r rune) bool { return r <= ' ' || r > '~' || r == '.' || r == '/' }) {
		return "", badDir.err()
	}
	return cmp.Or(word, dir), nil
}

// inDirectory puts dir in front of a name that has no directory of its own.
func inDirectory(word, dir string) string {
	if disc.FullName(word) == word {
		return word
	}
	return dir + "." + word
}

// runLabel is the label of a drive that has nowhere to keep one, so it lasts for the run.
type runLabel struct{ current disc.Label }

func (r *runLabel) label() disc.Label { return r.current }

func (r *runLabel) setLabel(label disc.Label) error {
	r.current = label
	return nil
}

// looseFiles is a drive that is not a disc or tape.
type looseFiles struct {
	flat
	runLabel
	store
}

// qualify takes a name with a slash in it as a path from the top of the volume,
// unless it is the name that a file had on its disc.
func (l *looseFiles) qualify(word, dir string) (string, error) {
	plain := fullName(inDirectory(word, dir))
	if !strings.Contains(word, "/") {
		word = plain
	}
	p := path.Clean(shortName(word))
	valid := p != "." && fs.ValidPath(p)
	if !valid || fullName(p) != plain {
		if e, err := l.stat(plain); err == nil && sameName(e.Name, plain) {
			return plain, nil
		}
	}
	if !valid {
		return "", badName.because(errors.New("a name may not lead outside the folder"))
	}
	return fullName(p), nil
}

func (l *looseFiles) list() ([]disc.Entry, error) {
	entries, err := l.store.list()
	sortByName(entries)
	return entries, err
}

// noFiles is the store of the nil Volume.
type noFiles struct{}

func (noFiles) list() ([]disc.Entry, error)             { return nil, nil }
func (noFiles) stat(string) (disc.Entry, error)         { return disc.Entry{}, notFound.err() }
func (noFiles) read(string) (disc.Entry, []byte, error) { return disc.Entry{}, nil, notFound.err() }
func (noFiles) room(string) (int, error)                { return 0, noDisk() }
func (noFiles) write(disc.Entry, []byte) error          { return noDisk() }
func (noFiles) update(string, disc.Entry) error         { return notFound.err() }
func (noFiles) remove(string) error                     { return notFound.err() }

func noDisk() error {
	return &Error{byte(diskReadOnly), "No disk", errors.New("this machine has been given nowhere to keep files")}
}
