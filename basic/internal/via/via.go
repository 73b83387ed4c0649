// Package via is the 6522 versatile interface adapter: two ports, two timers,
// and the flags and enables of its interrupt. The shift register holds a byte
// but does not shift.
//
// The chip is lazy. It does nothing until it is told the time, and it can say
// when it will next interrupt.
package via

import "math"

// Time is counted in cycles of the 2 MHz processor.
type Time = int64

// Never is later than any time.
const Never Time = math.MaxInt64

// The registers, by the low four bits of their address.
const (
	PortB = iota
	PortA
	DirectionB
	DirectionA
	Timer1Low
	Timer1High
	Latch1Low
	Latch1High
	Timer2Low
	Timer2High
	Shift
	Auxiliary
	Peripheral
	Flags
	Enables
	PortAQuietly // without a handshake
)

// The causes of an interrupt, as bits of Flags and Enables. The first four are
// also the names of the control lines.
const (
	CA2    = 0x01
	CA1    = 0x02
	CB2    = 0x08
	CB1    = 0x10
	Timer2 = 0x20
	Timer1 = 0x40
	// Any is set in Flags if an enabled cause is. In a write to Enables it says to enable.
	Any = 0x80
)

// The fields of Auxiliary.
const (
	latchA       = 0x01
	latchB       = 0x02
	shiftMode    = 0x1C
	countsPulses = 0x20 // timer 2 counts the falls of pulsePin
	freeRunning  = 0x40 // timer 1 interrupts each time round
	drivesPin    = 0x80 // timer 1 toggles timerPin
)

// Pins of port B.
const pulsePin, timerPin = 0x40, 0x80

// A VIA is one chip. Reset it before use.
type VIA struct {
	A, B Port

	now              Time
	timer1, timer2   timer
	pulses           uint16 // timer 2's count while it counts pulses
	timerLevel       byte   // of timerPin
	shift, auxiliary byte
	flags, enables   byte
}

// Reset makes every pin an input, and stops the interrupts.
func (v *VIA) Reset() {
	idle := timer{latch: 0xFFFF, expiry: v.now + fullCircle, expired: -fullCircle}
	*v = VIA{
		A: Port{Low: v.A.Low, line1: true}, B: Port{Low: v.B.Low, line1: true, line2: true},
		now: v.now, timer1: idle, timer2: idle, timerLevel: timerPin,
	}
}

// Advance brings the timers up to a time, which must not be before the last.
func (v *VIA) Advance(now Time) {
	v.now = now
	if laps := v.timer1.advance(now, v.timer1.period()); laps > 0 && v.timer1.armed {
		v.flags |= Timer1
		if v.timer1.armed = v.auxiliary&freeRunning != 0; !v.timer1.armed || laps%2 == 1 {
			v.timerLevel ^= timerPin
		}
	}
	if v.timer2.advance(now, fullCircle) > 0 && v.auxiliary&countsPulses == 0 {
		v.expireTimer2()
	}
}

func (v *VIA) expireTimer2() {
	if v.timer2.armed {
		v.flags, v.timer2.armed = v.flags|Timer2, false
	}
}

// Pending returns the causes that are both flagged and enabled.
func (v *VIA) Pending() byte { return v.flags & v.enables }

// Awaits reports whether a cause is enabled, and not yet flagged.
func (v *VIA) Awaits(cause byte) bool { return v.enables&^v.flags&cause != 0 }

// NextInterrupt is when a timer will next add to what is Pending.
func (v *VIA) NextInterrupt() Time {
	t := Never
	if v.timer1.armed && v.Awaits(Timer1) {
		t = v.timer1.expiry
	}
	if v.timer2.armed && v.Awaits(Timer2) && v.auxiliary&countsPulses == 0 {
		t = min(t, v.timer2.expiry)
	}
	return t
}

// Shifts reports whether the shift register has been switched on.
func (v *VIA) Shifts() bool { return v.auxiliary&shiftMode != 0 }

// SetLine drives CA1, CA2, CB1 or CB2 high or low.
func (v *VIA) SetLine(line byte, high bool) {
	if line == CA1 && v.A.setLine1(high) || line == CA2 && v.A.setLine2(high) ||
		line == CB1 && v.B.setLine1(high) || line == CB2 && v.B.setLine2(high) {
		v.flags |= line
	}
}

// Pulse takes a line low and then high, which is noticed whichever edge is wanted.
func (v *VIA) Pulse(line byte) {
	v.SetLine(line, false)
	v.SetLine(line, true)
}

// CountPulses tells timer 2 that pin 6 of port B has fallen n times.
func (v *VIA) CountPulses(n uint32) {
	if v.auxiliary&countsPulses == 0 {
		return
	}
	if n > uint32(v.pulses) {
		v.expireTimer2()
	}
	v.pulses -= uint16(n)
}

// DrivenB is B.Driven, with the pin that timer 1 may drive.
func (v *VIA) DrivenB() byte { return v.withTimerPin(v.B.Driven()) }

func (v *VIA) withTimerPin(pins byte) byte {
	if v.auxiliary&drivesPin != 0 {
		return pins&^timerPin | v.timerLevel
	}
	return pins
}
