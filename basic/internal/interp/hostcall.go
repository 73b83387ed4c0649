package interp

import (
	"bytes"
	"context"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A Request is an expression for the host, or a call of an FN or PROC.
type Request struct {
	// Text is an expression, unless there is a Routine.
	Text []byte
	// Routine is a name that begins with the token of FN or PROC.
	Routine   []byte
	Arguments []Argument

	// Result is the answer, if Answered. A PROC gives none.
	Result   Argument
	Answered bool
}

// Serve answers a request in a session of its own. It keeps the DATA pointer, and
// if it fails it puts back the variables that its calls had hidden.
func (m *Machine) Serve(ctx context.Context, r *Request) error {
	begin, err := m.startOf(r)
	if err != nil {
		return err
	}
	return m.session(ctx, func(*Machine) Flow {
		m.undoTo = 0
		return begin(m)
	})
}

// CallBack is Serve for an extension, in the middle of a run.
func (m *Machine) CallBack(r *Request) error {
	begin, err := m.startOf(r)
	if err != nil {
		return err
	}
	if failure := m.callBack(begin); failure != nil {
		return failure
	}
	return nil
}

// startOf writes a request as a typed line.
func (m *Machine) startOf(r *Request) (start, error) {
	line, known, err := m.lineFor(r)
	return func(*Machine) Flow {
		m.enterTypedLine(line)
		m.resetForRequest()
		m.Replay(known, 0, nil)
		if r.Routine != nil && r.Routine[0] == tokenizer.PROC {
			return Interpret
		}
		v := m.expressionA()
		if m.EndStatementB(); m.atA(0) != cr { // another statement follows
			m.Raise(dialect.SyntaxError)
		}
		r.answer(v, m.Text())
		return Returned
	}, err
}

func (m *Machine) resetForRequest() {
	data := m.Word(heap.DataPointer)
	m.resetForLine()
	m.SetWord(heap.DataPointer, data)
}

func (r *Request) answer(v Value, text []byte) {
	if r.Result, r.Answered = (Argument{Value: v}), true; v.Type == String {
		r.Result.Text = bytes.Clone(text)
	}
}

// lineFor writes a call with a stand-in for each argument, whose value the walker
// is told in advance.
func (m *Machine) lineFor(r *Request) (line []byte, known []Known, err error) {
	if r.Routine == nil {
		line, err = m.tokenised(r.Text, tokenizer.MidStatement)
		return line, nil, err
	}
	line = bytes.Clone(r.Routine)
	for i, arg := range r.Arguments {
		line = append(line, "(,"[min(i, 1)], '_')
		end := heap.InputBuffer + uint16(len(line))
		known = append(known, Known{From: end - 1, To: end, Value: arg.Value, Text: arg.Text})
	}
	if len(r.Arguments) > 0 {
		line = append(line, ')')
	}
	if line = append(line, cr); len(line) > maxLine {
		err = ErrLineTooLong
	}
	return line, known, err
}

// MakeArray makes an array for the host, given its name with the bracket, its header
// and the size of its elements. It reports false if there is no room.
func (m *Machine) MakeArray(name, header []byte, size int) bool {
	const pointerSize = 2
	size += len(header)
	if int(m.Word(heap.VarTop))+len(name)+2+pointerSize+size >= int(m.Word(heap.Stack)) {
		return false
	}
	if !m.Dialect.Structured {
		addr, _ := m.Create(name, uint16(size))
		m.PokeBytes(addr, header)
		return true
	}
	pointer, _ := m.Find(name)
	if pointer == 0 {
		pointer, _ = m.Create(name, pointerSize)
	}
	addr := m.Word(heap.VarTop)
	m.PokeWord(heap.VarTop, addr+uint16(size))
	m.Zero(addr, uint16(size))
	m.PokeBytes(addr, header)
	m.PokeWord(pointer, addr)
	return true
}
