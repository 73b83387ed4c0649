package mos

import (
	"math/bits"

	"github.com/beebasic/beebasic/assembler/cpu"
)

// The OSBYTE calls lie in three ranges.
const (
	lastLowCall, firstHighCall, lastHighCall = 21, 117, 160
	firstVariable                            = 166
)

// The fields of the serial ULA's register.
const transmitRate, receiveRate, motorOn = 0x07, 0x38, 0x80

// unclaimed is left in X by a call that no paged ROM has answered.
const unclaimed = 0xFF

// clearsCarry marks the calls that leave C clear though it means nothing. The
// others leave it set, and USR shows it.
var clearsCarry = [256]bool{3: true, 4: true, 7: true, 8: true, 9: true, 21: true, 124: true, 126: true, 135: true}

// Byte is OSBYTE.
func (o *OS) Byte(a, x, y byte) (newX, newY byte, carry bool) {
	r := o.call(bytev, registers{a: a, x: x, y: y})
	return r.x, r.y, r.carry()
}

// startCall does what OSBYTE and OSWORD share.
func (o *OS) startCall() {
	o.Fuel -= callCycles
	o.ram[lastCallA], o.ram[lastCallA+1], o.ram[lastCallA+2] = o.CPU.A, o.CPU.X, o.CPU.Y
}

// osbyte is the default routine of BYTEV. It sets V if it does not know the call.
func (o *OS) osbyte() {
	c := &o.CPU
	o.startCall()
	a, known := c.A, true
	o.setFlag(cpu.FlagC, !clearsCarry[a])
	switch {
	case a <= lastLowCall:
		c.Y, o.ram[lastCallA+2] = 0, 0
		o.lowCall(a, c.X)
	case a >= firstHighCall && a <= lastHighCall:
		o.highCall(a, c.X, c.Y)
	case a >= firstVariable:
		o.changeVariable(variables+uint16(a), c.X, c.Y)
	case a == 163 && o.graphicsByte(c.X, c.Y):
	default:
		known, c.X, c.Y = false, unclaimed, when(a > lastHighCall, c.Y)
		o.setFlag(cpu.FlagC, false)
	}
	if a != 142 { // which has left for the language
		o.setA(a)
	}
	o.setFlag(cpu.FlagV, !known)
}

// changeVariable sets a variable to (old AND y) EOR x. It returns the old value
// in X and the next variable in Y.
func (o *OS) changeVariable(addr uint16, x, y byte) {
	o.setXY(o.mem.Word(addr))
	o.ram[addr] = o.ram[addr]&y ^ x
}

// setSerialULA changes the copy of the register that sets the baud rates and
// the cassette motor, and returns its old value in X and Y.
func (o *OS) setSerialULA(value, mask byte) {
	old := o.ram[serialULA]
	o.ram[serialULA], o.CPU.X, o.CPU.Y = old&^mask|value&mask, old, old
}

// baudBits is the serial ULA's code for a rate of OSBYTE 7 and 8. It counts
// down from the fastest, with its bits in reverse order.
func baudBits(rate byte) byte {
	const standard, fastest = 7, 8
	if rate == 0 {
		rate = standard
	}
	return bits.Reverse8(fastest-rate) >> 5
}

// settings holds the variable that each of the simplest calls sets.
var settings = [lastLowCall + 1]uint16{
	1: userFlag, 3: outputStreams, 4: cursorKeys, 5: printerType, 6: printerIgnores,
	9: flashMark, 10: flashSpace, 11: repeatDelay, 12: repeatPeriod, 16: adcChannels,
}

func (o *OS) lowCall(a, x byte) {
	c := &o.CPU
	switch a {
	case 0:
		if x == 0 {
			o.raise(errVersion)
		}
		c.X = 1
	case 2:
		c.X, o.ram[inputSource] = o.ram[inputSource], x&1
	case 7:
		o.setSerialULA(baudBits(x)<<3, receiveRate)
	case 8:
		o.setSerialULA(baudBits(x), transmitRate)
	case 12:
		if x == 0 {
			o.ram[repeatDelay], x = startingVariables[repeatDelay-variables], startingVariables[repeatPeriod-variables]
		}
	case 13, 14:
		c.X = o.enableEvent(x, when(a == 14, a))
		c.Y = c.X
		o.setFlag(cpu.FlagC, x >= eventCount)
	case 15:
		if x == 0 {
			o.flushAllBuffers()
		} else {
			o.flushBuffer(o.ram[inputSource])
		}
	case 18:
		o.resetSoftKeys()
	case 19:
		o.waitUntil(next(o.now(), frame))
	case 20:
		o.explodeFont(x)
	case 21:
		o.flushBuffer(x)
	}
	if variable := settings[a]; variable != 0 {
		o.changeVariable(variable, x, 0)
	}
}

func (o *OS) highCall(a, x, y byte) {
	c := &o.CPU
	through := func(v vector, in registers) {
		out := o.call(v, in)
		c.X, c.Y = out.x, out.y
		o.setFlag(cpu.FlagC, out.carry())
	}
	switch a {
	case 117:
		c.X = o.ram[vduStatus]
	case 118:
		c.X = o.call(keyv, registers{}).a
		o.setFlag(cpu.FlagC, c.X&cpu.FlagN != 0 || o.escaped())
	case 119:
		o.closeStream(execHandle)
		o.closeStream(spoolHandle)
	case 120:
		o.ram[keysPressed], o.ram[keysPressed+1] = y, x
	case 121:
		through(keyv, registers{a, x, y, cpu.FlagC})
	case 122:
		through(keyv, registers{a, 16, y, cpu.FlagC})
	case 124, 125:
		o.setEscape(a == 125)
	case 126:
		c.X = when(o.acknowledgeEscape(), 0xFF)
	case 127:
		through(fscv, registers{a: fscEOF, x: x, y: y})
	case 128:
		o.adval(x)
	case 129:
		o.inkey(x, y)
	case 130:
		o.setXY(0xFFFF)
	case 131:
		c.X, c.Y = 0, o.ram[currentOSHWM]
	case 132, 133, 134, 135, 160:
		o.askScreen(a, x)
	case 136:
		through(userv, registers{x: x, y: y})
	case 137:
		o.setSerialULA(when(x&1 != 0, motorOn), motorOn)
	case 138:
		o.setFlag(cpu.FlagC, !o.insert(x, y))
	case 139:
		through(fscv, registers{a: fscOption, x: x, y: y})
	case 142:
		o.enterLanguage()
	case 143:
		c.X = unclaimed
	case 144:
		o.setXY(o.mem.Word(tvSettings))
		o.ram[tvSettings], o.ram[tvSettings+1] = x, y&1
	case 145:
		o.takePressedKeys()
		through(remv, registers{x: x, y: y})
	case 146, 148, 150:
		c.Y = o.mem.Peek(fred + uint16(a-146)<<7 + uint16(x))
	case 147, 149, 151:
		o.mem.Poke(fred+uint16(a-147)<<7+uint16(x), y)
	case 152:
		o.takePressedKeys()
		through(remv, registers{x: x, y: y, p: cpu.FlagV})
	case 153:
		o.setFlag(cpu.FlagC, !o.insertKey(x, y))
	case 154:
		o.ram[ulaControl] = x
		o.mem.Poke(videoULA, x)
	case 155:
		o.ram[ulaPalette] = x ^ 7
		o.mem.Poke(videoULA+1, x^7)
	}
}

// adval is OSBYTE 128. No joystick is plugged in.
func (o *OS) adval(x byte) {
	const adcChannelCount = 4
	switch buffer := ^x; {
	case x >= 0x80:
		o.takePressedKeys()
		o.advanceSound()
		r := o.call(cnpv, registers{x: buffer, p: when(buffer >= firstOutputBuffer, cpu.FlagC)})
		o.CPU.X, o.CPU.Y = r.x, r.y
	case x <= adcChannelCount:
		o.setXY(0)
	default:
		o.setXY(0xFFFF)
	}
}

// inkey is OSBYTE 129.
func (o *OS) inkey(x, y byte) {
	c := &o.CPU
	if y >= 0x80 {
		down := o.call(keyv, registers{x: x ^ 0x7F, p: cpu.FlagC}).a >= 0x80
		c.X, c.Y = when(down, 0xFF), when(down, 0xFF)
		o.setFlag(cpu.FlagC, down)
		return
	}
	key, got := o.readKey((o.now()/tick + cycles(o.xy())) * tick)
	switch got {
	case gotKey:
		c.X, c.Y = key, 0
	case gotEscape:
		c.Y = escapeKey
	case timedOut:
		c.Y = 0xFF
	}
	o.setFlag(cpu.FlagC, got != gotKey)
}
