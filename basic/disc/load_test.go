package disc_test

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/beebasic/beebasic/basic/disc"
)

func TestADFSRoundTrips(t *testing.T) {
	for seed := range uint64(12) {
		random := rand.New(rand.NewPCG(seed, 4))
		sectors := []int{640, 1280, 2560, 2560}[seed%4]
		top, inner := someFiles(random, "$", 1+random.IntN(46), sectors*3), someFiles(random, "$.SUB", 47, sectors*2)
		inner[46].Data = program(random, 9000)
		data := adfsDisc(sectors, top, inner)
		if seed%4 == 3 {
			data = interleave(data[:len(data)/2], data[len(data)/2:], 16)
		}
		m := load(t, "any name", data, "")
		equal(t, m.Kind, disc.ADFS)
		equal(t, m.Drives[0].Label, disc.Label{Title: "A TITLE", Boot: 3})
		hasFiles(t, m.Drives[0], append(top, inner...))
	}
}

func TestDamagedADFS(t *testing.T) {
	data := adfsDisc(640, []file{{Name: "$.A", Data: "a"}}, []file{{Name: "$.SUB"}, {Name: "$.SUB.B", Data: "b"}})
	var faults []string
	for _, f := range load(t, "x.ads", data[:13*256], "").Drives[0].Files {
		faults = append(faults, fmt.Sprint(f.Name, " ", f.Err))
	}
	equal(t, faults, []string{"$.A <nil>", "$.SUB <nil>", "$.SUB.SUB the directory is broken", "$.SUB.B the image ends before the file does"})
}

func TestTapesRoundTrip(t *testing.T) {
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 5))
		files := append(someFiles(random, "$", random.IntN(8), 2000), file{Name: "$."}, file{Name: "$.TEN LETTER", Data: noise(random, 512)})
		data := uef(tapeBlocks(files))
		if seed%2 == 1 {
			data = gzipped(t, data)
		}
		m := load(t, "x.uef", data, "")
		equal(t, m.Kind, disc.Tape)
		equal(t, m.Drives[0].Files[0].Name, files[0].Name)
		hasFiles(t, m.Drives[0], files)
	}
}

func TestDamagedTapes(t *testing.T) {
	blocks := tapeBlocks([]file{{Name: "$.A", Data: strings.Repeat("a", 600)}, {Name: "$.B", Data: "b"}})
	flipped := slices.Clone(blocks[1])
	flipped[100] ^= 1
	for cause, blocks := range map[string][][]byte{
		"block 0 is missing": blocks[1:],
		"block 1 is missing": {blocks[0], blocks[2], blocks[3]},
		"block 2 is missing": {blocks[0], blocks[1], blocks[3]},
		"block 1 is damaged": {blocks[0], flipped, blocks[2], blocks[3]},
	} {
		files := load(t, "x.uef", uef(blocks), "").Drives[0].Files
		refused(t, files[0].Err, cause)
		equal(t, string(files[1].Data), "b")
	}
	whole := uef(blocks)
	refused(t, load(t, "x.uef", whole[:len(whole)-9], "").Drives[0].Err, "cut short")
	refused(t, load(t, "x.uef", uef(append(blocks, make([]byte, 99))), "").Drives[0].Err, "99 bytes of the tape")
	loadFails(t, "x.uef", uef(nil), "", "no files")
}

func TestMMBRoundTrips(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 6))
	files, discs := make([][]file, 26), make([][]byte, 26)
	for _, n := range []int{0, 1, 25} {
		files[n] = someFiles(random, "$", 1+random.IntN(31), 6000)
		discs[n] = dfsSide(800, 2, files[n])
	}
	data := mmb(discs...)
	data[0] = 1 // the disc that starts in drive 0
	for pick, n := range map[string]int{"": 1, "0": 0, "25": 25, "disc25": 25, "25 DISC25": 25} {
		m := load(t, "beeb", data, pick)
		equal(t, m.Name, fmt.Sprintf("beeb/%d DISC%[1]d", n))
		equal(t, m.Choices, []string{"0 DISC0", "1 DISC1", "25 DISC25"})
		hasFiles(t, m.Drives[0], files[n])
	}
	loadFails(t, "beeb.mmb", data, "2", `no "2" to pick; it has "0 DISC0"`)
}

func TestArchivesRoundTrip(t *testing.T) {
	for seed := range uint64(12) {
		random := rand.New(rand.NewPCG(seed, 7))
		files := someFiles(random, "$", 3, 3000)
		inner := []member{{"a.ssd", dfsSide(400, 2, files)}, {"a.ads", adfsDisc(640, files, nil)}, {"a.uef", uef(tapeBlocks(files))}}[seed%3]
		for range 1 + random.IntN(4) {
			if random.IntN(2) == 0 {
				inner = member{inner.name + ".gz", gzipped(t, inner.data)}
			} else {
				inner = member{"a.zip", zipped(t, member{"README", []byte("1. Play it")}, inner)}
			}
		}
		m := load(t, "download", inner.data, "")
		equal(t, m.Packed, true)
		hasFiles(t, m.Drives[0], files)
	}
}

func TestWhatIsTakenFromAZip(t *testing.T) {
	image, tape := prices(t), uef(tapeBlocks([]file{{Name: "$.A"}}))
	listing, notes := member{"src/game.bas", []byte("PRINT 1")}, member{"src/notes.txt", []byte("Read me")}
	several := zipped(t, listing, member{"t.uef", tape}, member{"__MACOSX/._b.ssd", nil}, member{"d/b.ssd", image}, member{"c.SSD", image})
	for pick, want := range map[string]string{"": "z/d/b.ssd", "c.ssd": "z/c.SSD", "t.uef": "z/t.uef", "game.bas": "z/src/game.bas"} {
		m := load(t, "z", several, pick)
		equal(t, m.Name, want)
		equal(t, m.Choices, []string{"d/b.ssd", "c.SSD", "t.uef", "src/game.bas"})
	}
	equal(t, load(t, "z", zipped(t, notes, member{"GAME", []byte("10 PRINT")}), "").Name, "z/GAME")
	equal(t, load(t, "z", zipped(t, notes, member{"m.mmb", mmb(nil, image)}), "m.mmb/1").Name, "z/m.mmb/1 DISC1")

	m := load(t, "z", zipped(t, notes, listing), "")
	beside, err := fs.ReadFile(m.Beside, "notes.txt")
	check(t, err)
	equal(t, string(m.Program())+", "+string(beside), "PRINT 1, Read me")

	_, err = disc.Load("z", bytes.NewReader(zipped(t, listing, member{"two.bas", nil})), "")
	if choice, ok := errors.AsType[*disc.ChoiceError](err); !ok || len(choice.Choices) != 2 {
		t.Errorf("two programs gave %v", err)
	}
	loadFails(t, "z", several, "none", `no "none" to pick`)
	loadFails(t, "z", zipped(t, notes, notes), "", "holds no disc, tape or program")
	loadFails(t, "z", several[:200], "", "a damaged zip archive")
	loadFails(t, "p.ssd", image, "A", "cannot be picked from a DFS disc")
}

func TestLimitsOfArchives(t *testing.T) {
	nested := prices(t)
	for range 5 {
		nested = gzipped(t, nested)
	}
	loadFails(t, "x.gz", nested, "", "nested too deeply")
	megabyte := gzipped(t, make([]byte, 1<<20))
	loadFails(t, "x.gz", bytes.Repeat(megabyte, 4000), "", "the limit is 4 MB")
	if !testing.Short() {
		loadFails(t, "x.mmb.gz", bytes.Repeat(megabyte, 4000), "", "the limit is 192 MB")
	}
	loadFails(t, "x.zip", []byte("PK\x03\x04"+strings.Repeat("PK\x01\x02", 20001)), "", "too many files")
}

func TestOtherFormatsAreRefusedByName(t *testing.T) {
	marked := func(at int, mark string) []byte {
		return slices.Concat(make([]byte, at), []byte(mark), make([]byte, 2048))
	}
	hardDisc := adfsDisc(640, nil, nil)
	hardDisc[0xFE] = 1
	for cause, data := range map[string][]byte{
		"an HFE flux image": marked(0, "HXCPICFE"),
		"a CSW tape":        marked(0, "Compressed Square Wave\x1A"),
		"an ADFS D disc":    marked(0x401, "Hugo"),
		"an ADFS E disc":    marked(0x801, "Nick"),
		"an ADFS hard disc": hardDisc,
		"a JPEG picture":    marked(0, "\xFF\xD8\xFF"),
	} {
		for _, name := range []string{"x", "x.ssd", "x.adf"} {
			loadFails(t, name, data, "", cause)
		}
	}
	loadFails(t, "x.ssd", []byte("<!DOCTYPE html><title>404</title>"), "", "it is a web page")
	loadFails(t, "x.uef", nil, "", "not a UEF tape: it is empty")
	_, err := disc.Parse(zipped(t, member{"p.ssd", prices(t)}), disc.SSD)
	refused(t, err, "it is a zip archive")
}

func TestProgramsAreNotTakenForMedia(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	var wide []byte
	for _, unit := range utf16.Encode([]rune("\uFEFF10 DATA " + strings.Repeat("5", 247))) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	programs := [][]byte{nil, []byte("FSD=1"), []byte("SCP%=2"), wide}
	for range 2000 {
		programs = append(programs, []byte(program(random, 600)))
	}
	for _, p := range programs {
		if m := load(t, "prog", p, ""); m.Kind != disc.Program || !bytes.Equal(m.Program(), p) {
			t.Errorf("%.40q was taken for %s", p, m.Format)
		}
	}
}

// fuzzLoad checks that whatever is made of the seeds is refused, or is read
// into files that agree with their entries.
func fuzzLoad(f *testing.F, name string, expand func([]byte) []byte, seeds ...[]byte) {
	for _, seed := range seeds {
		f.Add(seed, "")
	}
	f.Fuzz(func(t *testing.T, data []byte, pick string) {
		m, err := disc.Load(name, bytes.NewReader(expand(data)), pick)
		if err != nil {
			return
		}
		for _, d := range m.Drives {
			for _, f := range d.Files {
				if f.Err == nil && !f.Dir && len(f.Data) != f.Length || d.Boot > 3 {
					t.Errorf("%+v has %d bytes, on a drive with the label %+v", f.Entry, len(f.Data), d.Label)
				}
			}
		}
	})
}

var fuzzFiles = []file{{Name: "$.A", Data: "\r\xFF"}, {Name: "$.B", Data: strings.Repeat("b", 600), Locked: true}}

func FuzzADFS(f *testing.F) {
	fuzzLoad(f, "x.adl", bytes.Clone, adfsDisc(640, fuzzFiles, fuzzFiles)[:20*256], adfsDisc(2560, nil, fuzzFiles)[:36*256])
}

func FuzzTape(f *testing.F) { fuzzLoad(f, "x.uef", bytes.Clone, uef(tapeBlocks(fuzzFiles))) }

func FuzzArchive(f *testing.F) {
	listing := member{"a.bas", []byte("10 END")}
	fuzzLoad(f, "x", bytes.Clone, gzipped(f, prices(f)), zipped(f, listing, member{"B", []byte("\r\xFF")}),
		zipped(f, member{"p.ssd", prices(f)}, member{"z.zip", zipped(f, listing)}))
}

// FuzzMMB varies the start of the index and the first disc, and leaves out the dull middle.
func FuzzMMB(f *testing.F) {
	const varied = 64
	whole := mmb(prices(f))
	fuzzLoad(f, "x.mmb", func(data []byte) []byte {
		n := min(len(data), varied)
		return slices.Concat(data[:n], whole[n:8192], data[n:])
	}, slices.Concat(whole[:varied], whole[8192:]))
}
