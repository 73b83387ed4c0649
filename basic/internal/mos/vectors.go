package mos

import "github.com/beebasic/beebasic/assembler/cpu"

// A vector is one of the pointers in page 2, counted from &200.
type vector int

const (
	userv vector = iota
	brkv
	irq1v
	irq2v
	cliv
	bytev
	wordv
	wrchv
	rdchv
	filev
	argsv
	bgetv
	bputv
	gbpbv
	findv
	fscv
	evntv
	uptv
	netv
	vduv
	keyv
	insv
	remv
	cnpv
	ind1v
	ind2v
	ind3v
	vectorCount
)

func (v vector) address() uint16 { return 0x200 + 2*uint16(v) }

// extended is the address in page &FF at which the vector's own routine is
// always served. A disc filing system's vectors point there on a model B; with
// large memory they all do.
func (v vector) extended() uint16 { return 0xFF00 + 3*uint16(v) }

// modelBVectors holds the addresses of MOS 1.20's own routines.
var modelBVectors = [vectorCount]uint16{
	userv: 0xE310, brkv: defaultBRKV, irq1v: 0xDC93, irq2v: 0xDE89, cliv: 0xDF89,
	bytev: 0xE772, wordv: 0xE7EB, wrchv: 0xE0A4, rdchv: 0xDEC5,
	keyv: 0xEF02, insv: 0xE4B3, remv: 0xE464, cnpv: 0xE1D1,
	evntv: doNothing, uptv: doNothing, netv: doNothing, vduv: doNothing,
	ind1v: doNothing, ind2v: doNothing, ind3v: doNothing,
}

// chooseVectors decides what each vector holds by default.
func (o *OS) chooseVectors() {
	for v := range vectorCount {
		if o.defaults[v] = modelBVectors[v]; o.defaults[v] < o.mem.ROMStart() {
			o.defaults[v] = v.extended()
		}
	}
}

// resetVectors takes every vector back from its claimant.
func (o *OS) resetVectors() {
	for v := range vectorCount {
		o.mem.SetWord(v.address(), o.defaults[v])
	}
}

// SetDefaultBRKV points BRKV at the language's error handler, and makes that
// the value which it returns to when the vectors are reset.
func (o *OS) SetDefaultBRKV(addr uint16) {
	o.defaults[brkv] = addr
	o.mem.SetWord(brkv.address(), addr)
}

func (o *OS) claimed(v vector) bool {
	return o.redirected(v) || o.hasOthers && o.claimedByROM(v)
}

// redirected is a quicker claimed for the vectors of output. Where there are paged ROMs,
// those do not begin in page &FF, so a ROM has to change them as any program does.
func (o *OS) redirected(v vector) bool { return o.mem.Word(v.address()) != o.defaults[v] }

func (o *OS) claimedByROM(v vector) bool {
	_, _, ok := o.extendedClaim(v)
	return ok && o.defaults[v] == v.extended()
}

// pass hands the registers on through a vector, as a routine's last act. A
// claimant is left for the run loop to continue with.
func (o *OS) pass(v vector) {
	if o.claimed(v) {
		o.jump(o.mem.Word(v.address()))
	} else {
		o.serveVector(v)
	}
}

// serveVector runs the default routine of a vector on the processor's registers.
func (o *OS) serveVector(v vector) {
	c := &o.CPU
	switch v {
	case userv:
		o.raise(errBadCommand)
	case cliv:
		o.interpret(o.xy())
	case bytev:
		o.osbyte()
	case wordv:
		o.osword()
	case wrchv:
		o.writeUnvectored(c.A)
		o.setA(c.A)
		o.setFlag(cpu.FlagC, o.ram[outputStreams]&streamSerial != 0)
		o.setFlag(cpu.FlagV, o.ram[outputStreams]&streamOnlyVDU1 != 0)
	case rdchv:
		key, got := o.readKey(never)
		o.setA(key)
		o.setFlag(cpu.FlagC, got != gotKey)
	case filev:
		o.osfile()
	case argsv:
		o.osargs()
	case bgetv:
		o.osbget()
	case bputv:
		o.osbput()
	case gbpbv:
		o.osgbpb()
	case findv:
		o.osfind()
	case fscv:
		o.controlFiling()
	case vduv:
		o.extendVDU()
	case keyv:
		o.scanKeyboard()
	case insv:
		o.serveInsert()
	case remv:
		o.serveRemove()
	case cnpv:
		o.serveCountOrPurge()
	}
}

// registers are the arguments or results of a call.
type registers struct{ a, x, y, p byte }

func pointing(a byte, addr uint16) registers {
	return registers{a: a, x: byte(addr), y: byte(addr >> 8)}
}

func (r registers) carry() bool { return r.p&cpu.FlagC != 0 }

// call goes through a vector on behalf of Go code and returns the results,
// leaving the processor as it found it.
func (o *OS) call(v vector, in registers) registers {
	c := &o.CPU
	saved, pc := o.registers(), c.PC
	c.A, c.X, c.Y, c.P, c.PC = in.a, in.x, in.y, in.p|c.P&cpu.FlagI, returnToGo
	o.pass(v)
	o.finishCall()
	out := o.registers()
	o.setRegisters(saved)
	c.PC = pc
	return out
}

// callThrough is call for a routine that returns the vector's X, Y and C as its own.
func (o *OS) callThrough(v vector, in registers) {
	out := o.call(v, in)
	o.CPU.X, o.CPU.Y = out.x, out.y
	o.setFlag(cpu.FlagC, out.carry())
}

func (o *OS) registers() registers { return registers{o.CPU.A, o.CPU.X, o.CPU.Y, o.CPU.P} }

func (o *OS) setRegisters(r registers) { o.CPU.A, o.CPU.X, o.CPU.Y, o.CPU.P = r.a, r.x, r.y, r.p }

func (o *OS) xy() uint16 { return uint16(o.CPU.X) | uint16(o.CPU.Y)<<8 }

func (o *OS) setXY(v uint16) { o.CPU.X, o.CPU.Y = byte(v), byte(v>>8) }

// setA loads the accumulator and, as LDA does, the N and Z flags.
func (o *OS) setA(b byte) {
	o.CPU.A = b
	o.setFlag(cpu.FlagZ, b == 0)
	o.setFlag(cpu.FlagN, b >= 0x80)
}

func (o *OS) flag(mask byte) bool { return o.CPU.P&mask != 0 }

func (o *OS) setFlag(mask byte, on bool) { o.CPU.P = o.CPU.P&^mask | when(on, mask) }

// when returns b if the condition holds, and otherwise zero.
func when(condition bool, b byte) byte {
	if condition {
		return b
	}
	return 0
}
