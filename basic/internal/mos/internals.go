package mos

import (
	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/board"
	"github.com/beebasic/beebasic/vdu"
)

// Acorn documented none of the addresses here, but published programs call them.

// The VDU driver's variables that they use.
const (
	cursorCell    = 0xD8
	cursorAddress = 0x34A
	screenPages   = 0x354
)

// The routine that clears the screen is a store to each of its pages, and may be entered at any.
const firstClear, lastClear, firstClearedPage = 0xCC02, 0xCCEF, 0x30

// writeClearTable says where that routine is entered for each size of screen.
func (o *OS) writeClearTable() {
	const table = 0xC454
	for i, mode := range [...]byte{0, 3, 4, 6, 7} {
		o.ram[table+i] = byte(firstClear + 3*(vdu.ScreenStart(mode)>>8-firstClearedPage))
	}
}

// vduRoutines are those of the control codes that have no parameters.
var vduRoutines = [32]uint16{
	4: 0xC5AD, 5: 0xC5B9, 7: 0xE86F, 8: 0xC5C5, 9: 0xC664, 10: 0xC6F0, 11: 0xC65B,
	12: 0xC759, 13: 0xC7AF, 16: 0xC7C0, 20: 0xC839, 26: 0xC9BD, 30: 0xC779,
}

// internalRoutineAt is routineAt for the undocumented addresses.
func internalRoutineAt(addr uint16) func(*OS) {
	switch addr {
	case 0xC4C0:
		return routineAt(vduchr)
	case 0xC5A8:
		return func(o *OS) { o.ram[vduStatus] &= o.CPU.A }
	case 0xC95E:
		return func(o *OS) { o.drawAll(programCode, 0, o.CPU.Y, o.CPU.A, 0, 0, 0, 0, 0, 0) }
	case 0xC9F6:
		return (*OS).placeCursor
	case 0xCA2B:
		return func(o *OS) { o.setControllerPair(o.CPU.Y, o.CPU.A, o.CPU.X) }
	case 0xCB1D:
		return (*OS).startScreen
	case 0xCB33:
		return func(o *OS) { o.drawAll(modeCode, o.CPU.A) }
	case 0xCD07:
		return func(o *OS) { o.explodeFont(o.CPU.X) }
	case 0xE9B6:
		return (*OS).awaitFrame
	case 0xE9F8:
		return func(o *OS) { o.mem.Poke(board.SystemVIA, o.CPU.A) }
	case 0xEA00:
		return func(o *OS) { o.setVideoControl(o.CPU.A) }
	case 0xEA11:
		return func(o *OS) { o.setPaletteEntry(o.CPU.A) }
	case 0xEB21:
		return func(o *OS) { wiring{o}.WriteSound(o.CPU.A) }
	case 0xF02A:
		return (*OS).testKey
	}
	if addr >= firstClear && addr <= lastClear && (addr-firstClear)%3 == 0 {
		return func(o *OS) { o.clearPages(firstClearedPage + byte((addr-firstClear)/3)) }
	}
	for code, routine := range vduRoutines {
		if addr == routine {
			return func(o *OS) { o.draw(byte(code)) }
		}
	}
	return nil
}

const modeCode = 22

func (o *OS) drawAll(codes ...byte) {
	for _, b := range codes {
		o.draw(b)
	}
}

// startScreen resets the VDU driver, in mode A.
func (o *OS) startScreen() {
	o.VDU.Reset()
	o.drawAll(modeCode, o.CPU.A)
}

// placeCursor puts the text cursor at the address in X and A. N says that it has run off the screen.
func (o *OS) placeCursor() {
	const cursorRegister, teletext, teletextBias = 14, 7, 0x5400
	addr := uint16(o.CPU.A)<<8 | uint16(o.CPU.X)
	o.mem.SetWord(cursorAddress, addr)
	if o.mem.SetWord(cursorCell, addr); o.flag(cpu.FlagN) {
		o.ram[cursorCell+1] -= o.ram[screenPages]
	}
	if o.ram[screenMode] == teletext {
		addr -= teletextBias
	} else {
		addr /= 8
	}
	o.setControllerPair(cursorRegister, byte(addr>>8), byte(addr))
	o.CPU.A, o.CPU.X, o.CPU.Y = byte(addr>>8), byte(addr), cursorRegister+1
}

func (o *OS) setControllerPair(register, high, low byte) {
	for i, b := range [...]byte{register, high, register + 1, low} {
		o.mem.Poke(board.Controller+uint16(i%2), b)
	}
}

// clearPages fills memory with A from a page to the top of the screen, leaving
// out the first X bytes of each page.
func (o *OS) clearPages(first byte) {
	const storeCycles = 5
	c := &o.CPU
	for addr := uint16(first) << 8; addr < ModelBROM; addr++ {
		if byte(addr) >= c.X {
			o.mem.Poke(addr, c.A)
			o.Fuel -= storeCycles
		}
	}
	c.X = 0
}

// testKey sets the top bit of X, and N, if that key is down.
func (o *OS) testKey() {
	c, a := &o.CPU, o.CPU.A
	c.X = c.X%keyIsDown | when(o.Board.Keys.Test(c.X%keyIsDown), keyIsDown)
	o.setA(c.X)
	c.A, c.Y = a, 0x7F
}
