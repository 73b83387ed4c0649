package basic

import (
	"context"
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
	r, err := m.prepareCall(name, args)
	if err != nil {
		return Value{}, err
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
	r, err := c.m.prepareCall(name, args)
	if err != nil {
		return Value{}, err
	}
	return answer(r, c.m.publicError(c.m.core.CallBack(r)))
}

// routineName tokenises the name of an FN or PROC.
func routineName(name string) (text []byte, ok bool) {
	token := byte(tokenizer.FN)
	rest, ok := strings.CutPrefix(name, "FN")
	if !ok {
		token = tokenizer.PROC
		rest, ok = strings.CutPrefix(name, "PROC")
	}
	return append([]byte{token}, rest...), ok && isWord(rest)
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
	if m.process != nil || m.ctx != nil || m.profile != nil || ctx.Err() != nil {
		return answer(r, m.runAside(ctx, m.config.ReportErrors, func() error { return m.core.Serve(ctx, r) }))
	}
	if m.frames = nil; m.core.ServeAtOnce(r) {
		return answer(r, nil)
	}
	return m.serveBriefly(ctx, r)
}

// serveBriefly is Machine.run, less all that would slow a short call.
func (m *Machine) serveBriefly(ctx context.Context, r *interp.Request) (Value, error) {
	m.ctx, m.core.Quiet = ctx, !m.config.ReportErrors
	defer func() { m.ctx = nil }()
	err := m.core.Serve(ctx, r)
	if err != nil {
		m.frames, err = m.framesOf(err), m.publicError(err)
	}
	return answer(r, err)
}

// answer returns the outcome of a request.
func answer(r *interp.Request, err error) (Value, error) {
	answered := r.Answered
	switch r.Answered = false; {
	case err != nil && len(r.Routine()) > 0:
		forgetTypedLine(err)
	case err != nil:
	case answered:
		return external(r.Result.Value, r.Result.Text), nil
	case !r.IsPROC():
		err = &Error{Message: "the program ended before there was a result", Position: nowhere}
	}
	return Value{}, err
}
