package filing

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/beebasic/beebasic/basic/disc"
)

// Folder returns a Volume of the files in and below the host folder dir. No name
// can lead outside it. If fallback is not empty, files that dir lacks are read
// from that folder, which is never changed. Neither folder is touched until a
// program uses a file, and nothing is held open.
func Folder(dir, fallback string) Volume {
	v := folderVolume{dir: absolute(dir)}
	if fallback != "" {
		v.fallback = absolute(fallback)
	}
	return v
}

// absolute keeps a later change of working directory from moving the volume.
func absolute(dir string) confined {
	if abs, err := filepath.Abs(dir); err == nil {
		dir = abs
	}
	return confined(dir)
}

type folderVolume struct{ dir, fallback confined }

func (v folderVolume) mount() drives {
	f := folder{tree{v.dir}, v.dir}
	if v.fallback == "" || v.fallback == v.dir {
		return inDriveZero(f)
	}
	return inDriveZero(&overlay{upper: f, lower: tree{v.fallback}})
}

// confined is the path of a folder, as an fs.FS that cannot be left.
type confined string

func (c confined) within(do func(*os.Root) error) error {
	root, err := os.OpenRoot(string(c))
	if err != nil {
		return err
	}
	defer root.Close()
	return do(root)
}

func (c confined) Open(name string) (f fs.File, err error) {
	err = c.within(func(root *os.Root) error {
		f, err = root.FS().Open(name)
		return err
	})
	return f, err
}

func (c confined) Stat(name string) (info fs.FileInfo, err error) {
	err = c.within(func(root *os.Root) error {
		info, err = fs.Stat(root.FS(), name)
		return err
	})
	return info, err
}

// names avoids fs.ReadDir, which inside a root examines every entry.
func (c confined) names(dir string) (names []string, err error) {
	err = c.within(func(root *os.Root) error {
		f, err := root.Open(dir)
		if err != nil {
			return err
		}
		defer f.Close()
		names, err = f.Readdirnames(-1)
		return err
	})
	return names, err
}

// A folder is a tree that can be changed.
type folder struct {
	tree
	dir confined
}

// writable is place for a file that is about to be changed.
func (d folder) writable(name string) (hostFile, error) {
	f, err := d.place(name)
	if err == nil && f.info != nil && f.info.Mode()&0o200 == 0 {
		err = locked.because(fmt.Errorf("%s is read-only: %w", f.path, fs.ErrPermission))
	}
	return f, err
}

func (d folder) room(name string) (int, error) {
	_, err := d.writable(name)
	return unlimited, err
}

func (d folder) replace(path string, data []byte) error {
	return hostError(d.dir.within(func(root *os.Root) error { return disc.ReplaceIn(root, path, data) }))
}

func (d folder) write(e disc.Entry, data []byte) error {
	f, err := d.writable(e.Name)
	if err == nil {
		err = d.replace(f.path, data)
	}
	if err != nil {
		return err
	}
	e.Length = len(data)
	return d.describe(f.path, e, implied(data), false)
}

// describe makes the file at path read back as e. It adds a side file only if
// bare, which is how the file reads without one, will not do.
func (d folder) describe(path string, e, bare disc.Entry, renamed bool) error {
	side, recorded, err := d.sideFile(path)
	switch {
	case err != nil:
		return err
	case side == "" && e.Load == bare.Load && e.Exec == bare.Exec && !e.Locked:
		return nil
	case side == "":
		side = path + ".inf"
	case recorded.Name != "" && !renamed:
		e.Name = recorded.Name // it may be one that the host cannot spell
	}
	return d.replace(side, e.Inf())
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
	if sameName(name, e.Name) {
		return d.describe(f.path, e, old, false)
	}
	to, err := d.place(e.Name)
	if err != nil {
		return err
	}
	err = d.withSideFile(f.path, func(root *os.Root, suffix string) error {
		return root.Rename(f.path+suffix, to.path+suffix)
	})
	if err != nil {
		return err
	}
	return d.describe(to.path, e, old, true)
}

func (d folder) remove(name string) error {
	f, err := d.find(name)
	if err == nil {
		_, err = d.writable(name)
	}
	if err != nil {
		return err
	}
	return d.withSideFile(f.path, func(root *os.Root, suffix string) error { return root.Remove(f.path + suffix) })
}

// withSideFile calls do for the file at path, with no suffix, and then for its
// side file if it has one.
func (d folder) withSideFile(path string, do func(root *os.Root, suffix string) error) error {
	side, _, err := d.sideFile(path)
	if err != nil {
		return err
	}
	return hostError(d.dir.within(func(root *os.Root) error {
		if err := do(root, ""); err != nil || side == "" {
			return err
		}
		return do(root, side[len(path):])
	}))
}
