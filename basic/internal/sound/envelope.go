package sound

const (
	envelopes    = 0x8C0
	envelopeSize = 16
	noEnvelope   = 0xFF
)

// Where an envelope keeps its parameters.
const (
	stepLength   = 0
	pitchChanges = 1  // one for each section
	pitchSteps   = 4  // one for each section
	levelChanges = 7  // one for each phase
	levelTargets = 11 // one for each phase; those of sustain and release are zero

	noRepeatBit = 0x80 // in stepLength
)

// The phases of the amplitude envelope. Decay and sustain lie between the first two.
const (
	attack   = 0
	release  = 3
	finished = 4
)

// The sections of the pitch envelope count from 0.
const (
	beforeSections = 0xFF
	afterSections  = 3
)

func (c channel) parameter(first int, index byte) byte {
	return c.ram[envelopes+first+int(c.get(envelope)+index)]
}

// stepEnvelope spends a tick of the envelope's step.
func (c channel) stepEnvelope() {
	if c.get(stepTicks) != 0 && !c.decrement(stepTicks) || c.get(envelope) == noEnvelope {
		return
	}
	c.set(stepTicks, c.parameter(stepLength, 0)&^noRepeatBit)
	if c.get(phase) != finished {
		c.stepLevel()
	}
	if c.get(section) != afterSections {
		c.stepPitch()
	}
}

func (c channel) stepLevel() {
	change := int8(c.parameter(levelChanges, c.get(phase)))
	target := int8(c.parameter(levelTargets, c.get(phase))) - loudest
	from := int8(c.get(level))
	to := int8(min(max(int(from)+int(change), silent), loudest))

	// The sums wrap as the original's do: a change of 0 counts as falling, and -128 as rising.
	if (to-target < 0) == (change-1 < 0) {
		to = target
		*c.at(phase)++
	}
	c.set(level, byte(to))
	if to>>3 != from>>3 {
		c.setLevel(to)
	}
}

func (c channel) stepPitch() {
	if c.get(sectionSteps) == 0 && !c.nextSection() {
		return
	}
	*c.at(sectionSteps)--
	*c.at(pitchOffset) += c.parameter(pitchChanges, c.get(section))
	c.setPitch(c.get(basePitch) + c.get(pitchOffset))
}

// nextSection reports whether the new section has any steps.
func (c channel) nextSection() bool {
	*c.at(section)++
	if c.get(section) == afterSections {
		if c.parameter(stepLength, 0)&noRepeatBit != 0 {
			return false
		}
		c.set(section, 0)
		c.set(pitchOffset, 0)
	}
	c.set(sectionSteps, c.parameter(pitchSteps, c.get(section)))
	return c.get(sectionSteps) != 0
}
