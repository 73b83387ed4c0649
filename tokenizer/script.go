package tokenizer

import (
	"bytes"
	"slices"
)

// defaultStep is the gap between the line numbers that AUTO gives.
const defaultStep = 10

// A script follows a file that holds commands as well as program lines: text
// meant for pasting at the prompt, or a session captured by *SPOOL.
type script struct {
	version       Version
	program       []sourceLine
	pasted        bool // NEW or AUTO has been seen
	cleared       bool // NEW awaits the next program line; a closing NEW loses nothing
	hasUnnumbered bool
	running       bool // what follows is a program's input
	printing      bool // what follows is a command's output, until the next prompt
	next, step    int  // AUTO's; step is 0 when it is off
}

// followScript returns the program lines, in the order they were entered.
func (v Version) followScript(lines []sourceLine) []sourceLine {
	for len(lines) > 0 && lines[len(lines)-1].isBlank() {
		lines = lines[:len(lines)-1]
	}
	// The start-up banner comes before a session's first prompt.
	firstPrompt := slices.IndexFunc(lines, func(l sourceLine) bool { return l.prompted })
	if firstPrompt > 0 && !slices.ContainsFunc(lines[:firstPrompt], isCode) {
		lines = lines[firstPrompt:]
	}
	if !v.isScript(lines) {
		return slices.DeleteFunc(lines, sourceLine.isBlank)
	}
	s := script{version: v}
	for i, line := range lines {
		s.take(line, i == len(lines)-1)
	}
	return s.program
}

// isScript reports whether a line without a number could be meant as a command.
// If no line has one, the text must open with NEW or AUTO to show that.
func (v Version) isScript(lines []sourceLine) bool {
	if slices.ContainsFunc(lines, func(l sourceLine) bool { return l.number != unnumbered || l.prompted }) {
		return true
	}
	for _, line := range lines {
		if line.isBlank() {
			continue
		}
		switch token, _ := v.cutCommand(bytes.TrimLeft(line.text, " ")); token {
		case '*', PAGESet, MODE: // setting the machine up
		case NEW, AUTO:
			return true
		default:
			return false
		}
	}
	return false
}

// isCode reports whether a line could do anything as part of a program.
func isCode(l sourceLine) bool {
	return l.number != unnumbered || slices.ContainsFunc(l.text, func(c byte) bool { return c >= AND || c == '=' })
}

func (s *script) take(line sourceLine, last bool) {
	if line.prompted {
		s.running, s.printing = false, false
	}
	if line.prompted || line.escaped || line.number != unnumbered {
		s.step = 0
	}
	switch {
	case s.printing:
	case line.number != unnumbered:
		if !s.running || len(line.text) > 0 {
			s.add(line)
		}
	case line.isBlank():
		s.next += s.step
	case s.command(bytes.Trim(line.text, " "), last):
	case line.prompted:
		s.printing = line.text[0] != '*' // *SPOOL prints nothing
	case s.running:
	case s.step > 0 && s.next <= s.version.MaxLine():
		line.number = s.next
		s.next += s.step
		s.add(line)
	default:
		s.add(line)
	}
}

func (s *script) add(line sourceLine) {
	if s.cleared {
		s.program, s.cleared, s.hasUnnumbered, s.running = nil, false, false, false
	}
	s.program = append(s.program, line)
	s.hasUnnumbered = s.hasUnnumbered || line.number == unnumbered
}

// command obeys or skips text if it is a command for the prompt.
func (s *script) command(text []byte, last bool) bool {
	token, operand := s.version.cutCommand(text)
	operand = bytes.TrimLeft(operand, " ")
	first, second, isRange := scanRange(operand)
	switch {
	case token == NEW && len(operand) == 0:
		s.pasted, s.cleared, s.running, s.step = true, true, false, 0
	case token == AUTO && isRange:
		s.pasted, s.running, s.next, s.step = true, false, first, second
	case token == RUN && len(operand) == 0:
		// RUN is a statement too, in a program without line numbers.
		typed := len(s.program) > 0 && !s.hasUnnumbered && s.step == 0
		if !typed && !(s.pasted && last) {
			return false
		}
		s.running = true
	case token == LIST:
		_, _, isRange = scanRange(bytes.TrimPrefix(operand, []byte("O")))
		return isRange
	default:
		return (token == OLD || token == RENUMBER) && isRange || token == SAVE && at(operand, 0) == '"'
	}
	return true
}

// scanRange reads the tokenised "first,second" of a command. Either may be
// missing, and is then AUTO's default.
func scanRange(operand []byte) (first, second int, ok bool) {
	numbers := [2]int{defaultStep, defaultStep}
	for i := 0; len(operand) > 0; operand = operand[1:] {
		switch c := operand[0]; {
		case c == LineNumber && len(operand) >= 4:
			numbers[i] = int(DecodeLineNumber([3]byte(operand[1:])))
			operand = operand[3:]
		case c == ',':
			i = 1
		case c != ' ' && !isDigit(c):
			return 0, 0, false
		}
	}
	return numbers[0], numbers[1], true
}

// numberLines puts lines in order as the prompt would, unless keepOrder is
// set, and gives numbers to those that have none.
func (v Version) numberLines(lines []sourceLine, keepOrder bool) []sourceLine {
	if !keepOrder {
		lines = sortLines(lines)
	}
	previous := 0
	for i := 0; i < len(lines); {
		if lines[i].number != unnumbered {
			previous = lines[i].number
			i++
			continue
		}
		end, limit := i, v.MaxLine()
		for end < len(lines) && lines[end].number == unnumbered {
			end++
		}
		if end < len(lines) {
			limit = max(previous, lines[end].number-1)
		}
		step := defaultStep
		if previous+step*(end-i) > limit {
			step = 1
		}
		// Where even that leaves no room, lines share a number. They still
		// run in order, and no jump can be aimed at them.
		for ; i < end; i++ {
			previous = min(previous+step, limit)
			lines[i].number = previous
		}
	}
	return lines
}

// sortLines orders lines by number, each unnumbered line staying after the one
// above it. A repeated number replaces its line, and a bare number deletes it.
func sortLines(lines []sourceLine) []sourceLine {
	type placed struct {
		sourceLine
		anchor int
	}
	var order []placed
	latest := map[int]int{} // the index in order of each number's line
	anchor := unnumbered
	for _, line := range lines {
		if line.number != unnumbered {
			anchor = line.number
			if i, ok := latest[anchor]; ok {
				order[i].sourceLine = line
				continue
			}
			latest[anchor] = len(order)
		}
		order = append(order, placed{line, anchor})
	}
	slices.SortStableFunc(order, func(a, b placed) int { return a.anchor - b.anchor })
	var sorted []sourceLine
	for _, line := range order {
		if len(line.text) > 0 {
			sorted = append(sorted, line.sourceLine)
		}
	}
	return sorted
}
