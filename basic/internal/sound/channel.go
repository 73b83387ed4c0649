package sound

// A field is the address of four bytes, one for each channel.
type field int

const (
	flushed  field = 0x2D3 // bit 7 is set from a flush until the channel is next served
	queueOut field = 0x2DC
	queueIn  field = 0x2E5

	active       field = 0x804
	level        field = 0x808 // from silent to loudest
	phase        field = 0x80C // of the amplitude envelope
	basePitch    field = 0x810
	section      field = 0x814 // of the pitch envelope
	sectionSteps field = 0x818
	duration     field = 0x81C // in beats
	beatTicks    field = 0x820
	envelope     field = 0x824 // an offset from envelopes, or noEnvelope
	stepTicks    field = 0x828
	waiting      field = 0x82C // for other channels
	lastPitch    field = 0x830
	pitchOffset  field = 0x834
)

// Synchronisation is shared by the channels.
const (
	syncAwaited = 0x838 // how many more channels must arrive, or noSync
	syncReady   = 0x83B // set for the tick in which the waiting channels start
	noSync      = 0xFF
)

// The first byte of a queued note.
const (
	syncMask       = 0x03
	holdBit        = 0x04
	amplitudeShift = 3    // the amplitude or envelope number, less one
	amplitudeBit   = 0x80 // an amplitude, not an envelope
)

const (
	ticksPerBeat = 5
	forEver      = 0xFF // as a duration
)

// A level is a signed byte, of which the chip gets bits 3 to 6.
const (
	silent  = -64
	loudest = 63
)

type channel struct {
	*System
	number int
}

func (c channel) at(f field) *byte    { return &c.ram[int(f)+c.number] }
func (c channel) get(f field) byte    { return *c.at(f) }
func (c channel) set(f field, b byte) { *c.at(f) = b }

// decrement counts a field down and reports whether it has reached zero.
func (c channel) decrement(f field) bool {
	*c.at(f)--
	return c.get(f) == 0
}

// voice is the chip's number for the channel.
func (c channel) voice() byte { return byte(noiseVoice - c.number) }

func (c channel) flush() {
	c.stop()
	c.purge()
}

// purge empties the queue, and has the next tick end the note that is playing.
func (c channel) purge() {
	c.set(flushed, 0x80)
	c.set(queueIn, c.get(queueOut))
}

func (c channel) stop() {
	c.silence()
	c.set(duration, 0)
	c.set(active, 0)
	c.abandonSync()
	c.writePitch(0)
}

func (c channel) abandonSync() {
	clear(c.ram[waiting:][:Channels])
	c.ram[syncAwaited] = noSync
}

// countDown spends a tick of the note's duration.
func (c channel) countDown() {
	if c.get(flushed) >= 0x80 || c.get(duration) == 0 {
		c.nextNote()
	}
	switch c.get(duration) {
	case 0:
		c.nextNote()
	case forEver:
	default:
		if c.decrement(beatTicks) {
			c.set(beatTicks, ticksPerBeat)
			if c.decrement(duration) {
				c.nextNote()
			}
		}
	}
}

// nextNote releases the note that has ended, and starts another if one is ready.
func (c channel) nextNote() {
	if c.get(phase) != finished {
		c.set(phase, release)
	}
	if c.get(flushed) != 0 {
		c.set(flushed, 0)
		c.set(duration, 0)
		c.abandonSync()
	}
	switch others := c.peek() & syncMask; {
	case c.get(waiting) != 0:
		if c.ram[syncReady] != 0 {
			c.set(waiting, 0)
			c.start()
			return
		}
	case c.empty():
		if c.get(phase) == finished {
			c.set(active, 0)
		}
	case others == 0:
		c.start()
		return
	default:
		c.await(others)
	}
	c.rest()
}

// await joins the channels that are waiting to start together.
func (c channel) await(others byte) {
	awaited := &c.ram[syncAwaited]
	if *awaited == 0 {
		return // the last chord is complete, and starts on the next tick
	}
	c.set(waiting, 1)
	if *awaited >= 0x80 {
		*awaited = others
	} else {
		*awaited--
	}
}

func (c channel) start() {
	control, pitch, beats := c.take(), c.take(), c.take()
	c.set(duration, beats)
	if control&holdBit != 0 {
		c.rest()
		return
	}
	amplitude := control &^ (holdBit | syncMask)
	if control&amplitudeBit == 0 {
		c.set(envelope, amplitude<<1)
	} else {
		c.set(envelope, noEnvelope)
		c.setLevel(int8(^amplitude&0x7F) + silent)
	}
	c.set(beatTicks, ticksPerBeat)
	c.set(stepTicks, 1)
	c.set(phase, attack)
	c.set(section, beforeSections)
	c.set(sectionSteps, 0)
	c.set(pitchOffset, 0)
	c.set(basePitch, pitch)
	c.setPitch(pitch)
}

// rest ends a plain note, but lets an envelope's release go on.
func (c channel) rest() {
	if c.get(envelope) == noEnvelope {
		c.silence()
	}
}

func (c channel) silence() {
	c.set(phase, finished)
	c.setLevel(silent)
}

func (c channel) setLevel(to int8) {
	c.set(level, byte(to))
	if c.ram[muted] != 0 {
		to = silent
	}
	attenuation := ^byte(to-silent) >> 3 & 0x0F
	c.WriteChip(latchBit | c.voice()<<voiceShift | volumeBit | attenuation)
}

func (c channel) setPitch(pitch byte) {
	if pitch != c.get(lastPitch) {
		c.writePitch(pitch)
	}
}

func (c channel) writePitch(pitch byte) {
	c.set(lastPitch, pitch)
	latch := latchBit | c.voice()<<voiceShift
	if c.voice() == noiseVoice {
		c.WriteChip(latch | pitch&0x0F)
		return
	}
	// Each channel is a little flatter than the last, so that unisons do not cancel.
	n := divider(pitch) + uint16(c.number-1)
	c.WriteChip(latch | byte(n)&0x0F)
	c.WriteChip(byte(n >> 4))
}

// lowestOctave has the divider for each semitone from B, and what each quarter
// of a semitone takes from it.
var lowestOctave = [12]struct{ divider, quarter uint16 }{
	{1008, 14}, {951, 13}, {898, 12}, {847, 12}, {800, 11}, {755, 10},
	{712, 10}, {672, 9}, {635, 9}, {599, 8}, {565, 8}, {534, 7},
}

func divider(pitch byte) uint16 {
	semitone := lowestOctave[pitch/4%12]
	return (semitone.divider - uint16(pitch%4)*semitone.quarter) >> (pitch / 48)
}
