package filing

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"syscall"

	"github.com/beebasic/beebasic/basic/disc"
)

// The addresses with which BASIC II saves a program at the usual PAGE.
const (
	programLoad = 0xFFFF1900
	programExec = 0xFFFF8023
)

// maxInfSize is how much of a side file is read; only its first line counts.
const maxInfSize = 1024

// A tree reads the host's files, and their .inf side files, as a store would.
type tree struct{ fsys fs.FS }

// A hostFile is a file in a tree, or the place for a new one.
type hostFile struct {
	path string
	info fs.FileInfo // nil if there is no file yet
}

func missing(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR)
}

func tooLong(name string) error {
	return diskFault.saying("file too long", fmt.Errorf("%s is longer than the limit of 16 MB", shortName(name)))
}

// place finds where the named file is or would be. It never opens the file,
// which would wait for ever if that were a pipe.
func (t tree) place(name string) (hostFile, error) {
	f, err := t.search(shortName(name), strings.HasPrefix(name, "$."))
	if err != nil {
		return f, hostError(err)
	}
	if f.info != nil && !f.info.Mode().IsRegular() {
		return f, badName.because(fmt.Errorf("%s is not a regular file", f.path))
	}
	return f, nil
}

// search looks for p as it is spelt, and then in any case. With dollar set it
// also takes the name with "$." in front, as many extracted discs have it.
func (t tree) search(p string, dollar bool) (hostFile, error) {
	info, err := fs.Stat(t.fsys, p)
	if p == "." || !missing(err) {
		return hostFile{p, info}, err
	}
	parent, err := t.search(path.Dir(p), false)
	if err != nil && !missing(err) {
		return hostFile{}, err
	}
	leaf := path.Base(p)
	if parent.info != nil && parent.info.IsDir() {
		// A folder that cannot be listed may still be written to.
		names, _ := t.names(parent.path)
		leaf = bestSpelling(names, leaf, dollar)
	}
	p = path.Join(parent.path, leaf)
	if info, err = fs.Stat(t.fsys, p); missing(err) {
		return hostFile{path: p}, nil
	}
	return hostFile{p, info}, err
}

// names returns what is in a folder, in no particular order.
func (t tree) names(dir string) ([]string, error) {
	if c, ok := t.fsys.(confined); ok {
		return c.names(dir)
	}
	entries, err := fs.ReadDir(t.fsys, dir)
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name()
	}
	return names, err
}

// bestSpelling returns the one of names that is nearest to leaf, or leaf.
func bestSpelling(names []string, leaf string, dollar bool) string {
	best, found := leaf, false
	for _, name := range names {
		short := name
		if dollar {
			short = shortName(name)
		}
		if short == leaf {
			return name
		}
		if sameName(short, leaf) && (!found || name < best) {
			best, found = name, true
		}
	}
	return best
}

// find is place for a file that must exist. A folder, pipe or device is not a file.
func (t tree) find(name string) (hostFile, error) {
	f, err := t.place(name)
	if f.info != nil && err != nil {
		return f, notFound.because(errors.Unwrap(err))
	}
	if f.info == nil && err == nil {
		return f, notFound.err()
	}
	return f, err
}

// readUpTo returns at most limit bytes from the start of a file.
func (t tree) readUpTo(p string, limit int) ([]byte, error) {
	f, err := t.fsys.Open(p)
	if err != nil {
		return nil, hostError(err)
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, int64(limit)))
	return data, hostError(err)
}

// sideFile returns the path and meaning of the .inf file beside p. The path is
// empty if there is none.
func (t tree) sideFile(p string) (string, disc.Entry, error) {
	for _, side := range []string{p + ".inf", p + ".INF"} {
		if info, err := fs.Stat(t.fsys, side); err != nil || !info.Mode().IsRegular() {
			continue
		}
		text, err := t.readUpTo(side, maxInfSize)
		if err != nil {
			return "", disc.Entry{}, err
		}
		e, err := disc.ParseInf(text)
		if err != nil {
			return "", e, diskFault.saying("bad .inf file", fmt.Errorf("%s: %w", side, err))
		}
		return side, e, nil
	}
	return "", disc.Entry{}, nil
}

// implied returns the addresses of a file that has no side file: those that
// SAVE gives if it is a tokenised program, and otherwise those of OPENOUT.
func implied(data []byte) disc.Entry {
	if n := len(data); n >= 2 && n < 1<<16 && data[0] == '\r' && data[n-2] == '\r' && data[n-1] == 0xFF {
		return disc.Entry{Load: programLoad, Exec: programExec}
	}
	return disc.Entry{}
}

// entry describes f. Even when it fails, the name and length are right.
func (t tree) entry(f hostFile) (disc.Entry, error) {
	side, e, err := t.sideFile(f.path)
	if err == nil && side == "" && f.info.Size() < 1<<16 {
		var data []byte
		data, err = t.readUpTo(f.path, 1<<16)
		e = implied(data)
	}
	e.Name, e.Length = fullName(f.path), int(min(f.info.Size(), 1<<31-1))
	return e, err
}

func (t tree) stat(name string) (disc.Entry, error) {
	f, err := t.find(name)
	if err != nil {
		return disc.Entry{}, err
	}
	return t.entry(f)
}

func (t tree) read(name string) (disc.Entry, []byte, error) {
	f, err := t.find(name)
	if err != nil {
		return disc.Entry{}, nil, err
	}
	if f.info.Size() > MaxFileSize {
		return disc.Entry{}, nil, tooLong(name)
	}
	e, err := t.entry(f)
	if err != nil {
		return e, nil, err
	}
	data, err := t.readUpTo(f.path, MaxFileSize+1)
	if e.Length = len(data); e.Length > MaxFileSize {
		return e, nil, tooLong(name) // it grew meanwhile
	}
	return e, data, err
}

// list returns the files at the top of the tree, but not hidden or side files.
func (t tree) list() ([]disc.Entry, error) {
	names, err := t.names(".")
	if err != nil {
		return nil, hostError(err)
	}
	var entries []disc.Entry
	slices.Sort(names)
	for _, name := range names {
		if strings.HasPrefix(name, ".") || strings.EqualFold(path.Ext(name), ".inf") {
			continue
		}
		if info, err := fs.Stat(t.fsys, name); err == nil && info.Mode().IsRegular() {
			e, _ := t.entry(hostFile{name, info}) // a file that cannot be read is still listed
			entries = append(entries, e)
		}
	}
	return entries, nil
}
