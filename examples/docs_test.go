package examples_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/ehbasic"
)

// A block is a fenced example in a page.
type block struct {
	page, kind, text string
	output           string // of the output block that comes next, if one does
}

func glob(t *testing.T, patterns ...string) (paths []string) {
	t.Helper()
	for _, pattern := range patterns {
		found, err := filepath.Glob(pattern)
		if err != nil {
			t.Fatal(err)
		}
		paths = append(paths, found...)
	}
	return paths
}

func pages(t *testing.T) []string { return glob(t, "../README.md", "../docs/*.md", "README.md") }

// blocks returns the examples whose fences name one of the kinds.
func blocks(t *testing.T, kinds ...string) (found []block) {
	t.Helper()
	fence := regexp.MustCompile("(?ms)^```([^\n]*)\n(.*?)^```$")
	for _, page := range pages(t) {
		if filepath.Base(page) == "language.md" { // tested with the manual that it is made from
			continue
		}
		fences := fence.FindAllStringSubmatch(read(t, page), -1)
		for i, f := range fences {
			b := block{page: filepath.Base(page), kind: f[1], text: f[2]}
			if i+1 < len(fences) && fences[i+1][1] == "output" {
				b.output = fences[i+1][2]
			}
			if slices.Contains(kinds, b.kind) {
				found = append(found, b)
			}
		}
	}
	if len(found) == 0 {
		t.Fatalf("no page has a %s block", kinds[0])
	}
	return found
}

// lines leaves out the spaces and line ends that a page cannot show.
func lines(text string) []string {
	all := strings.Split(strings.TrimRight(text, " \n"), "\n")
	for i := range all {
		all[i] = strings.TrimRight(all[i], " ")
	}
	return all
}

// A basic block must run, and print its output block or else nothing.
func TestBASICInDocs(t *testing.T) {
	for _, b := range blocks(t, "basic", "basic ehbasic") {
		t.Run(b.page, func(t *testing.T) {
			config := basic.Config{Files: new(basic.MemoryFiles), MaxSteps: 1e7}
			if b.kind == "basic ehbasic" {
				config.Extensions = ehbasic.Extensions()
			}
			_, output := run(t, b.text, config)
			if diff := cmp.Diff(lines(b.output), lines(output.String())); diff != "" {
				t.Errorf("%s\n%s", b.text, diff)
			}
		})
	}
}

// A go block must be part of an Example function or of a program in this folder.
func TestGoInDocs(t *testing.T) {
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	var tested strings.Builder
	for _, path := range glob(t, "../*/example_test.go", "../*/*/example_test.go", "*/main.go") {
		tested.WriteString(squeeze(read(t, path)))
	}
	for _, b := range blocks(t, "go") {
		if !strings.Contains(tested.String(), squeeze(b.text)) {
			t.Errorf("%s: this is in no example_test.go:\n%s", b.page, b.text)
		}
	}
}

// A console block is shell commands, each after "$ ", and what they print on both
// streams. It runs beside a copy of this folder.
func TestCommandsInDocs(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the commands are for a Unix shell")
	}
	bin := t.TempDir()
	if out, err := exec.Command("go", "build", "-o", bin, "../cmd/beebasic").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	for _, b := range blocks(t, "console") {
		t.Run(b.page, func(t *testing.T) {
			dir := t.TempDir()
			script, want := transcript(t, b.text, dir)
			shell := exec.CommandContext(t.Context(), "sh", "-c", script)
			shell.Dir = dir
			if err := os.CopyFS(filepath.Join(dir, "examples"), os.DirFS(".")); err != nil {
				t.Fatal(err)
			}
			// A page may show a command that fails, so only the output is judged.
			if got, err := shell.CombinedOutput(); !want.Match(got) {
				t.Errorf("%s\nended with %v, and printed:\n%s", b.text, err, got)
			}
		})
	}
}

// transcript splits a console block into its commands and their output, in which
// a line "..." stands for any lines. A file that it shows with cat is made in dir.
func transcript(t *testing.T, text, dir string) (script string, output *regexp.Regexp) {
	t.Helper()
	pattern := ""
	for _, step := range regexp.MustCompile(`(?m)^\$ `).Split(text, -1)[1:] {
		command, printed, _ := strings.Cut(step, "\n")
		if name, ok := strings.CutPrefix(command, "cat "); ok && !strings.ContainsAny(name, "/ ") {
			if err := os.WriteFile(filepath.Join(dir, name), []byte(printed), 0o644); err != nil {
				t.Fatal(err)
			}
			continue
		}
		script += command + "\n"
		for line := range strings.Lines(printed) {
			if line == "...\n" {
				pattern += "(.*\n)*"
			} else {
				pattern += regexp.QuoteMeta(strings.TrimRight(line, " \n")) + " *\n"
			}
		}
	}
	return script, regexp.MustCompile(`\A` + pattern + `\z`)
}

func TestLinksInDocs(t *testing.T) {
	link := regexp.MustCompile(`\]\(([\w./-]*)(?:#([\w-]+))?\)`)
	code := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	for _, page := range pages(t) {
		for _, l := range link.FindAllStringSubmatch(code.ReplaceAllString(read(t, page), ""), -1) {
			target, anchor := page, l[2]
			if l[1] != "" {
				target = filepath.Join(filepath.Dir(page), l[1])
			}
			if _, err := os.Stat(target); err != nil || anchor != "" && !slices.Contains(anchors(read(t, target)), anchor) {
				t.Errorf("%s: the link %s leads nowhere", page, l[0][1:])
			}
		}
	}
}

// anchors returns the names by which a link can reach the headings of a page.
func anchors(page string) (names []string) {
	punctuation := regexp.MustCompile(`[^\w -]`)
	for line := range strings.Lines(page) {
		if strings.HasPrefix(line, "#") {
			heading := strings.TrimSpace(punctuation.ReplaceAllString(line, ""))
			names = append(names, strings.ReplaceAll(strings.ToLower(heading), " ", "-"))
		}
	}
	return names
}
