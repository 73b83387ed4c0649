package filing

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic/disc"
)

// program is the tokenised form of 10 END.
const program = "\r\x00\x0A\x05\xE0\r\xFF"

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

func fails(t testing.TB, err error, number byte, message string) {
	t.Helper()
	if e, ok := errors.AsType[*Error](err); !ok || e.Number != number || e.Message != message {
		t.Errorf("got error %#v, want %d %s", err, number, message)
	}
}

func blankDisc(t testing.TB, format disc.Format, tracks int) *disc.Image {
	t.Helper()
	img, err := disc.New(format, tracks)
	check(t, err)
	return img
}

func parseDisc(t testing.TB, data []byte) *disc.Image {
	t.Helper()
	img, err := disc.Parse(data, disc.SSD)
	check(t, err)
	return img
}

type mapStore struct{ fstest.MapFS }

func (s mapStore) WriteFile(name string, data []byte) error {
	s.MapFS[name] = &fstest.MapFile{Data: data}
	return nil
}

func (s mapStore) Remove(name string) error {
	delete(s.MapFS, name)
	return nil
}

// onEveryVolume runs a test on an empty volume of each kind.
func onEveryVolume(t *testing.T, test func(*testing.T, *System)) {
	for name, v := range map[string]Volume{
		"memory":   new(Memory),
		"fs":       FS(fstest.MapFS{}),
		"store":    Store(mapStore{fstest.MapFS{}}),
		"folder":   Folder(t.TempDir(), ""),
		"fallback": Folder(t.TempDir(), t.TempDir()),
		"image":    Image(blankDisc(t, disc.SSD, 80), ""),
	} {
		t.Run(name, func(t *testing.T) { test(t, New(v)) })
	}
}

func open(t testing.TB, s *System, name string, mode byte) byte {
	t.Helper()
	handle, err := s.Open(name, mode)
	check(t, err)
	return handle
}

func save(t testing.TB, s *System, name, text string) {
	t.Helper()
	check(t, s.Save(name, 0, 0, []byte(text)))
}

func load(t testing.TB, s *System, name string) string {
	t.Helper()
	_, data, err := s.Load(name)
	check(t, err)
	return string(data)
}

func stat(t testing.TB, s *System, name string) disc.Entry {
	t.Helper()
	e, _, err := s.Stat(name)
	check(t, err)
	return e
}

var errEscape = errors.New("escape")

// A console has some keys to give, and then Escape.
type console struct {
	strings.Builder
	keys string
}

func (c *console) ReadKey() (byte, error) {
	if c.keys == "" {
		return 0, errEscape
	}
	key := c.keys[0]
	c.keys = c.keys[1:]
	return key, nil
}

func (c *console) ReadLine() ([]byte, error) {
	line, rest, whole := strings.Cut(c.keys, "\r")
	c.WriteString(line)
	if c.keys = rest; !whole {
		return []byte(line), errEscape
	}
	c.WriteString(newline)
	return []byte(line + "\r"), nil
}

// try obeys a filing command, which any keys for it follow after a carriage
// return, and returns its output with plain newlines.
func try(t testing.TB, s *System, line string) (string, error) {
	t.Helper()
	line, keys, _ := strings.Cut(line, "\r")
	out := console{keys: keys}
	s.CommandComing()
	found, err := s.Command(line, &out)
	if !found {
		t.Fatalf("%q is not a filing command", line)
	}
	return strings.ReplaceAll(out.String(), newline, "\n"), err
}

func star(t testing.TB, s *System, line string) string {
	t.Helper()
	out, err := try(t, s, line)
	check(t, err)
	return out
}

type files = map[string]string

func makeFolder(t testing.TB, contents files) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range contents {
		check(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
	return dir
}

func readFolder(t testing.TB, dir string) files {
	t.Helper()
	contents := files{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil || !d.Type().IsRegular() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		contents[name] = string(data)
		return err
	}))
	return contents
}
