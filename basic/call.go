package basic

import (
	"bytes"
	"context"
	"errors"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A Call is an extension's view of the program that is using it. It is good only
// until the extension returns. The methods that read arguments are for a
// [Statement] or a [Function].
//
// If a method meets a BASIC error it does not return: it unwinds the extension
// with a panic, which the extension must not recover. Deferred calls still run.
type Call struct {
	m *Machine
	// inExpression says that the call cannot change the flow of control.
	inExpression bool
	start        interp.Cursor
	finish       func() interp.Flow
}

func (x *extensions) newCall(inExpression bool) *Call {
	start := x.m.core.A()
	start.Offset--
	return &Call{m: x.m, inExpression: inExpression, start: start}
}

// extensionError is the number of an error that an extension returns.
const extensionError = 255

// haltIfCancelled follows work that burns no fuel however long it takes.
func (m *Machine) haltIfCancelled() {
	if err := m.ctx.Err(); err != nil {
		m.core.Halt(err)
	}
}

func (c *Call) check(err error) {
	if c.m.haltIfCancelled(); err == nil {
		return
	}
	core := c.m.core
	if exit, ok := errors.AsType[*ExitError](err); ok {
		core.Halt(exit)
	}
	number, message := extensionError, err.Error()
	if e, ok := errors.AsType[*Error](err); ok {
		number, message = e.Number, e.Message
	}
	text, _ := encode(message) // question marks will do
	core.RaiseText(byte(number), string(text), err)
}

// result gives BASIC what a function has returned.
func (c *Call) result(result Value, err error) interp.Value {
	c.check(err)
	v, text, err := result.internal()
	if err != nil {
		c.check(err)
	}
	if v.Type == interp.String {
		c.m.core.SetText(text)
	}
	return v
}

func (c *Call) end() interp.Flow {
	if c.finish != nil {
		return c.finish()
	}
	c.m.core.EndStatementB()
	return interp.AtDelimiter
}

// Machine returns the machine, whose variables, memory, keys and screen the
// extension may use. It cannot be loaded or run until the extension returns.
func (c *Call) Machine() *Machine { return c.m }

// Context returns the context of the run. An extension that waits should obey it.
func (c *Call) Context() context.Context { return c.m.ctx }

// Print prints text as PRINT does, with a new line for each "\n".
func (c *Call) Print(text string) {
	codes, err := encode(text)
	c.check(err)
	for line := range bytes.Lines(codes) {
		line, ended := bytes.CutSuffix(line, []byte("\n"))
		if c.m.core.PrintText(line); ended {
			c.m.core.NewLine()
		}
	}
}

// Accept passes a word, keyword or punctuation mark if it comes next, and reports
// whether it did. Like a keyword, the word needs no space after it.
func (c *Call) Accept(word string) bool {
	core := c.m.core
	text := core.Dialect.Tokens.Tokenise(nil, []byte(word), tokenizer.MidStatement)
	core.PeekB()
	next := core.Slice(core.B().Addr(), len(text))
	if !bytes.Equal(next, text) && !(core.Lowercase && isWord(string(text)) && bytes.EqualFold(next, text)) {
		return false
	}
	core.Bytes[heap.OffsetB] += byte(len(text))
	return true
}

// acceptMark is Accept for one punctuation mark.
func (c *Call) acceptMark(mark byte) bool {
	found := c.m.core.PeekB() == mark
	if found {
		c.m.core.NextB()
	}
	return found
}

// Expect is Accept, but raises an error if the word is not there.
func (c *Call) Expect(word string) {
	switch {
	case c.Accept(word):
	case word == ",":
		c.m.core.Raise(dialect.MissingComma)
	case word == ")":
		c.m.core.Raise(dialect.MissingBracket)
	default:
		c.m.core.Raise(dialect.SyntaxError)
	}
}

// Value evaluates the next expression.
func (c *Call) Value() Value {
	v := c.m.core.Expression()
	return external(v, c.m.core.Text())
}

// Int evaluates the next expression as an integer.
func (c *Call) Int() int { return int(c.m.core.IntExpression()) }

// Float evaluates the next expression as a real.
func (c *Call) Float() float64 { return c.m.core.ToReal(c.m.core.Expression()).Float64() }

// Text evaluates the next expression as a string.
func (c *Call) Text() string { return decode(c.m.core.ToText(c.m.core.Expression())) }

// Variable reads the name of something to assign to, and creates it if need be.
func (c *Call) Variable() Variable {
	v, ok := c.m.core.MakeVariable()
	if !ok {
		c.m.core.Raise(dialect.SyntaxError)
	}
	return Variable{c.m, v}
}

// Repeat makes a statement open a loop, as REPEAT does.
func (c *Call) Repeat() {
	c.finishWith(func(core *interp.Machine) interp.Flow {
		core.Repeat(core.Bytes[heap.OffsetB] - 1)
		return interp.AtStatement
	})
}

// Until makes a statement close a loop, as UNTIL does.
func (c *Call) Until(finished bool) {
	c.finishWith(func(core *interp.Machine) interp.Flow {
		core.EndStatementB()
		return core.Until(finished)
	})
}

// Again makes a statement run again, once the machine has seen to its clock,
// events and the Escape key. It is the way to wait for something.
func (c *Call) Again() {
	c.finishWith(func(core *interp.Machine) interp.Flow {
		core.SetA(c.start)
		core.CheckEscape()
		return interp.AtStatement
	})
}

func (c *Call) finishWith(finish func(*interp.Machine) interp.Flow) {
	if c.inExpression {
		c.check(errors.New("only a statement can change the flow of control"))
	}
	c.finish = func() interp.Flow { return finish(c.m.core) }
}
