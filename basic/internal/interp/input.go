package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// maxTyped is the length of the longest line that can be typed.
const maxTyped = 238

// ReadLine reads a typed line into memory and returns its length.
func (m *Machine) ReadLine(buffer uint16) byte {
	m.SetWord(Pointer, buffer)
	copy(m.Bytes[Pointer+2:], []byte{maxTyped, ' ', 0xFF})
	length, escaped := m.OS.Word(wordReadLine, Pointer)
	if escaped {
		m.raiseEscape()
		if !m.BreakClaimed() { // CONT asks for the line again
			return m.ReadLine(buffer)
		}
	}
	m.resetCount()
	return length
}

// noFields stands for the offset of the next field when a new line is needed.
const noFields = 0xFF

func (m *Machine) input() Flow {
	if m.acceptA('#') {
		return m.inputFromFile()
	}
	return m.inputList(m.acceptA(tokenizer.LINE))
}

func (m *Machine) inputList(wholeLine bool) Flow {
	nextField := byte(noFields)
	for {
		ask := true
		ch := m.NextA()
		for ; m.inputPrompt(ch); ch = m.NextA() {
			ask, nextField = false, noFields
		}
		if ch == ',' || ch == ';' && !m.Dialect.InputLacksSemicolon {
			continue
		}
		m.backA()
		v, ok := m.MakeVariableA()
		if !ok {
			return m.done()
		}
		m.catchUpA()
		if wholeLine || nextField == noFields {
			if ask && m.Dialect.QueryIsNotCounted {
				m.OS.WriteChar('?')
			} else if ask {
				m.PrintChar('?')
			}
			m.Bytes[heap.StrALength], nextField = m.ReadLine(heap.StrA), 0
		}
		if !wholeLine {
			nextField = m.typedField(nextField)
		}
		if v.Type.IsString() {
			m.AssignString(v)
		} else {
			m.PushInt(v.Packed())
			value := m.val(m.Text())
			m.AssignNumber(m.PopVariable(), value)
		}
	}
}

// inputPrompt prints a string or a layout item of INPUT, if ch begins one.
func (m *Machine) inputPrompt(ch byte) bool {
	if m.printLayout(ch) {
		return true
	}
	if ch != '"' {
		return false
	}
	// The prompt is printed as it is read: StrA may hold fields still to come.
	for at := m.Bytes[heap.OffsetA]; ; at = m.step(at) {
		switch m.atA(at) {
		case cr:
			m.missingQuote()
		case '"':
			if at++; m.atA(at) != '"' {
				m.Bytes[heap.OffsetA], m.Bytes[heap.OffsetB] = at, at
				return true
			}
		}
		m.PrintChar(m.atA(at))
	}
}

// typedField moves the field at an offset in the typed line to the start of
// StrA, and returns the offset of the next.
func (m *Machine) typedField(offset byte) byte {
	m.SetB(Cursor{heap.StrA, offset})
	m.field()
	if m.skipField() == cr {
		return noFields
	}
	return m.Bytes[heap.OffsetB]
}

// skipField moves PTRB past the next comma or carriage return, and says which.
func (m *Machine) skipField() byte {
	for {
		if ch := m.NextB(); ch == ',' || ch == cr {
			return ch
		}
	}
}

func (m *Machine) read() Flow {
	for {
		if v, ok := m.MakeVariableA(); ok {
			m.catchUpA()
			m.findData()
			m.PushInt(v.Packed())
			var value Value
			if v.Type.IsString() {
				value = m.field()
			} else {
				value = m.Expression()
			}
			m.assign(m.PopVariable(), value)
			m.SetWord(heap.DataPointer, m.B().Addr())
		}
		if m.NextA() != ',' {
			return m.doneAfter()
		}
	}
}

// findData points PTRB at the next item of DATA.
func (m *Machine) findData() {
	m.SetB(Cursor{Base: m.Word(heap.DataPointer)})
	for !m.SeekData() {
		m.trap(dialect.OutOfDATA, conditions{returns: 1, resume: m.resumeAt(dialect.ResumeDATA)})
		m.CPU.PullWord()
	}
}

// SeekData moves PTRB on to an item of DATA, and reports whether there is one.
func (m *Machine) SeekData() bool {
	ch := m.NextB()
	if ch != ',' && ch != tokenizer.DATA && ch != cr {
		ch = m.skipField()
	}
	return ch != cr || m.findDataLine()
}

// findDataLine looks for DATA from the line whose carriage return PTRB has just
// passed.
func (m *Machine) findDataLine() bool {
	b := m.B()
	for line := range m.linesFrom(b.Addr() - 1) {
		m.SetB(Cursor{line + 1 - uint16(b.Offset), b.Offset + 3})
		if m.NextB() == tokenizer.DATA {
			return true
		}
	}
	return false
}

// DataAt returns where RESTORE puts the DATA pointer for a line. BASIC II begins in its
// text, and so takes what follows any comma for DATA.
func (m *Machine) DataAt(line uint16) uint16 {
	if m.Dialect.RestoreSeeksDATA {
		return line
	}
	return line + lineHeader
}

func (m *Machine) restore() {
	data := m.Page()
	ch := m.NextA()
	if m.backA(); !EndsStatement(ch) {
		data = m.DataAt(m.destination().text + 1 - lineHeader)
	}
	m.EndStatementA()
	m.SetWord(heap.DataPointer, data)
}
