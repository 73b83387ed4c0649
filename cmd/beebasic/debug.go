package main

import (
	"bufio"
	"context"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"golang.org/x/term"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/debugger"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/terminal"
)

// debugFlags say what happens besides the run.
type debugFlags struct {
	debug bool
	stay  bool // in the REPL afterwards

	commands *lineReader // standard input, under --debug
}

func (d *debugFlags) define(flags *flag.FlagSet) {
	flags.BoolVar(&d.debug, "debug", false, "")
	flags.BoolVar(&d.stay, "interactive", false, "")
	flags.BoolVar(&d.stay, "i", false, "")
}

// prepareDebugging checks the flags, and suits the machine's settings to them.
func (s *session) prepareDebugging() error {
	switch {
	case s.debug && s.raw:
		return usagef("--debug and --raw cannot be used together")
	case s.debug && s.stay:
		return usagef("--debug and --interactive cannot be used together; the REPL has *BREAK and *STEP")
	case s.debug && s.file == "" && s.lines == nil:
		return usagef("--debug needs a FILE or -e; the REPL has *BREAK and *STEP")
	case (s.debug || s.stay) && s.file == "-":
		return usagef("the program cannot come from standard input, which is needed for commands")
	case s.debug:
		if s.program == nil && s.lines != nil {
			s.program = []byte(strings.Join(s.lines, "\n"))
		}
		if s.commands = (&lineReader{source: bufio.NewReader(s.stdin)}); s.keys == nil {
			s.config.Stdin = s.commands
		}
	case s.obeysLines():
		s.config.ReportErrors = true
	}
	return nil
}

// obeysLines reports whether the session has the machine's own prompt.
func (s *session) obeysLines() bool {
	return !s.interactive() && (s.stay || s.program == nil && s.lines == nil && !s.boots())
}

// newDebugger returns one that speaks of the program's file only under --debug,
// for the REPL goes by line numbers.
func (s *session) newDebugger(ctx context.Context) *debugger.Debugger {
	var text []byte
	if s.debug {
		text = s.program
	}
	return debugger.New(ctx, s.description(), text, func(line string) {
		if s.terminal != nil {
			s.terminal.Warn(s.stdout, line)
		} else {
			fmt.Fprintln(s.stderr, line)
		}
	})
}

// firstRun returns what the command line asks for before a prompt, or nil.
func (s *session) firstRun(obey func(context.Context, string) error) func(context.Context) error {
	switch {
	case s.boots():
		return s.machine.Boot
	case s.program != nil:
		return func(ctx context.Context) error { return obey(ctx, "RUN") }
	case s.lines != nil:
		return func(ctx context.Context) error { return obey(ctx, strings.TrimSpace(strings.Join(s.lines, ""))) }
	}
	return nil
}

// prompter returns Machine.Prompt with CONT and the debugger's commands, unless
// the keys are raw. Its first call makes the first run instead, if there is one.
func (s *session) prompter(ctx context.Context) (prompt func(context.Context) error, done func()) {
	next, obey, done := s.machine.Prompt, s.machine.Exec, func() {}
	if !s.raw {
		d := s.newDebugger(ctx)
		obey, done = d.Obey, d.Close
		next = func(ctx context.Context) error { return s.readAndObey(ctx, d) }
	}
	first := s.firstRun(obey)
	return func(ctx context.Context) error {
		if run := first; run != nil {
			first = nil
			return run(ctx)
		}
		return next(ctx)
	}, done
}

func (s *session) readAndObey(ctx context.Context, d *debugger.Debugger) error {
	line, err := s.machine.ReadLine(ctx)
	if err != nil {
		return err
	}
	err = d.Obey(ctx, line)
	if e, ok := err.(*basic.Error); ok && e.Number == 0 && e.Text == "" && e.Line < 0 {
		s.warn(e.Message) // the line never reached the machine, which prints its own errors
	}
	return err
}

// debugProgram is --debug.
func (s *session) debugProgram(ctx context.Context) error {
	console := debugger.Console{ReadLine: s.readCommand, Run: func(ctx context.Context, f func(context.Context) error) error {
		s.signals.interrupted.Store(false) // so that each run has its own first interrupt
		if s.terminal != nil {
			return s.terminal.Run(ctx, f)
		}
		return f(ctx)
	}}
	program := s.machine.Run
	if s.boots() {
		program = s.machine.Boot
	}
	err := s.newDebugger(ctx).Converse(ctx, console, program)
	if e, reported := err.(*basic.Error); reported {
		return ending{status: statusOf(e)}
	}
	return err
}

func (s *session) readCommand(ctx context.Context) (line string, err error) {
	if s.terminal == nil || !s.terminal.HasKeyboard() {
		fmt.Fprint(s.stderr, debugger.Label)
		line, err = s.commands.line(ctx)
		if file, ok := s.stdin.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) { // so nothing has echoed it
			fmt.Fprintln(s.stderr, report.Printable(strings.TrimSpace(line)))
		}
		return line, err
	}
	prompt := terminal.Prompt{Label: debugger.Label, Complete: func(text string) (head string, choices []string) {
		for _, name := range debugger.Names() {
			if strings.HasPrefix(name, text) {
				choices = append(choices, name+" ")
			}
		}
		return "", choices
	}}
	for {
		switch line, err = s.terminal.ReadLine(ctx, prompt); {
		case err == nil:
			s.terminal.Remember(line)
			fallthrough
		case err == io.EOF || err == terminal.ErrInterrupted || ctx.Err() != nil:
			return line, err
		}
	}
}

// A lineReader gives out one line at a time, so that the debugger and the program
// can share standard input.
type lineReader struct {
	lock   sync.Mutex
	source *bufio.Reader
}

func (r *lineReader) Read(data []byte) (n int, err error) {
	r.lock.Lock()
	defer r.lock.Unlock()
	for n < len(data) && (n == 0 || data[n-1] != '\n') {
		if data[n], err = r.source.ReadByte(); err != nil {
			break
		}
		n++
	}
	return n, err
}

func (r *lineReader) line(ctx context.Context) (string, error) {
	var line string
	err := await(ctx, func() (err error) {
		r.lock.Lock()
		defer r.lock.Unlock()
		if line, err = r.source.ReadString('\n'); line != "" {
			return nil
		}
		return err
	})
	if err != nil {
		return "", err
	}
	return line, nil
}
