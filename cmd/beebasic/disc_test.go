package main

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

// zipOf takes a name and then its contents, for each file.
func zipOf(t *testing.T, files ...string) string {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for ; len(files) > 0; files = files[2:] {
		w, err := archive.Create(files[0])
		check(t, err)
		_, err = w.Write([]byte(files[1]))
		check(t, err)
	}
	check(t, archive.Close())
	return b.String()
}

// discOf takes the same, and boots by typing !BOOT.
func discOf(t *testing.T, files ...string) string {
	image, err := disc.New(disc.SSD, 40)
	check(t, err)
	side, err := image.Side(0)
	check(t, err)
	check(t, side.SetLabel(disc.Label{Boot: 3}))
	for ; len(files) > 0; files = files[2:] {
		check(t, side.Write(disc.Entry{Name: files[0]}, []byte(files[1])))
	}
	return string(image.Bytes())
}

func TestRunningArchives(t *testing.T) {
	inFolder(t, map[string]string{
		"two.zip":     zipOf(t, "README", "Hello", "a.ssd", discOf(t, "!BOOT", "PRINT 6*7\r"), "b.ssd", discOf(t, "!BOOT", "PRINT 9*9\r")),
		"listing.zip": zipOf(t, "src/main.bas", `PRINT CHR$ BGET#OPENIN "data"`, "src/data", "Z"),
	})
	got := obey(strings.NewReader(""), "two.zip")
	if got.status != 0 || !strings.Contains(got.stdout, "42") || !strings.Contains(got.stderr, "using two.zip/a.ssd, one of 2; --pick") {
		t.Errorf("the first disc gave %+v", got)
	}
	same(t, "the second disc", strings.Contains(succeed(t, "two.zip", "--pick", "b.ssd"), "81"), true)
	same(t, "a listing and its data", succeed(t, "--quiet", "listing.zip"), "Z\n")
	same(t, "choices", strings.HasPrefix(succeed(t, "disc", "list", "two.zip"), "To --pick from:\n  a.ssd\n  b.ssd\n"), true)
	before := contentsOf(t, "two.zip")
	refuse(t, 1, []string{"two.zip", "--pick", "c.ssd"}, `no "c.ssd" to pick`)
	refuse(t, 1, []string{"two.zip", "--write-disc"}, "a zip archive, which cannot be written to")
	refuse(t, 1, []string{"disc", "add", "two.zip", "listing.zip"}, "a zip archive, which cannot be written to")
	same(t, "the archive is unchanged", contentsOf(t, "two.zip") == before, true)
}

func TestTwoDrives(t *testing.T) {
	inFolder(t, map[string]string{"a.ssd": discOf(t, "F", "copied"), "b.ssd": discOf(t)})
	succeed(t, "--disc", "a.ssd", "--disc", "b.ssd", "--write-disc", "-e", "*COPY 0 1 F")
	same(t, "the copy", succeed(t, "--disc", "b.ssd", "-e", "*TYPE F"), "copied\n")
	refuse(t, 2, []string{"--disc", "a.ssd", "--disc", "./a.ssd", "--write-disc"}, "one image cannot be in both drives")
	refuse(t, 2, []string{"--disc", "a.ssd", "--disc", "b.ssd", "--disc", "b.ssd"}, "only twice")
}

func TestWhatIsExtractedStaysInTheFolderAndLoadsByItsOldName(t *testing.T) {
	names := []string{"$.../../X", "$./etc", "$.A/B", `$.A\B`, "$.F.inf", "$.F", "/.X", "$.A.B", "$.A%2FB", "$.~", "$..."}
	var files []string
	for _, name := range names {
		files = append(files, name, name)
	}
	inFolder(t, map[string]string{"d.ssd": discOf(t, files...), "z.zip": zipOf(t, "../../up.bas", "END")})
	succeed(t, "disc", "extract", "d.ssd", "-o", "a/b/out")
	obey(strings.NewReader(""), "disc", "extract", "z.zip", "-o", "a/b/out")
	for _, name := range names {
		same(t, name, succeed(t, "--dir", "a/b/out", "-e", "*TYPE "+name), name+"\n")
	}
	same(t, "the listing", contentsOf(t, "a/b/out/up.bas"), "END")
	for _, dir := range []string{"a", filepath.Join("a", "b")} {
		entries, err := os.ReadDir(dir)
		check(t, err)
		same(t, "entries in "+dir, len(entries), 1)
	}
}
