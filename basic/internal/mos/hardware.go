package mos

// The system VIA, through which the sound chip is reached.
const (
	viaPortB        = 0xFE40 // its low four bits set one of eight latches
	viaPortA        = 0xFE41
	viaPortAQuietly = 0xFE4F // without a handshake
)

// Poke writes a byte as the processor does: to RAM, or to the display or sound
// hardware. Anywhere else it has no effect.
func (o *OS) Poke(addr uint16, b byte) {
	if addr&0xFF00 != sheila {
		o.mem.Poke(addr, b)
		return
	}
	o.VDU.WriteHardware(addr, b)
	switch {
	case addr == viaPortA || addr == viaPortAQuietly:
		o.portA = b
	case addr == viaPortB && b&15 == 0:
		o.advanceSound()
		o.sound.WriteChip(o.portA)
	}
}
