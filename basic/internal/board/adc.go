package board

import "github.com/beebasic/beebasic/basic/internal/via"

// The bits of the converter's command and status.
const (
	channelBits = 0x03
	// Precise asks for 12 bits in 10 ms, instead of 8 bits in 4 ms.
	Precise = 0x08
	// Converted is set when there is a result.
	Converted  = 0x40
	converting = 0x80
)

const roughTime, preciseTime = 8_000, 20_000

// An ADC is the µPD7002, which converts one analogue input at a time.
type ADC struct {
	now, done via.Time
	status    byte
	result    uint16
}

// Read returns the status, or the high or low byte of the result.
func (a *ADC) Read(addr uint16) byte {
	switch addr & 3 {
	case 0:
		return a.status
	case 1:
		return byte(a.result >> 8)
	case 2:
		return byte(a.result)
	}
	return Converted
}

// Write starts a conversion.
func (a *ADC) Write(addr uint16, command byte) {
	if addr&3 != 0 {
		return
	}
	if a.status, a.done = command&0x0F|converting, a.now+roughTime; command&Precise != 0 {
		a.done = a.now + preciseTime
	}
}

// advance reports whether a conversion has just ended.
func (a *ADC) advance(now via.Time, in *Inputs) bool {
	if a.now = now; now < a.done {
		return false
	}
	a.result, a.done = in.Analogue(a.status&channelBits), via.Never
	a.status = a.status&0x0F | Converted | byte(a.result>>14)<<4
	return true
}
