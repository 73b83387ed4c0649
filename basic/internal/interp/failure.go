package interp

import (
	"bytes"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A Failure is an error that no ON ERROR trapped, and where it happened.
type Failure struct {
	Number  int32
	Message []byte // with its keywords spelt out
	Cause   error  // from the host or an extension, if any
	Place   Place
	Calls   []CallSite // innermost first

	data uint16 // the DATA pointer
}

// Error returns the message.
func (f *Failure) Error() string { return string(f.Message) }

// A Place is a point in a line of BASIC.
type Place struct {
	Line     int    // -1 for a line typed at the prompt, or text outside the program
	FileLine int    // in the text file that the program came from, or 0
	Text     []byte // tokenised, without the number or the carriage return
	Offset   int    // in Text
}

// A Stoppage is a run that was cut short, and where it had got to.
type Stoppage struct {
	Reason  error
	Place   Place
	Calls   []CallSite
	Trapped *Failure // the latest error that the program trapped, if any
}

// Error returns the reason.
func (s *Stoppage) Error() string { return s.Reason.Error() }

// Unwrap returns the reason.
func (s *Stoppage) Unwrap() error { return s.Reason }

func (m *Machine) stoppage(reason error) *Stoppage {
	s := &Stoppage{Reason: reason, Place: m.placeOfStatement(m.haltedAt), Calls: m.CallSites()}
	if m.lastError != 0 {
		s.Trapped = m.newFailure(m.errorNumber(), m.errorMessage(), m.lastError)
	}
	return s
}

// describe is told of each error that nothing traps, before the stacks and PTRA
// are reset.
func (m *Machine) describe(number byte, message []byte) *Failure {
	f := m.newFailure(number, message, m.errorAddress(number))
	if f.Calls = m.CallSites(); m.OnFailure != nil {
		m.OnFailure(f)
	}
	m.undoCalls()
	return f
}

func (m *Machine) newFailure(number byte, message []byte, addr uint16) *Failure {
	f := &Failure{Number: int32(number), Cause: m.cause, Place: m.PlaceOf(addr), data: m.Word(heap.DataPointer)}
	if number == m.errorNumber() && bytes.Equal(message, m.errorMessage()) {
		f.Number = m.ErrorCode() // which may be longer in BASIC V
	}
	for _, ch := range message {
		if name := m.Dialect.Tokens.Name(ch); name != "" && m.cause == nil {
			f.Message = append(f.Message, name...)
		} else {
			f.Message = append(f.Message, ch)
		}
	}
	return f
}

// errorAddress returns the point in the statement at PTRA that is to blame.
func (m *Machine) errorAddress(number byte) uint16 {
	a, b := m.A(), m.B()
	near := func(addr uint16) bool { return addr-a.Base < 0x100 }
	if m.unexpected != 0 && near(m.unexpected) {
		return m.unexpected
	}
	switch dialect.Fault(number) {
	case dialect.Mistake, dialect.SyntaxError:
		return a.Addr() - 1
	case dialect.NoSuchRoutine, dialect.BadCall:
		if call := m.Word(Pointer) + 1; near(call) {
			return call
		}
	case dialect.NoSuchVariable, dialect.Array, dialect.MissingQuote, dialect.BadHEX:
		if last := b.Addr() - 1; m.Bytes[last] != tokenizer.TO || m.Word(Pointer) == last {
			b.Offset++ // PTRB has not passed the cause, unless that is the TO of a name such as TOTAL
		}
	}
	switch {
	case a.Base == b.Base && b.Offset >= a.Offset:
		return m.lastRead(b.Addr() - 1)
	case a.Offset == 1 && b.Addr() == a.Base: // the statement has been read to its end
		return m.lastRead(a.Base)
	}
	return m.lastRead(a.Addr() - uint16(min(a.Offset, 1)))
}

// lastRead steps back from a delimiter to the statement that it ends.
func (m *Machine) lastRead(addr uint16) uint16 {
	if EndsStatement(m.Bytes[addr]) && addr != heap.InputBuffer {
		return addr - 1
	}
	return addr
}

// PlaceOf finds the line that holds addr.
func (m *Machine) PlaceOf(addr uint16) Place {
	if addr>>8 == heap.InputBuffer>>8 {
		return newPlace(-1, m.lineAt(heap.InputBuffer), int(addr-heap.InputBuffer))
	}
	place := Place{Line: -1}
	m.followLines(m.ProgramHolding(addr), func(line uint16) bool {
		if addr > line && addr-line <= uint16(m.Bytes[line+3]) {
			place = newPlace(int(m.LineNumber(line)), m.lineAt(line+lineHeader), int(addr)-int(line+lineHeader))
			place.FileLine = m.FileLine(line)
		}
		return place.Line < 0
	})
	return place
}

// FileLine returns where a line was in the text that the host loaded, or 0.
func (m *Machine) FileLine(line uint16) int {
	for _, loaded := range m.fileLines {
		if loaded.Offset == int(line-m.Page()) && loaded.Number == int(m.LineNumber(line)) {
			return loaded.FileLine
		}
	}
	return 0
}

func newPlace(line int, text []byte, offset int) Place {
	text = bytes.Clone(bytes.TrimSuffix(text, []byte{cr}))
	return Place{Line: line, Text: text, Offset: min(max(offset, 0), len(text))}
}
