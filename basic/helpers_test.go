package basic_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic"
)

// A rig is a machine whose output is kept, with methods that fail the test.
type rig struct {
	*basic.Machine
	t      *testing.T
	output *strings.Builder
}

func newRig(t *testing.T, config basic.Config, source string) rig {
	t.Helper()
	output := new(strings.Builder)
	if config.Stdout == nil {
		config.Stdout = output
	}
	m, err := basic.New(config)
	if err == nil && source != "" {
		err = m.Load([]byte(source))
	}
	if err != nil {
		t.Fatal(err)
	}
	return rig{m, t, output}
}

// printed returns the output since it was last called.
func (r rig) printed() string {
	defer r.output.Reset()
	return r.output.String()
}

func (r rig) wantRun(want string) {
	r.t.Helper()
	err := r.Run(r.t.Context())
	if got := r.printed(); err != nil || got != want {
		r.t.Errorf("RUN printed %q, with the error %v; want %q", got, err, want)
	}
}

func (r rig) wantExec(line, want string) {
	r.t.Helper()
	err := r.Exec(r.t.Context(), line)
	if got := r.printed(); err != nil || got != want {
		r.t.Errorf("%s printed %q, with the error %v; want %q", line, got, err, want)
	}
}

func (r rig) wantEval(expression string, want basic.Value) {
	r.t.Helper()
	if got, err := r.Eval(r.t.Context(), expression); err != nil || got != want {
		r.t.Errorf("%s = %#v, %v; want %#v", expression, got, err, want)
	}
}

// wantUsable checks that a machine can still load, run and call a program.
func (r rig) wantUsable() {
	r.t.Helper()
	ctx, cancel := context.WithTimeout(r.t.Context(), time.Minute) // only to fail instead of hanging
	defer cancel()
	if err := r.Load([]byte("x=FNtwice(21)\nEND\nDEF FNtwice(n)=2*n")); err != nil {
		r.t.Fatal(err)
	}
	if err := r.Run(ctx); err != nil {
		r.t.Fatalf("afterwards, RUN gave %v", err)
	}
	r.wantEval("x", basic.Real(42))
	if err, ok := errors.AsType[*basic.Error](r.Exec(ctx, "x=1/0")); !ok || err.Number != 18 {
		r.t.Errorf("afterwards, 1/0 gave %v", err)
	}
}

// wantError checks that err is a BASIC error with a message, and returns it.
func wantError(t *testing.T, err error, message string) *basic.Error {
	t.Helper()
	e, ok := errors.AsType[*basic.Error](err)
	if !ok || !strings.Contains(e.Message, message) {
		t.Fatalf("got the error %#v, want %q", err, message)
	}
	return e
}
