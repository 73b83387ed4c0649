package session

import (
	"strings"

	"github.com/beebasic/beebasic/tokenizer"
)

// The byte that *FX 202 sets, and its bit that is clear while CAPS LOCK is on.
const keyboardStatus, capsLockOff = 0x25A, 0x10

type typing struct {
	Text   string
	Pasted bool // so CAPS LOCK does not apply
	Codes  []int
}

func (s *Session) press(r typing) error {
	if s.reading && !s.typed && s.edited.Text != s.loaded.Text {
		if err := s.reload(); err != nil {
			return err
		}
	}
	s.typed = true
	for _, code := range r.Codes {
		s.machine.Press(byte(code))
	}
	capitals := !r.Pasted && s.capsLock()
	for _, char := range strings.NewReplacer("\r\n", "\r", "\n", "\r").Replace(r.Text) {
		code, ok := tokenizer.FromRune(char)
		if !ok {
			code = '?'
		} else if capitals && code >= 'a' && code <= 'z' {
			code -= 'a' - 'A'
		}
		s.machine.Press(code)
	}
	return nil
}

func (s *Session) capsLock() bool { return s.machine.Peek(keyboardStatus)&capsLockOff == 0 }

func (s *Session) toggleCapsLock() {
	s.machine.Poke(keyboardStatus, s.machine.Peek(keyboardStatus)^capsLockOff)
}

type holding struct {
	Key  int
	Down bool
}

func (s *Session) hold(r holding) error {
	s.machine.Hold(r.Key, r.Down)
	return nil
}

func (s *Session) pressBreak() {
	s.machine.Break()
	s.paused, s.prompting, s.reading = false, false, false
}
