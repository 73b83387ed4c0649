package mos

import (
	"testing"
	"time"
)

func TestMachineCodeWaitsForTheFrameFlag(t *testing.T) {
	m := newMachine(Host{MaxCycles: 10 * second})
	m.put(code,
		0x78,     // SEI
		0xA2, 50, // LDX #50
		0xA9, 0x02, // LDA #2
		0x8D, 0x4D, 0xFE, // STA &FE4D
		0x2C, 0x4D, 0xFE, // BIT &FE4D
		0xF0, 0xFB, // BEQ to the BIT
		0xCA,       // DEX
		0xD0, 0xF5, // BNE to the STA
		0x58, 0x60, // CLI:RTS
	)
	m.must(t, func() {
		m.Call(code) // the first wait may be long
		start := m.Now()
		m.Call(code)
		expect(t, "the time for 50 frames", (m.Now() - start).Round(time.Millisecond), time.Second)
	})
}

func TestKeysAreReadThroughPortA(t *testing.T) {
	const space, number, portA, portB, enableKeyboard = -99, 98, 0xFE4F, 0xFE40, 3
	m := newMachine(Host{})
	m.mem.Poke(portB, enableKeyboard)
	m.mem.Poke(portA, number)
	expect(t, "a key that is up", m.mem.Peek(portA), number)
	m.Hold(space, true)
	expect(t, "a key that is down", m.mem.Peek(portA), number|0x80)
}
