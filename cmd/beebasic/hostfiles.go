package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/tokenizer"
)

// standardStream is the file name that stands for standard input or output.
const standardStream = "-"

func displayName(path string) string {
	if path == standardStream {
		return "standard input"
	}
	return path
}

func (s streams) open(path string) (io.ReadCloser, error) {
	if path == standardStream {
		return io.NopCloser(s.stdin), nil
	}
	f, err := os.Open(path)
	return f, fileError(path, err)
}

// read returns the contents of a file. It reads no more than it could accept,
// so that a huge or endless file is refused quickly.
func (s streams) read(path string) ([]byte, error) {
	r, err := s.open(path)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	data, err := io.ReadAll(io.LimitReader(r, tokenizer.MaxFileSize+1))
	if len(data) > tokenizer.MaxFileSize {
		err = fmt.Errorf("the file is too big: the limit is %d MB", tokenizer.MaxFileSize>>20)
	}
	return data, fileError(displayName(path), err)
}

// readSideFile returns what the .inf file beside path says, if there is one.
func (s streams) readSideFile(path string) (e disc.Entry, found bool, err error) {
	for _, name := range []string{path + ".inf", path + ".INF"} {
		text, err := s.read(name)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		} else if err != nil {
			return e, false, err
		}
		e, err = disc.ParseInf(text)
		return e, true, fileError(name, err)
	}
	return e, false, nil
}

// isImage reports whether a name is that of a disc, tape or archive.
func isImage(path string) bool { return disc.IsMediaName(path) }

// write replaces a file whole or not at all.
func write(path string, data []byte) error {
	return fileError(path, disc.ReplaceFile(path, data))
}

// checkWritable finds out whether write is likely to succeed, and changes nothing.
func checkWritable(path string) error {
	if info, err := os.Stat(path); err == nil {
		if !info.Mode().IsRegular() && !info.IsDir() {
			return nil // whatever reads a pipe would see it close
		}
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return fileError(path, err)
		}
		f.Close()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return fileError(path, err)
	}
	f, err := os.CreateTemp(filepath.Dir(path), ".beebasic-*")
	if err != nil {
		return fileError(path, err)
	}
	f.Close()
	return os.Remove(f.Name())
}

// checkAbsent refuses a name that is in use.
func checkAbsent(path string) error {
	if _, err := os.Lstat(path); err == nil {
		return fmt.Errorf("%s exists already; --force replaces it", path)
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	if errA != nil || errB != nil {
		return filepath.Clean(a) == filepath.Clean(b)
	}
	return infoA.Mode().IsRegular() && os.SameFile(infoA, infoB)
}

// folderOf returns the folder that a regular file is really in, or else "".
func folderOf(path string) string {
	if path == standardStream {
		return ""
	}
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return ""
	}
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	return filepath.Dir(path)
}
