package interp

import (
	"bytes"
	"iter"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
)

// A line in memory is known by the address of its carriage return. The number
// (high byte first), the length and the text follow.
const lineHeader = 4

// IsEndMarker reports whether the program ends where a line would begin.
func (m *Machine) IsEndMarker(line uint16) bool { return m.Bytes[line+1] > byte(m.Dialect.MaxLine>>8) }

// LineNumber returns the number of a line.
func (m *Machine) LineNumber(line uint16) uint16 { return word(m.Bytes[line+2], m.Bytes[line+1]) }

// longestProgram is twice round the memory: a chain of lines that goes further is damaged.
const longestProgram = 2 * heap.Size

// Lines yields the program's lines, as far as they can be followed.
func (m *Machine) Lines() iter.Seq[uint16] {
	return func(yield func(uint16) bool) { m.followLines(m.Page(), yield) }
}

// linesFrom yields lines until the end marker, and gives up on a program in
// which the original would search for ever.
func (m *Machine) linesFrom(first uint16) iter.Seq[uint16] {
	return func(yield func(uint16) bool) {
		if !m.followLines(first, yield) {
			m.badProgram()
		}
	}
}

func (m *Machine) followLines(line uint16, yield func(uint16) bool) (ends bool) {
	for size := 0; size < longestProgram; {
		if m.IsEndMarker(line) || !yield(line) {
			return true
		}
		length := m.Bytes[line+3]
		if length == 0 {
			break
		}
		line, size = line+uint16(length), size+int(length)
	}
	return false
}

// FindLine returns the first line whose number is not below the one given, or
// else the end marker.
func (m *Machine) FindLine(number uint16) (line uint16, found bool) {
	line = m.Page()
	for size := 0; !m.IsEndMarker(line); {
		if n := m.LineNumber(line); n >= number {
			return line, n == number
		}
		length := m.Bytes[line+3]
		if line, size = line+uint16(length), size+int(length); length == 0 || size >= longestProgram {
			m.badProgram()
		}
	}
	return line, false
}

// SetTOP finds the end of the program, or says "Bad program".
func (m *Machine) SetTOP() {
	line := m.Page()
	for m.Bytes[line] == cr && !m.IsEndMarker(line) {
		next := line + uint16(m.Bytes[line+3])
		if next <= line {
			break
		}
		line = next
	}
	if m.SetWord(heap.TOP, line); m.Bytes[line] != cr || !m.IsEndMarker(line) {
		m.badProgram()
	}
	m.SetWord(heap.TOP, line+2)
}

// SetERL sets ERL to the line that holds PTRA's base. Like the ROM, it goes by
// carriage returns and not by the lines' lengths.
func (m *Machine) SetERL() {
	number := uint16(0)
	for at, end := int(m.ProgramHolding(m.Word(heap.BaseA))), int(m.Word(heap.BaseA)); at < end && !m.atPrompt(); at += lineHeader {
		i := bytes.IndexByte(m.Bytes[at:end], cr)
		if at += i; i < 0 || m.IsEndMarker(uint16(at)) {
			break
		}
		number = m.LineNumber(uint16(at))
	}
	m.SetWord(heap.ERL, number)
}

func (m *Machine) newProgram() {
	m.PokeBytes(m.Page(), []byte{cr, 0xFF})
	m.SetWord(heap.TOP, m.Page()+2)
	m.Bytes[heap.TraceFlag], m.fileLines = 0, nil
}

// DeleteLine deletes a line, and reports whether there was one. It returns where
// the line was, or would go.
func (m *Machine) DeleteLine(number uint16) (line uint16, found bool) {
	line, found = m.FindLine(number)
	if !found {
		return line, false
	}
	rest := line + uint16(m.Bytes[line+3])
	end := int(rest)
	for end < heap.Size-1 && (m.Bytes[end] != cr || !m.IsEndMarker(uint16(end))) {
		if m.Bytes[end] == cr {
			end += lineHeader - 1
		}
		end++
	}
	kept := m.Slice(rest, end+2-int(rest))
	m.PokeBytes(line, kept)
	m.SetWord(heap.TOP, line+uint16(len(kept)))
	return line, true
}

// InsertLine puts the tokenised text at addr in the program, in place of any
// line with the same number.
func (m *Machine) InsertLine(number, addr uint16) {
	text := m.edition.storedLine(m, bytes.Clone(m.lineAt(addr)))
	size := uint16(len(text) + lineHeader - 1)
	if size > 0xFF { // line numbers grow when tokenised; the original wrecks the program
		m.RaiseText(0, "Line too long", nil)
	}
	line, _ := m.DeleteLine(number)
	if text[0] == cr {
		return
	}
	for m.Word(heap.TOP)+size > m.Word(heap.HIMEM) {
		m.lineSpace(number, addr)
	}
	top := m.Word(heap.TOP)
	m.PokeBytes(line+size, bytes.Clone(m.Slice(line, max(int(top)+1-int(line), 0))))
	m.PokeBytes(line+1, []byte{byte(number >> 8), byte(number), byte(size)})
	m.PokeBytes(line+lineHeader, text)
	m.SetWord(heap.TOP, top+size)
}

func (m *Machine) lineSpace(number, addr uint16) {
	m.SetTOP()
	m.Clear()
	m.SetWord(heap.IntA, number)
	m.SetWord(TextPointer, addr)
	m.trap(dialect.LineSpace, conditions{returns: 1, resume: m.resumeAt(dialect.ResumeInsertLine)})
	m.CPU.PullWord()
}
