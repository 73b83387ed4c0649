package session

import (
	"time"

	"github.com/beebasic/beebasic/basic"
)

const (
	// sliceTime bounds how long a call, such as Stop, waits for its turn.
	sliceTime = 8 * time.Millisecond
	// mostLag is the most that a machine at the original's speed makes up after a delay.
	mostLag = 100 * time.Millisecond
	// restTime is how long a machine that is waiting is left alone.
	restTime = 4 * time.Millisecond
)

// changes is what the page has yet to hear of.
type changes struct {
	Wait   int     `json:"wait"`
	Status *status `json:"status,omitempty"`
	Layout *layout `json:"layout,omitempty"`
	Text   *string `json:"text,omitempty"`
}

// tick runs the machine for a slice.
func (s *Session) tick(nothing) (c changes, err error) {
	if c.Wait = -1; s.machine == nil {
		return c, nil
	}
	if !s.paused && !s.ended {
		c.Wait = int(s.runSlice().Milliseconds())
	}
	if state := s.state(); s.news || state != s.shown {
		s.view.refresh(s.machine.Screen())
		c.Status, s.news, s.shown = s.takeStatus(), false, state
	}
	s.view.light(s.capsLock())
	c.Layout, c.Text = take(&s.view.newLayout, s.view.layout), take(&s.view.newText, s.view.text)
	return c, nil
}

// runSlice returns how long to wait before the next.
func (s *Session) runSlice() time.Duration {
	slice, now := basic.Slice{Time: sliceTime}, time.Now()
	if s.loaded.Settings.OriginalSpeed {
		slice.Time = min(max(now.Sub(s.lastRan), time.Microsecond), mostLag)
	}
	s.lastRan = now
	switch why := s.process.Resume(slice); {
	case why == basic.Ended:
		s.ended = true
	case why == basic.AtBreakpoint || why == basic.Stepped:
		s.paused, s.news = true, true
	case why == basic.SliceOver && !s.loaded.Settings.OriginalSpeed:
		return 0
	}
	if s.reading {
		return 4 * restTime
	}
	return restTime
}

func (s *Session) state() string {
	switch {
	case s.paused:
		return "paused"
	case s.reading || s.ended:
		return "ready"
	}
	return "running"
}
