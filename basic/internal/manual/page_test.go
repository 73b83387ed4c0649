package manual

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

var update = flag.Bool("update", false, "rewrite docs/language.md")

const (
	pagePath = "../../../docs/language.md"
	pageHead = "<!-- Made from basic/internal/manual/manual.txt by go generate. Do not edit. -->\n\n" +
		"# The language\n\n" +
		"This is BBC BASIC II: general [topics](#topics), the [keywords](#keywords) from A to Z, and the\n" +
		"[errors](#errors). Then come what [BASIC IV](#basic-iv) and [BASIC V](#basic-v) add; see\n" +
		"[the dialects](dialects.md) for how one is chosen. At the prompt, `*HELP` and a keyword shows the same text.\n"
)

func TestLanguagePageIsCurrent(t *testing.T) {
	want := page()
	if *update {
		if err := os.WriteFile(pagePath, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(pagePath)
	if err != nil {
		t.Fatal(err)
	}
	if strings.ReplaceAll(string(got), "\r\n", "\n") != want {
		t.Error("docs/language.md is out of date: run go generate ./basic/internal/manual")
	}
}

func versionOf(e entry) tokenizer.Version {
	return map[syntax.Edition]tokenizer.Version{syntax.IV: tokenizer.BASIC4, syntax.V: tokenizer.BASIC5}[e.since()]
}

// A Sample is a program of the manual, for a test that can run it.
type Sample struct {
	Name, Section, Program, Output string
}

func Samples() (all []Sample) {
	for _, e := range parse() {
		for i, b := range e.blocks {
			if b.kind == program {
				all = append(all, Sample{e.name, e.section, strings.Join(b.lines, "\n"), strings.Join(e.blocks[i+1].lines, "\n")})
			}
		}
	}
	return all
}

// page renders the manual as Markdown.
func page() string {
	escape := strings.NewReplacer(`\`, `\\`, "*", `\*`, "$", `\$`, "<", `\<`, "~", `\~`, "|", `\|`).Replace
	fences := map[kind]string{form: "text", fragment: "text", program: "basic", output: "output"}
	var out strings.Builder
	out.WriteString(pageHead)
	section := ""
	for _, e := range parse() {
		if e.section != section {
			section = e.section
			fmt.Fprintf(&out, "\n## %s\n", section)
		}
		if section != errorSection {
			fmt.Fprintf(&out, "\n### %s\n", escape(e.name))
		}
		if short, ok := e.abbreviation(versionOf(e)); ok {
			fmt.Fprintf(&out, "\nShort form: `%s`\n", short)
		}
		for _, b := range e.blocks {
			text := strings.Join(b.lines, "\n")
			switch b.kind {
			case prose:
				fmt.Fprintf(&out, "\n%s\n", escape(text))
			case table:
				out.WriteString("\n| | meaning |\n|---|---|\n")
				for _, row := range b.lines {
					terms, meaning := splitRow(row)
					fmt.Fprintf(&out, "| `%s` | %s |\n", strings.NewReplacer(" ", "` `", "|", `\|`).Replace(terms), escape(meaning))
				}
			default:
				fmt.Fprintf(&out, "\n```%s\n%s\n```\n", fences[b.kind], text)
			}
		}
	}
	return out.String()
}
