// Package manual is the language reference behind *HELP and docs/language.md.
// It gives plain ASCII lines of under 78 columns.
package manual

//go:generate go test -run TestLanguagePageIsCurrent -update

import (
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// Overview returns the answer to a bare *HELP: how to ask, and what about.
func Overview(v tokenizer.Version) []string {
	topics, keywords := Subjects(v)
	return slices.Concat(
		[]string{"Type *HELP and a topic, keyword, operator or error number, as in *HELP FOR.", "", "Topics:"},
		wrap(indent, topics), []string{"", "Keywords:"}, wrap(indent, keywords))
}

// Subjects returns the manual's topics, and the keywords of a version in
// alphabetical order.
func Subjects(v tokenizer.Version) (topics, keywords []string) {
	edition, words := syntax.EditionOf(v), Keywords(tokenizer.BASIC5)
	for _, e := range parse() {
		switch isKeyword := e.section == keywordSection || slices.Contains(words, e.name); {
		case slices.Contains(topics, e.name):
		case isKeyword && e.since() <= edition:
			keywords = append(keywords, e.name)
		case !isKeyword && (e.since() <= edition || "BASIC "+e.name == e.section):
			topics = append(topics, e.name)
		}
	}
	slices.Sort(keywords)
	return topics, slices.Compact(keywords)
}

// Keywords returns the words of a version, in the order of its abbreviations. They
// include those that have no token of their own.
func Keywords(v tokenizer.Version) (words []string) {
	for _, k := range v.Keywords() {
		if !slices.Contains(words, k.Name) {
			words = append(words, k.Name)
		}
	}
	for _, token := range []syntax.Token{syntax.TOP, syntax.TIMES, syntax.REPORTS, syntax.SUMLEN, syntax.EXIT, syntax.PRIVATE} {
		if e := syntax.EditionOf(v); syntax.Functions.Find(e, token) != nil || syntax.Statements.Find(e, token) != nil {
			words = append(words, syntax.Spelling(token))
		}
	}
	return words
}

// Lookup returns the entry for a topic, keyword, operator or error number, or
// nil if there is none. A keyword may be in any case, abbreviated, or without
// its "$" or "(". What a later version adds is given only if that is all there is.
func Lookup(v tokenizer.Version, subject string) []string {
	subject = strings.ToUpper(strings.TrimSpace(subject))
	all := parse()
	own := slices.DeleteFunc(slices.Clone(all), func(e entry) bool { return e.since() > syntax.EditionOf(v) })
	if lines := lookIn(own, v, subject); lines != nil {
		return lines
	}
	return lookIn(all, v, subject)
}

func lookIn(entries []entry, v tokenizer.Version, subject string) []string {
	bare := strings.TrimRight(subject, "()#")
	for _, name := range []string{bare, bare + "(", bare + "$", bare + "$(", lastKeyword(v, subject)} {
		if lines := helpOn(entries, v, name); lines != nil {
			return lines
		}
	}
	for _, e := range entries {
		row, ok := e.row(subject)
		switch {
		case ok && e.name == "ERRORS":
			return tableLines([]string{row})
		case ok && e.section != keywordSection:
			return helpOn(entries, v, e.name)
		}
	}
	return nil
}

// helpOn joins the entries that have a name.
func helpOn(entries []entry, v tokenizer.Version, name string) (lines []string) {
	for _, e := range entries {
		if e.name != name {
			continue
		}
		if other, ok := e.synonym(); ok {
			return helpOn(entries, v, other)
		}
		if lines != nil {
			lines = append(lines, "")
		}
		lines = append(lines, e.help(v)...)
	}
	return lines
}

// lastKeyword returns the last keyword in a phrase made only of keywords, such
// as "P." or "ON ERROR". Otherwise it returns "".
func lastKeyword(v tokenizer.Version, phrase string) (name string) {
	for text := v.Tokenise(nil, []byte(phrase), 0); len(text) > 0; {
		token, size := v.TokenAt(text)
		if text = text[size:]; token == ' ' {
			continue
		}
		if name = v.Spelling(token); name == "" {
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
