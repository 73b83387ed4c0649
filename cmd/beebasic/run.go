package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/speaker"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/terminal"
)

func runCommand(flags *flag.FlagSet) action {
	var o options
	o.define(flags)
	return func(s streams, operands []string) error {
		if o.showVersion {
			return s.print("beebasic " + version() + "\n")
		}
		if err := o.takeOperands(operands); err != nil {
			return err
		}
		run := &session{streams: s, options: &o, terminal: s.openTerminal(&o)}
		// At full speed, a drawing is over before the real clock reaches its second frame.
		if o.gif != "" && !wasGiven(flags, "clock") && o.timeout == 0 && o.speed == "max" && run.terminal == nil {
			o.clock = "virtual"
		}
		if o.keys != nil && !wasGiven(flags, "clock") && run.terminal == nil {
			o.clock = "virtual"
		}
		run.config = o.config()
		run.config.OnWarning = s.warner(o.quiet, run.terminal)
		o.misnamedOutputs(run.config.OnWarning)
		return run.run(flags)
	}
}

// A session is one run of a machine.
type session struct {
	streams
	*options
	config   basic.Config
	program  []byte // nil if there is none to load
	machine  *basic.Machine
	signals  *signalWatcher
	terminal *terminal.Terminal // nil if the output is not one
	speaker  *speaker.Speaker   // nil if sound is not played
}

func (s *session) run(flags *flag.FlagSet) error {
	ctx, signals := watchSignals(context.Background())
	defer signals.stop()
	s.signals = signals
	if s.timeout > 0 {
		timedOut := ending{statusTimeout, fmt.Sprintf("beebasic: timed out after %v\n", s.timeout)}
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, s.timeout, timedOut)
		defer cancel()
	}
	if err := await(ctx, s.openFiles); err != nil {
		return err
	}
	if err := await(ctx, s.chooseVersion); err != nil {
		return err
	}
	if err := await(ctx, func() error { return s.fittings.plugIn(s) }); err != nil {
		return err
	}
	s.suitDisc(flags)
	s.config.OriginalSpeed = s.speed == "original" // only now, for a disc may have changed it
	recording, err := newRecording(s.options, &s.config)
	if err != nil {
		return err
	}
	s.connectSpeaker()
	started, err := s.operate(ctx, recording)
	if !started {
		return err
	}
	defer s.finishSound(ctx, err == nil && !s.interactive())
	if s.profile {
		io.WriteString(s.stderr, report.Profile(s.machine.Profile()))
	}
	return errors.Join(err, recording.finish(s.warn), s.fittings.unplug())
}

// openFiles reads the program and chooses the filing system.
func (s *session) openFiles() (err error) {
	switch text := strings.Join(s.lines, "\n"); {
	case isListing(text) || isLink(text):
		s.program = []byte(text)
	case isLink(s.file):
		s.program, s.file = []byte(s.file), linkName
	default:
		s.program, err = s.fileOptions.open(s.streams, s.file, &s.config)
		if errors.Is(err, fs.ErrNotExist) && len(s.args) > 0 && !strings.ContainsAny(s.file, "./\\") {
			return fmt.Errorf("%w, and it is not a command; to run a program, give its name first: beebasic %s", err, s.args[0])
		}
		return err
	}
	_, err = s.fileOptions.open(s.streams, "", &s.config)
	return err
}

// isListing reports whether the text of -e is a program, which could not simply
// be typed: it has several lines, or a line number.
func isListing(text string) bool {
	text = strings.TrimSpace(text)
	return strings.ContainsAny(text, "\r\n") || strings.IndexAny(text, "0123456789") == 0
}

// operate makes the machine and runs it.
func (s *session) operate(ctx context.Context, r *recording) (started bool, err error) {
	s.config.Stdin, s.config.Stdout = s.stdin, s.stdout
	if s.keys != nil {
		s.config.Stdin = nil
	}
	if err := s.prepareDebugging(); err != nil {
		return false, err
	}
	newMachine := basic.New
	if s.terminal != nil {
		newMachine = s.terminal.NewMachine
		defer s.terminal.Close()
	}
	if s.machine, err = newMachine(s.config); err != nil {
		return false, usageError(err.Error() + s.page.hint(err))
	}
	if s.program != nil {
		if err := s.machine.Load(s.program); err != nil {
			return false, s.explain(ctx, err)
		}
	}
	if err := await(ctx, func() error { return r.start(s.machine) }); err != nil {
		return false, err
	}
	s.keys.book(s.machine)
	s.signals.machine.Store(s.machine)
	switch {
	case s.debug:
		err = s.debugProgram(ctx)
	case s.interactive():
		err = s.converse(ctx)
	case s.terminal != nil:
		err = s.terminal.Run(ctx, s.perform)
	default:
		err = s.perform(ctx)
	}
	return true, s.explain(ctx, err)
}

// perform does what the command line asked for.
func (s *session) perform(ctx context.Context) error {
	switch {
	case s.stay:
	case s.program != nil:
		return s.obeyKeys(ctx, s.machine.Run(ctx))
	case s.lines != nil:
		return s.obeyKeys(ctx, s.machine.Exec(ctx, strings.TrimSpace(strings.Join(s.lines, ""))))
	case s.boots():
		return s.machine.Boot(ctx)
	}
	return s.obeyLines(ctx)
}

// obeyLines is the machine's own prompt, which prints its errors and carries on.
// As in a shell, the last line decides the status, except for raw keys.
func (s *session) obeyLines(ctx context.Context) error {
	prompt, done := s.prompter(ctx)
	defer done()
	var last error
	for {
		err := prompt(ctx)
		failure, failed := err.(*basic.Error)
		switch {
		case err == io.EOF:
			return last
		case err != nil && !failed:
			return err
		case failed && isEscape(failure) && s.signals.interrupted.Load():
			return ending{status: statusEscape}
		case failed && !s.raw:
			last = ending{status: statusOf(failure)}
		default:
			last = nil
		}
	}
}

// explain turns what a machine returned into what the user is told.
func (s *session) explain(ctx context.Context, err error) error {
	switch e := err.(type) {
	case *basic.Error:
		return ending{statusOf(e), s.description().Error(e)}
	case *basic.StopError:
		return stopped(s.explain(ctx, e.Err), s.description().Stop(e))
	case *basic.ExitError:
		return ending{status: e.Status}
	case interface{ Unwrap() []error }:
		var parts []error
		for _, part := range e.Unwrap() {
			parts = append(parts, s.explain(ctx, part))
		}
		return errors.Join(parts...)
	}
	switch err {
	case io.EOF: // the raw keys have run out
		return nil
	case basic.ErrTimeLimit:
		return ending{statusTimeout, fmt.Sprintf("beebasic: stopped after %v of the machine's time\n", s.maxTime)}
	case terminal.ErrInterrupted:
		return ending{status: statusEscape}
	case context.Canceled, context.DeadlineExceeded:
		return context.Cause(ctx)
	}
	return err
}

func (s *session) description() report.Run {
	o := s.options
	run := report.Run{
		File: displayName(o.file), Tokens: o.tokens(), Lowercase: o.lowercase, TimedKeys: o.keys != nil,
		LargeMemory: o.memory == "large" || o.memory == "" && o.number() == 5, EhBASIC: o.with.ehbasic,
	}
	if o.file == "" {
		run.File = "-e"
	}
	if !o.raw {
		run.Machine = s.machine
	}
	return run
}

func isEscape(e *basic.Error) bool { return e.Number == 17 && e.Message == "Escape" }

func statusOf(e *basic.Error) int {
	if isEscape(e) {
		return statusEscape
	}
	return statusFailed
}
