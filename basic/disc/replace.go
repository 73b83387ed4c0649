package disc

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// maxLinks ends a chain of symbolic links that leads back to itself.
const maxLinks = 40

// ReplaceFile writes a host file whole or not at all: if it fails, or the
// process is killed, the old contents are still there. An existing file keeps
// its permissions, and its owner if the user may set that, and is refused if the
// user may not write to it. A symbolic link keeps pointing at the file.
// A device or pipe is simply written to.
func ReplaceFile(path string, data []byte) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return os.WriteFile(path, data, 0o666)
	}
	return replace(anywhere{}, path, data)
}

// ReplaceIn is like [ReplaceFile] for a name inside root. It refuses anything
// but a regular file.
func ReplaceIn(root *os.Root, name string, data []byte) error {
	return replace(root, name, data)
}

// A folder is the part of [os.Root] that replace needs.
type folder interface {
	Lstat(name string) (fs.FileInfo, error)
	Readlink(name string) (string, error)
	OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error)
	Rename(from, to string) error
	Remove(name string) error
}

// anywhere is the folder that confines nothing.
type anywhere struct{}

func (anywhere) Lstat(name string) (fs.FileInfo, error) { return os.Lstat(name) }
func (anywhere) Readlink(name string) (string, error)   { return os.Readlink(name) }
func (anywhere) Rename(from, to string) error           { return os.Rename(from, to) }
func (anywhere) Remove(name string) error               { return os.Remove(name) }
func (anywhere) OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error) {
	return os.OpenFile(name, flag, perm)
}

func replace(in folder, name string, data []byte) error {
	err := writeAndRename(in, name, data)
	if err == nil {
		return nil
	}
	// The temporary file's name would mean nothing to the user.
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "write", Path: name, Err: err}
}

func writeAndRename(in folder, name string, data []byte) error {
	name, old, err := followLinks(in, name)
	perm := fs.FileMode(0o666)
	switch {
	case err != nil:
		return err
	case old == nil:
	case !old.Mode().IsRegular():
		return errors.New("not a regular file")
	case old.Mode()&0o200 == 0:
		return fs.ErrPermission
	default:
		// Renaming asks only for the folder's permission, so ask for the file's too.
		f, err := in.OpenFile(name, os.O_WRONLY, 0)
		if errors.Is(err, fs.ErrPermission) {
			return err
		} else if err == nil {
			f.Close()
		}
		perm = old.Mode().Perm()
	}
	dir, _ := filepath.Split(name)
	temporary := fmt.Sprintf("%s.beebasic-%016x", dir, rand.Uint64())
	f, err := in.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, perm)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err == nil && old != nil {
		keepOwner(f, old)
		// This undoes the umask. Some file systems have no permissions to set.
		_ = f.Chmod(perm)
		if old.Size() > 0 {
			err = f.Sync() // a power cut must not swap the old contents for nothing
		}
	}
	if closeErr := f.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = in.Rename(temporary, name)
	}
	if err != nil {
		_ = in.Remove(temporary) // the first failure is the one to report
	}
	return err
}

// followLinks returns the name that name leads to, and what is there, if anything.
func followLinks(in folder, name string) (string, fs.FileInfo, error) {
	for range maxLinks {
		info, err := in.Lstat(name)
		if errors.Is(err, fs.ErrNotExist) {
			return name, nil, nil
		}
		if err != nil || info.Mode()&fs.ModeSymlink == 0 {
			return name, info, err
		}
		target, err := in.Readlink(name)
		if err != nil {
			return "", nil, err
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(name)
			target = dir + target // not Join: ".." after a linked folder is not lexical
		}
		name = target
	}
	return "", nil, errors.New("too many links")
}
