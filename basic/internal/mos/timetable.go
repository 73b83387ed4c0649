package mos

import (
	"cmp"
	"slices"
	"time"

	"github.com/beebasic/beebasic/basic/internal/board"
)

// A timetable is what is to be done to the keyboard, soonest first.
type timetable []appointment

type appointment struct {
	at cycles
	do func()
}

// at books something for a time of the machine's clock, after anything that is
// booked for the same time.
func (o *OS) at(at cycles, do func()) {
	i, _ := slices.BinarySearchFunc(o.timetable, at+1, func(a appointment, t cycles) int { return cmp.Compare(a.at, t) })
	o.timetable = slices.Insert(o.timetable, i, appointment{at, do})
	o.hasten()
}

func (t timetable) due() cycles {
	if len(t) == 0 {
		return never
	}
	return t[0].at
}

func (o *OS) keepAppointments() {
	for len(o.timetable) > 0 && o.now() >= o.timetable.due() {
		next := o.timetable[0]
		o.timetable = o.timetable[1:]
		next.do()
	}
}

// awaitsTimetable reports whether a wait for a key should let time pass until
// the next is booked, and not turn to Stdin.
func (o *OS) awaitsTimetable() bool { return len(o.timetable) > 0 && !o.host.Keyboard }

// A hold is a key that the timetable has put down.
type hold struct {
	key   byte
	since time.Duration
}

// HoldAt books Hold.
func (o *OS) HoldAt(t time.Duration, inkey int, down bool) {
	o.at(cycles(t/cycleTime), func() {
		o.Hold(inkey, down)
		switch key := byte(-1 - inkey); {
		case down && inkey < -board.FirstTypingKey && inkey >= -board.KeyCount:
			o.held = &hold{key, t}
		case o.held != nil && o.held.key == key:
			o.held = nil
		}
	})
}

// PressAt books Press. A single code repeats for as long as a key that has just
// been put down, at the same time, is the last that is held.
func (o *OS) PressAt(t time.Duration, keys []byte) {
	o.at(cycles(t/cycleTime), func() {
		if o.Press(keys); len(keys) == 1 && o.held != nil && o.held.since == t {
			o.repeatAfter(o.ram[repeatDelay], o.held, keys)
		}
	})
}

func (o *OS) repeatAfter(ticks byte, h *hold, keys []byte) {
	if ticks == 0 {
		return
	}
	o.at(o.now()+cycles(ticks)*tick, func() {
		if o.held != h {
			return
		}
		if o.space(keyboardBuffer) > 0 {
			o.Press(keys)
		}
		o.repeatAfter(o.ram[repeatPeriod], h, keys)
	})
}
