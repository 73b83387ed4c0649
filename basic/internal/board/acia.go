package board

// The fields of the ACIA's control register.
const (
	masterReset = 0x03
	// TransmitControl holds one of the next two, or zero.
	TransmitControl   = 0x60
	transmitInterrupt = 0x20
	// NotReady asks the far end to stop sending.
	NotReady = 0x40
	// ReceiveInterrupt enables the interrupt for a byte that has arrived.
	ReceiveInterrupt = 0x80
)

// The bits of its status register.
const (
	received     = 0x01
	readyToSend  = 0x02
	interrupting = 0x80
)

// An ACIA is the 6850 serial chip, on a line that has no baud rate: a byte
// leaves at once, and the next arrives as soon as the last has been read.
type ACIA struct {
	wiring        Wiring
	control, data byte
	full          bool
}

// Read returns the status, or at an odd address the byte that has arrived.
func (a *ACIA) Read(addr uint16) byte {
	if addr&1 != 0 {
		a.full = false
		return a.data
	}
	status := byte(readyToSend)
	if a.full {
		status |= received
	}
	if a.Interrupting() {
		status |= interrupting
	}
	return status
}

// Write sets the control register, or at an odd address sends a byte.
func (a *ACIA) Write(addr uint16, b byte) {
	switch {
	case addr&1 != 0:
		a.wiring.Transmit(b)
	case b&masterReset == masterReset:
		a.control = NotReady
	default:
		a.control = b
	}
}

// Full reports whether a byte has arrived, and not been read.
func (a *ACIA) Full() bool { return a.full }

// Interrupting reports whether the chip is asking for an interrupt.
func (a *ACIA) Interrupting() bool {
	return a.full && a.control&ReceiveInterrupt != 0 || a.control&TransmitControl == transmitInterrupt
}

func (a *ACIA) listen() {
	if a.full || a.control&TransmitControl == NotReady {
		return
	}
	if b, ok := a.wiring.Receive(); ok {
		a.data, a.full = b, true
	}
}
