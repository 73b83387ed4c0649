package interp

import (
	"context"
	"errors"

	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// ErrLineTooLong refuses a line that does not fit in the keyboard buffer.
var ErrLineTooLong = errors.New("the line is longer than 255 bytes once tokenised")

// session runs from s until BASIC is at the prompt again. It returns what halted
// the run, or else any *Failure.
func (m *Machine) session(ctx context.Context, s start) error {
	m.failure, m.cause, m.Calls.mem = nil, nil, m.Memory
	m.OS.Begin(ctx)
	err := m.execute(s)
	if cutShort(ctx, err) && !m.atCommand {
		m.OS.RegainControl() // or what hung this run could hang the next
	}
	if flushErr := m.OS.End(); flushErr != nil && !errors.Is(err, flushErr) {
		return errors.Join(err, flushErr)
	}
	if err == nil && m.failure != nil {
		return m.failure
	}
	return err
}

// cutShort reports whether err is the host's reason for ending a run.
func cutShort(ctx context.Context, err error) bool {
	return err != nil && (err == ctx.Err() || err == mos.ErrCycleLimit || err == mos.ErrTimeLimit || err == mos.ErrOutputLimit)
}

// Run is RUN.
func (m *Machine) Run(ctx context.Context) error { return m.session(ctx, (*Machine).runProgram) }

// Exec obeys a line as if it had been typed at the prompt.
func (m *Machine) Exec(ctx context.Context, line []byte) error {
	if err := m.putLine(line, tokenizer.LineNumbers); err != nil {
		return err
	}
	return m.session(ctx, func(*Machine) Flow {
		m.resetForLine()
		return m.obeyTokenised()
	})
}

// ReadCommand prints a prompt, if any, then reads a line and obeys it.
func (m *Machine) ReadCommand(ctx context.Context, prompt string) error {
	return m.session(ctx, func(*Machine) Flow {
		m.PrintText([]byte(prompt))
		m.atCommand = true
		m.ReadLine(heap.InputBuffer)
		m.atCommand = false
		m.capitalise(heap.InputBuffer)
		return m.obeyLine()
	})
}

// Do calls f where BASIC would obey a typed line, so that f may raise errors,
// evaluate and use the operating system.
func (m *Machine) Do(ctx context.Context, f func()) error {
	return m.session(ctx, func(*Machine) Flow {
		m.resetForLine()
		f()
		return Returned
	})
}

// Evaluate puts text in the keyboard buffer and runs it. It is an expression,
// whose value goes to use, or else a statement. Each known part has offsets in
// the tokenised text, not addresses.
func (m *Machine) Evaluate(ctx context.Context, text []byte, known []Known, isExpression bool, use func(Value)) error {
	if err := m.putLine(text, tokenizer.MidStatement); err != nil {
		return err
	}
	for i := range known {
		known[i].From += heap.InputBuffer
		known[i].To += heap.InputBuffer
	}
	return m.session(ctx, func(*Machine) Flow {
		m.resetForLine()
		m.Replay(known, 0, nil)
		if !isExpression {
			return Interpret
		}
		v := m.expressionA()
		m.EndStatementB()
		use(v)
		return Returned
	})
}

func (m *Machine) putLine(line []byte, state tokenizer.State) error {
	line = append(line[:len(line):len(line)], cr)
	if m.Lowercase {
		m.capitals.Capitalise(line[:len(line)-1])
	}
	line = m.Dialect.Tokens.Tokenise(nil, line, state)
	if len(line) > 256 {
		return ErrLineTooLong
	}
	m.PokeBytes(heap.InputBuffer, line)
	return nil
}

func (m *Machine) capitalise(addr uint16) {
	if m.Lowercase {
		line := append([]byte(nil), m.lineAt(addr)...)
		m.capitals.Capitalise(line[:len(line)-1])
		m.PokeBytes(addr, line)
	}
}

func (m *Machine) resetForPrompt() {
	m.SetA(Cursor{Base: heap.InputBuffer})
	m.onErrorOff()
	m.CPU.S = 0xFF
}

func (m *Machine) resetForLine() {
	m.resetStacks()
	m.Bytes[heap.OffsetA] = 0
	if m.Dialect.HandlerIsACommand {
		m.OS.Byte(byteAcknowledgeEscape, 0, 0)
	}
}

// obeyLine tokenises the line at PTRA's base, and runs it or stores it.
func (m *Machine) obeyLine() Flow {
	m.resetForLine()
	m.TokeniseAt(m.Word(heap.BaseA), tokenizer.LineNumbers)
	return m.obeyTokenised()
}

func (m *Machine) obeyTokenised() Flow {
	number, found := m.LineNumberA()
	if !found {
		return m.command()
	}
	m.InsertLine(number, heap.InputBuffer+uint16(m.Bytes[heap.OffsetA]))
	m.Clear()
	return Returned
}

func (m *Machine) runProgram() Flow {
	m.Clear()
	return m.enterProgram()
}

func (m *Machine) enterProgram() Flow {
	m.onErrorOff()
	m.SetA(Cursor{Base: m.Page()})
	return m.obeyLine()
}

// RunProgram is RUN, from inside a run. It does not return.
func (m *Machine) RunProgram() { m.restart((*Machine).runProgram) }

// EnterProgram is RunProgram with the variables kept.
func (m *Machine) EnterProgram() { m.restart((*Machine).enterProgram) }

// WarmStart clears the variables and goes to the prompt. It does not return.
func (m *Machine) WarmStart() {
	m.Clear()
	m.Prompt()
}

// ColdStart is NEW. It does not return.
func (m *Machine) ColdStart() {
	m.newProgram()
	m.WarmStart()
}

// Reenter is *BASIC. It does not return.
func (m *Machine) Reenter() {
	m.startLanguage()
	m.ColdStart()
}
