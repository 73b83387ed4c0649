package mos

import (
	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/board"
	"github.com/beebasic/beebasic/basic/internal/via"
)

// The kinds of reset, as OSBYTE 253 gives them.
const (
	softReset = iota
	powerOn
	hardReset
)

// PressBreak presses the BREAK key. It is safe from any goroutine.
func (o *OS) PressBreak() { o.tell(func(k *keyboard) { k.reset = true }) }

// restart is a jump through the reset vector. Having disabled the system VIA's
// interrupts, a program can pass that off as switching on.
func (o *OS) restart() {
	o.reset(o.Board.System.Read(via.Enables) == via.Any)
}

// breakNow abandons whatever is running, for the BREAK key. It does not return.
func (o *OS) breakNow() {
	o.reset(false)
	o.RunUntil(func(uint16) bool { return false })
}

// reset starts the operating system afresh, and leaves the processor on its way
// to the language. CTRL makes it a hard reset, and SHIFT boots the disc.
func (o *OS) reset(asPowerOn bool) {
	const clearsMemory, bootsAlone = 1, 0x08
	kind := byte(softReset)
	if asPowerOn {
		kind = powerOn
	} else if o.Board.Keys.Down(board.ControlKey) {
		kind = hardReset
	}
	if kind == powerOn || o.ram[escapeDisabled]>>1 == clearsMemory {
		const firstCleared = 0x400
		o.mem.PokeBytes(firstCleared, make([]byte, o.mem.ROMStart()-firstCleared))
		o.resetSoftKeys()
	}
	o.CPU.S, o.CPU.P = 0xFF, 0
	o.closeStream(spoolHandle)
	o.closeStream(execHandle)
	o.advanceSound()
	o.resetChips()
	o.resetWorkspace(kind)
	o.resetVectors()
	o.sound.Reset()
	o.typeAhead, o.runaway = nil, runaway{}
	o.selectROM(BASICSocket)
	o.VDU.Reset()
	o.Write([]byte{22, o.ram[startOptions] & 7})

	o.intercept(false)
	o.unstarted = o.hasOthers
	o.startROMs()
	o.Write([]byte("\n\rBBC Computer"))
	if kind != softReset {
		o.Write([]byte(" 32K\a"))
	}
	if o.Write([]byte("\n\r\n\r")); o.bootedDisc {
		o.Write([]byte("Acorn DFS\n\r\n\r"))
	}
	o.intercept(true)
	if o.shiftDown() == (o.ram[startOptions]&bootsAlone != 0) {
		o.Boot()
	}
	o.enterLanguage(BASICSocket)
}

// intercept calls the routine that OSBYTE 247 to 249 have set, if any.
func (o *OS) intercept(secondTime bool) {
	const jmp = 0x4C
	if o.ram[breakIntercept] == jmp {
		o.setFlag(cpu.FlagC, secondTime)
		o.Call(breakIntercept)
	}
}

// RegainControl undoes whatever could keep an error from reaching the language.
func (o *OS) RegainControl() {
	o.resetVectors()
	clear(o.ram[eventsEnabled:][:eventCount])
	o.setFlag(cpu.FlagI|cpu.FlagD, false)
	o.ram[vduQueue], o.runaway = 0, runaway{}
	o.ram[systemMask], o.ram[serialControl] = 0xFF, startingVariables[serialControl-variables]
	o.resetChips()
	o.restoreBASIC()
}

// patience is how long machine code may ignore Escape.
const patience = second

// runaway notes when machine code first ran after Escape was pressed.
type runaway struct {
	pressed, watching bool
	burnt, since      cycles
}

// watchRunaway raises Escape in machine code that has ignored it for too long.
// Code that has seen the key on the keyboard's matrix has a use of its own for it.
func (o *OS) watchRunaway() {
	switch {
	case !o.escaped() || o.Board.Keys.EscapeSeen():
		o.runaway = runaway{}
	case !o.runaway.watching:
		o.runaway = runaway{true, true, o.burnt(), o.now()}
	case o.burnt()-o.runaway.burnt > patience || o.now()-o.runaway.since > patience:
		o.RegainControl()
		o.raise(errEscape)
	}
}

// pagedLanguage is the language, with its ROM put back before each error.
type pagedLanguage struct {
	Language
	o *OS
}

func (l pagedLanguage) Raise(number byte, message string, cause error) {
	if o := l.o; o.sockets.Selected() != o.language() {
		o.ram[romAtBreak] = o.ram[currentROM]
		o.pageROM(o.language())
	}
	l.o.setFlag(cpu.FlagI, false)
	l.o.hasten()
	l.Language.Raise(number, message, cause)
}
