package basic

import (
	"context"
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/tokenizer"
)

// Eval evaluates an expression, which may use the program's variables and FNs.
func (m *Machine) Eval(ctx context.Context, expression string) (Value, error) {
	text, err := encodeLine(expression)
	if err != nil {
		return Value{}, err
	}
	return m.evaluate(ctx, text, nil, true)
}

// Call calls one of the program's FNs or PROCs, named in full, such as "FNarea".
// The program need not have been run. A PROC's result is the zero Value.
func (m *Machine) Call(ctx context.Context, name string, args ...Value) (Value, error) {
	tokens, ok := routineName(name)
	if !ok {
		return Value{}, fmt.Errorf("%q is not the name of an FN or PROC", name)
	}
	// The call is written with a stand-in for each argument, whose value the
	// interpreter is told in advance.
	text, known := []byte(name), make([]interp.Known, len(args))
	for i, arg := range args {
		v, chars, err := arg.internal()
		if err != nil {
			return Value{}, err
		}
		text = append(text, "(,"[min(i, 1)], '_')
		end := uint16(len(tokens) + 2*(i+1))
		known[i] = interp.Known{From: end - 1, To: end, Value: v, Text: chars}
	}
	if len(args) > 0 {
		text = append(text, ')')
	}
	result, err := m.evaluate(ctx, text, known, tokens[0] == tokenizer.FN)
	if e, ok := err.(*Error); ok {
		e.forgetTypedLine()
	}
	return result, err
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

func (m *Machine) evaluate(ctx context.Context, text []byte, known []interp.Known, needResult bool) (result Value, err error) {
	returned := false
	err = m.run(ctx, m.config.ReportErrors, func() error {
		return m.core.Evaluate(ctx, text, known, needResult, func(v interp.Value) {
			if m.core.Bytes[m.core.A().Base] != '\r' { // another statement follows
				m.core.Raise(dialect.SyntaxError)
			}
			result, returned = external(v, m.core.Text()), true
		})
	})
	if err == nil && needResult && !returned {
		err = &Error{Message: "the program ended before there was a result", Position: nowhere}
	}
	return result, err
}
