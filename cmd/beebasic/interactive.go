package main

import (
	"context"
	"flag"
	"fmt"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/debugger"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/repl"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/speaker"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/terminal"
)

// openTerminal returns nil if the output is to be plain or raw.
func (s streams) openTerminal(o *options) *terminal.Terminal {
	if o.raw {
		return nil
	}
	return terminal.Open(s.stdin, s.stdout, terminal.Options{Graphics: o.graphics, CapsLock: o.capsLock})
}

// suitDisc gives a disc that is booted in a terminal what its games expect, the
// original's speed and caps lock, unless flags say otherwise.
func (s *session) suitDisc(flags *flag.FlagSet) {
	if s.terminal == nil || !s.boots() {
		return
	}
	if !wasGiven(flags, "speed") && s.clock != "virtual" {
		s.speed = "original"
	}
	if !wasGiven(flags, "caps-lock") {
		s.terminal.CapsLock = true
	}
}

// interactive reports whether the session has a REPL.
func (s *session) interactive() bool {
	return s.terminal != nil && s.terminal.HasKeyboard() && (s.stay || s.program == nil && s.lines == nil)
}

// converse does what the command line asks, or else shows the banner, and then runs the REPL.
func (s *session) converse(ctx context.Context) error {
	d := s.newDebugger(ctx)
	defer d.Close()
	prompt := repl.REPL{
		Terminal: s.terminal, Machine: s.machine, Settings: s.description(),
		Obey: d.Obey, Commands: debugger.Stars(),
		SavesAreLost: s.image() != "" && !s.writeDisc,
	}
	if first := s.firstRun(d.Obey); first == nil {
		s.terminal.Println(banner(s.version))
	} else if err := prompt.Do(ctx, first); err != nil {
		return err
	}
	return prompt.Run(ctx)
}

func banner(basicVersion string) string {
	numeral := map[string]string{"1": "I", "": "II", "2": "II", "4": "IV", "5": "V"}[basicVersion]
	return fmt.Sprintf("beebasic: BBC BASIC %s. Type *HELP for help, or Ctrl-D to leave.", numeral)
}

// connectSpeaker plays the sound, if there is a terminal and a player.
func (s *session) connectSpeaker() {
	if s.terminal == nil || s.mute {
		return
	}
	if s.speaker = speaker.New(basic.SampleRate); s.speaker == nil {
		return
	}
	record := s.config.OnAudio
	s.config.OnAudio = func(samples []int16) {
		if s.speaker.Play(samples); record != nil {
			record(samples)
		}
	}
}

// finishSound stops the player, after the last notes if they are to be heard out.
func (s *session) finishSound(ctx context.Context, hearOut bool) {
	if s.speaker == nil {
		return
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	if hearOut {
		s.signals.machine.Store(nil) // so that one interrupt ends the wait
		s.machine.FinishSound()
	} else {
		cancel()
	}
	s.speaker.Close(ctx)
}
