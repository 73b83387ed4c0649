package mos

import "github.com/beebasic/beebasic/assembler/cpu"

// The five-byte timers are stored high byte first. There are two copies of the
// clock, which take turns so that an interrupt never changes the one being read.
const (
	timers       = 0x28D // plus one of these, or the offset in clockSwitch
	intervalSlot = 15
	otherClock   = 5 ^ 10 // EOR this to turn one clock's offset into the other's
	timerPeriod  = 1 << 40
)

// liveVariables is the part of page 2 that interrupts change, or that asks for them.
type liveVariables struct{ *OS }

func (o liveVariables) Read(addr uint16) byte {
	o.catchUp()
	return o.ram[addr]
}

func (o liveVariables) Write(addr uint16, b byte) {
	if o.catchUp(); o.ram[addr] == b {
		return
	}
	o.ram[addr] = b
	timedEvent := addr >= eventsEnabled+eventConversion && addr <= eventsEnabled+eventTimer
	if addr < frameCounter || timedEvent || o.flag(cpu.FlagI) {
		o.wakeChips()
	}
}

// catchUp does to the variables what the interrupts of sleeping chips would have done.
func (o *OS) catchUp() {
	if o.awake || o.inEvent {
		return
	}
	now := o.now()
	if ticks := now/tick - o.counted/tick; ticks > 0 {
		o.countFrames(now/frame - o.counted/frame)
		o.countTicks(ticks)
		o.countConversions(ticks)
	}
	o.counted = now
}

// countTicks moves the clock and the timers on, and reports whether the
// interval timer has passed zero.
func (o *OS) countTicks(n cycles) (expired bool) {
	t := o.timer(o.ram[clockSwitch]) + n
	o.ram[clockSwitch] ^= when(n%2 != 0, otherClock)
	o.setTimer(o.ram[clockSwitch]^otherClock, t-1)
	o.setTimer(o.ram[clockSwitch], t)
	o.mem.SetWord(countdown, uint16(max(cycles(o.mem.Word(countdown))-n, 0)))
	interval := o.timer(intervalSlot) + n
	o.setTimer(intervalSlot, interval)
	return interval >= timerPeriod
}

func (o *OS) timer(slot byte) (t int64) {
	for _, b := range o.ram[timers+uint16(slot):][:5] {
		t = t<<8 | int64(b)
	}
	return t
}

func (o *OS) setTimer(slot byte, t int64) {
	*(*[5]byte)(o.ram[timers+uint16(slot):]) = [5]byte{byte(t >> 32), byte(t >> 24), byte(t >> 16), byte(t >> 8), byte(t)}
}

// countFrames moves the frame counter on, and flashes the colours.
func (o *OS) countFrames(n cycles) {
	const flashBit = 1
	o.ram[frameCounter] -= byte(n)
	left := cycles(o.ram[flashCounter])
	if mark, space := cycles(o.ram[flashMark]), cycles(o.ram[flashSpace]); n > left+mark+space && mark*space != 0 {
		n = left + (n-left)%(mark+space)
	}
	for left != 0 && n >= left {
		n, left = n-left, cycles(o.ram[flashSpace+uint16(o.ram[ulaControl]&flashBit)])
		if o.ram[ulaControl] ^= flashBit; o.awake {
			o.writeVideo(videoULA, o.ram[ulaControl])
		}
	}
	o.ram[flashCounter] = byte(max(left-n, 0))
}

// awaitFrame is OSBYTE 19.
func (o *OS) awaitFrame() {
	if !o.awake {
		o.waitUntil(o.nextSync(o.now()))
		return
	}
	o.Poll()
	for before := o.ram[frameCounter]; o.ram[frameCounter] == before && !o.escaped(); {
		o.idle(o.now()+frame, false)
	}
}
