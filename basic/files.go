package basic

import (
	"io/fs"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/basic/internal/filing"
)

// Files is a place where a machine's files live: a [Folder], an [FS], a [Store],
// a [Disc], [Media] or [MemoryFiles]. Any number of machines may share one.
type Files interface {
	volume() filing.Volume
}

type volume struct{ filing.Volume }

func (v volume) volume() filing.Volume { return v.Volume }

// Folder gives the files in and below a host folder. No name can lead outside
// it. If fallback is not "", files that dir lacks are read from that folder.
func Folder(dir, fallback string) Files { return volume{filing.Folder(dir, fallback)} }

// FolderOver is [Folder] with the files of fsys to fall back on.
func FolderOver(dir string, fsys fs.FS) Files { return volume{filing.FolderOver(dir, fsys)} }

// FS gives the files of fsys. What a machine writes is kept in its own memory.
func FS(fsys fs.FS) Files { return volume{filing.FS(fsys)} }

// A WritableFS is a place of the host's own for a machine's files, such as a
// database. Names are those of [fs.FS], and the top directory, ".", must be
// readable. Machines that share one may call it at the same time.
type WritableFS interface {
	fs.FS
	// WriteFile creates or replaces a file, and any directory that it needs. It may keep data.
	WriteFile(name string, data []byte) error
	Remove(name string) error
}

// Store gives the files of fsys, which is used as a [Folder] is: a file is written
// whole when it is saved, flushed or closed, with a .inf file if it has addresses.
// An error from fsys is a BASIC error that wraps it.
func Store(fsys WritableFS) Files { return volume{filing.Store(fsys)} }

// Drives puts first in drives 0 and 2, and second in drives 1 and 3, as with two
// disc drives. Either may be nil.
func Drives(first, second Files) Files {
	var both [2]filing.Volume
	for i, files := range [...]Files{first, second} {
		if files != nil {
			both[i] = files.volume()
		}
	}
	return volume{filing.Pair(both[0], both[1])}
}

// Disc puts a copy of a disc image in drive 0. If writeBack is "", a machine's
// changes are its own. Otherwise each change replaces the host file of that name.
func Disc(image *disc.Image, writeBack string) Files { return volume{filing.Image(image, writeBack)} }

// MemoryFiles keeps files in memory, where the host can reach them. The zero
// value is empty and ready to use, from any goroutine.
type MemoryFiles struct{ files filing.Memory }

func (f *MemoryFiles) volume() filing.Volume { return &f.files }

// SetQuota limits the bytes and the number of files that programs may bring the
// total to; past that they get "Disk full" or "Cat full". It starts at 64 MB and
// 4,096 files, and does not stop [MemoryFiles.Put].
func (f *MemoryFiles) SetQuota(bytes, files int) { f.files.SetQuota(bytes, files) }

// Put stores a copy of data.
func (f *MemoryFiles) Put(name string, data []byte) { f.files.Put(disc.Entry{Name: name}, data) }

// Get returns a copy of a file, and whether there is one.
func (f *MemoryFiles) Get(name string) ([]byte, bool) {
	_, data, ok := f.files.Get(name)
	return data, ok
}

// Names returns the names of the files.
func (f *MemoryFiles) Names() []string { return f.files.Names() }
