package filing

import (
	"errors"
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/beebasic/beebasic/basic/disc"
)

func named(name, text string) disc.File {
	return disc.File{Entry: disc.Entry{Name: name, Length: len(text)}, Data: []byte(text)}
}

func adfsSample() Volume {
	dir := func(name string) disc.File { return disc.File{Entry: disc.Entry{Name: name, Dir: true}} }
	return ADFS(disc.Drive{Free: 512, Files: []disc.File{
		named("$.Menu", "menu"), dir("$.Games"), named("$.Games.Invaders10", "invaders"),
		dir("$.Games.Data"), named("$.Games.Data.Menu", "inner"),
		{Entry: disc.Entry{Name: "$.Broken"}, Err: errors.New("cut short")},
	}})
}

func TestADFSDirectories(t *testing.T) {
	s := New(adfsSample())
	equal(t, s.Kind(), adfsSystem)
	star(t, s, "DIR games")
	for name, want := range map[string]string{
		"INVADERS10": "invaders", "Inv*": "invaders", "Data.Menu": "inner", "@.D#ta.menu": "inner",
		"^.Menu": "menu", "$.Menu": "menu", "&.Menu": "menu", ":0.Menu": "menu",
	} {
		equal(t, load(t, s, name), want)
	}
	equal(t, open(t, s, "Menu", OpenIn), 0)
	equal(t, strings.Fields(star(t, s, "CAT"))[10:], []string{"Data", "D", "Invaders10"})
	star(t, s, "DIR Data")
	equal(t, load(t, s, "Menu"), "inner")
	star(t, s, "BACK")
	equal(t, string(s.Directory()), "\x010\x05Games")
	star(t, s, "DIR")
	_, err := try(t, s, "DIR Menu")
	fails(t, err, 214, "Not found")
	_, _, err = s.Load("Broken")
	fails(t, err, 199, "Disk fault: cut short")
}

func TestADFSChangesLastForTheRun(t *testing.T) {
	v := adfsSample()
	s := New(v)
	star(t, s, "CDIR Saves")
	save(t, s, "Saves.One", "saved")
	star(t, s, "RENAME Games Old")
	equal(t, load(t, s, "Saves.One")+load(t, s, "Old.Data.Menu"), "savedinner")
	_, err := try(t, s, "DELETE Old")
	fails(t, err, 180, "Dir not empty")
	_, err = try(t, s, "RENAME Old Old.Data.Loop")
	fails(t, err, 204, "Bad name")
	fails(t, s.Save("None.F", 0, 0, nil), 214, "Not found")
	fails(t, s.Save("Old", 0, 0, nil), 196, "Exists")
	fails(t, s.Save("ElevenChars", 0, 0, nil), 204, "Bad name")
	fails(t, s.Save("Big", 0, 0, make([]byte, 512)), 198, "Disk full")
	equal(t, load(t, New(v), "Games.Data.Menu"), "inner")
}

func TestTapeIsReadInOrder(t *testing.T) {
	damaged := disc.File{Entry: disc.Entry{Name: "$.BAD"}, Err: errors.New("block 1 is missing")}
	s := New(Tape([]disc.File{named("$.A", program), named("$.PART", "one"), named("$.PART", "two"), damaged, named("$.", "last")}))
	equal(t, strings.Fields(star(t, s, "CAT"))[10:], []string{"A", "PART", "PART", "BAD"})
	equal(t, s.StartTape(), `CHAIN ""`)
	equal(t, load(t, s, ""), program)
	equal(t, load(t, s, "part")+load(t, s, "part"), "onetwo")
	_, _, err := s.Load("")
	fails(t, err, 216, "Data?")
	equal(t, load(t, s, `""`), "last")
	_, _, err = s.Load("")
	fails(t, err, 214, "Not found")
	equal(t, load(t, s, "PART"), "one") // it is rewound
	save(t, s, "SCORES", "9")
	equal(t, load(t, s, "SCORES")+load(t, s, ""), "9two")
	equal(t, New(Tape([]disc.File{named("$.CODE", "\x60")})).StartTape(), "*RUN")
}

func TestAFolderHasFourDrives(t *testing.T) {
	dir := makeFolder(t, files{"F": "top", "drive1.files/G": "one"})
	s := New(Folder(dir, ""))
	equal(t, load(t, s, ":3.F")+load(t, s, ":1.G"), "topone")
	equal(t, open(t, s, "G", OpenIn), 0)
	star(t, s, "DRIVE 2")
	from, to := open(t, s, ":0.F", OpenIn), open(t, s, "F", OpenOut)
	check(t, s.PutByte(to, 'x'))
	check(t, s.Close(from))
	check(t, s.Close(to))
	star(t, s, "DELETE :3.F")
	equal(t, open(t, s, ":3.F", OpenIn), 0)
	star(t, s, "COPY 1 2 G")
	equal(t, strings.Fields(star(t, s, "CAT 1"))[10:], []string{"F", "G"})
	equal(t, readFolder(t, dir), files{"F": "top", "drive1.files/G": "one", "drive2.files/F": "x", "drive2.files/G": "one"})

	s = New(FS(fstest.MapFS{"F": {Data: []byte("top")}}))
	save(t, s, ":2.F", "two")
	equal(t, load(t, s, "F")+load(t, s, ":1.F")+load(t, s, ":2.F"), "toptoptwo")
}

func TestFilesAreFoundByTheNameInTheirSideFile(t *testing.T) {
	dir := makeFolder(t, files{
		"PART_2": "old", "PART_2.INF": "$.PART/2 1900 8023 3 33 7B08 OPT4=3\r\n",
		"COLOUR": "red", "COLOUR.inf": `"$.%01R" 0 0`, "UP": "up", "UP.inf": "$.../UP 0 0",
	})
	s := New(Folder(dir, ""))
	equal(t, load(t, s, "part/2")+load(t, s, "PART_2")+load(t, s, "\x81R")+load(t, s, "$.../UP"), "oldoldredup")
	check(t, s.Save("PART/2", 1, 2, []byte("newer")))
	got := readFolder(t, dir)
	equal(t, got["PART_2"]+" "+got["PART_2.INF"], "newer $.PART/2 00000001 00000002 00000005 33 7B08 OPT4=3\r\n")
}

func TestBuildKeepsWhatWasTyped(t *testing.T) {
	s := New(new(Memory))
	shown, err := try(t, s, "BUILD !BOOT\rCHAIN \"A\"\rRU")
	equal(t, errors.Is(err, errEscape), true)
	equal(t, shown, "0001 CHAIN \"A\"\n0002 RU")
	equal(t, load(t, s, "!BOOT"), "CHAIN \"A\"\rRU")
}

func TestBackupToAFolderDeletesNothing(t *testing.T) {
	dir := makeFolder(t, files{"KEPT": "kept"})
	s := New(Pair(Image(blankDisc(t, disc.SSD, 40), ""), Folder(dir, "")))
	save(t, s, "F", "copied")
	star(t, s, "BACKUP 0 1\rY")
	equal(t, readFolder(t, dir), files{"KEPT": "kept", "F": "copied"})
}

func TestNamesThatTheHostCannotHold(t *testing.T) {
	s := New(FS(strictFS{fstest.MapFS{"A_": {Data: []byte("found")}, "A_.inf": {Data: []byte("A? 0 0")}}}))
	equal(t, open(t, s, "B?", OpenIn), 0)
	equal(t, load(t, s, "A?"), "found")
}

// A strictFS refuses a question mark in a name, as Windows does.
type strictFS struct{ files fs.FS }

func (s strictFS) Open(name string) (fs.File, error) {
	if strings.Contains(name, "?") {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrInvalid}
	}
	return s.files.Open(name)
}
