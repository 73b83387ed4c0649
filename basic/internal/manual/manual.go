// Package manual is the language reference behind *HELP and docs/language.md.
// It gives plain ASCII lines of under 78 columns.
package manual

//go:generate go test -run TestLanguagePageIsCurrent -update

import (
	"fmt"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/tokenizer"
)

const (
	width  = 77
	indent = "  "
)

// Overview returns the answer to a bare *HELP: how to ask, and what about.
func Overview() []string {
	var topics, keywords []string
	for _, e := range parse() {
		if e.section == keywordSection {
			keywords = append(keywords, e.name)
		} else {
			topics = append(topics, e.name)
		}
	}
	return slices.Concat(
		[]string{"Type *HELP and a topic, keyword, operator or error number, as in *HELP FOR.", "", "Topics:"},
		wrap(indent, topics), []string{"", "Keywords:"}, wrap(indent, keywords))
}

// Lookup returns the entry for a topic, keyword, operator or error number, or
// nil if there is none. A keyword may be in any case, abbreviated, or without
// its "$" or "(".
func Lookup(subject string) []string {
	subject = strings.ToUpper(strings.TrimSpace(subject))
	entries := parse()
	bare := strings.TrimRight(subject, "()#")
	for _, name := range []string{bare, bare + "(", bare + "$", bare + "$(", lastKeyword(subject)} {
		if i := slices.IndexFunc(entries, func(e entry) bool { return e.name == name }); i >= 0 {
			return entries[i].help()
		}
	}
	for _, e := range entries {
		row, ok := e.row(subject)
		switch {
		case ok && e.section == errorSection:
			return tableLines([]string{row})
		case ok && e.section != keywordSection:
			return e.help()
		}
	}
	return nil
}

// lastKeyword returns the last keyword in a phrase made only of keywords, such
// as "P." or "ON ERROR". Otherwise it returns "".
func lastKeyword(phrase string) (name string) {
	for _, token := range tokenizer.BASIC2.Tokenise(nil, []byte(phrase), 0) {
		if token == ' ' {
			continue
		}
		if name = tokenizer.BASIC2.Name(token); name == "" {
			break
		}
	}
	return name
}

// row finds the row of the entry's tables that explains a term.
func (e entry) row(term string) (string, bool) {
	for _, b := range e.blocks {
		for _, row := range b.lines {
			if terms, _ := splitRow(row); b.kind == table && slices.Contains(strings.Fields(terms), term) {
				return row, true
			}
		}
	}
	return "", false
}

// abbreviation returns the shortest way to type the entry's keyword, if that
// is shorter than its name.
func (e entry) abbreviation() (string, bool) {
	for n := 1; n < len(e.name)-1; n++ {
		if short := e.name[:n] + "."; lastKeyword(short) == e.name {
			return short, true
		}
	}
	return "", false
}

func (e entry) help() []string {
	lines := []string{e.name}
	if short, ok := e.abbreviation(); ok {
		lines[0] += "   short form " + short
	}
	for _, b := range e.blocks {
		switch b.kind {
		case syntax:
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
