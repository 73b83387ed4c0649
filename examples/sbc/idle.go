package main

import "bytes"

// registers are the processor's, at the start of an instruction.
type registers struct {
	pc            uint16
	a, x, y, s, p byte
}

// An idleDetector tells when a computer can do nothing more without a character.
type idleDetector struct {
	polls, hurried int   // since the last character in or out; and in quick succession
	lastStep       int64 // of the last poll
	registers      registers
	memory         []byte
}

func (d *idleDetector) reset() { d.polls, d.hurried = 0, 0 }

// isIdle is called for each poll. It is true if the computer is in a state that
// it has been in before, or has long been in a loop too short to do any work,
// such as one that counts until a key comes.
func (d *idleDetector) isIdle(now registers, memory []byte, step int64) bool {
	const shortLoop, manyTurns = 20, 1000
	if d.hurried++; step-d.lastStep > shortLoop {
		d.hurried = 0
	}
	repeated := d.polls > 0 && now == d.registers && bytes.Equal(memory, d.memory)
	// Saving the state at each power of two finds a cycle of any length.
	if d.polls++; d.polls&(d.polls-1) == 0 {
		d.registers, d.memory = now, append(d.memory[:0], memory...)
	}
	d.lastStep = step
	return repeated || d.hurried > manyTurns
}
