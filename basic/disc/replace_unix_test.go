//go:build unix

package disc_test

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

func TestReplaceRespectsTheOwner(t *testing.T) {
	const owner, stranger = 54321, 54322
	t.Chdir(t.TempDir())
	check(t, os.Chmod(".", 0o777))
	const path = "file"
	check(t, os.WriteFile(path, []byte("old"), 0o644))
	if err := os.Chown(path, owner, owner); err != nil {
		t.Skip("only root can make another user's file: ", err)
	}
	check(t, disc.ReplaceFile(path, []byte("new")))
	info, err := os.Stat(path)
	check(t, err)
	equal(t, info.Sys().(*syscall.Stat_t).Uid, owner)

	check(t, syscall.Seteuid(stranger))
	err = disc.ReplaceFile(path, []byte("not allowed"))
	check(t, syscall.Seteuid(0))
	equal(t, errors.Is(err, fs.ErrPermission), true)
	holds(t, path, "new")
}
