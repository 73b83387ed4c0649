package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// renumber keeps the old numbers in a table above TOP, high byte first.
func (m *Machine) renumber() {
	number, interval := m.numbering()
	m.SetTOP()
	entry := m.Word(heap.TOP)
	for line := range m.Lines() {
		m.PokeBytes(entry, m.Slice(line+1, 2))
		if entry += 2; entry >= m.Word(heap.HIMEM) {
			m.Raise(dialect.RenumberSpace)
		}
	}
	for line := range m.Lines() {
		m.PokeBytes(line+1, []byte{byte(number >> 8), byte(number)})
		number = (number + interval) & tokenizer.MaxLineNumber
	}
	m.RenumberReferences()
}

// RenumberReferences corrects the line numbers in the text, by RENUMBER's table.
func (m *Machine) RenumberReferences() {
	for line := range m.linesFrom(m.Page()) {
		m.SetA(Cursor{line, lineHeader})
		for {
			m.Bytes[heap.OffsetA] = m.findA(tokenizer.LineNumber, cr)
			old, found := m.LineNumberA()
			if !found {
				break
			}
			if number, ok := m.renumbered(old); ok {
				code := tokenizer.EncodeLineNumber(number)
				m.PokeBytes(m.A().Addr()-3, code[:])
			} else {
				m.PrintMessage("Failed at ")
				m.PrintLineNumber(m.LineNumber(line), 0)
				m.NewLine()
			}
		}
	}
}

func (m *Machine) renumbered(old uint16) (number uint16, found bool) {
	entry := m.Word(heap.TOP)
	for line := range m.Lines() {
		if m.charge(50); word(m.Bytes[entry+1], m.Bytes[entry]) == old {
			return m.LineNumber(line), true
		}
		entry += 2
	}
	return 0, false
}
