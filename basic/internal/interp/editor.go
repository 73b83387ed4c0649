package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// command runs the first statement of a typed line, which may be one of the
// editor's commands.
func (m *Machine) command() Flow { return m.edition.command(m) }

func (m *Machine) editorCommand() Flow {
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
		m.old()
	case tokenizer.RENUMBER:
		m.renumber()
	case tokenizer.SAVE:
		m.saveProgram()
		return AtDelimiter
	default:
		m.backA()
		return AtStatement
	}
	m.Clear()
	return Returned
}

func (m *Machine) old() {
	m.EndStatementA()
	m.Poke(m.Page()+1, 0)
	m.SetTOP()
}

func (m *Machine) needLineNumber() uint16 {
	number, found := m.LineNumberA()
	if !found {
		m.Raise(dialect.SyntaxError)
	}
	return number
}

// needRoomForLineNumber raises "No room" if the stack could not take the first number
// of a command, as it must in the original.
func (m *Machine) needRoomForLineNumber() {
	m.Reserve(4)
	m.Pop(4)
}

func (m *Machine) deleteLines() {
	first, last := m.deletionRange()
	m.EndStatementA()
	m.deleteRange(first, max(first, last))
}

func (m *Machine) deletionRange() (first, last uint16) {
	first = m.needLineNumber()
	m.needRoomForLineNumber()
	if m.NextA() != ',' {
		m.Raise(dialect.MissingCommaInDELETE)
	}
	return first, m.needLineNumber()
}

func (m *Machine) deleteRange(first, last uint16) {
	for n := int(first); n <= int(last); n++ {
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
	m.needRoomForLineNumber()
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
	for number, interval := m.numbering(); number <= m.Dialect.MaxLine; number += interval {
		m.autoLine(number)
	}
}

// autoLine shows a number, and stores the line that is typed after it.
func (m *Machine) autoLine(number uint16) {
	m.PrintLineNumber(number, 5)
	if !m.Dialect.AutoOmitsSpace {
		m.PrintChar(' ')
	}
	m.ReadLine(heap.InputBuffer)
	m.capitalise(heap.InputBuffer)
	m.TokeniseAt(heap.InputBuffer, 0)
	m.InsertLine(number, heap.InputBuffer)
	m.Clear()
}
