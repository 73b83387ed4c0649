package mos

import (
	"time"

	"github.com/beebasic/beebasic/assembler/cpu"
)

const (
	// fullTank is burnt by machine code in about 3 ms, which bounds the time
	// that a cancellation goes unnoticed.
	fullTank = second / 2
	// pacedTank keeps the sleeps at the original speed short.
	pacedTank = second / 250
)

// The events that the machine raises by itself.
const (
	eventInputFull = 1
	eventKey       = 2
	eventFrame     = 4
	eventTimer     = 5
	eventEscape    = 6
	eventCount     = 10
)

// Poll does all the housekeeping and refuels. The language calls it between
// statements whenever Fuel is below zero.
func (o *OS) Poll() { o.service(true) }

// service is Poll, with events held back unless interrupts are enabled.
func (o *OS) service(interrupts bool) {
	if o.Slicer != nil && o.Slicer.poll() {
		return
	}
	o.checkCancelled()
	if o.burnt() > o.budgetEnd {
		o.lang.Stop(ErrCycleLimit)
	}
	if o.timeEnd != never && o.now() >= o.timeEnd {
		o.lang.Stop(ErrTimeLimit)
	}
	if o.host.OriginalSpeed {
		o.keepPace()
	}
	if !o.escaped() {
		o.runaway.watching = false
	}
	o.flushIfStale()
	o.advanceSound()
	if o.host.Frame != nil && o.now() >= o.frameDue {
		o.showFrame()
	}
	if o.flagDue != never && o.now() >= o.flagDue {
		o.flagFrame()
	}
	o.refuel() // before any handler runs, for that polls too
	o.takePressedKeys()
	if interrupts && !o.inEvent {
		o.deliverTimedEvents()
		o.refuel()
	}
}

func (o *OS) startTimeLimit() {
	if o.host.MaxTime == 0 {
		return
	}
	if o.timeLeft <= 0 {
		o.timeLeft = cycles(o.host.MaxTime / cycleTime)
	}
	o.timeEnd = o.now() + o.timeLeft
}

func (o *OS) checkCancelled() {
	yield()
	select {
	case <-o.ctx.Done():
		o.lang.Stop(o.ctx.Err())
	default:
	}
}

// due is the next time at which there is something to do.
func (o *OS) due() cycles {
	t := min(o.soundDue(), o.flagDue, o.timeEnd)
	if o.host.Frame != nil {
		t = min(t, o.frameDue)
	}
	if o.inEvent {
		return t
	}
	if o.ram[eventsEnabled+eventFrame] != 0 {
		t = min(t, o.syncDue)
	}
	return min(t, o.timerDue)
}

// refuel gives the Fuel that lasts until something is due.
func (o *OS) refuel() {
	burnt := o.burnt()
	fuel := min(fullTank, o.budgetEnd-burnt)
	if o.host.OriginalSpeed {
		fuel = min(fuel, pacedTank)
	}
	if !o.followsWall() {
		left := o.due() - o.now()
		if left <= 0 { // an event is being held back
			left = interruptCycles
		}
		fuel = min(fuel, left-1)
	}
	if o.Fuel, o.emptyAt = fuel, burnt+fuel; o.Slicer != nil {
		o.Slicer.withhold()
	}
}

func (o *OS) showFrame() {
	o.flush()
	now := o.now()
	o.frameDue = next(now, frame)
	o.host.Frame(time.Duration(now) * cycleTime)
}

func (o *OS) deliverTimedEvents() {
	now := o.now()
	if now >= o.syncDue {
		o.syncDue = next(now, frame)
		o.event(eventFrame, 0, 0)
	}
	if now >= o.timerDue {
		o.timerDue += timerPeriod * tick
		o.event(eventTimer, 0, 0)
	}
}

// event calls EVNTV if the event is enabled, and reports whether it is.
func (o *OS) event(number, x, y byte) bool {
	if o.ram[eventsEnabled+uint16(number)] == 0 {
		return false
	}
	defer func(was bool) { o.inEvent = was }(o.inEvent)
	o.inEvent = true
	o.Fuel -= interruptCycles
	o.call(evntv, registers{number, x, y, cpu.FlagI})
	return true
}

// enableEvent is OSBYTE 13 and 14. It returns the old setting.
func (o *OS) enableEvent(number, setting byte) byte {
	if number >= eventCount {
		return setting
	}
	enabled := &o.ram[eventsEnabled+uint16(number)]
	old := *enabled
	if *enabled = setting; number == eventFrame && old == 0 {
		o.syncDue = next(o.now(), frame)
		o.refuel()
	}
	return old
}
