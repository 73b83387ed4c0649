package manual

import (
	_ "embed"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/syntax"
)

// source is the manual. How a line starts says what it is:
//
//	== a section's title
//	= an entry's name
//	: a line of syntax
//	- terms :: a row of a table
//	> a line of an example program
//	< a line of that program's output
//	! an example that needs keys, files, a screen or the prompt
//
// Any other line is prose, in which a blank line ends a paragraph.
//
//go:embed manual.txt
var source string

// laterSource has what BASIC IV and V add, in the same form. An entry with a name
// that has come before adds to it, and one that only says "See X." stands for X.
//
//go:embed later.txt
var laterSource string

// A kind is the character that marks a line of the source.
type kind byte

const (
	prose    kind = 0
	form     kind = ':'
	table    kind = '-'
	program  kind = '>'
	output   kind = '<'
	fragment kind = '!'
)

// The titles of the sections that the code knows about.
const (
	keywordSection = "Keywords"
	errorSection   = "Errors"
)

// laterSections gives the edition of each section that is not about BASIC II.
var laterSections = map[string]syntax.Edition{"BASIC IV": syntax.IV, "BASIC V": syntax.V}

type entry struct {
	section, name string
	blocks        []block
}

// since returns the first edition of which an entry is true.
func (e entry) since() syntax.Edition { return laterSections[e.section] }

// synonym returns the name of the entry that this one only points to, if it does.
func (e entry) synonym() (name string, ok bool) {
	name, ok = strings.CutPrefix(e.blocks[0].lines[0], "See ")
	return strings.TrimSuffix(name, "."), ok
}

// A block is a run of lines of one kind.
type block struct {
	kind  kind
	lines []string
}

// parse reads the whole source, which takes too little time to be worth keeping.
func parse() []entry {
	var entries []entry
	var section string
	continues := false
	for line := range strings.Lines(source + laterSource) {
		line = strings.TrimRight(line, "\r\n")
		mark, rest, _ := strings.Cut(line, " ")
		switch mark {
		case "==":
			section = rest
		case "=":
			entries = append(entries, entry{section: section, name: rest})
		case ":", "-", ">", "<", "!":
			entries[len(entries)-1].add(kind(mark[0]), rest, continues)
		case "":
		default:
			entries[len(entries)-1].add(prose, line, continues)
		}
		continues = line != ""
	}
	return entries
}

func (e *entry) add(k kind, line string, continues bool) {
	if n := len(e.blocks); n == 0 || !continues || e.blocks[n-1].kind != k {
		e.blocks = append(e.blocks, block{kind: k})
	}
	b := &e.blocks[len(e.blocks)-1]
	b.lines = append(b.lines, line)
}

// splitRow separates a table row's terms from what it says about them.
func splitRow(row string) (terms, text string) {
	terms, text, _ = strings.Cut(row, " :: ")
	return terms, text
}
