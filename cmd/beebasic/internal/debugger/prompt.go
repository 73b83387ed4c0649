package debugger

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic"
)

// Label is the debugger's prompt.
const Label = "(debug) "

// A Console is where --debug meets the user.
type Console struct {
	// ReadLine shows Label, and returns io.EOF when there are no more lines.
	ReadLine func(ctx context.Context) (string, error)
	// Run calls f, which runs the machine, with a context that an interrupt ends.
	Run func(ctx context.Context, f func(context.Context) error) error
}

// Names returns the commands of the debugger's prompt.
func Names() (names []string) {
	for _, c := range commands {
		names = append(names, c.name())
	}
	return names
}

// A dialogue is a debugger at its own prompt.
type dialogue struct {
	*Debugger
	Console
	program func(context.Context) error
	outcome error // of the latest run, if it has failed or ended
}

// Converse pauses a program before its first statement, and obeys commands until
// the user leaves. It returns the outcome of the latest run, which has been
// reported if it is a *basic.Error, or else what cut the dialogue short.
func (d *Debugger) Converse(ctx context.Context, console Console, program func(context.Context) error) error {
	defer d.Close()
	d.atErrors = true
	g := &dialogue{Debugger: d, Console: console, program: program}
	d.printf("Debugging %s. Type help for the commands.", d.report.File)
	err := g.obeyCommand(ctx, command{names: "run", moves: true, step: basic.StepIn}, "")
	for last := ""; err == nil; {
		var line string
		if line, err = console.ReadLine(ctx); err != nil {
			break
		}
		if line = strings.TrimSpace(line); line == "" {
			line = last
		}
		word, args := splitWord(line)
		c, known := find(func(c command) bool {
			names := strings.Fields(c.names)
			return slices.Contains(names, strings.ToLower(word)) || slices.Contains(names, line)
		})
		switch last = ""; {
		case line == "":
		case !known || strings.HasPrefix(args, "=") || args != "" && c.args == "":
			d.printf("That is not a command: type help, or put print before an expression, or set before a statement")
		default:
			if err = g.obeyCommand(ctx, c, args); c.step != 0 {
				last = line
			}
		}
	}
	if err == io.EOF {
		return g.outcome
	}
	return err
}

// obeyCommand returns only what must end the dialogue.
func (g *dialogue) obeyCommand(ctx context.Context, c command, args string) error {
	var err error
	switch {
	case c.name() == "quit":
		return io.EOF
	case c.name() == "help":
		for _, c := range commands {
			g.printf("%-24s %s", c.name()+" "+c.args, c.help)
		}
		g.printf("A first letter will do for b, c, s, n, f, w, l, p, v, r and q. Return repeats a step.")
	case c.name() == "run":
		g.start(g.program)
		err = g.move(ctx, c.step)
	case c.moves && !g.paused():
		err = fmt.Errorf("%w: run starts it again", errNotPaused)
	case c.moves:
		err = g.move(ctx, c.step)
	default:
		err = g.Run(ctx, func(ctx context.Context) error { return c.run(g.Debugger, ctx, args) })
	}
	if stop, ok := errors.AsType[*basic.StopError](err); ok && ctx.Err() != nil {
		return stop
	} else if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	if err != nil {
		g.printf("%s", sentence(err))
	}
	return nil
}

func sentence(err error) string {
	text := err.Error()
	if word, _ := splitWord(text); strings.HasPrefix(text, word+" is not") || word == "" { // it may be a name
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

func (g *dialogue) move(ctx context.Context, how basic.Step) error {
	var why basic.Pause
	p, failed := g.process, g.process.Hit().Error
	g.Run(ctx, func(ctx context.Context) error {
		why, g.outcome = g.resume(ctx, how, p.EndSlice)
		return nil
	})
	if ctx.Err() != nil {
		p.Stop()
		return p.Err()
	}
	e, isBASIC := g.outcome.(*basic.Error)
	switch {
	case why != basic.Ended:
		if g.announce(why); p.Hit().Error {
			g.outcome = p.Hit().Err
		}
	case g.outcome == nil:
		g.printf("The program has ended")
	case isBASIC && failed:
		g.printf("The program has ended with that error")
	case isBASIC:
		g.showError(e)
	default:
		return fmt.Errorf("the program has ended: %w", g.outcome)
	}
	return nil
}
