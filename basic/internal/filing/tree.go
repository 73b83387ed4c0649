package filing

import (
	"bytes"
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

// maxInfSize is how much of a side file is read.
const maxInfSize = 64 << 10

// A tree reads the host's files, and their .inf side files, as a store would.
type tree struct {
	fsys  fs.FS
	top   string // the folder in fsys where names start
	meter *meter
}

// A hostFile is a file in a tree, or the place for a new one.
type hostFile struct {
	name string // in full, as a program knows it
	path string
	info fs.FileInfo // nil if there is no file yet
}

func missing(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) || unspellable(err)
}

func tooLong(name string) error {
	return diskFault.saying("file too long", fmt.Errorf("%s is longer than the limit of 16 MB", shortName(name)))
}

func (t tree) hostStat(p string) (fs.FileInfo, error) {
	t.meter.pay(lookUpCycles)
	return fs.Stat(t.fsys, p)
}

// readUpTo returns at most limit bytes from the start of a file.
func (t tree) readUpTo(p string, info fs.FileInfo, limit int) ([]byte, error) {
	size := int(min(max(info.Size(), 0), int64(limit)))
	if err := t.meter.afford(lookUpCycles + size/bytesPerCycle); err != nil {
		return nil, err
	}
	f, err := t.fsys.Open(p)
	if err != nil {
		return nil, hostError(err)
	}
	defer f.Close()
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = data.ReadFrom(io.LimitReader(f, int64(limit)))
	t.meter.pay(max(data.Len()-size, 0) / bytesPerCycle)
	return data.Bytes(), hostError(err)
}

// A sideFile is the .inf file that describes a host file.
type sideFile struct {
	path string // empty if there is none
	text []byte
	disc.Entry
}

func (t tree) sideFile(p string) (sideFile, error) {
	for _, side := range []string{p + ".inf", p + ".INF"} {
		info, err := t.hostStat(side)
		if err != nil || !info.Mode().IsRegular() {
			continue
		}
		text, err := t.readUpTo(side, info, maxInfSize)
		if err != nil {
			return sideFile{}, err
		}
		e, err := disc.ParseInf(text)
		if err != nil {
			return sideFile{}, diskFault.saying("bad .inf file", fmt.Errorf("%s: %w", side, err))
		}
		return sideFile{side, text, e}, nil
	}
	return sideFile{}, nil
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
	side, err := t.sideFile(f.path)
	e := side.Entry
	if err == nil && side.path == "" && f.info.Size() < 1<<16 {
		var data []byte
		data, err = t.readUpTo(f.path, f.info, 1<<16)
		e = implied(data)
	}
	e.Name, e.Length = f.name, int(min(f.info.Size(), 1<<31-1))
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
	data, err := t.readUpTo(f.path, f.info, MaxFileSize+1)
	if e.Length = len(data); e.Length > MaxFileSize {
		return e, nil, tooLong(name) // it grew meanwhile
	}
	return e, data, err
}

func isSideFile(name string) bool { return strings.EqualFold(path.Ext(name), ".inf") }

// list returns the files at the top of the tree, but not hidden or side files.
func (t tree) list() ([]disc.Entry, error) {
	names, err := t.names(t.top)
	if missing(err) && t.top != "." {
		return nil, nil // the drive has not been written to yet
	} else if err != nil {
		return nil, hostError(err)
	}
	var entries []disc.Entry
	slices.Sort(names)
	for _, name := range names {
		if strings.HasPrefix(name, ".") || isSideFile(name) {
			continue
		}
		if err := t.meter.afford(nameCycles); err != nil {
			return nil, err
		}
		p := path.Join(t.top, name)
		if info, err := t.hostStat(p); err == nil && info.Mode().IsRegular() {
			e, _ := t.entry(hostFile{fullName(name), p, info}) // a file that cannot be read is still listed
			entries = append(entries, e)
		}
	}
	return entries, nil
}
