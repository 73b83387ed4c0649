package mos

// The system VIA, through which the sound chip and the keyboard are reached.
const (
	viaPortB        = 0xFE40 // its low four bits set one of eight latches
	viaPortA        = 0xFE41
	viaFlags        = 0xFE4D // a bit for each cause of an interrupt
	viaPortAQuietly = 0xFE4F // without a handshake

	frameFlag = 0x02
)

// Poke is the memory's Poke.
func (o *OS) Poke(addr uint16, b byte) { o.mem.Poke(addr, b) }

// chips is the hardware in page &FE.
type chips struct{ *OS }

func (o chips) Read(addr uint16) byte { return o.ram[addr] }

func (o chips) Write(addr uint16, b byte) {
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
