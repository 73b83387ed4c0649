package board

import "sync/atomic"

// Channels is the number of analogue inputs.
const Channels = 4

// centre is the reading of a joystick that nobody is touching.
const centre = 0x8000

// Inputs are the levels that the world puts on the machine's sockets. In the
// zero value nothing is plugged in. The methods are safe from any goroutine.
type Inputs struct {
	Keys Keys

	analogue [Channels]atomic.Uint32 // each EOR centre
	buttons  atomic.Uint32
	userLow  atomic.Uint32 // the user port's pins that are pulled low
	requests atomic.Int32  // how many devices are asking for an interrupt

	// Edges are counted, so that none is lost before the machine next looks.
	pin6Falls   atomic.Uint32
	lineChanges [2]atomic.Uint32 // CB1 and CB2, which are low after an odd number
}

// edges are the counts of Inputs that the board has acted on.
type edges struct {
	pin6Falls   uint32
	lineChanges [2]uint32
}

// SetAnalogue sets one of the channels from 0 to 3.
func (in *Inputs) SetAnalogue(channel int, level uint16) {
	in.analogue[channel].Store(uint32(level ^ centre))
}

// Analogue returns a channel's level as the converter reads it, to 12 bits.
func (in *Inputs) Analogue(channel byte) uint16 {
	return (uint16(in.analogue[channel%Channels].Load()) ^ centre) &^ 15
}

// SetButtons says which of the two fire buttons are pressed, in bits 0 and 1.
func (in *Inputs) SetButtons(pressed byte) { in.buttons.Store(uint32(pressed & 3)) }

// Buttons returns what SetButtons was given.
func (in *Inputs) Buttons() byte { return byte(in.buttons.Load()) }

// SetUserPort sets the levels on the user port's eight pins.
func (in *Inputs) SetUserPort(pins byte) {
	const pin6 = 0x40
	if wasLow := in.userLow.Swap(uint32(^pins)); (wasLow|uint32(pins))&pin6 == 0 {
		in.pin6Falls.Add(1)
	}
}

// SetUserLine sets the level of CB1, which is 0, or CB2.
func (in *Inputs) SetUserLine(line int, high bool) {
	changes := &in.lineChanges[line]
	if n := changes.Load(); high != (n%2 == 0) {
		changes.CompareAndSwap(n, n+1) // if it fails, another caller has made the same change
	}
}

// Request counts a device that has begun, or ceased, to ask for an interrupt.
func (in *Inputs) Request(begun bool) {
	if begun {
		in.requests.Add(1)
	} else {
		in.requests.Add(-1)
	}
}

// Requested reports whether any device is asking for an interrupt.
func (in *Inputs) Requested() bool { return in.requests.Load() != 0 }
