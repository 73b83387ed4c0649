// Package repl is the prompt in a terminal, with its history, completion and EDIT.
package repl

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/terminal"
	"github.com/beebasic/beebasic/tokenizer"
)

const label = ">"

// A REPL obeys the lines that are typed at a terminal.
type REPL struct {
	Terminal *terminal.Terminal
	Machine  *basic.Machine
	Settings report.Run
}

// Run returns nil for Ctrl-D, or else what ended it: *QUIT, Ctrl-C or the context.
func (r *REPL) Run(ctx context.Context) error {
	history := openHistory()
	r.Terminal.Remember(history.lines...)
	for draft := ""; ; {
		line, err := r.Terminal.ReadLine(ctx, terminal.Prompt{Label: label, Text: draft, Complete: r.complete})
		switch draft = ""; err {
		case nil:
			if history.add(line) {
				r.Terminal.Remember(line)
			}
			if number, ok := editCommand(line); ok {
				draft = r.listLine(number)
			} else {
				err = r.obey(ctx, line)
			}
		case terminal.ErrEscape:
			r.Terminal.Println("Escape")
			err = r.silence(ctx)
		case io.EOF:
			return nil
		}
		if err != nil {
			return err
		}
	}
}

func (r *REPL) obey(ctx context.Context, line string) error {
	if err := r.Machine.Echo(ctx, label+line); isFinal(err) {
		return err
	}
	return r.Do(ctx, func(ctx context.Context) error { return r.Machine.Exec(ctx, line) })
}

// Do runs the machine, and then any *EXEC file that it has opened. It shows
// BASIC's errors, and returns only what must end the REPL.
func (r *REPL) Do(ctx context.Context, run func(context.Context) error) error {
	err := r.Terminal.Run(ctx, run)
	if e, ok := err.(*basic.Error); ok {
		r.explain(ctx, e)
	}
	for !isFinal(err) && err != terminal.ErrInterrupted && r.Machine.Executing() {
		err = r.Terminal.Run(ctx, r.Machine.Prompt)
	}
	if err == terminal.ErrInterrupted {
		r.Terminal.Println("Escape")
		return r.silence(ctx)
	} else if isFinal(err) {
		return err
	}
	return nil
}

func isFinal(err error) bool {
	_, failed := err.(*basic.Error)
	return err != nil && !failed && err != terminal.ErrInterrupted
}

// explain shows an error below any picture, where it can be read whatever the
// program has done to the screen. The machine's screen gets it too.
func (r *REPL) explain(ctx context.Context, e *basic.Error) {
	r.Machine.Echo(ctx, "\n"+e.Error())
	r.Terminal.Println(report.Printable(e.Error()))
	for _, hint := range r.Settings.Hints(e) {
		r.Terminal.Println("hint: " + report.Printable(hint))
	}
}

// silence does what the original does for Escape: it stops the sound and *EXEC.
func (r *REPL) silence(ctx context.Context) error {
	for _, err := range []error{r.Machine.Echo(ctx, "\nEscape"), r.Machine.Exec(ctx, "*FX 15"), r.Machine.Exec(ctx, "*EXEC")} {
		if isFinal(err) {
			return err
		}
	}
	return nil
}

// editCommand recognises EDIT and a line number, which BASIC would call a Mistake.
func editCommand(line string) (number int, ok bool) {
	rest, ok := strings.CutPrefix(strings.ToUpper(strings.TrimSpace(line)), "EDIT")
	n, err := strconv.ParseUint(strings.TrimSpace(rest), 10, 31)
	return int(n), ok && err == nil
}

// listLine returns a line of the program as it would be typed, or says why not.
func (r *REPL) listLine(number int) string {
	listing, err := r.Settings.Tokens.List(r.Machine.Program(), tokenizer.ListOptions{})
	if err != nil {
		r.Terminal.Println("Bad program")
		return ""
	}
	for line := range strings.Lines(listing) {
		if strings.HasPrefix(line, fmt.Sprintf("%5d", number)) {
			return strings.TrimLeft(strings.TrimSuffix(line, "\n"), " ")
		}
	}
	r.Terminal.Println("No such line")
	return ""
}
