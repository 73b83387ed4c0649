package mos

import (
	"cmp"
	"slices"
	"time"
)

// A timetable is what is to be done to the keyboard, soonest first.
type timetable []appointment

type appointment struct {
	at cycles
	do func()
}

// At books something for a time of the machine's clock, after anything that is
// booked for the same time.
func (o *OS) At(t time.Duration, do func()) { o.at(cycles(t/cycleTime), do) }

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
