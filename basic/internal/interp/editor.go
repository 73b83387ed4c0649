package interp

import (
	"slices"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// command runs the first statement of a typed line, which may be one of the
// editor's commands.
func (m *Machine) command() Flow {
	ch := m.NextA()
	switch ch {
	case tokenizer.AUTO:
		m.auto()
	case tokenizer.DELETE:
		m.deleteLines()
	case tokenizer.LOAD:
		m.load()
	case tokenizer.LIST:
		m.list()
		m.Prompt()
	case tokenizer.NEW:
		m.EndStatementA()
		m.newProgram()
	case tokenizer.OLD:
		m.EndStatementA()
		m.Poke(m.Page()+1, 0)
		m.SetTOP()
	case tokenizer.RENUMBER:
		m.renumber()
	case tokenizer.SAVE:
		m.saveProgram()
		return AtDelimiter
	default:
		m.BackA()
		return AtStatement
	}
	m.Clear()
	return Returned
}

func (m *Machine) needLineNumber() uint16 {
	number, found := m.LineNumberA()
	if !found {
		m.Raise(dialect.SyntaxError)
	}
	return number
}

func (m *Machine) deleteLines() {
	number := m.needLineNumber()
	if m.NextA() != ',' {
		m.Raise(dialect.SyntaxError)
	}
	last := m.needLineNumber()
	m.EndStatementA()
	for n := int(number); n == int(number) || n <= int(last); n++ {
		m.DeleteLine(uint16(n))
		m.spin()
	}
}

// lineNumberOr passes a line number at PTRA, if there is one.
func (m *Machine) lineNumberOr(otherwise uint16) uint16 {
	if number, found := m.LineNumberA(); found {
		return number
	}
	return otherwise
}

// numbering reads the start and the interval for AUTO or RENUMBER.
func (m *Machine) numbering() (start, interval uint16) {
	start, interval = m.lineNumberOr(10), 10
	if m.acceptA(',') {
		if interval = m.lineNumberOr(10); interval == 0 || interval > 255 {
			m.SetIntA(int32(interval))
			m.trap(dialect.Silly, conditions{a: byte(interval >> 8), returns: 1, resume: m.resumeAt(dialect.ResumeSilly)})
			m.CPU.PullWord()
		}
	}
	m.EndStatementA()
	return start, interval & 0xFF
}

func (m *Machine) auto() {
	for number, interval := m.numbering(); number <= tokenizer.MaxLineNumber; number += interval {
		m.PrintLineNumber(number, 5)
		m.PrintChar(' ')
		m.ReadLine(heap.InputBuffer)
		m.capitalise(heap.InputBuffer)
		m.TokeniseAt(heap.InputBuffer, 0)
		m.InsertLine(number, heap.InputBuffer)
		m.Clear()
	}
}

func (m *Machine) renumber() {
	number, interval := m.numbering()
	m.SetTOP()
	lines := slices.Collect(m.Lines())
	old := make([]uint16, len(lines))
	for i, line := range lines {
		// The original keeps its table of the old numbers above TOP.
		entry := m.Word(heap.TOP) + 2*uint16(i)
		old[i] = m.LineNumber(line)
		m.PokeBytes(entry, m.Slice(line+1, 2))
		if entry+2 >= m.Word(heap.HIMEM) {
			m.Raise(dialect.RenumberSpace)
		}
	}
	for _, line := range lines {
		m.PokeBytes(line+1, []byte{byte(number >> 8), byte(number)})
		number = (number + interval) & tokenizer.MaxLineNumber
	}
	for _, line := range lines {
		m.renumberReferences(line, func(number uint16) (uint16, bool) {
			if i := slices.Index(old, number); i >= 0 {
				return m.LineNumber(lines[i]), true
			}
			return 0, false
		})
	}
}

func (m *Machine) renumberReferences(line uint16, renumbered func(uint16) (uint16, bool)) {
	for m.SetA(Cursor{line, lineHeader}); ; {
		m.Bytes[heap.OffsetA] = m.findA(tokenizer.LineNumber, cr)
		old, found := m.LineNumberA()
		if !found {
			return
		}
		m.Charge(1000)
		if number, ok := renumbered(old); ok {
			code := tokenizer.EncodeLineNumber(number)
			m.PokeBytes(m.A().Addr()-3, code[:])
		} else {
			m.PrintMessage("Failed at ")
			m.PrintLineNumber(m.LineNumber(line), 0)
			m.NewLine()
		}
	}
}

func (m *Machine) list() {
	if m.atA(m.Bytes[heap.OffsetA]) == 'O' {
		m.Bytes[heap.OffsetA]++
		v := m.ExpressionA()
		m.EndStatementB()
		m.Bytes[heap.ListOptions] = byte(m.ToInt(v))
		return
	}
	first, found := m.LineNumberA()
	last := first
	if m.acceptA(',') || !found {
		last = m.lineNumberOr(tokenizer.MaxLineNumber)
	}
	m.EndStatementA()
	m.SetTOP()
	line, _ := m.FindLine(first)
	var depth nesting
	for m.SetA(Cursor{line, lineHeader}); m.LineNumber(m.Word(heap.BaseA)) <= last; {
		m.listLine(&depth)
		m.NewLine()
		m.rebase(m.Bytes[heap.OffsetA])
		m.Bytes[heap.OffsetA] = lineHeader
	}
}

// nesting counts the loops that LIST has seen open.
type nesting struct{ fors, repeats byte }

// The bits of LISTO.
const (
	listSpace = 1 << iota
	listIndentFOR
	listIndentREPEAT
)

// listLine prints the line at PTRA's base, and leaves PTRA at its end.
func (m *Machine) listLine(depth *nesting) {
	m.PrintLineNumber(m.LineNumber(m.Word(heap.BaseA)), 5)
	m.indent(listSpace, 0xFF)
	m.indent(listIndentFOR, depth.fors)
	m.indent(listIndentREPEAT, depth.repeats)
	quoted := false
	for ch := m.Bytes[m.A().Addr()]; ch != cr; ch = m.Bytes[m.A().Addr()] {
		switch {
		case ch == '"' || quoted:
			quoted = quoted != (ch == '"')
			m.PrintChar(ch)
		case ch == tokenizer.LineNumber:
			m.PrintLineNumber(m.needLineNumber(), 0)
			continue
		default:
			depth.count(ch)
			m.PrintToken(ch)
		}
		m.Bytes[heap.OffsetA] = m.step(m.Bytes[heap.OffsetA])
	}
}

func (n *nesting) count(token byte) {
	switch token {
	case tokenizer.FOR:
		n.fors++
	case tokenizer.NEXT:
		n.fors -= min(n.fors, 1)
	case tokenizer.REPEAT:
		n.repeats++
	case tokenizer.UNTIL:
		n.repeats -= min(n.repeats, 1)
	}
}

// indent prints two spaces for each level, or just one for a depth above 127.
func (m *Machine) indent(option, depth byte) {
	switch {
	case m.Bytes[heap.ListOptions]&option == 0:
	case depth >= 0x80:
		m.PrintSpaces(1)
	default:
		m.PrintSpaces(2 * int(depth))
	}
}
