package manual

import (
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

const (
	width  = 77
	indent = "  "
)

// abbreviation returns the shortest way to type the entry's keyword, if that
// is shorter than its name.
func (e entry) abbreviation(v tokenizer.Version) (string, bool) {
	for n := 1; n < len(e.name)-1; n++ {
		if short := e.name[:n] + "."; lastKeyword(v, short) == e.name {
			return short, true
		}
	}
	return "", false
}

func (e entry) help(v tokenizer.Version) []string {
	lines := []string{e.name}
	if e.since() != syntax.I && "BASIC "+e.name != e.section {
		lines[0] += " in " + e.section
	}
	if short, ok := e.abbreviation(v); ok {
		lines[0] += "   short form " + short
	}
	for _, b := range e.blocks {
		switch b.kind {
		case form:
			lines = appendIndented(lines, b.lines)
		case prose:
			lines = append(append(lines, ""), wrap("", strings.Fields(strings.Join(b.lines, " ")))...)
		case table:
			lines = append(lines, tableLines(b.lines)...)
		case program, fragment:
			lines = appendIndented(append(lines, "", "Example:"), b.lines)
		case output:
			lines = appendIndented(append(lines, "prints:"), b.lines)
		}
	}
	return lines
}

func appendIndented(lines, more []string) []string {
	for _, line := range more {
		lines = append(lines, indent+line)
	}
	return lines
}

func tableLines(rows []string) []string {
	column := 0
	for _, row := range rows {
		terms, _ := splitRow(row)
		column = max(column, len(terms))
	}
	var lines []string
	for _, row := range rows {
		terms, text := splitRow(row)
		lines = append(lines, wrap(fmt.Sprintf("%s%-*s  ", indent, column, terms), strings.Fields(text))...)
	}
	return lines
}

// wrap fills lines with words: the first after lead, and the rest beneath them.
func wrap(lead string, words []string) []string {
	var lines []string
	for i, word := range words {
		switch last := len(lines) - 1; {
		case i == 0:
			lines = append(lines, lead+word)
		case len(lines[last])+1+len(word) > width:
			lines = append(lines, strings.Repeat(" ", len(lead))+word)
		default:
			lines[last] += " " + word
		}
	}
	return lines
}
