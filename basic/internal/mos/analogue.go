package mos

import (
	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/board"
	"github.com/beebasic/beebasic/basic/internal/via"
)

// The operating system numbers the analogue channels from 1, and converts them
// in turn from the highest.

// startConversion starts the converter on a channel, and returns which.
func (o *OS) startConversion(channel byte) byte {
	channel = min(channel, board.Channels)
	o.ram[adcChannel] = channel
	o.Board.Converter.Write(board.Converter, (o.ram[adcPrecision]-1)&board.Precise+channel-1)
	return channel
}

// serveConversion is the converter's interrupt.
func (o *OS) serveConversion() {
	o.Fuel -= conversionCycles
	if channel := o.ram[adcChannel]; channel != 0 {
		chip := &o.Board.Converter
		o.storeReading(channel, uint16(chip.Read(board.Converter+1))<<8|uint16(chip.Read(board.Converter+2)))
		o.ram[adcLatest] = channel
		o.event(eventConversion, channel, channel)
		o.startConversion(o.channelAfter(channel))
	}
	o.Board.System.Write(via.Flags, via.CB1)
}

func (o *OS) channelAfter(channel byte) byte {
	if channel == 1 {
		return min(o.ram[adcChannels], board.Channels)
	}
	return channel - 1
}

func (o *OS) storeReading(channel byte, level uint16) {
	o.ram[adcLow+uint16(channel)], o.ram[adcHigh+uint16(channel)] = byte(level), byte(level>>8)
}

// countConversions does what n of the converter's interrupts would have done.
func (o *OS) countConversions(n cycles) {
	const wholeRounds = 12 // however many channels there are
	if n > 2*wholeRounds {
		n = wholeRounds + n%wholeRounds
	}
	for ; n > 0 && o.ram[adcChannel] != 0; n-- {
		o.ram[adcLatest], o.ram[adcChannel] = o.ram[adcChannel], o.channelAfter(o.ram[adcChannel])
	}
	o.readAnalogueInputs()
}

// readAnalogueInputs reads the channels in use at once, as they are while the chips sleep.
func (o *OS) readAnalogueInputs() {
	for channel := range min(o.ram[adcChannels], board.Channels) {
		o.storeReading(channel+1, o.Board.Analogue(channel))
	}
}

// forceConversion is OSBYTE 17. It returns the channel.
func (o *OS) forceConversion(channel byte) byte {
	o.catchUp()
	o.ram[adcLatest], o.CPU.Y = 0, o.ram[adcPrecision]-1
	o.chipTime()
	return o.startConversion(channel)
}

// adval is OSBYTE 128.
func (o *OS) adval(x byte) {
	c := &o.CPU
	switch buffer := ^x; {
	case x >= 0x80:
		o.takePressedKeys()
		o.advanceSound()
		o.callThrough(cnpv, registers{x: buffer, y: c.Y, p: when(buffer >= firstOutputBuffer, cpu.FlagC)})
	case x == 0:
		o.catchUp()
		c.X, c.Y, o.ram[adcLatest] = o.Board.Buttons(), o.ram[adcLatest], 0
	case x <= board.Channels:
		if !o.awake {
			o.readAnalogueInputs()
		}
		c.X, c.Y = o.ram[adcLow+uint16(x)], o.ram[adcHigh+uint16(x)]
		o.setFlag(cpu.FlagC, false)
	default:
		o.setXY(0xFFFF)
	}
}
