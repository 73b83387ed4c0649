package basic_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/disc"
)

// copier copies the file IN, which holds "abc", to OUT and reads that back.
const copier = `
from=OPENIN "in":to=OPENOUT "OUT"
REPEAT BPUT#to,BGET#from:UNTIL EOF#from:CLOSE#0
from=OPENIN "out":REPEAT VDU BGET#from:UNTIL EOF#from:CLOSE#from`

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func discWith(t *testing.T, name, data string) *disc.Image {
	t.Helper()
	format, _ := disc.FormatOf(".ssd")
	image := must(disc.New(format, 40))
	if err := must(image.Side(0)).Write(disc.Entry{Name: name}, []byte(data)); err != nil {
		t.Fatal(err)
	}
	return image
}

func TestMemoryFiles(t *testing.T) {
	var files basic.MemoryFiles
	files.Put("IN", []byte("abc"))
	newRig(t, basic.Config{Files: &files}, copier).wantRun("abc")
	if data, _ := files.Get("out"); string(data) != "abc" || !slices.Equal(files.Names(), []string{"IN", "OUT"}) {
		t.Errorf("OUT holds %q, and the files are %q", data, files.Names())
	}
	if _, ok := files.Get("none"); ok {
		t.Error("found a file that is not there")
	}

	files.Put("next", []byte("PRINT \"chained\"\n"))
	newRig(t, basic.Config{Files: &files}, `CHAIN "NEXT"`).wantRun("chained\n")
}

func TestFolder(t *testing.T) {
	dir, fallback := t.TempDir(), t.TempDir()
	if err := os.WriteFile(filepath.Join(fallback, "IN"), []byte("abc"), 0o666); err != nil {
		t.Fatal(err)
	}
	r := newRig(t, basic.Config{Files: basic.Folder(dir, fallback)}, copier)
	r.wantRun("abc")
	if data, err := os.ReadFile(filepath.Join(dir, "OUT")); string(data) != "abc" {
		t.Errorf("OUT holds %q, %v", data, err)
	}
	wantError(t, r.Exec(t.Context(), `SAVE "../escaped"`), "Bad name")
}

func TestPrivateWrites(t *testing.T) {
	for name, files := range map[string]basic.Files{
		"FS":   basic.FS(fstest.MapFS{"IN": {Data: []byte("abc")}}),
		"Disc": basic.Disc(discWith(t, "IN", "abc"), ""),
	} {
		t.Run(name, func(t *testing.T) {
			newRig(t, basic.Config{Files: files}, copier).wantRun("abc")
			newRig(t, basic.Config{Files: files}, "").wantEval(`OPENIN "OUT"`, basic.Int(0))
		})
	}
}

func TestDiscWrittenBack(t *testing.T) {
	path := filepath.Join(t.TempDir(), "work.ssd")
	newRig(t, basic.Config{Files: basic.Disc(discWith(t, "IN", "abc"), path)}, copier).wantRun("abc")
	if data, err := must(must(disc.Open(path)).Side(0)).Read("OUT"); string(data) != "abc" {
		t.Errorf("OUT holds %q, %v", data, err)
	}
}

func TestBoot(t *testing.T) {
	r := newRig(t, basic.Config{Files: basic.Disc(discWith(t, "!BOOT", "10 n=42\rRUN\r"), "")}, "")
	if err := r.Boot(t.Context()); err != nil || r.printed() == "" {
		t.Errorf("with no boot option, there was no catalogue: %v", err)
	}
	r.wantExec("*OPT 4,3", "")
	if err := r.Boot(t.Context()); err != nil {
		t.Error(err)
	}
	r.wantEval("n", basic.Real(42))
}

func TestOpenFilesAreFlushedWhenARunIsCutShort(t *testing.T) {
	var files basic.MemoryFiles
	err := basic.Run(t.Context(), `BPUT#OPENOUT "log",65:REPEAT UNTIL FALSE`, basic.Config{Files: &files, MaxSteps: 1000})
	if data, _ := files.Get("log"); !errors.Is(err, basic.ErrStepLimit) || string(data) != "A" {
		t.Errorf("the file holds %q after %v", data, err)
	}
}
