package via

// Read returns the register that the low four bits of addr select.
func (v *VIA) Read(addr uint16) byte {
	switch addr & 15 {
	case PortB:
		v.flags &^= v.B.flagsCleared(CB1, CB2)
		return v.withTimerPin(v.B.output&v.B.direction | v.input(&v.B, latchB)&^v.B.direction)
	case PortA:
		v.usePortA()
		return v.input(&v.A, latchA)
	case PortAQuietly:
		return v.input(&v.A, latchA)
	case DirectionB:
		return v.B.direction
	case DirectionA:
		return v.A.direction
	case Timer1Low:
		v.flags &^= Timer1
		return byte(v.timer1.count(v.now))
	case Timer1High:
		return byte(v.timer1.count(v.now) >> 8)
	case Latch1Low:
		return byte(v.timer1.latch)
	case Latch1High:
		return byte(v.timer1.latch >> 8)
	case Timer2Low:
		v.flags &^= Timer2
		return byte(v.count2())
	case Timer2High:
		return byte(v.count2() >> 8)
	case Shift:
		return v.shift
	case Auxiliary:
		return v.auxiliary
	case Peripheral:
		return v.B.control<<4 | v.A.control
	case Flags:
		if v.Pending() != 0 {
			return v.flags | Any
		}
		return v.flags
	}
	return v.enables | Any
}

// Write sets the register that the low four bits of addr select.
func (v *VIA) Write(addr uint16, b byte) {
	switch addr & 15 {
	case PortB:
		v.flags &^= v.B.flagsCleared(CB1, CB2)
		v.driveB(b, v.B.direction)
		v.B.handshake()
	case PortA:
		v.A.output = b
		v.usePortA()
	case PortAQuietly:
		v.A.output = b
	case DirectionB:
		v.driveB(v.B.output, b)
	case DirectionA:
		v.A.direction = b
	case Timer1Low, Latch1Low:
		v.timer1.setLow(b)
	case Timer1High:
		v.timer1.setHigh(b)
		v.timer1.start(v.now)
		v.flags, v.timerLevel = v.flags&^Timer1, 0
	case Latch1High:
		v.timer1.setHigh(b)
		v.flags &^= Timer1
	case Timer2Low:
		v.timer2.setLow(b)
	case Timer2High:
		v.timer2.setHigh(b)
		v.timer2.start(v.now)
		v.flags, v.pulses = v.flags&^Timer2, v.timer2.latch
	case Shift:
		v.shift = b
	case Auxiliary:
		v.setAuxiliary(b)
	case Peripheral:
		v.A.setControl(b & 15)
		v.B.setControl(b >> 4)
	case Flags:
		v.flags &^= b
	case Enables:
		if b&Any != 0 {
			v.enables |= b &^ Any
		} else {
			v.enables &^= b
		}
	}
}

func (v *VIA) usePortA() {
	v.flags &^= v.A.flagsCleared(CA1, CA2)
	v.A.handshake()
}

func (v *VIA) input(p *Port, latching byte) byte {
	if v.auxiliary&latching != 0 {
		return p.latched
	}
	return p.Pins()
}

func (v *VIA) driveB(output, direction byte) {
	before := v.B.Pins()
	if v.B.output, v.B.direction = output, direction; before&^v.B.Pins()&pulsePin != 0 {
		v.CountPulses(1)
	}
}

func (v *VIA) count2() uint16 {
	if v.auxiliary&countsPulses != 0 {
		return v.pulses
	}
	return v.timer2.count(v.now)
}

// setAuxiliary lets timer 2 keep its count when it changes what it counts.
func (v *VIA) setAuxiliary(b byte) {
	if v.pulses = v.count2(); v.auxiliary&^b&countsPulses != 0 {
		v.timer2.expiry = v.now + (Time(v.pulses)+1)*cyclesPerCount
	}
	v.auxiliary = b
}
