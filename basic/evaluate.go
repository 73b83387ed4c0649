package basic

import (
	"context"
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/tokenizer"
)

// Eval evaluates an expression, which may use the program's variables and FNs.
func (m *Machine) Eval(ctx context.Context, expression string) (Value, error) {
	text, err := encodeLine(expression)
	if err != nil {
		return Value{}, err
	}
	return m.serve(ctx, &interp.Request{Text: text})
}

// Call calls one of the program's FNs or PROCs, named in full, such as "FNarea".
// The program need not have been run. A PROC's result is the zero Value.
//
// READ goes on from where it last stopped. If the call fails, its parameters and
// LOCAL variables get their old values back. The same is true of Eval.
func (m *Machine) Call(ctx context.Context, name string, args ...Value) (Value, error) {
	var r interp.Request
	if err := prepareCall(&r, name, args); err != nil {
		return Value{}, err
	}
	return m.serve(ctx, &r)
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
		return Value{}, err
	}
	return answer(&r, c.m.publicError(c.m.core.CallBack(&r)))
}

func prepareCall(r *interp.Request, name string, args []Value) error {
	var ok bool
	if r.Routine, ok = routineName(name); !ok {
		return fmt.Errorf("%q is not the name of an FN or PROC", name)
	}
	for _, arg := range args {
		v, text, err := arg.internal()
		if err != nil {
			return err
		}
		r.Arguments = append(r.Arguments, interp.Argument{Value: v, Text: text})
	}
	return nil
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
	return name != "" && !strings.ContainsFunc(name, func(r rune) bool { return r > 0x7F || !interp.IsNameChar(byte(r)) })
}

func (m *Machine) serve(ctx context.Context, r *interp.Request) (Value, error) {
	return answer(r, m.runAside(ctx, m.config.ReportErrors, func() error { return m.core.Serve(ctx, r) }))
}

// answer returns the outcome of a request.
func answer(r *interp.Request, err error) (Value, error) {
	switch {
	case err != nil && r.Routine != nil:
		forgetTypedLine(err)
	case err != nil:
	case r.Answered:
		return external(r.Result.Value, r.Result.Text), nil
	case r.Routine == nil || r.Routine[0] == tokenizer.FN:
		err = &Error{Message: "the program ended before there was a result", Position: nowhere}
	}
	return Value{}, err
}
