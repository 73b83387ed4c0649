package filing

import (
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

// Folder returns a Volume of the files in and below the host folder dir. No name
// can lead outside it. If fallback is not empty, files that dir lacks are read
// from that folder, which is never changed. Neither folder is touched until a
// program uses a file, and nothing is held open.
func Folder(dir, fallback string) Volume {
	if fallback == "" || absolute(fallback) == absolute(dir) {
		return FolderOver(dir, nil)
	}
	return FolderOver(dir, absolute(fallback))
}

// FolderOver is Folder with any files, or nil, to fall back on.
func FolderOver(dir string, fallback fs.FS) Volume { return &folderVolume{absolute(dir), fallback} }

// absolute keeps a later change of working directory from moving the volume.
func absolute(dir string) confined {
	if abs, err := filepath.Abs(dir); err == nil {
		dir = abs
	}
	return confined(dir)
}

type folderVolume struct {
	dir      confined
	fallback fs.FS
}

func (v *folderVolume) mount(m *meter) drives {
	return fourDrives(m, func(top string) store {
		f := folder{tree{v.dir, top, m}, v.dir}
		if v.fallback == nil {
			return f
		}
		return &overlay{upper: f, lower: tree{v.fallback, top, m}, meter: m}
	})
}

// A writer changes the files of a tree.
type writer interface {
	// replace creates or replaces a file, and if need be a drive's own folder for it.
	replace(name string, data []byte, makeFolder bool) error
	rename(from, to string) error
	remove(name string) error
	// protects reports whether a file may not be changed.
	protects(hostFile) bool
}

// A folder is a tree that can be changed.
type folder struct {
	tree
	host writer
}

// writable is place for a file that is about to be changed.
func (d folder) writable(name string) (hostFile, error) {
	f, err := d.place(name)
	switch {
	case err == nil && f.path == "":
		err = badName.err()
	case err == nil && f.info != nil && d.host.protects(f):
		err = locked.because(fmt.Errorf("%s is read-only: %w", f.path, fs.ErrPermission))
	}
	return f, err
}

func (d folder) room(name string) (int, error) {
	_, err := d.writable(name)
	return unlimited, err
}

func (d folder) replace(p string, data []byte) error {
	d.meter.pay(hostWriteCycles)
	return hostError(d.host.replace(p, data, d.top != "." && strings.EqualFold(path.Dir(p), d.top)))
}

func (d folder) write(e disc.Entry, data []byte) error {
	f, err := d.writable(e.Name)
	if err != nil {
		return err
	}
	defer d.meter.finish()()
	if err := d.replace(f.path, data); err != nil {
		return err
	}
	if e.Length = len(data); data == nil {
		data = []byte{} // the contents have changed, to nothing
	}
	return d.describe(f.path, e, implied(data), data, false)
}

// describe makes the file at p, whose contents are new unless data is nil, read
// back as e. It adds a side file only if bare, which is how the file reads without
// one, will not do.
func (d folder) describe(p string, e, bare disc.Entry, data []byte, renamed bool) error {
	side, err := d.sideFile(p)
	switch {
	case err != nil:
		return err
	case side.path == "" && e.Load == bare.Load && e.Exec == bare.Exec && !e.Locked:
		return nil
	case side.path == "":
		return d.replace(p+".inf", e.Inf())
	case side.Name != "" && !renamed:
		e.Name = side.Name // it may be one that the host cannot spell
	}
	text, err := disc.UpdateInf(side.text, e, data)
	if err != nil {
		return hostError(err)
	}
	return d.replace(side.path, text)
}

func (d folder) update(name string, e disc.Entry) error {
	f, err := d.find(name)
	if err != nil {
		return err
	}
	old, err := d.entry(f)
	if err != nil {
		return err
	}
	to, renamed := f, !sameName(name, e.Name)
	if renamed {
		if to, err = d.writable(e.Name); err != nil {
			return err
		}
	}
	// The file and its side file change together, or not at all.
	defer d.meter.finish()()
	if renamed {
		if err := d.withSideFile(f.path, func(suffix string) error { return d.host.rename(f.path+suffix, to.path+suffix) }); err != nil {
			return err
		}
	}
	return d.describe(to.path, e, old, nil, renamed)
}

func (d folder) remove(name string) error {
	f, err := d.find(name)
	if err == nil {
		_, err = d.writable(name)
	}
	if err != nil {
		return err
	}
	return d.withSideFile(f.path, func(suffix string) error { return d.host.remove(f.path + suffix) })
}

// withSideFile calls do for the file at p, with no suffix, and then for its side
// file if it has one.
func (d folder) withSideFile(p string, do func(suffix string) error) error {
	side, err := d.sideFile(p)
	if err != nil {
		return err
	}
	d.meter.pay(hostWriteCycles)
	if err := do(""); err != nil || side.path == "" {
		return hostError(err)
	}
	return hostError(do(side.path[len(p):]))
}
