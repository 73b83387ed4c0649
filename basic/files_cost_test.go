package basic_test

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"testing/fstest"
	"time"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/disc"
)

// greedyStatements are each repeated for ever. BIG has 16 MB, or as much as fits, and MID 60 KB.
var greedyStatements = []string{
	`CLOSE#OPENIN "BIG"`,
	`CLOSE#OPENUP "BIG"`,
	`F%=OPENUP "MID":BPUT#F%,1:CLOSE#F%`,
	`F%=OPENOUT "NEW":PTR#F%=&FFFFFF:CLOSE#F%`,
	`F%=OPENOUT "NEW":REPEAT PTR#F%=PTR#F%+99999:A%=255:Y%=0:CALL &FFDA:UNTIL FALSE`,
	`F%=OPENOUT "NEW":?&70=F%:!&75=-1:A%=2:X%=&70:Y%=0:CALL &FFD1:CLOSE#F%`,
	`N%=N%+1:OSCLI "SAVE S"+STR$N%+" 0 FFFF"`,
	`*LOAD MID FFFF`,
	`*LOAD BIG FFFF`,
	`LOAD "BIG"`,
	`*DUMP BIG`,
	`*TYPE BIG`,
	`*EXEC BIG`,
	`*CAT`,
	`*INFO *a*a*a*a*b`,
	`*ACCESS *.* L`,
	`*COPY 0 2 *.*`,
	`OSCLI "RENAME BIG HUGE":*RENAME HUGE BIG`,
	`F%=OPENIN ":2.NONE"`,
	`*TITLE T`,
	`!&70=0:!&74=&4B0300:!&77=&2A0001:A%=&7F:X%=&70:Y%=0:CALL &FFF1`,
}

// crowdedVolumes returns functions that each make a place with BIG, MID and many small files.
func crowdedVolumes(t testing.TB) map[string]func() basic.Files {
	contents := fstest.MapFS{"BIG": {Data: make([]byte, 1<<24-1)}, "MID": {Data: make([]byte, 60000)}}
	for i := range 300 {
		contents[fmt.Sprint("F", i)] = &fstest.MapFile{}
		contents[fmt.Sprint("F", i, ".inf")] = &fstest.MapFile{Data: fmt.Append(nil, "F", i, " 1 2")}
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, contents); err != nil {
		t.Fatal(err)
	}
	image := must(disc.New(disc.DDD, 80))
	for name, length := range map[string]int{"BIG": 250000, "MID": 60000} {
		if err := must(image.Side(0)).Write(disc.Entry{Name: name}, make([]byte, length)); err != nil {
			t.Fatal(err)
		}
	}
	return map[string]func() basic.Files{
		"folder": func() basic.Files {
			own := t.TempDir()
			if err := os.Link(filepath.Join(dir, "BIG"), filepath.Join(own, "BIG")); err != nil {
				t.Log(err) // it is then read from the other folder
			}
			return basic.Folder(own, dir)
		},
		"fs":    func() basic.Files { return basic.FS(contents) },
		"store": func() basic.Files { return basic.Store(mapStore{maps.Clone(contents)}) },
		"disc":  func() basic.Files { return basic.Disc(image, filepath.Join(t.TempDir(), "d.ddd")) },
		"memory": func() basic.Files {
			var files basic.MemoryFiles
			for name, f := range contents {
				files.Put(name, f.Data)
			}
			return &files
		},
	}
}

func runGreedily(t testing.TB, statement string, files basic.Files) {
	err := basic.Run(t.Context(), "10 ON ERROR CLOSE#0\n20 "+statement+"\n30 GOTO 20", basic.Config{Files: files, MaxSteps: 1000})
	if !errors.Is(err, basic.ErrStepLimit) {
		t.Errorf("%s: %v", statement, err)
	}
}

func TestFileWorkIsPaidFor(t *testing.T) {
	if testing.Short() {
		t.Skip("it makes hundreds of files")
	}
	for name, volume := range crowdedVolumes(t) {
		for _, statement := range greedyStatements {
			var before, after runtime.MemStats
			files := volume()
			runtime.ReadMemStats(&before)
			runGreedily(t, statement, files)
			runtime.ReadMemStats(&after)
			if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 100 {
				t.Errorf("%s: %s allocated %d MB", name, statement, megabytes)
			}
		}
	}
}

// BenchmarkGreedyFileWork gives the longest that a thousand steps can take in each place.
func BenchmarkGreedyFileWork(b *testing.B) {
	for name, volume := range crowdedVolumes(b) {
		b.Run(name, func(b *testing.B) {
			var longest time.Duration
			for b.Loop() {
				for _, statement := range greedyStatements {
					files := volume()
					start := time.Now()
					runGreedily(b, statement, files)
					longest = max(longest, time.Since(start))
				}
			}
			b.ReportMetric(longest.Seconds()*1000, "worst-ms")
		})
	}
}
