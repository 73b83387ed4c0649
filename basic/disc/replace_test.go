package disc_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

func holds(t *testing.T, path, want string) {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	equal(t, string(data), want)
}

func TestReplaceFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "file")
	check(t, disc.ReplaceFile(path, []byte("the first")))
	check(t, os.Chmod(path, 0o772))
	before, err := os.Stat(path)
	check(t, err)
	check(t, disc.ReplaceFile(path, []byte("second")))
	after, err := os.Stat(path)
	check(t, err)
	equal(t, after.Mode(), before.Mode())

	check(t, os.Chmod(path, 0o444))
	equal(t, errors.Is(disc.ReplaceFile(path, nil), fs.ErrPermission), true)
	holds(t, path, "second")
	refused(t, disc.ReplaceFile(filepath.Join(dir, "none", "wanted"), nil), "wanted: ")
	entries, err := os.ReadDir(dir)
	check(t, err)
	equal(t, len(entries), 1)
}

func TestReplaceThroughLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	check(t, os.MkdirAll("root/sub", 0o777))
	if err := os.Symlink("../target", "root/sub/inside"); err != nil {
		t.Skip(err)
	}
	check(t, os.Symlink("../target", "root/outside"))
	check(t, os.Symlink("loop", "root/loop"))
	root, err := os.OpenRoot("root")
	check(t, err)
	defer root.Close()

	check(t, disc.ReplaceFile("root/outside", []byte("outer")))
	check(t, disc.ReplaceIn(root, "sub/inside", []byte("inner")))
	refused(t, disc.ReplaceIn(root, "outside", nil), "escapes")
	refused(t, disc.ReplaceIn(root, "loop", nil), "too many links")
	refused(t, disc.ReplaceIn(root, "sub", nil), "not a regular file")
	holds(t, "target", "outer")
	holds(t, "root/target", "inner")
}
