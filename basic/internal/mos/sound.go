package mos

// maxTail bounds how long FinishSound lets notes play on.
const maxTail = 120 * second

// advanceSound brings the sound up to the present.
func (o *OS) advanceSound() {
	ticks := (o.now() - o.soundTime) / tick
	if ticks <= 0 {
		return
	}
	o.soundTime += ticks * tick
	if o.host.RealClock && o.host.Audio != nil {
		// A machine that was suspended does not play all that it missed.
		const maxBacklog = 10 * second
		ticks = min(ticks, maxBacklog/tick)
	}
	o.sound.Advance(int(ticks))
}

// skipSilence leaves out of the sound the time that has passed between runs.
func (o *OS) skipSilence() {
	if !o.sound.Busy() && o.host.RealClock {
		o.soundTime = o.now() / tick * tick
	}
}

// soundDue is when a listener next needs sound.
func (o *OS) soundDue() cycles {
	if o.host.Audio == nil {
		return never
	}
	return o.soundTime + frame
}

// FinishSound gives Host.Audio the rest of the notes that are playing or
// queued, up to two minutes of them, without waiting. Call it between runs.
func (o *OS) FinishSound() {
	ticks, _ := o.sound.Remaining()
	if o.host.MaxTime != 0 {
		ticks = min(ticks, int(min(o.timeLeft, maxTail)/tick))
	}
	o.sound.Advance(min(ticks, int(maxTail/tick)))
}

// Sounding reports whether any note is playing or queued.
func (o *OS) Sounding() bool { return o.sound.Busy() }

// AwaitSilence lets real time pass while the machine is Sounding.
func (o *OS) AwaitSilence() {
	for o.Sounding() {
		o.idle(o.now()+frame, true)
	}
}

// queueNote is OSWORD 7. It waits for room in the queue, or for Escape.
func (o *OS) queueNote(block [8]byte) {
	for o.advanceSound(); !o.sound.Sound(block) && !o.escaped(); {
		o.idle(o.soundTime+tick, false)
	}
}

func (o *OS) defineEnvelope(block [14]byte) {
	o.advanceSound()
	o.sound.Envelope(block)
}

func (o *OS) ringBell() {
	o.advanceSound()
	o.sound.Bell()
}

func (o *OS) silence(channel byte) {
	o.advanceSound()
	o.sound.Flush(int(channel))
}
