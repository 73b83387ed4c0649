package check

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/tokenizer"
)

// lineAt returns the index of the line that holds an offset.
func (p *program) lineAt(at int) int {
	i, _ := slices.BinarySearchFunc(p.Lines, at, func(l tokenizer.Line, at int) int { return cmp.Compare(l.Offset, at) })
	return max(i-1, 0)
}

func (p *program) place(at int) Place {
	line := p.lineAt(at)
	text, start := p.text(line)
	listed, column := p.Version.ListLine(text, at-start)
	return Place{Line: p.Lines[line].Number, FileLine: p.Lines[line].FileLine, Text: listed, Column: column + 1}
}

func fileLines(source []byte) []string {
	text := strings.TrimPrefix(string(source), "\uFEFF")
	return strings.Split(strings.NewReplacer("\r\n", "\n", "\n\r", "\n", "\r", "\n").Replace(text), "\n")
}

// fileColumn finds an offset in the user's own text, where keywords may have been
// abbreviated: it follows the longest stretch that tokenises to what comes before.
func (p *program) fileColumn(at int, lines []string) int {
	place, index := p.place(at), p.lineAt(at)
	if place.FileLine == 0 {
		return 0
	}
	if place.FileLine > len(lines) {
		return place.Column
	}
	var line []byte
	for _, r := range lines[place.FileLine-1] {
		if r == '\t' {
			r = ' '
		}
		line = append(line, byte(min(r, '~')))
	}
	skipped, state := 0, tokenizer.State(0)
	if number := bytes.TrimLeft(line, " >"); len(number) > 0 && isDigit(number[0]) {
		skipped, state = len(line)-len(bytes.TrimLeft(number, "0123456789")), tokenizer.LineNumbers
	}
	if p.Lowercase {
		(&tokenizer.Capitaliser{Version: p.Version}).Capitalise(line)
	}
	_, start := p.text(index)
	for end := len(line); end >= skipped; end-- {
		if len(p.Version.Tokenise(nil, line[skipped:end], state)) == at-start {
			return end + 1
		}
	}
	return place.Column
}
