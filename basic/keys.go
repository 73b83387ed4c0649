package basic

import (
	"slices"
	"time"
)

// Break presses the BREAK key, which abandons whatever is running and resets the
// machine: the run goes on with *KEY 10 and any routine that OSBYTE 247 has set,
// and OLD brings the program back. If [Machine.Hold] has SHIFT down the disc is
// booted, and with CTRL the reset is a hard one. Between runs, it acts at the start of
// the next. It may be called from any goroutine.
func (m *Machine) Break() { m.core.OS.PressBreak() }

// Now is the time on the machine's own clock since it was made. No program can set it.
func (m *Machine) Now() time.Duration { return m.core.OS.Now() }

// PressAt books [Machine.Press] for a time by [Machine.Now]. While any key is
// booked, a machine without a Keyboard that wants one lets time pass, and does not
// read Stdin. So on the virtual clock a game can be played with no waiting.
func (m *Machine) PressAt(t time.Duration, keys ...byte) { m.core.OS.PressAt(t, slices.Clone(keys)) }

// HoldAt is [Machine.PressAt] for [Machine.Hold]. If a single key is then
// pressed at the same time, it repeats while this one is down, as *FX 11 and 12 say.
func (m *Machine) HoldAt(t time.Duration, key int, down bool) { m.core.OS.HoldAt(t, key, down) }
