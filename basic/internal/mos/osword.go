package mos

import "github.com/beebasic/beebasic/assembler/cpu"

// Word is OSWORD, with its parameters at block.
func (o *OS) Word(a byte, block uint16) (y byte, carry bool) {
	r := o.call(wordv, pointing(a, block))
	return r.y, r.carry()
}

// osword is the default routine of WORDV. It sets V if it does not know the call.
func (o *OS) osword() {
	const firstUserCall = 0xE0
	o.startCall()
	a, block, known := o.CPU.A, o.xy(), true
	switch a {
	case 0:
		o.readLine(block)
	case 1:
		o.storeTime(block, o.systemClock())
	case 2:
		o.setSystemClock(o.loadTime(block))
	case 3:
		o.storeTime(block, o.intervalTimer())
	case 4:
		o.setIntervalTimer(o.loadTime(block))
	case 5:
		o.mem.Poke(block+4, o.mem.Peek(o.mem.Word(block)))
	case 6:
		o.mem.Poke(o.mem.Word(block), o.ram[block+4])
	case 7:
		var note [8]byte
		o.load(note[:], block)
		o.queueNote(note)
	case 8:
		var envelope [14]byte
		o.load(envelope[:], block)
		o.defineEnvelope(envelope)
	case 9, 10, 11, 12, 13:
		o.screenWord(a, block)
	default:
		if known = a >= firstUserCall; known {
			r := o.call(userv, pointing(a, block))
			o.CPU.X, o.CPU.Y = r.x, r.y
			o.setFlag(cpu.FlagC, r.carry())
		}
	}
	o.setA(a)
	o.setFlag(cpu.FlagV, !known)
}

// load fills dst from memory, wrapping round at the top.
func (o *OS) load(dst []byte, addr uint16) {
	for i := range dst {
		dst[i] = o.ram[addr+uint16(i)]
	}
}

func (o *OS) loadTime(addr uint16) int64 {
	return int64(uint32(o.mem.Int(addr))) | int64(o.ram[addr+4])<<32
}

func (o *OS) storeTime(addr uint16, t int64) {
	o.mem.PokeInt(addr, int32(t))
	o.mem.Poke(addr+4, byte(t>>32))
}
