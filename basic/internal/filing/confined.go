package filing

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/beebasic/beebasic/basic/disc"
)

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
	if err := spellable("stat", name); err != nil {
		return nil, err
	}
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

// spellable refuses the names that mean something else to Windows, such as "CON" and "A:B".
func spellable(op, name string) error {
	if _, err := filepath.Localize(name); err != nil {
		return &fs.PathError{Op: op, Path: name, Err: fs.ErrInvalid}
	}
	return nil
}

func (c confined) replace(name string, data []byte, makeFolder bool) error {
	if err := spellable("write", name); err != nil {
		return err
	}
	return c.within(func(root *os.Root) error {
		if makeFolder {
			if err := root.Mkdir(path.Dir(name), 0o777); err != nil && !errors.Is(err, fs.ErrExist) {
				return err
			}
		}
		return disc.ReplaceIn(root, name, data)
	})
}

func (c confined) rename(from, to string) error {
	if err := spellable("rename", to); err != nil {
		return err
	}
	return c.within(func(root *os.Root) error { return root.Rename(from, to) })
}

func (c confined) remove(name string) error {
	return c.within(func(root *os.Root) error { return root.Remove(name) })
}

// protects goes by the mode, which root would ignore, and then asks the host,
// as the file may be another user's.
func (c confined) protects(f hostFile) bool {
	return f.info.Mode()&0o200 == 0 || errors.Is(c.within(func(root *os.Root) error {
		file, err := root.OpenFile(f.path, os.O_WRONLY, 0)
		if err == nil {
			file.Close()
		}
		return err
	}), fs.ErrPermission)
}
