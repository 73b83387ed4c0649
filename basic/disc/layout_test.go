package disc_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

// Whatever an image is called, its files are read, and a new one harms no other.
func TestEveryLayoutRoundTrips(t *testing.T) {
	for seed := range uint64(36) {
		if testing.Short() && seed%5 != 0 {
			continue
		}
		random := rand.New(rand.NewPCG(seed, 1))
		perTrack, order, tracks := []int{10, 16, 18}[seed%3], seed/3%3, 40<<(seed/9%2)
		first, count := 2, 30
		if seed/18%2 == 1 && perTrack != 16 {
			first, count = 4, 61
		}
		sectors := perTrack * tracks
		files := [][]file{someFiles(random, "$", count, sectors*256/count*3/2), someFiles(random, "B", 5, 9000)}
		data, back := dfsSide(sectors, first, files[0]), dfsSide(sectors, 2, files[1])
		name := "x" + []string{".ssd", ".dsd", ".sdd", ".ddd", ".img"}[random.IntN(5)]
		switch order {
		case 0:
			files, name = files[:1], "x"+[]string{".ssd", ".sdd", ".img"}[random.IntN(3)]
		case 1:
			data = interleave(data, back, perTrack)
		case 2:
			data = append(data, back...)
		}
		t.Run(fmt.Sprintf("%d/%s", seed, name), func(t *testing.T) {
			m := load(t, name, data, "")
			if len(m.Drives) != len(files) || !bytes.Equal(m.Image.Bytes(), data) {
				t.Fatalf("it was taken for %s", m.Format)
			}
			for n := range files {
				hasFiles(t, m.Drives[n], files[n])
				s := side(t, m.Image, n)
				gone := slices.IndexFunc(files[n], func(f file) bool { return !f.Locked })
				check(t, s.Remove(files[n][gone].Name))
				added := file{Name: "N.NEW", Load: 0x900, Exec: 0x903, Data: noise(random, s.Free()-random.IntN(2)*random.IntN(s.Free()))}
				check(t, s.Write(disc.Entry{Name: added.Name, Load: added.Load, Exec: added.Exec}, []byte(added.Data)))
				files[n][gone] = added
			}
			equal(t, len(m.Image.Bytes()), len(data))
			for n, d := range load(t, name, m.Image.Bytes(), "").Drives {
				hasFiles(t, d, files[n])
			}
		})
	}
}

func TestLayoutWithNoSecondCatalogue(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	code := someFiles(random, "$", 4, 9000)
	basic := append(slices.Clone(code), file{Name: "$.PROG", Data: program(random, 9000)})
	unformatted, junk := bytes.Repeat([]byte{0xE5}, 204800), []byte(noise(random, 204800))
	for i, c := range []struct {
		name    string
		data    []byte
		files   []file
		guessed bool
	}{
		{"x.dsd", dfsSide(800, 2, basic), basic, false},
		{"x.dsd", dfsSide(800, 2, code), code, true},
		{"x.ssd", interleave(dfsSide(800, 2, basic), unformatted, 10), basic, false},
		{"x.ssd", interleave(dfsSide(800, 2, code), unformatted, 10), code, true},
		{"x.dsd", interleave(dfsSide(800, 2, code), unformatted, 10), code, false},
		{"x.dsd", interleave(dfsSide(800, 2, basic), junk, 10), basic, false},
		{"x.dsd", interleave(dfsSide(800, 2, code), junk, 10), code, true},
		{"x.ssd", append(dfsSide(800, 2, code), unformatted...), code, false},
	} {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			m := load(t, c.name, c.data, "")
			hasFiles(t, m.Drives[0], c.files)
			equal(t, m.Guessed, c.guessed)
			err := side(t, m.Image, 0).Write(disc.Entry{Name: "NEW"}, []byte("new"))
			equal(t, errors.Is(err, disc.ErrReadOnly), c.guessed)
			equal(t, errors.Is(m.Image.WriteSector(0, 9, 0, [256]byte{}), disc.ErrReadOnly), c.guessed)
		})
	}
}

// Watford's own DFS leaves a disc like this after a file in the first catalogue is deleted.
func TestFirstOfTwoCataloguesMayUnderstateTheDisc(t *testing.T) {
	files := someFiles(rand.New(rand.NewPCG(9, 9)), "$", 40, 4000)
	data := dfsSide(800, 4, files)
	lowest := data[0x300+9*8:] // of the second catalogue's files
	data[0x106], data[0x107] = lowest[6]&3, lowest[7]
	m := load(t, "any name", data, "")
	hasFiles(t, m.Drives[0], files)
	equal(t, m.Drives[0].Sectors, 800)
	check(t, side(t, m.Image, 0).Write(disc.Entry{Name: "NEW"}, []byte("new")))
	equal(t, m.Image.Bytes()[0x106:0x108], []byte{0x03, 0x20})
	hasFiles(t, load(t, "any name", m.Image.Bytes(), "").Drives[0], append(files, file{Name: "$.NEW", Data: "new"}))
}

func TestSecondSideMayLieAboutItsSize(t *testing.T) {
	files := someFiles(rand.New(rand.NewPCG(3, 3)), "$", 3, 900)
	back := dfsSide(800, 2, files)
	back[0x106], back[0x107] = 0, 0
	hasFiles(t, load(t, "x.ssd", append(dfsSide(800, 2, nil), back...), "").Drives[1], files)
}

func TestAnImageInsideAFileIsNotASecondSide(t *testing.T) {
	files := []file{{Name: "$.PAD", Data: string(make([]byte, 8*256))}, {Name: "$.IMAGE", Data: string(dfsSide(800, 2, nil)[:9000])}}
	m := load(t, "x.ssd", dfsSide(800, 2, files), "")
	equal(t, len(m.Drives), 1)
	hasFiles(t, m.Drives[0], files)
}

func TestCataloguesThatAreNotUnderstoodAreNotWritten(t *testing.T) {
	chained := dfsSide(800, 2, []file{{Name: "$.A", Data: "a"}})
	copy(chained[5*256:], dfsSide(800, 2, nil)[:512])
	chained[0x102], chained[0x103] = 0xC0, 5
	hierarchical := dfsSide(800, 2, []file{{Name: "$.A", Data: "a"}})
	hierarchical[0x106] |= 8
	for cause, data := range map[string][]byte{
		"Solidisk's chained": chained,
		"Disc Doctor's":      dfsSide(800, 2, []file{{Name: "!.!!!!!!!", Data: "a"}}),
		"HDFS":               hierarchical,
	} {
		refused(t, side(t, parse(t, data, disc.SSD), 0).Write(disc.Entry{Name: "NEW"}, nil), cause)
	}
}

func TestSectors(t *testing.T) {
	img := blank(t, disc.DSD, 40)
	check(t, img.WriteSector(1, 39, 9, [256]byte{255: 7}))
	equal(t, img.Bytes()[204799], 7)
	sector, err := img.ReadSector(1, 39, 9)
	check(t, err)
	equal(t, sector[255], 7)
	for _, at := range [][3]int{{2, 0, 0}, {0, 40, 0}, {0, 0, 10}, {0, -1, 0}} {
		_, err := img.ReadSector(at[0], at[1], at[2])
		equal(t, errors.Is(err, disc.ErrNoSector), true)
	}
}
