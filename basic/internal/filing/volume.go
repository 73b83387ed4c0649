package filing

import (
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
	mount() drives
}

type drives [4]drive

// A drive holds a disc's worth of files and its label.
type drive interface {
	store
	// qualify returns the full name that word has when dir is the directory in use.
	qualify(word string, dir byte) (string, error)
	label() disc.Label
	setLabel(disc.Label) error
}

// A store keeps whole files. It takes full names ("$.NAME") in either case and
// returns an *Error when it fails. Locks and open files are the System's business.
type store interface {
	list() ([]disc.Entry, error)
	stat(name string) (disc.Entry, error)
	// read returns contents that the caller may change.
	read(name string) (disc.Entry, []byte, error)
	// room returns the greatest length with which name could now be written.
	room(name string) (int, error)
	// write creates or replaces a file, whole or not at all. It does not keep data.
	write(e disc.Entry, data []byte) error
	// update gives a file the name, addresses and lock in e.
	update(name string, e disc.Entry) error
	remove(name string) error
}

// looseFiles is a drive that is not a disc, so its label lasts only for the run.
type looseFiles struct {
	store
	current disc.Label
}

func inDriveZero(s store) drives { return drives{&looseFiles{store: s}} }

// qualify takes a name with a slash in it as a path from the top of the volume.
func (l *looseFiles) qualify(word string, dir byte) (string, error) {
	if disc.FullName(word) != word && !strings.Contains(word, "/") {
		word = string(rune(dir)) + "." + word
	}
	p := path.Clean(shortName(word))
	if p == "." || !fs.ValidPath(p) {
		return "", badName.because(errors.New("a name may not lead outside the folder"))
	}
	return fullName(p), nil
}

func (l *looseFiles) list() ([]disc.Entry, error) {
	entries, err := l.store.list()
	sortByName(entries)
	return entries, err
}

func (l *looseFiles) label() disc.Label { return l.current }

func (l *looseFiles) setLabel(label disc.Label) error {
	l.current = label
	return nil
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
