// Package repl is the prompt in a terminal, with its history, completion and EDIT.
package repl

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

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
		if draft = ""; err == nil && history.add(line) {
			r.Terminal.Remember(line)
		}
		switch number, isEdit := editCommand(line); {
		case err == io.EOF:
			return nil
		case err == terminal.ErrEscape:
			r.escape(ctx)
		case err != nil:
			return err
		case isEdit:
			draft = r.listLine(number)
		default:
			r.echo(ctx, label+line)
			if err := r.Do(ctx, func(ctx context.Context) error { return r.Machine.Exec(ctx, line) }); err != nil {
				return err
			}
		}
	}
}

// Do runs the machine, and then any *EXEC file that it has opened. It shows
// BASIC's errors, and returns only what must end the REPL.
func (r *REPL) Do(ctx context.Context, run func(context.Context) error) error {
	err := r.Terminal.Run(ctx, run)
	if e, ok := err.(*basic.Error); ok {
		r.explain(ctx, e)
	}
	for ; err == nil || isBASICError(err); err = r.Terminal.Run(ctx, r.Machine.Prompt) {
		if !r.Machine.Executing() {
			return nil
		}
	}
	if err != terminal.ErrInterrupted {
		return err
	}
	r.escape(ctx)
	return nil
}

func isBASICError(err error) bool {
	_, ok := err.(*basic.Error)
	return ok
}

// echo puts on the machine's screen what the terminal has already shown, and
// then obeys any commands. That takes no time, unless a program has left a
// vector pointing at code that never returns. No failure here is the user's.
func (r *REPL) echo(ctx context.Context, text string, commands ...string) {
	ctx, cancel := context.WithTimeout(ctx, time.Second)
	defer cancel()
	r.Machine.Echo(ctx, text)
	for _, command := range commands {
		r.Machine.Exec(ctx, command)
	}
}

// explain shows an error below any picture, where it can be read whatever the
// program has done to the screen. The machine's screen gets it too.
func (r *REPL) explain(ctx context.Context, e *basic.Error) {
	r.echo(ctx, "\n"+e.Error())
	r.Terminal.Println(report.Printable(e.Error()))
	hints := r.Settings.Hints(e)
	if word := strings.ToUpper(strings.TrimSpace(e.Text)); e.Line < 0 && slices.Contains([]string{"HELP", "EXIT", "QUIT", "BYE", "EDIT"}, word) {
		hints = []string{"*HELP gives help, EDIT 10 edits line 10, and *QUIT or Ctrl-D leaves"}
	}
	for _, hint := range hints {
		r.Terminal.Println("hint: " + report.Printable(hint))
	}
}

// escape stops the sound and *EXEC, as the original does.
func (r *REPL) escape(ctx context.Context) {
	r.Terminal.Println("Escape")
	r.echo(ctx, "\nEscape", "*FX 15", "*EXEC")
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
