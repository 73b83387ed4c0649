package tokenizer

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// references returns the line numbers that a tokenised line names. It also
// reports whether the line works one out as it runs, and so may mean any line.
func (v Version) references(text []byte) (numbers []int, computed bool) {
	pieces := slices.DeleteFunc(v.split(text), func(p piece) bool { return p.quoted || p.stored[0] == ' ' })
	token := func(i int) Token {
		if i < 0 || i >= len(pieces) {
			return ':'
		}
		t, _ := v.TokenAt(pieces[i].stored)
		return t
	}
	isOneOf := func(i int, tokens ...Token) bool { return slices.Contains(tokens, token(i)) }
	for i, p := range pieces {
		switch token(i) {
		case REM, DATA:
			return numbers, computed
		case LineNumber:
			if len(p.stored) == 4 {
				numbers = append(numbers, int(DecodeLineNumber([3]byte(p.stored[1:]))))
			}
			// ON has a list of them.
			computed = computed || !isOneOf(i+1, ':', ELSE, ',') || isOneOf(i+1, ',') && !isOneOf(i+2, LineNumber, ',')
		case GOTO, GOSUB:
			computed = computed || token(i+1) != LineNumber
		case RESTORE:
			computed = computed || !isOneOf(i+1, LineNumber, ':', ELSE, '+', DATA, ERROR, LOCAL)
		case ERL:
			computed = computed || isOneOf(i-1, '=', '<', '>') || isOneOf(i+1, '=', '<', '>', OF)
		}
	}
	return numbers, computed
}

// doubtBlankLines returns a warning if a jump in a listing without numbers would
// go elsewhere in Owlet, which gives numbers to blank lines too.
func (v Version) doubtBlankLines(lines []sourceLine) (fileLine int, warning string) {
	for len(lines) > 0 && lines[len(lines)-1].isBlank() {
		lines = lines[:len(lines)-1]
	}
	agreed := slices.IndexFunc(lines, sourceLine.isBlank)
	if agreed < 0 || v.isScript(lines) {
		return 0, ""
	}
	for _, line := range lines {
		numbers, _ := v.references(line.text)
		for _, n := range numbers {
			if n%defaultStep == 0 && agreed < n/defaultStep && n/defaultStep <= len(lines) {
				return line.fileLine, fmt.Sprintf("which line is %d depends on whether blank lines count: "+
					"here they do not, but in Owlet they do; give that line its number", n)
			}
		}
	}
	return 0, ""
}

// neededNumbers returns the line numbers without which the program would run
// differently, or nil if that may be any of them.
func (v Version) neededNumbers(p *Program) map[int]bool {
	needed := map[int]bool{}
	for _, line := range p.Lines {
		numbers, computed := v.references(p.text(line))
		if computed {
			return nil
		}
		for _, n := range numbers {
			needed[n] = true
		}
	}
	// A missing line's number might be given to another when the listing is read.
	found := 0
	for _, line := range p.Lines {
		if needed[line.Number] {
			found++
		}
	}
	if found != len(needed) || !p.couldBeTyped() {
		return nil
	}
	return needed
}

// listLine returns one line of a listing. Unless needed is nil, the line has
// its number only if that is needed or the text would be misread without it.
func (v Version) listLine(number int, text []byte, needed map[int]bool) string {
	spelt := v.spell(text)
	if needed == nil {
		return fmt.Sprintf("%5d%s\n", number, spelt)
	}
	bare := strings.TrimPrefix(spelt, " ")
	if needed[number] || !v.readsAsStatement(bare, bytes.TrimPrefix(text, []byte(" "))) {
		return fmt.Sprintf("%d%s\n", number, spelt)
	}
	return bare + "\n"
}

// readsAsStatement reports whether a line without a number is stored as want,
// and not taken for a command, a prompt or a directive.
func (v Version) readsAsStatement(line string, want []byte) bool {
	l, err := v.parseListing(line, nil)
	if err != nil || len(l.lines) == 0 {
		return line == ""
	}
	got, s := l.lines[0], script{version: v, pasted: true}
	if got.prompted || got.number != unnumbered || !bytes.Equal(got.text, want) {
		return false
	}
	return got.isBlank() || !s.command(bytes.Trim(got.text, " "), true)
}
