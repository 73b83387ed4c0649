package check

import (
	"bytes"
	"slices"

	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// Depths returns how many loops, blocks and routines enclose each line of a
// program. One that is never closed encloses nothing, so a stray FOR does not
// push the rest of the program aside.
func Depths(stored *tokenizer.Program, o Options) []int {
	p := newProgram(stored, o)
	l := outline{program: p, changes: make([]int, len(p.Lines)+1)}
	for i := range p.steps {
		l.take(&p.steps[i])
	}
	l.abandon(0)
	depths, depth := make([]int, len(p.Lines)), 0
	for line := range depths {
		depth += l.changes[line]
		depths[line] = depth + p.hang(line)
	}
	return depths
}

// hang returns the extra depth of a continued line, or of assembler with no label.
func (p *program) hang(line int) int {
	text, _ := p.text(line)
	text = bytes.TrimLeft(text, " ")
	switch steps := p.lineSteps(line); {
	case len(steps) > 0 && steps[0].assembler:
		if text[0] != '.' {
			return 1
		}
	case p.edition == syntax.V && bytes.HasPrefix(text, []byte(`\`)):
		return 2
	}
	return 0
}

// An outline finds the extent of each structure from the text alone.
type outline struct {
	*program
	open    []structure
	changes []int // how much deeper each line is than the one before
}

// A structure is a loop, block, clause or routine whose end has not been seen.
type structure struct {
	keyword  syntax.Token
	variable string // of a FOR
	line     int
	lastExit int // the line of the last thing that may be its end, or 0
}

func (l *outline) take(s *step) {
	if s.assembler {
		return
	}
	switch s.Keyword {
	case tokenizer.DEF:
		l.abandon(0)
		l.begin(s, tokenizer.DEF)
	case tokenizer.ENDPROC, '=':
		// A routine may go on after its first end, for a GOTO to reach.
		if len(l.open) > 0 && l.open[0].keyword == tokenizer.DEF && !s.guarded {
			l.open[0].lastExit = s.line
		}
	case tokenizer.FOR, tokenizer.REPEAT, tokenizer.WHILE, tokenizer.CASE, tokenizer.IF:
		if l.opensBlock(s) {
			l.begin(s, s.Keyword)
		}
	case tokenizer.NEXT:
		variable := ""
		for _, item := range s.Items {
			if item.IsMark(',') {
				l.endLoop(s, tokenizer.FOR, variable)
			}
			variable = string(item.Text)
		}
		l.endLoop(s, tokenizer.FOR, variable)
	case tokenizer.UNTIL:
		l.endLoop(s, tokenizer.REPEAT, "")
	case tokenizer.ENDWHILE:
		l.endLoop(s, tokenizer.WHILE, "")
	case tokenizer.BlockELSE:
		if l.end(s, l.innermost(tokenizer.IF)) {
			l.begin(s, tokenizer.IF)
		}
	case tokenizer.ENDIF:
		l.end(s, l.innermost(tokenizer.IF))
	case tokenizer.WHEN, tokenizer.OTHERWISE:
		if l.endClause(s) {
			l.begin(s, tokenizer.WHEN)
		}
	case tokenizer.ENDCASE:
		l.endClause(s)
		l.end(s, l.innermost(tokenizer.CASE))
	}
}

// maxOpen bounds the work on a program that opens loops and never closes them.
const maxOpen = 100

func (l *outline) begin(s *step, keyword syntax.Token) {
	opened := structure{keyword: keyword, line: s.line}
	if keyword == tokenizer.FOR && len(s.Items) > 0 {
		opened.variable = string(s.Items[0].Text)
	}
	if len(l.open) == maxOpen {
		l.abandon(0)
	}
	l.open = append(l.open, opened)
}

// innermost returns the index of the last open structure of a kind, or -1.
func (l *outline) innermost(keyword syntax.Token) int {
	i := len(l.open) - 1
	for i >= 0 && l.open[i].keyword != keyword {
		i--
	}
	return i
}

// end closes a structure at a step, unless its index is -1.
func (l *outline) end(s *step, i int) bool {
	if i >= 0 {
		l.open[i].lastExit = s.line
		l.abandon(i)
	}
	return i >= 0
}

// abandon closes the structures from an index on, each at its last exit.
func (l *outline) abandon(from int) {
	for _, o := range l.open[from:] {
		if o.lastExit > o.line {
			l.changes[o.line+1]++
			l.changes[o.lastExit]--
		}
	}
	l.open = l.open[:from]
}

// endClause closes the WHEN of the innermost CASE, and reports whether one is open.
func (l *outline) endClause(s *step) bool {
	i := l.innermost(tokenizer.CASE)
	if clause := l.innermost(tokenizer.WHEN); clause > i {
		l.end(s, clause)
	}
	return i >= 0
}

// endLoop takes a NEXT, UNTIL or ENDWHILE. One that depends on a condition is
// the loop's end only if no other follows.
func (l *outline) endLoop(s *step, keyword syntax.Token, variable string) {
	conditional := false
	for i, o := range slices.Backward(l.open) {
		switch {
		case o.keyword == tokenizer.IF || o.keyword == tokenizer.WHEN:
			conditional = true
		case o.keyword != keyword || variable != "" && variable != o.variable:
		case conditional:
			return
		case s.guarded && o.line != s.line:
			l.open[i].lastExit = s.line
			return
		default:
			l.end(s, i)
			return
		}
	}
}
