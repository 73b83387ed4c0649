//go:build unix

package filing

import (
	"path/filepath"
	"syscall"
	"testing"
)

func TestPipesAndFoldersAreNotFiles(t *testing.T) {
	dir := makeFolder(t, files{"sub/x": "", "F": "text"})
	check(t, syscall.Mkfifo(filepath.Join(dir, "pipe"), 0o666))
	check(t, syscall.Mkfifo(filepath.Join(dir, "F.inf"), 0o666))
	s := New(Folder(dir, ""))
	for _, name := range []string{"pipe", "PIPE", "sub"} {
		equal(t, open(t, s, name, OpenIn), 0)
		fails(t, s.Save(name, 0, 0, nil), 204, "Bad name")
	}
	equal(t, open(t, s, "pipe/x", OpenIn), 0)
	fails(t, s.Save("pipe/x", 0, 0, nil), 199, "Disk fault: not a directory")
	equal(t, star(t, s, "INFO *"), "$.F           000000 000000 000004 000\n")
}

func TestFailedSaveLeavesTheOldFile(t *testing.T) {
	dir := makeFolder(t, files{"F": "old"})
	var limit syscall.Rlimit
	check(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := New(Folder(dir, "")).Save("F", 0, 0, make([]byte, 2<<20))
	check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	fails(t, err, 198, "Disk full")
	equal(t, readFolder(t, dir), files{"F": "old"})
}
