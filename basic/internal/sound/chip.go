package sound

// SampleRate is the number of samples in a second of sound.
const SampleRate = 44100

const samplesPerTick = SampleRate / 100

// Time is counted in units that divide both a sample and a count of the chip's
// 250 kHz clock.
const (
	unitsPerSample = 2500
	unitsPerCount  = samplesPerTick
)

// The first byte of a write chooses a register and holds its low four bits.
const (
	latchBit   = 0x80
	voiceShift = 5
	volumeBit  = 0x10
)

const (
	noiseVoice  = 3 // the other voices are tones
	quietest    = 15
	whiteBit    = 0x04 // in the noise control
	followsTone = 0x03 // in the noise control: the rate is that of the last tone
	noiseBits   = 15
	noiseSeed   = 1 << (noiseBits - 1)
)

// amplitudes falls by 2 dB a step, from a quarter of the range of a sample.
var amplitudes = [quietest + 1]int{8191, 6506, 5168, 4105, 3261, 2590, 2057, 1634, 1298, 1031, 819, 651, 517, 411, 326, 0}

type voice struct {
	divider     uint16 // for noise, the control bits
	attenuation byte
	high        bool
	wait        int // units until the output can next change
}

// A chip is an SN76489 clocked at 4 MHz, and the capacitor after it.
type chip struct {
	voices  [Channels]voice
	latch   byte
	noise   uint16
	charge  int // the mean output, scaled by 1<<chargeShift
	samples []int16
}

func (c *chip) audible(voice byte) bool { return c.voices[voice].attenuation != quietest }

func (c *chip) write(b byte) {
	if b&latchBit != 0 {
		c.latch = b
	}
	number := c.latch >> voiceShift & 3
	switch v := &c.voices[number]; {
	case c.latch&volumeBit != 0:
		v.attenuation = b & 0x0F
	case number == noiseVoice:
		v.divider, c.noise = uint16(b&(whiteBit|followsTone)), noiseSeed
	case b&latchBit != 0:
		v.divider = v.divider&^0x0F | uint16(b&0x0F)
	default:
		v.divider = v.divider&0x0F | uint16(b&0x3F)<<4
	}
}

// The capacitor is a high-pass filter at about 27 Hz.
const (
	chargeShift = 15
	leakShift   = 8
)

// render returns the next centisecond of sound.
func (c *chip) render() []int16 {
	var mix [samplesPerTick]int
	for number := range byte(Channels) {
		if c.audible(number) {
			c.play(number, &mix)
		}
	}
	c.samples = c.samples[:0]
	for _, sum := range mix {
		sample := sum / unitsPerSample
		c.samples = append(c.samples, int16(sample-c.charge>>chargeShift))
		c.charge += (sample<<chargeShift - c.charge) >> leakShift
	}
	return c.samples
}

// play adds the area under a voice's wave to each sample, which keeps most of
// the aliasing out of high notes.
func (c *chip) play(number byte, mix *[samplesPerTick]int) {
	v := &c.voices[number]
	interval := c.interval(number) * unitsPerCount
	for i := range mix {
		for left := unitsPerSample; left > 0; {
			if v.wait == 0 {
				v.wait, v.high = interval, !v.high
				if number == noiseVoice {
					v.high = c.shiftNoise()
				}
			}
			span := min(left, v.wait)
			if v.high {
				mix[i] += span * amplitudes[v.attenuation]
			}
			left, v.wait = left-span, v.wait-span
		}
	}
}

// interval is the number of counts between a tone's edges, or the noise's shifts.
func (c *chip) interval(number byte) int {
	n := int(c.voices[number].divider)
	switch {
	case number != noiseVoice:
		return (n-1)&1023 + 1
	case n&followsTone == followsTone:
		return 2 * c.interval(noiseVoice-1)
	}
	return 32 << (n & followsTone)
}

func (c *chip) shiftNoise() bool {
	feedback := c.noise
	if c.voices[noiseVoice].divider&whiteBit != 0 {
		feedback ^= c.noise >> 1
	}
	c.noise = c.noise>>1 | feedback&1<<(noiseBits-1)
	return c.noise&1 != 0
}
