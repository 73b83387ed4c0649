package manual

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite docs/language.md")

const (
	pagePath = "../../../docs/language.md"
	pageHead = "<!-- Made from basic/internal/manual/manual.txt by go generate. Do not edit. -->\n\n" +
		"# The language\n\n" +
		"This is BBC BASIC II: general [topics](#topics), the [keywords](#keywords) from A to Z, and the\n" +
		"[errors](#errors). At the prompt, `*HELP` and a keyword shows the same text.\n"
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

// page renders the manual as Markdown.
func page() string {
	escape := strings.NewReplacer(`\`, `\\`, "*", `\*`, "$", `\$`, "<", `\<`, "~", `\~`).Replace
	fences := map[kind]string{syntax: "text", fragment: "text", program: "basic", output: "output"}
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
		if short, ok := e.abbreviation(); ok {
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
					fmt.Fprintf(&out, "| `%s` | %s |\n", strings.ReplaceAll(terms, " ", "` `"), escape(meaning))
				}
			default:
				fmt.Fprintf(&out, "\n```%s\n%s\n```\n", fences[b.kind], text)
			}
		}
	}
	return out.String()
}
