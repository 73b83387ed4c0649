package mos

// The system VIA, through which the sound chip and the keyboard are reached.
const (
	viaPortB        = 0xFE40 // its low four bits set one of eight latches
	viaPortA        = 0xFE41
	viaFlags        = 0xFE4D // a bit for each cause of an interrupt
	viaPortAQuietly = 0xFE4F // without a handshake

	frameFlag = 0x02
)

// Poke writes a byte as the processor does: to RAM, or to the display, sound or
// keyboard hardware. Anywhere else it has no effect.
func (o *OS) Poke(addr uint16, b byte) {
	if addr&0xFF00 != sheila {
		o.mem.Poke(addr, b)
		return
	}
	o.VDU.WriteHardware(addr, b)
	switch {
	case addr == viaPortA || addr == viaPortAQuietly:
		o.portA = b
		key := b % keyCount
		key |= when(o.keyboard.held[key].Load(), 0x80)
		o.ram[viaPortA], o.ram[viaPortAQuietly] = key, key
	case addr == viaFlags && b&frameFlag != 0:
		if o.ram[viaFlags] = 0; o.flagDue == never {
			o.flagDue = next(o.now(), frame)
			o.refuel()
		}
	case addr == viaPortB && b&15 == 0:
		o.advanceSound()
		o.sound.WriteChip(o.portA)
	}
}

// flagFrame tells a program that is watching the system VIA that a frame has
// begun. It stays due each frame, as machine code is not polled between times.
func (o *OS) flagFrame() { o.ram[viaFlags], o.flagDue = frameFlag, next(o.now(), frame) }
