package basic

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"hash/crc32"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic/internal/casefile"
	"github.com/beebasic/beebasic/basic/internal/compile"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/vdu"
)

var moreCases = flag.String("cases", "", "also run the case files that match this `pattern`")

// TestRecordedCases replays what the original ROMs did.
func TestRecordedCases(t *testing.T) {
	paths := glob(t, "testdata/*/*.txtar")
	if *moreCases != "" {
		paths = append(paths, glob(t, *moreCases)...)
	}
	for _, path := range paths {
		cases, err := casefile.Read(path)
		if err != nil {
			t.Fatal(err)
		}
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			t.Parallel()
			for _, c := range cases {
				for _, e := range engines {
					t.Run(c.Name+"/"+e.name, func(t *testing.T) { replay(t, c, e) })
				}
			}
		})
	}
}

func glob(tb testing.TB, pattern string) []string {
	tb.Helper()
	paths, err := filepath.Glob(pattern)
	if len(paths) == 0 {
		tb.Fatalf("no files match %s: %v", pattern, err)
	}
	return paths
}

func replay(t *testing.T, c casefile.Case, e engine) {
	var output bytes.Buffer
	var files MemoryFiles
	graphics := vdu.ModelB
	if c.GXR {
		graphics = vdu.GXR
	}
	m := e.newMachine(t, Config{
		Stdin: bytes.NewReader(c.Keys), Stdout: &output, Raw: true,
		Files: &files, Version: c.Version, Graphics: graphics, SidewaysRAM: c.RAM, MaxSteps: 10_000_000,
	})
	if err := typeAll(t.Context(), m); !errors.Is(err, io.EOF) && !errors.As(err, new(*ExitError)) {
		t.Errorf("the run ended with: %v", err)
	}
	if diff := cmp.Diff(c.Output+c.Files, casefile.Escape(output.Bytes())+listFiles(&files)); diff != "" {
		t.Errorf("-original +beebasic:\n%s", diff)
	}
}

// An engine is a way of sharing the work between the tiers.
type engine struct {
	name       string
	walkerOnly bool
	prepare    func(*interp.Machine)
}

var engines = []engine{
	{name: "walker", walkerOnly: true},
	{name: "shipped"},
	{name: "first-sight", prepare: func(m *interp.Machine) { compile.Attach(m, 0) }},
}

func (e engine) newMachine(tb testing.TB, config Config) *Machine {
	tb.Helper()
	config.WalkerOnly = e.walkerOnly
	m := newMachine(tb, config)
	if e.prepare != nil {
		e.prepare(m.core)
	}
	return m
}

func newMachine(tb testing.TB, config Config) *Machine {
	tb.Helper()
	m, err := New(config)
	if err != nil {
		tb.Fatal(err)
	}
	return m
}

// typeAll obeys lines until something other than a BASIC error ends the session.
func typeAll(ctx context.Context, m *Machine) error {
	for {
		err := m.Prompt(ctx)
		if _, isBasic := errors.AsType[*Error](err); err != nil && !isBasic {
			return err
		}
	}
}

func listFiles(files *MemoryFiles) string {
	var lines []string
	for _, name := range files.Names() {
		data, _ := files.Get(name)
		lines = append(lines, fmt.Sprintf("%s %d %08X\n", strings.ToUpper(name), len(data), crc32.ChecksumIEEE(data)))
	}
	slices.Sort(lines)
	return strings.Join(lines, "")
}
