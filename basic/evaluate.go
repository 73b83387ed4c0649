package basic

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/tokenizer"
)

// Eval evaluates an expression, which may use the program's variables and FNs.
func (m *Machine) Eval(ctx context.Context, expression string) (Value, error) {
	r, err := m.expression(expression)
	if err != nil {
		return Value{}, err
	}
	return m.serve(ctx, r)
}

func (m *Machine) expression(text string) (*interp.Request, error) {
	codes, err := encodeLine(text)
	if err != nil {
		return nil, err
	}
	r, err := m.core.NewExpression(codes)
	return r, m.publicError(err)
}

// Call calls one of the program's FNs or PROCs, named in full, such as "FNarea".
// The program need not have been run. A PROC's result is the zero Value.
//
// READ goes on from where it last stopped. If the call fails, its parameters and
// LOCAL variables get their old values back. The same is true of Eval.
func (m *Machine) Call(ctx context.Context, name string, args ...Value) (Value, error) {
	r := &m.request
	if m.process != nil || m.ctx != nil { // it may be in use
		r = new(interp.Request)
	}
	if err := prepareCall(r, name, args); err != nil {
		return Value{}, m.publicError(err)
	}
	return m.serve(ctx, r)
}

// ReadLine reads a line from the machine's own keys, as [Machine.Prompt] does, but
// returns it instead of obeying it.
func (m *Machine) ReadLine(ctx context.Context) (string, error) {
	var line []byte
	err := m.runAside(ctx, m.config.ReportErrors, func() (err error) {
		m.core.OS.ExpectCommand(false)
		defer m.core.OS.ForgetCommand()
		line, err = m.core.TakeCommand(ctx)
		return err
	})
	return decode(line), err
}

// Call calls one of the program's FNs or PROCs, as [Machine.Call] does, from
// inside an extension. An error in it is returned, whatever ON ERROR is in force;
// the extension may pass it on. END, a limit or cancellation ends the extension.
func (c *Call) Call(name string, args ...Value) (Value, error) {
	var r interp.Request
	if err := prepareCall(&r, name, args); err != nil {
		return Value{}, c.m.publicError(err)
	}
	return answer(&r, c.m.publicError(c.m.core.CallBack(&r)))
}

func prepareCall(r *interp.Request, name string, args []Value) error {
	token, word, ok := splitRoutine(name)
	if !ok {
		return fmt.Errorf("%q is not the name of an FN or PROC", name)
	}
	r.Arguments = slices.Grow(r.Arguments[:0], len(args))[:len(args)]
	for i := range args {
		var err error
		if to := &r.Arguments[i]; args[i].kind == IntKind {
			to.Value = interp.IntValue(int32(args[i].number))
		} else if to.Value, to.Text, err = args[i].internal(); err != nil {
			return err
		}
	}
	return r.SetCall(token, word)
}

// splitRoutine returns the token of an FN or PROC, and the rest of its name.
func splitRoutine(name string) (token byte, word string, ok bool) {
	token = tokenizer.FN
	if word, ok = strings.CutPrefix(name, "FN"); !ok {
		token = tokenizer.PROC
		word, ok = strings.CutPrefix(name, "PROC")
	}
	return token, word, ok && isWord(word)
}

// routineName tokenises the name of an FN or PROC.
func routineName(name string) (text []byte, ok bool) {
	token, word, ok := splitRoutine(name)
	return append([]byte{token}, word...), ok
}

func isWord(name string) bool {
	for i := range len(name) {
		if !interp.IsNameChar(name[i]) {
			return false
		}
	}
	return name != ""
}

func (m *Machine) serve(ctx context.Context, r *interp.Request) (Value, error) {
	if m.process == nil { // the same, with a closure that need not be allocated
		return answer(r, m.run(ctx, m.config.ReportErrors, func() error { return m.core.Serve(ctx, r) }))
	}
	return answer(r, m.runAside(ctx, m.config.ReportErrors, func() error { return m.core.Serve(ctx, r) }))
}

// answer returns the outcome of a request.
func answer(r *interp.Request, err error) (Value, error) {
	switch {
	case err != nil && len(r.Routine()) > 0:
		forgetTypedLine(err)
	case err != nil:
	case r.Answered:
		return external(r.Result.Value, r.Result.Text), nil
	case !r.IsPROC():
		err = &Error{Message: "the program ended before there was a result", Position: nowhere}
	}
	return Value{}, err
}
