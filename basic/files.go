package basic

import (
	"io/fs"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/basic/internal/filing"
)

// Files is a place where a machine's files live: a [Folder], an [FS], a [Disc]
// or [MemoryFiles]. Any number of machines may share one.
type Files interface {
	volume() filing.Volume
}

type volume struct{ filing.Volume }

func (v volume) volume() filing.Volume { return v.Volume }

// Folder gives the files in and below a host folder. No name can lead outside
// it. If fallback is not "", files that dir lacks are read from that folder.
func Folder(dir, fallback string) Files { return volume{filing.Folder(dir, fallback)} }

// FS gives the files of fsys. What a machine writes is kept in its own memory.
func FS(fsys fs.FS) Files { return volume{filing.FS(fsys)} }

// Disc puts a copy of a disc image in drive 0. If writeBack is "", a machine's
// changes are its own. Otherwise each change replaces the host file of that name.
func Disc(image *disc.Image, writeBack string) Files { return volume{filing.Image(image, writeBack)} }

// MemoryFiles keeps files in memory, where the host can reach them. The zero
// value is empty and ready to use, from any goroutine.
type MemoryFiles struct{ files filing.Memory }

func (f *MemoryFiles) volume() filing.Volume { return &f.files }

// Put stores a copy of data.
func (f *MemoryFiles) Put(name string, data []byte) { f.files.Put(disc.Entry{Name: name}, data) }

// Get returns a copy of a file, and whether there is one.
func (f *MemoryFiles) Get(name string) ([]byte, bool) {
	_, data, ok := f.files.Get(name)
	return data, ok
}

// Names returns the names of the files.
func (f *MemoryFiles) Names() []string { return f.files.Names() }
