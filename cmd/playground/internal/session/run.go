package session

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/vdu"
)

// run is what a session knows of the machine that it has switched on.
type run struct {
	loaded  program
	version int

	prompting bool // the prompt is reading a line
	reading   bool // and has run out of keys
	typed     bool // and that line has been begun
	paused    bool
	ended     bool // even the prompt has
	lastRan   time.Time

	news     bool // there is a status to send, even if the state is the same
	shown    string
	failure  *mark
	warnings []string
}

type starting struct {
	program
	Action string
}

// start switches on a new machine.
func (s *Session) start(r starting) error {
	var warnings []string
	version, refusal := cmp.Or(r.Settings.BASIC, 2), error(nil)
	if r.Action != "boot" {
		version, refusal = r.choose(func(message string) { warnings = append(warnings, message) })
	}
	if _, aboutProgram := errors.AsType[*basic.Error](refusal); refusal != nil && !aboutProgram {
		return refusal
	}
	m, err := basic.New(s.config(r.Settings, version))
	if err != nil {
		return err
	}
	if s.process != nil {
		s.process.Stop()
	}
	s.machine, s.edited = m, r.program
	s.run = run{loaded: r.program, version: version, warnings: warnings}
	s.view.restart()
	switch {
	case r.Action == "boot":
		s.begin(m.RunMedia)
	case !s.load() || r.Action == "prompt" || refusal != nil:
		s.report(refusal)
		s.begin(s.execute(fmt.Sprintf(`PRINT'"%s"'`, dialects[version].name)))
	default:
		if s.begin(m.Run); r.Action == "step" {
			s.process.Step(basic.StepIn)
		}
	}
	return nil
}

func (s *Session) config(settings settings, version int) basic.Config {
	config := basic.Config{
		Raw: true, Keyboard: true, Paging: true, ReportErrors: true,
		Version: version, Files: s.drive.files(),
		// The original's speed comes from handing out the virtual clock's time as the wall's passes.
		RealClock:   !settings.OriginalSpeed,
		OnFrame:     func(now time.Duration) { s.view.frame(s.machine.Screen(), now) },
		OnAudio:     s.hear,
		OnVDU:       s.printed,
		OnKeyWanted: s.keyWanted,
		OnWarning:   func(message string) { s.warnings, s.news = append(s.warnings, message), true },
	}
	if settings.GXR {
		config.Graphics = vdu.GXR
	} else if settings.BASIC == 0 {
		config.Graphics = vdu.Shapes
	}
	return config
}

func (s *Session) printed(code byte, _ []byte) {
	if code == '\n' {
		s.prompting, s.reading = false, false
	}
}

func (s *Session) keyWanted() {
	if s.prompting && !s.reading {
		s.reading, s.news = true, true
	}
}

func (s *Session) hear(samples []int16) {
	if slices.ContainsFunc(samples, func(sample int16) bool { return sample != 0 }) || len(s.sound) > 0 {
		s.sound, _ = binary.Append(s.sound, binary.LittleEndian, samples) // which cannot fail
	}
}

// load gives the machine the editor's program, and reports whether it took it.
func (s *Session) load() bool {
	s.loaded.Text = s.edited.Text
	err := s.machine.Load([]byte(s.loaded.Text))
	s.report(err)
	return err == nil
}

func (s *Session) execute(lines ...string) func(context.Context) error {
	return func(ctx context.Context) (err error) {
		for _, line := range lines {
			err = errors.Join(err, s.machine.Exec(ctx, line))
		}
		return err
	}
}

// begin starts a process that does something, and then gives the prompt for ever.
func (s *Session) begin(first func(context.Context) error) {
	s.prompting, s.reading, s.paused, s.ended = false, false, false, false
	s.news, s.lastRan = true, time.Now()
	s.process = s.machine.Start(context.Background(), func(ctx context.Context) error {
		err := first(ctx)
		for s.report(err); ctx.Err() == nil; {
			s.process.Step(0)
			s.prompting, s.reading, s.typed = true, false, false
			err = s.machine.Prompt(ctx)
			if failure, ok := errors.AsType[*basic.Error](err); !ok || failure.Line >= 0 {
				s.report(err) // the screen says enough about a typed line
			}
		}
		return err
	})
	s.placeBreakpoints()
}

func (s *Session) report(err error) {
	const escape = 17
	if _, quit := errors.AsType[*basic.ExitError](err); err == nil || quit || errors.Is(err, context.Canceled) {
		return
	}
	m := mark{Severity: "error", Message: err.Error()}
	if failure, ok := errors.AsType[*basic.Error](err); ok {
		if failure.Number == escape {
			return
		}
		m.place = s.locate(failure.Position)
		m.Message = withHint(m.Message, failure.Hint(basic.Config{Version: s.version}))
	}
	s.failure = &m
}

// stop ends whatever is running, and its sound, in a way that no program can trap.
func (s *Session) stop() {
	const flushBuffers = "*FX15"
	newLine := s.newLine()
	s.process.Stop()
	s.begin(s.execute(flushBuffers, newLine))
}

// newLine returns a statement that makes room for a fresh prompt.
func (s *Session) newLine() string {
	if s.reading && !s.typed {
		return "VDU13" // back over the last
	}
	return "IFPOS PRINT"
}

// reload lets RUN and LIST at the prompt see what has been written in the editor.
func (s *Session) reload() error {
	if s.edited.version() != s.version {
		return s.start(starting{s.edited, "prompt"})
	}
	newLine := s.newLine()
	s.process.Stop()
	s.load()
	s.begin(s.execute(newLine))
	return nil
}
