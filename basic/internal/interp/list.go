package interp

import (
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// setListOptions is LISTO. It reports false if the command is LIST.
func (m *Machine) setListOptions() bool {
	if m.atA(m.Bytes[heap.OffsetA]) != 'O' {
		return false
	}
	m.Bytes[heap.OffsetA]++
	v := m.expressionA()
	m.EndStatementB()
	m.Bytes[heap.ListOptions] = byte(m.toInt(v))
	return true
}

// lineRange reads the lines that LIST is to show.
func (m *Machine) lineRange() (first, last uint16) {
	first, found := m.LineNumberA()
	m.needRoomForLineNumber()
	if m.acceptA(',') || !found {
		return first, m.lineNumberOr(m.Dialect.MaxLine)
	}
	return first, first
}

func (m *Machine) list() {
	if m.setListOptions() {
		return
	}
	first, last := m.lineRange()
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
		m.printSpaces(1)
	default:
		m.printSpaces(2 * int(depth))
	}
}
