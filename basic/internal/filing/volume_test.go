package filing

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/beebasic/beebasic/basic/disc"
)

func TestNoVolume(t *testing.T) {
	s := New(nil)
	equal(t, open(t, s, "go.mod", OpenIn), 0)
	_, err := s.Open("F", OpenOut)
	fails(t, err, 201, "No disk")
	fails(t, s.Save("F", 0, 0, nil), 201, "No disk")
	_, _, err = s.Load("F")
	fails(t, err, 214, "Not found")
}

func TestMemoryIsShared(t *testing.T) {
	var m Memory
	given := []byte("input")
	m.Put(disc.Entry{Name: "in.txt", Load: 7}, given)
	given[0] = 'X'
	var machines sync.WaitGroup
	for i := range 3 {
		machines.Go(func() {
			s := New(&m)
			e, data, err := s.Load("IN.TXT")
			if err == nil {
				err = s.Save(fmt.Sprint("Out", i), e.Load, 0, data)
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
	machines.Wait()
	equal(t, m.Names(), []string{"in.txt", "Out0", "Out1", "Out2"})
	e, data, _ := m.Get("out2")
	equal(t, e, disc.Entry{Name: "$.Out2", Load: 7, Length: 5})
	equal(t, string(data), "input")
}

func TestMemoryLimits(t *testing.T) {
	var m Memory
	m.Put(disc.Entry{Name: "BIG"}, make([]byte, maxMemoryBytes-2))
	s := New(&m)
	fails(t, s.Save("F", 0, 0, []byte("abc")), 198, "Disk full")
	h := open(t, s, "F", OpenOut)
	check(t, s.Write(h, []byte("ab")))
	fails(t, s.PutByte(h, 'c'), 198, "Disk full")
	check(t, s.Close(h))
	star(t, s, "DELETE BIG")
	for i := 1; i < maxMemoryFiles; i++ {
		save(t, s, fmt.Sprint(i), "")
	}
	fails(t, s.Save("MORE", 0, 0, nil), 190, "Cat full")
	save(t, s, "F", "replaced")
}

func TestChangesStayWithTheirSystem(t *testing.T) {
	img := blankDisc(t, disc.SSD, 40)
	side, err := img.Side(0)
	check(t, err)
	check(t, side.Write(disc.Entry{Name: "F"}, []byte("old")))
	for _, v := range []Volume{FS(fstest.MapFS{"f": {Data: []byte("old"), Mode: 0o444}}), Image(img, "")} {
		one, other := New(v), New(v)
		save(t, one, "F", "new")
		equal(t, load(t, one, "F"), "new")
		star(t, one, "DELETE F")
		equal(t, open(t, one, "F", OpenIn), 0)
		equal(t, load(t, other, "F")+load(t, New(v), "F"), "oldold")
	}
}

func TestImageWriteBack(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "two.dsd")
	s := New(Image(blankDisc(t, disc.DSD, 40), path))
	save(t, s, "FRONT", "0")
	star(t, s, "DRIVE 2")
	save(t, s, "BACK", "2")
	img, err := disc.Open(path)
	check(t, err)
	again := New(Image(img, ""))
	equal(t, load(t, again, "FRONT")+load(t, again, ":2.BACK"), "02")

	check(t, os.Chmod(path, 0o444))
	fails(t, s.Save("LOST", 0, 0, nil), 201, "Disk read only")
	equal(t, open(t, s, "LOST", OpenIn), 0)
	equal(t, readFolder(t, dir), files{"two.dsd": string(img.Bytes())})
}

func TestImageLimits(t *testing.T) {
	s := New(Image(blankDisc(t, disc.SSD, 40), ""))
	fails(t, s.Save("EIGHTCHR", 0, 0, nil), 204, "Bad name")
	for i := range 31 {
		save(t, s, fmt.Sprint(i), "")
	}
	_, err := s.Open("MORE", OpenOut)
	fails(t, err, 190, "Cat full")
}

// The names were tried on the DFS 1.20 ROM.
func TestNamesOnADisc(t *testing.T) {
	img := blankDisc(t, disc.SSD, 40)
	side, err := img.Side(0)
	check(t, err)
	for _, name := range []string{"B.S", "$.X", "$.A|B", "$.A.B", "A.B", "$.\x01R"} {
		check(t, side.Write(disc.Entry{Name: strings.ReplaceAll(name, "\x01", "?")}, []byte(name)))
	}
	s := New(Image(parseDisc(t, bytes.Replace(img.Bytes(), []byte("?R"), []byte("\x01R"), 1)), ""))
	for name, want := range map[string]string{
		"$.B.S": "B.S", "B.$.X": "$.X", "B.:0.S": "B.S", ":1.B.:0.S": "B.S", ":0.:0.X": "$.X",
		"\xA4.X   ": "$.X", "|!X": "$.X", "A||B": "$.A|B",
		"$.A.B": "$.A.B", "\x81R": "$.\x01R", // these two are beyond the ROM's reach
	} {
		equal(t, load(t, s, name), want)
	}
	for _, name := range []string{"X.", "B.S.", "\x81Q"} {
		_, err := s.Open(name, OpenIn)
		fails(t, err, 204, "Bad name")
	}
}

// Whatever BPUT accepted must fit when the files are closed.
func TestFillingADiscLosesNothing(t *testing.T) {
	s := New(Image(blankDisc(t, disc.SSD, 40), ""))
	handles := []byte{open(t, s, "A", OpenOut), open(t, s, "B", OpenOut)}
	written := 0
	for range 400 * sectorSize {
		for _, h := range handles {
			if s.PutByte(h, h) == nil {
				written++
			}
		}
	}
	fails(t, s.PutByte(handles[0], 0), 198, "Disk full")
	fails(t, s.Save("C", 0, 0, []byte{1}), 198, "Disk full")
	check(t, s.Close(0))
	equal(t, written, 398*sectorSize)
	equal(t, len(load(t, s, "A"))+len(load(t, s, "B")), written)
}
