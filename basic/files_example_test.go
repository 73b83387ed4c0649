package basic_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"testing/fstest"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/disc"
)

// A mapStore stands for a host's database. One that machines share would need a lock.
type mapStore struct{ fstest.MapFS }

func (s mapStore) WriteFile(name string, data []byte) error {
	s.MapFS[name] = &fstest.MapFile{Data: data}
	return nil
}

func (s mapStore) Remove(name string) error {
	delete(s.MapFS, name)
	return nil
}

func ExampleStore() {
	store := mapStore{fstest.MapFS{}}
	const program = `F%=OPENOUT "draft":BPUT#F%,72:BPUT#F%,105:CLOSE#F%:*RENAME draft greeting`
	if err := basic.Run(context.Background(), program, basic.Config{Files: basic.Store(store)}); err != nil {
		log.Fatal(err)
	}
	for name, file := range store.MapFS {
		fmt.Printf("%s: %s\n", name, file.Data)
	}
	// Output: greeting: Hi
}

func ExampleMemoryFiles_SetQuota() {
	var files basic.MemoryFiles
	files.SetQuota(1000, 10)
	const program = `ON ERROR PRINT "Kept ";EXT#F%;" bytes":END
F%=OPENOUT "log":REPEAT BPUT#F%,0:UNTIL FALSE`
	if err := basic.Run(context.Background(), program, basic.Config{Files: &files, Stdout: os.Stdout}); err != nil {
		log.Fatal(err)
	}
	// Output: Kept 1000 bytes
}

func ExampleMedia() {
	// This could as well be a tape, a listing, or a zip archive with any of them.
	upload, err := os.Open("disc/testdata/prices.ssd")
	if err != nil {
		log.Fatal(err)
	}
	defer upload.Close()
	medium, err := disc.Load("upload", upload, "")
	if err != nil {
		log.Fatal(err)
	}
	m, err := basic.New(basic.Config{Files: basic.Media(medium), Stdout: os.Stdout})
	if err != nil {
		log.Fatal(err)
	}
	if err := m.RunMedia(context.Background()); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Tea costs £0.5
	// Bun costs £1.25
	// Pie costs £3
}
