package filing

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

func TestFolderNames(t *testing.T) {
	dir := makeFolder(t, files{
		"Plain": "1", "$.DOLLAR": "2", "D.NAME": "3", "data.txt": "4", "Sub/Deep.txt": "5",
		"two words": "6", "café": "7", "£5": "8",
	})
	s := New(Folder(dir, ""))
	for name, want := range (files{
		"PLAIN": "1", ":0.$.plain": "1", "./Plain": "1", "dollar": "2", "$.DOLLAR": "2", "d.name": "3", "DATA.TXT": "4",
		"$.data.txt": "4", "sub/deep.TXT": "5", "sub/../plain": "1", `"two words"`: "6", "caf\xE9": "7", "`5": "8",
	}) {
		equal(t, load(t, s, name), want)
	}
	want := readFolder(t, dir)
	save(t, s, "plain", "a")
	save(t, s, "Dollar", "b")
	save(t, s, "SUB/new", "c")
	star(t, s, "DIR D")
	save(t, s, "Other", "d")
	want["Plain"], want["$.DOLLAR"], want["Sub/new"], want["D.Other"] = "a", "b", "c", "d"
	equal(t, readFolder(t, dir), want)
}

func TestFolderPrefersAnExactMatch(t *testing.T) {
	dir := makeFolder(t, files{"name": "lower", "NAME": "upper"})
	if len(readFolder(t, dir)) == 1 {
		t.Skip("this file system ignores case")
	}
	s := New(Folder(dir, ""))
	equal(t, load(t, s, "name")+load(t, s, "NAME"), "lowerupper")
}

func TestSideFilesOnlyWhenNeeded(t *testing.T) {
	dir := t.TempDir()
	s := New(Folder(dir, ""))
	check(t, s.Save("PROG", 0xFFFF1900, 0xFFFF8023, []byte(program)))
	check(t, s.Save("HIGH", 0xFFFF2500, 0xFFFF8023, []byte(program)))
	check(t, s.Save("CODE", 0x900, 0x903, []byte("abcd")))
	check(t, s.PutByte(open(t, s, "DATA", OpenOut), 'x'))
	check(t, s.Close(0))
	equal(t, readFolder(t, dir), files{
		"PROG": program, "DATA": "x",
		"HIGH": program, "HIGH.inf": "$.HIGH FFFF2500 FFFF8023 00000007\n",
		"CODE": "abcd", "CODE.inf": "$.CODE 00000900 00000903 00000004\n",
	})

	s = New(Folder(dir, ""))
	equal(t, stat(t, s, "prog"), disc.Entry{Name: "$.PROG", Load: 0xFFFF1900, Exec: 0xFFFF8023, Length: 7})
	equal(t, stat(t, s, "code"), disc.Entry{Name: "$.CODE", Load: 0x900, Exec: 0x903, Length: 4})
	star(t, s, "RENAME CODE M.C")
	star(t, s, "RENAME PROG P")
	star(t, s, "DELETE HIGH")
	star(t, s, "ACCESS DATA L")
	equal(t, readFolder(t, dir), files{
		"P":    program,
		"DATA": "x", "DATA.inf": "$.DATA 00000000 00000000 00000001 L\n",
		"M.C": "abcd", "M.C.inf": "M.C 00000900 00000903 00000004\n",
	})
}

func TestExistingSideFiles(t *testing.T) {
	dir := makeFolder(t, files{"BOOT": "x", "BOOT.INF": "$.!BOOT FF0900 FF0900 CRC=1234", "BAD": "y", "BAD.inf": "BAD load exec"})
	s := New(Folder(dir, ""))
	equal(t, stat(t, s, "BOOT").Load, 0xFFFF0900)
	save(t, s, "BOOT", "new")
	equal(t, readFolder(t, dir)["BOOT.INF"], "$.!BOOT 00000000 00000000 00000003 CRC=7AC5\n")
	_, _, err := s.Load("BAD")
	equal(t, err.Error(), `Disk fault: bad .inf file (BAD.inf: "load" is not a hexadecimal address)`)
	fails(t, s.Save("BAD", 0, 0, nil), 199, "Disk fault: bad .inf file")
}

func TestNamesCannotLeaveTheFolder(t *testing.T) {
	outer := makeFolder(t, files{"secret": "kept", "inner/own": "mine"})
	dir := filepath.Join(outer, "inner")
	names := []string{"../secret", "..", ".", "$.../secret", "x/../../secret", filepath.ToSlash(filepath.Join(outer, "secret")), "/"}
	if os.Symlink("../secret", filepath.Join(dir, "link")) == nil {
		check(t, os.Symlink(outer, filepath.Join(dir, "up")))
		check(t, os.Symlink("../new", filepath.Join(dir, "dangling")))
		check(t, os.Symlink("loop", filepath.Join(dir, "loop")))
		names = append(names, "link", "LINK", "up/secret", "UP/new", "dangling", "loop")
	}
	for _, v := range []Volume{Folder(dir, ""), Folder(t.TempDir(), dir)} {
		s := New(v)
		for _, name := range names {
			_, _, err := s.Load(name)
			fails(t, err, 204, "Bad name")
			fails(t, s.Save(name, 1, 1, nil), 204, "Bad name")
			_, err = s.Open(name, OpenOut)
			fails(t, err, 204, "Bad name")
			_, _, err = s.Delete(name)
			fails(t, err, 204, "Bad name")
			_, err = try(t, s, "RENAME own "+name)
			fails(t, err, 204, "Bad name")
		}
	}
	equal(t, readFolder(t, outer), files{"secret": "kept", "inner/own": "mine"})
}

func TestFallbackIsNeverChanged(t *testing.T) {
	original := files{"BOTH": "lower", "LIB": "library", "DATA": "abc", "OLD": "old"}
	dir, fallback := makeFolder(t, files{"both": "upper"}), makeFolder(t, original)
	s := New(Folder(dir, fallback))
	equal(t, load(t, s, "BOTH")+" "+load(t, s, "lib"), "upper library")
	check(t, s.PutByte(open(t, s, "DATA", OpenUp), 'X'))
	open(t, s, "LIB", OpenUp)
	check(t, s.Close(0))
	star(t, s, "RENAME OLD NEW")
	star(t, s, "DELETE BOTH")
	equal(t, open(t, s, "BOTH", OpenIn)+open(t, s, "OLD", OpenIn), 0)
	equal(t, readFolder(t, dir), files{"DATA": "Xbc", "NEW": "old"})
	equal(t, readFolder(t, fallback), original)
}

func TestOldFileLastsUntilFlushed(t *testing.T) {
	dir := makeFolder(t, files{"F": "old"})
	s := New(Folder(dir, ""))
	h := open(t, s, "F", OpenOut)
	check(t, s.Write(h, []byte("new")))
	equal(t, readFolder(t, dir), files{"F": "old"})
	check(t, s.Flush(0))
	equal(t, readFolder(t, dir), files{"F": "new"})
}

func TestFailedFlushCanBeRetried(t *testing.T) {
	dir := makeFolder(t, files{"sub/F": ""})
	s := New(Folder(dir, ""))
	h := open(t, s, "sub/F", OpenOut)
	check(t, s.PutByte(h, 'x'))
	check(t, os.RemoveAll(filepath.Join(dir, "sub")))
	if err := s.Flush(h); !diskFault.is(err) || !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v, want a disk fault that wraps the host's error", err)
	}
	check(t, os.Mkdir(filepath.Join(dir, "sub"), 0o777))
	check(t, s.Close(h))
	equal(t, readFolder(t, dir), files{"sub/F": "x"})
}

func TestReadOnlyHostFile(t *testing.T) {
	dir := makeFolder(t, files{"F": "kept"})
	check(t, os.Chmod(filepath.Join(dir, "F"), 0o444))
	s := New(Folder(dir, ""))
	fails(t, s.Save("F", 0, 0, nil), 195, "Locked")
	_, _, err := s.Delete("F")
	fails(t, err, 195, "Locked")
	_, err = s.Open("F", OpenOut)
	fails(t, err, 195, "Locked")
	fails(t, s.PutByte(open(t, s, "F", OpenUp), 1), 195, "Locked")
	check(t, s.Close(0))
	equal(t, readFolder(t, dir), files{"F": "kept"})
}

func TestHugeHostFile(t *testing.T) {
	dir := makeFolder(t, files{"HUGE": ""})
	check(t, os.Truncate(filepath.Join(dir, "HUGE"), 200<<20))
	s := New(Folder(dir, ""))
	_, err := s.Open("HUGE", OpenIn)
	fails(t, err, 199, "Disk fault: file too long")
	equal(t, stat(t, s, "HUGE").Length, 200<<20)
}

func TestHostErrors(t *testing.T) {
	for cause, want := range map[error]string{
		syscall.ENOSPC: "Disk full", syscall.EROFS: "Disk read only", fs.ErrPermission: "Disk fault: permission denied",
	} {
		err := hostError(&fs.PathError{Op: "write", Path: "F", Err: cause})
		equal(t, err.(*Error).Message, want)
		equal(t, errors.Is(err, cause), true)
	}
}
