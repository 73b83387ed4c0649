// Package generate writes random BASIC programs, for comparing one machine with
// another.
//
// The programs come from the rules in the grammar folder, whose notation is
// described in rules.go.
package generate

import (
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
)

// Options choose the kind of program. The zero value gives programs that must
// do exactly the same on the original BASIC II.
type Options struct {
	// Version is 1 for programs that leave out what BASIC I lacks, and 5 for programs
	// in BASIC V. Unless Tiers is set, those keep to what the original does on an ARM.
	Version int
	// Tiers gives programs for comparing the compiler with the walker. They are
	// mostly hot loops, which read the clock and scratch memory, and which change
	// their own text, variables and stacks while they run.
	Tiers bool
}

// Program returns the keys to type at a machine just switched on: numbered
// lines, RUN, answers for INPUT, and then lines that show documented memory.
// Each line ends with a carriage return.
//
// Every loop is counted, but damage can make one endless, so run the program
// under a step budget.
func Program(seed uint64, options Options) []byte {
	g := generator{rules: grammar(), random: rand.New(rand.NewPCG(seed, 0))}
	top := scope{flags: calls | memory | outermost}
	if options.Tiers {
		top.flags |= tiers
	}
	if options.Version != 1 {
		top.flags |= basic2
	}
	if options.Version == 5 {
		top.flags |= basic5
		if !options.Tiers {
			top.flags |= portable
		}
	}
	listing := g.rule("program", top)
	lines := []string{g.rule("before", top)}
	lines = append(lines, number(listing+"\n"+strings.Join(g.definitions, "\n"))...)
	lines = append(lines, "RUN")
	lines = append(lines, g.answers...)
	lines = append(lines, g.rule("after", top), "")
	return []byte(strings.ReplaceAll(strings.Join(lines, "\n"), "\n", "\r"))
}

// Until its line has a number, a label is its serial number between two marks.
// A line that begins with a label and then hereMark is the one that it names.
const (
	labelMark = "\x00"
	hereMark  = "\x01"
)

var label = regexp.MustCompile(labelMark + `\d+` + labelMark)

// number numbers the lines of a listing and resolves its labels.
func number(listing string) []string {
	numbers := map[string]string{}
	var lines []string
	for line := range strings.SplitSeq(listing, "\n") {
		n := strconv.Itoa(10 * (len(lines) + 1))
		parts := strings.Split(line, hereMark)
		for _, name := range parts[:len(parts)-1] {
			numbers[name] = n
		}
		if text := parts[len(parts)-1]; text != "" {
			lines = append(lines, n+" "+text)
		}
	}
	for i, line := range lines {
		lines[i] = label.ReplaceAllStringFunc(line, func(name string) string { return numbers[name] })
	}
	return lines
}
