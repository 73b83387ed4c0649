package rom

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic/internal/dialect"
)

var update = flag.Bool("update", false, "rewrite the entry points in docs/machine-code.md")

const (
	pagePath = "../../../docs/machine-code.md"
	marker   = "<!-- The rest is made from basic/internal/rom by go test ./basic/internal/rom -update. -->\n"
)

// readPage returns the page's prose, and its tables of entry points.
func readPage(t *testing.T) (prose, tables string) {
	t.Helper()
	page, err := os.ReadFile(pagePath)
	if err != nil {
		t.Fatal(err)
	}
	prose, tables, _ = strings.Cut(strings.ReplaceAll(string(page), "\r\n", "\n"), marker)
	return prose, tables
}

func cells(a dialect.Address) string {
	return strings.ReplaceAll(fmt.Sprintf("| &%04X | &%04X |", a[0], a[1]), "&0000", "none")
}

func TestPageListsEveryEntry(t *testing.T) {
	var want strings.Builder
	for _, group := range Groups() {
		fmt.Fprintf(&want, "\n### %s\n\n| Name | BASIC II | BASIC I | Action |\n|---|---|---|---|\n", group.Title)
		for _, e := range group.Entries {
			fmt.Fprintf(&want, "| `%s` %s %s |\n", e.Name, cells(e.Address), e.Summary)
		}
	}
	if prose, tables := readPage(t); *update {
		if err := os.WriteFile(pagePath, []byte(prose+marker+want.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if tables != want.String() {
		t.Error("docs/machine-code.md is out of date: run go test ./basic/internal/rom -update")
	}
}

func TestPageListsEveryRecovery(t *testing.T) {
	prose, _ := readPage(t)
	for _, a := range []dialect.Address{
		dialect.ResumeDimArray, dialect.ResumeDimBytes, dialect.ResumeSearchDEF, dialect.ResumeCall, dialect.ResumeFOR,
		dialect.ResumeDATA, dialect.ResumeInsertLine, dialect.ResumeString, dialect.ResumeStringSet, dialect.ResumeSilly,
	} {
		if !strings.Contains(prose, cells(a)) {
			t.Errorf("docs/machine-code.md has no recovery with %s", cells(a))
		}
	}
}
