package filing

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"testing"
	"testing/fstest"

	"github.com/beebasic/beebasic/basic/disc"
)

func TestWholeFiles(t *testing.T) {
	onEveryVolume(t, func(t *testing.T, s *System) {
		check(t, s.Save("Mixed", 0xFFFF1900, 0x8023, []byte("first version")))
		check(t, s.Save("MIXED", 0x900, 0x901, []byte("second")))
		for _, name := range []string{"mixed", "$.MIXED", ":0.$.Mixed", ":0.mixed", ` "mixed" 900`, "mixed 900\rmore"} {
			equal(t, load(t, s, name), "second")
		}
		check(t, s.SetAttributes("mixed", disc.Entry{Load: 0xFFFF2000, Exec: 2, Locked: true}))
		e := stat(t, s, "mixed")
		equal(t, fmt.Sprintf("%X %X %d %v", e.Load, e.Exec, e.Length, e.Locked), "FFFF2000 2 6 true")
		fails(t, s.Save("mixed", 0, 0, nil), 195, "Locked")
		check(t, s.SetAttributes("mixed", disc.Entry{}))
		for _, want := range []bool{true, false} {
			_, found, err := s.Delete("mixed")
			check(t, err)
			equal(t, found, want)
		}
		_, _, err := s.Load("mixed")
		fails(t, err, 214, "Not found")
		for _, name := range []string{"", "  ", `""`, "$.", ":0.", "A\x07B"} {
			fails(t, s.Save(name, 0, 0, nil), 204, "Bad name")
		}
		for _, name := range []string{":4.X", ":X"} {
			fails(t, s.Save(name, 0, 0, nil), 205, "Bad drive")
		}
	})
}

func TestHandlesAndSharing(t *testing.T) {
	onEveryVolume(t, func(t *testing.T, s *System) {
		equal(t, open(t, s, "NONE", OpenIn), 0)
		equal(t, open(t, s, "NONE", OpenUp), 0)
		for i, name := range []string{"A", "B", "C", "D", "E"} {
			equal(t, open(t, s, name, OpenOut), 0x11+byte(i))
		}
		_, err := s.Open("F", OpenOut)
		fails(t, err, 192, "Too many open")
		check(t, s.Close(0x12))
		fails(t, s.Close(0x12), 222, "Channel")
		_, err = s.Open("a", OpenIn)
		fails(t, err, 194, "Open")
		fails(t, s.Save("a", 0, 0, nil), 194, "Open")
		check(t, s.Close(0))
		equal(t, open(t, s, "A", OpenIn), 0x11)
		equal(t, open(t, s, "A", OpenIn), 0x12)
		_, err = s.Open("A", OpenUp)
		fails(t, err, 194, "Open")
		fails(t, s.PutByte(0x11, 1), 193, "Read only")
		for _, handle := range []byte{0, 0x10, 0x13, 0x16, 0xFF} {
			fails(t, s.PutByte(handle, 1), 222, "Channel")
		}
	})
}

func TestEndOfFile(t *testing.T) {
	s := New(new(Memory))
	save(t, s, "F", "x")
	h := open(t, s, "F", OpenIn)
	get := func() string { return fmt.Sprint(s.GetByte(h)) }
	equal(t, []string{get(), get(), get()}, []string{"120 false <nil>", "254 true <nil>", "0 true EOF"})
	check(t, s.SetPtr(h, 0xFF000009)) // only 24 bits count, and a reader does not extend
	equal(t, fmt.Sprint(s.Ptr(h)), "9 <nil>")
	equal(t, fmt.Sprint(s.Ext(h)), "1 <nil>")
	equal(t, fmt.Sprint(s.Read(h, make([]byte, 4))), "0 <nil>")
	equal(t, get(), "254 true <nil>")
}

func TestLockedFileOpensButRefusesWrites(t *testing.T) {
	onEveryVolume(t, func(t *testing.T, s *System) {
		save(t, s, "F", "x")
		star(t, s, "ACCESS F L")
		_, err := s.Open("F", OpenOut)
		fails(t, err, 195, "Locked")
		fails(t, s.PutByte(open(t, s, "F", OpenUp), 1), 195, "Locked")
	})
}

func TestChannelsAgreeWithASlice(t *testing.T) {
	onEveryVolume(t, func(t *testing.T, s *System) {
		random := rand.New(rand.NewPCG(1, 2))
		var want []byte
		h, ptr := open(t, s, "F", OpenOut), 0
		reach := func(end int) { want = append(want, make([]byte, max(end-len(want), 0))...) }
		for range 400 {
			block := bytes.Repeat([]byte{byte(random.Uint32())}, 1+random.IntN(600))
			switch random.IntN(12) {
			case 0:
				check(t, s.Close(h))
				h, ptr = open(t, s, "F", OpenUp), 0
			case 1:
				equal(t, load(t, s, "F") == string(want), true)
			case 2, 3:
				ptr = random.IntN(len(want) + 300)
				check(t, s.SetPtr(h, uint32(ptr)))
				reach(ptr)
			case 4, 5:
				check(t, s.Write(h, block))
				reach(ptr + len(block))
				ptr += copy(want[ptr:], block)
			case 6, 7:
				n, err := s.Read(h, block)
				check(t, err)
				equal(t, string(block[:n]), string(want[ptr:min(ptr+len(block), len(want))]))
				ptr += n
			default:
				check(t, s.PutByte(h, block[0]))
				reach(ptr + 1)
				want[ptr], ptr = block[0], ptr+1
			}
			equal(t, fmt.Sprint(s.Ptr(h)), fmt.Sprint(ptr, nil))
			equal(t, fmt.Sprint(s.EOF(h)), fmt.Sprint(ptr == len(want), nil))
		}
		check(t, s.Close(0))
		equal(t, load(t, s, "F"), string(want))
	})
}

func TestFileSizeLimit(t *testing.T) {
	s := New(new(Memory))
	h := open(t, s, "F", OpenOut)
	check(t, s.SetPtr(h, MaxFileSize-1))
	check(t, s.PutByte(h, 1))
	fails(t, s.PutByte(h, 2), 198, "Disk full")
	fails(t, s.Write(h, []byte{2}), 198, "Disk full")
}

func TestLookups(t *testing.T) {
	s := New(new(Memory))
	for _, name := range []string{"both", "both.bas", "text.bas", "text.bbc", "z80.bbc", "x.bas", "L.both", "L.tool"} {
		save(t, s, name, name)
	}
	for name, want := range (files{"both": "both", "TEXT": "text.bas", "z80": "z80.bbc", "x": "x.bas", "none": ""}) {
		_, data, _ := s.LoadProgram(name)
		equal(t, string(data), want)
	}
	_, _, err := s.LoadCommand("tool")
	fails(t, err, 254, "Bad command")
	star(t, s, "LIB L")
	for line, want := range (files{"both": "both", "tool with arguments": "L.tool"}) {
		_, data, _ := s.LoadCommand(line)
		equal(t, string(data), want)
	}
	_, _, err = New(Image(blankDisc(t, disc.SSD, 40), "")).LoadProgram("PROGRAM")
	fails(t, err, 214, "Not found")
}

func TestDescriptions(t *testing.T) {
	s := New(Image(blankDisc(t, disc.SSD, 40), ""))
	for _, name := range []string{"ONE", "W.TWO", "THREE"} {
		save(t, s, name, "x")
	}
	star(t, s, "TITLE HELLO")
	star(t, s, "LIB :2.Q")
	check(t, s.SetBootOption(1))
	equal(t, s.BootOption(), 1)
	title, err := s.Title()
	check(t, err)
	equal(t, string(title), "\x0CHELLO       \x01")
	equal(t, string(s.Directory())+string(s.Library()), "\x010\x01$\x012\x01Q")
	names, cycle, err := s.Names()
	check(t, err)
	equal(t, string(bytes.Join(names, nil)), "\x07THREE  \x07ONE    ")
	equal(t, cycle, 5)
}

func TestBytesDoNotAllocate(t *testing.T) {
	s := New(new(Memory))
	h := open(t, s, "F", OpenOut)
	check(t, s.SetPtr(h, 4096))
	check(t, s.SetPtr(h, 0))
	equal(t, testing.AllocsPerRun(1000, func() {
		check(t, s.PutByte(h, 1))
		_, _, err := s.GetByte(h)
		check(t, err)
	}), 0)
}

// FuzzCommands gives arbitrary lines to every entry point that takes a name.
func FuzzCommands(f *testing.F) {
	for _, seed := range []string{
		"RENAME A :0.B.C\nINFO *.#*\n.", "DIR :2.W\nX\nACCESS * L", "\"A B\"\nTITLE \xFF\nDUMP A", "../x\n$.$.\n...",
		"COPY 0 2 *.*\nBACKUP 2 0\nWIPE *\nDESTROY :2.*\nBUILD B", "CDIR D\nDIR G*.^.D\nRENAME $.Games G\nEX\nBACK\nLCAT",
	} {
		f.Add([]byte(seed))
	}
	img := blankDisc(f, disc.DSD, 40)
	f.Fuzz(func(t *testing.T, script []byte) {
		for _, v := range []Volume{new(Memory), Image(img, ""), Store(mapStore{fstest.MapFS{}}), adfsSample(), Tape([]disc.File{named("$.T", "t")})} {
			s := New(v)
			save(t, s, "A", "text\r")
			for line := range bytes.SplitSeq(script[:min(len(script), 400)], []byte("\n")) {
				found, err := s.Command(string(line), &console{keys: "YYY"})
				if !found {
					if err = s.Save(string(line), 0, 0, line); err == nil && !s.HasTape() { // on tape, "" is the next file
						equal(t, load(t, s, string(line)), string(line))
					}
				}
				if _, ok := err.(*Error); err != nil && !ok && err != errEscape {
					t.Errorf("%q: %v is not a filing error", line, err)
				}
			}
		}
	})
}

func BenchmarkPutByte(b *testing.B) {
	s := New(new(Memory))
	h := open(b, s, "F", OpenOut)
	for b.Loop() {
		if s.PutByte(h, 1) != nil { // the file is full
			check(b, s.SetPtr(h, 0))
		}
	}
}

func BenchmarkGetByte(b *testing.B) {
	s := New(new(Memory))
	check(b, s.Save("F", 0, 0, make([]byte, 1<<16)))
	h := open(b, s, "F", OpenIn)
	for b.Loop() {
		if _, eof, _ := s.GetByte(h); eof {
			check(b, s.SetPtr(h, 0))
		}
	}
}

func BenchmarkNewOnAFolder(b *testing.B) {
	for b.Loop() {
		New(Folder(".", "testdata"))
	}
}

func TestSetExt(t *testing.T) {
	s := New(new(Memory))
	h := open(t, s, "F", OpenOut)
	check(t, s.Write(h, []byte("abcdef")))
	check(t, s.SetExt(h, 2))
	check(t, s.PutByte(h, 'C'))
	check(t, s.SetExt(h, 4))
	fails(t, s.SetExt(h, 1<<24), 198, "Disk full")
	check(t, s.Close(h))
	equal(t, load(t, s, "F"), "abC\x00")
	fails(t, s.SetExt(open(t, s, "F", OpenIn), 0), 193, "Read only")
}
