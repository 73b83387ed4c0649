package disc_test

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic/disc"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal[T any](t testing.TB, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func refused(t testing.TB, err error, cause string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), cause) {
		t.Errorf("got error %v, want one that says %q", err, cause)
	}
}

func side(t testing.TB, img *disc.Image, n int) *disc.Side {
	t.Helper()
	s, err := img.Side(n)
	check(t, err)
	return s
}

func blank(t testing.TB, format disc.Format, tracks int) *disc.Image {
	t.Helper()
	img, err := disc.New(format, tracks)
	check(t, err)
	return img
}

func parse(t testing.TB, data []byte, format disc.Format) *disc.Image {
	t.Helper()
	img, err := disc.Parse(data, format)
	check(t, err)
	return img
}

func prices(t testing.TB) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/prices.ssd")
	check(t, err)
	return data
}

// contents returns every file that can be read, by name.
func contents(s *disc.Side) map[string]string {
	files := map[string]string{}
	for _, e := range s.Files() {
		if data, err := s.Read(e.Name); err == nil {
			files[e.Name] = string(data)
		}
	}
	return files
}

func TestLayout(t *testing.T) {
	img := blank(t, disc.DSD, 80)
	back := side(t, img, 1)
	check(t, back.SetLabel(disc.Label{Title: "TWELVE CHARS", Boot: 2}))
	check(t, back.Write(disc.Entry{Name: "big"}, bytes.Repeat([]byte("b"), 0x10001)))
	check(t, back.Write(disc.Entry{Name: "W.Code", Load: 0xFFFF1900, Exec: 0x28023, Locked: true}, []byte("code")))
	data := img.Bytes()
	equal(t, len(data), 409600)
	const track = 2560
	equal(t, string(data[track:][:24]), "TWELVE CCode   \xD7big    $")
	equal(t, fmt.Sprintf("% X", data[track+256:][:24]), "48 41 52 53 03 10 23 20 00 19 23 80 04 00 8D 03 00 00 00 00 01 00 10 02")
	equal(t, string(data[(25*2+1)*track+9*256:][:5]), "code\x00") // sector &103
	equal(t, side(t, parse(t, data, disc.DSD), 1).Files()[0],
		disc.Entry{Name: "W.Code", Load: 0xFFFF1900, Exec: 0x28023, Length: 4, Locked: true, Sector: 0x103})
}

func TestShortImage(t *testing.T) {
	img := parse(t, prices(t), disc.SSD)
	equal(t, img.Bytes(), prices(t))
	s := side(t, img, 0)
	want := contents(s)
	check(t, s.Write(disc.Entry{Name: "NEW"}, []byte("new")))
	want["$.NEW"] = "new"
	equal(t, len(img.Bytes()), 5*256)
	equal(t, contents(side(t, parse(t, img.Bytes(), disc.SSD), 0)), want)
}

func TestRefusalsChangeNothing(t *testing.T) {
	img := blank(t, disc.SSD, 40)
	s := side(t, img, 0)
	check(t, s.Write(disc.Entry{Name: "LOCKED", Locked: true}, nil))
	for i := range 30 {
		check(t, s.Write(disc.Entry{Name: fmt.Sprint(i)}, []byte{1}))
	}
	before := img.Bytes()
	for i, c := range []struct{ got, want error }{
		{s.Write(disc.Entry{Name: "MORE"}, nil), disc.ErrCatalogueFull},
		{s.Write(disc.Entry{Name: "0"}, make([]byte, s.Free()+257)), disc.ErrDiscFull},
		{s.Write(disc.Entry{Name: "locked"}, nil), disc.ErrLocked},
		{s.Write(disc.Entry{Name: "EIGHTCHR"}, nil), disc.ErrBadName},
		{s.Write(disc.Entry{Name: "café"}, nil), disc.ErrBadName},
		{s.Write(disc.Entry{}, nil), disc.ErrBadName},
		{s.SetLabel(disc.Label{Title: "THIRTEEN CHRS"}), disc.ErrBadName},
		{s.Update("0", disc.Entry{Name: "1"}), fs.ErrExist},
		{s.Remove("LOCKED"), disc.ErrLocked},
		{s.Remove("NONE"), fs.ErrNotExist},
	} {
		if !errors.Is(c.got, c.want) {
			t.Errorf("case %d: got %v, want %v", i, c.got, c.want)
		}
	}
	equal(t, bytes.Equal(img.Bytes(), before), true)
}

func TestCycleNumberIsDecimal(t *testing.T) {
	s := side(t, blank(t, disc.SSD, 40), 0)
	for n := 1; n <= 101; n++ {
		check(t, s.SetLabel(disc.Label{}))
		equal(t, fmt.Sprintf("%X", s.Label().Cycle), fmt.Sprint(n%100))
	}
}

func TestDamagedImages(t *testing.T) {
	changed := func(at int, text string) []byte {
		data := prices(t)
		copy(data[at:], text)
		return data
	}
	adfs := make([]byte, 2048)
	copy(adfs[0x201:], "Hugo")
	for cause, data := range map[string][]byte{
		"ends inside the catalogue": prices(t)[:0x110],
		"count of files":            changed(0x105, "\x11"),
		"ADFS":                      adfs,
		"longer than 1 MB":          make([]byte, 1<<20+1),
	} {
		_, err := disc.Parse(data, disc.SSD)
		refused(t, err, cause)
	}

	cut := side(t, parse(t, prices(t)[:0x320], disc.SSD), 0)
	_, err := cut.Read("PRICES")
	refused(t, err, "$.PRICES: the image ends before the file does")
	equal(t, len(contents(cut)), 1)

	sizeless := side(t, parse(t, changed(0x106, "\x00\x00"), disc.SSD), 0)
	equal(t, len(contents(sizeless)), 2)
	refused(t, sizeless.Write(disc.Entry{Name: "X"}, []byte{1}), "full")

	disguised := side(t, parse(t, changed(8, "\xD0\x07\x00\x00\x00\x00\x00."), disc.SSD), 0)
	equal(t, len(contents(disguised)["..P\x07"]), 100)

	_, err = parse(t, prices(t), disc.DSD).Side(1)
	refused(t, err, "side 1 is not formatted")
}

func TestOpenRefusesAHugeFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "huge.ssd")
	check(t, os.WriteFile(path, nil, 0o666))
	check(t, os.Truncate(path, 200<<20))
	_, err := disc.Open(path)
	refused(t, err, "huge.ssd: not a DFS disc image: it is longer than 1 MB")
}

func TestRandomChangesRoundTrip(t *testing.T) {
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 0))
		format := []disc.Format{disc.SSD, disc.DSD}[seed%2]
		img := blank(t, format, 40<<(seed/2%2))
		want := []map[string]string{{}, {}}
		for range 200 {
			n := random.IntN(img.Sides())
			s, name := side(t, img, n), fmt.Sprintf("%c.F%d", "$W"[random.IntN(2)], random.IntN(15))
			data := bytes.Repeat([]byte{byte(random.Uint32())}, random.IntN(3)*random.IntN(20000))
			fits := len(data) <= s.Free()+(len(want[n][name])+255)/256*256
			if random.IntN(4) == 0 && s.Remove(name) == nil {
				delete(want[n], name)
			} else if err := s.Write(disc.Entry{Name: name}, data); fits {
				check(t, err)
				want[n][name] = string(data)
			} else {
				refused(t, err, "the disc is full")
			}
			// DFS finds free space by relying on this order.
			end := s.Sectors()
			for _, e := range s.Files() {
				if e.Sector+(e.Length+255)/256 > end {
					t.Fatalf("seed %d: %v runs past sector %d", seed, e, end)
				}
				end = e.Sector
			}
		}
		img = parse(t, img.Bytes(), format)
		for n := range img.Sides() {
			equal(t, contents(side(t, img, n)), want[n])
		}
	}
}

// FuzzImage checks that any image is kept byte for byte, and that adding a file
// to it harms no other.
func FuzzImage(f *testing.F) {
	f.Add(prices(f), byte(0), uint16(300))
	f.Add(append(dfsSide(400, 2, nil)[:2560], prices(f)...), byte(1), uint16(0))
	f.Add(dfsSide(1280, 2, fuzzFiles)[:1536], byte(2), uint16(9000))
	f.Add(append(dfsSide(1440, 4, fuzzFiles)[:4608], dfsSide(1440, 2, fuzzFiles)[:1536]...), byte(3), uint16(5000))
	f.Fuzz(func(t *testing.T, data []byte, named byte, length uint16) {
		format := disc.SSD + disc.Format(named%4)
		img, err := disc.Parse(data, format)
		if err != nil {
			return
		}
		equal(t, bytes.Equal(img.Bytes(), data), true)
		n := img.Sides() - 1
		s, err := img.Side(n)
		if err != nil {
			return
		}
		want, names := contents(s), map[string]bool{}
		for _, e := range s.Files() {
			if name := strings.ToUpper(e.Name); names[name] || name == "$.NEW" || e.Sector < 2 {
				delete(want, e.Name) // it is hidden, or replaced, or is the catalogue itself
			} else {
				names[name] = true
			}
		}
		want["$.NEW"] = strings.Repeat("n", int(length))
		if s.Write(disc.Entry{Name: "NEW"}, []byte(want["$.NEW"])) != nil {
			equal(t, bytes.Equal(img.Bytes(), data), true)
			return
		}
		got := contents(side(t, parse(t, img.Bytes(), format), n))
		for name := range want {
			if got[name] != want[name] {
				t.Errorf("%q has changed", name)
			}
		}
	})
}
