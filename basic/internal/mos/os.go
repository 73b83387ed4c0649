// Package mos is the operating system of a model B, MOS 1.20, as programs see
// it. It owns the processor, the screen, sound, files, the clock and the keys,
// and knows nothing of the language that runs on it.
//
// An OS belongs to one goroutine, except where a method says otherwise. Any
// method that is used between Begin and End may leave by way of
// [Language.Raise] or [Language.Stop].
package mos

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/board"
	"github.com/beebasic/beebasic/basic/internal/filing"
	"github.com/beebasic/beebasic/basic/internal/sound"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/vdu"
)

// Where ROM starts, for [heap.New]. *BASIC jumps there with A=1.
const (
	ModelBROM = 0x8000
	LargeROM  = 0xF800
)

// A Language is what runs on the operating system.
type Language interface {
	// Enter is told, before the operating system looks, that the processor has
	// reached pc in a trapped page. It returns true if it has served the address
	// and set the registers and PC.
	Enter(pc uint16) bool
	// Raise reports an error to the program. It does not return.
	Raise(number byte, message string, cause error)
	// Stop ends the run in a way that no program can trap. It does not return.
	Stop(err error)
	// Command is offered each star command first, without its leading stars and
	// spaces or its carriage return. It returns true if it has done the command.
	Command(line []byte) bool
}

// Host is all that the machine has of the world. The zero value grants nothing.
type Host struct {
	Stdin  io.Reader // keys, read only when one is wanted
	Stdout io.Writer
	Raw    bool // Stdin and Stdout are the machine's own bytes, not UTF-8 text

	// Keyboard says that keys come from Press, not Stdin, and that a wait for
	// one takes real time on either clock.
	Keyboard bool

	RealClock     bool
	OriginalSpeed bool // keep to 2 MHz

	Page  uint16 // OSHWM; by default &1900, or &E00 with Large
	Large bool   // RAM reaches LargeROM and the screen is outside the 64K

	Printer, SerialOut io.Writer
	SerialIn           io.Reader

	Volume filing.Volume
	Args   []string // what *ARGS types

	MaxCycles int64 // the Fuel that a run may burn, if not zero
	MaxOutput int64 // the bytes that a run may write, if not zero
	// MaxTime, if not zero, is how long the machine may run by its own clock, in
	// one run or several. It is granted afresh once it has ended a run.
	MaxTime time.Duration

	// Frame is called with the machine's time once in each fiftieth of a second
	// of it, and before the machine blocks for a key.
	Frame func(now time.Duration)
	// VDU is told of each character and command that the VDU driver has obeyed.
	// Without Keyboard, it is not told of the echo of keys.
	VDU func(code byte, parameters []byte)
	// KeyWanted is called, with Keyboard, when a key is wanted and there is none.
	KeyWanted func()
	// Audio is given the sound, at sound.SampleRate, in slices that it must not keep.
	Audio func(samples []int16)
}

// An OS is a machine with no language.
type OS struct {
	// Fuel is the number of 2 MHz cycles until the next Poll. Whoever does work
	// subtracts its cost, which is also what moves the virtual clock.
	Fuel int64
	CPU  cpu.CPU
	VDU  *vdu.Driver
	// Slicer, if set, pauses the run from time to time.
	Slicer *Slicer
	// OnInstruction, if set, is called before each instruction of machine code.
	OnInstruction func()

	mem      *heap.Memory
	ram      *[heap.Size]byte
	host     Host
	lang     Language
	defaults [vectorCount]uint16

	ctx       context.Context
	wake      chan struct{}
	budgetEnd cycles
	timeEnd   cycles // when this run reaches Host.MaxTime
	timeLeft  cycles // of Host.MaxTime, after the last run
	depth     int
	runaway   runaway
	inEvent   bool // work is being done that nothing may interrupt

	clock
	frameDue cycles

	hardware
	sideways
	ports

	keyboard    keyboard
	timetable   timetable
	held        *hold // the key that may repeat
	typeAhead   []byte
	stdin       keyReader
	toldOfEnd   bool     // the run has had its "EOF"
	readingLine bool     // in OSWORD 0
	arguments   []string // the lines that *ARGS has still to type

	output
	files       *filing.System
	commandTail uint16 // the parameters of the latest *RUN

	sound     *sound.System
	soundTime cycles // how far the sound has been advanced
}

// New returns a machine that has just been switched on. The ROM of mem must
// start at ModelBROM, or at LargeROM with Host.Large.
func New(mem *heap.Memory, host Host, lang Language) *OS {
	o := &OS{
		mem: mem, ram: &mem.Bytes, host: host,
		ctx: context.Background(), wake: make(chan struct{}, 1), budgetEnd: never, timeEnd: never,
	}
	page, newDriver := o.connectFiles(), vdu.New
	if host.Large {
		page, newDriver = 0xE00, vdu.NewShadow
	}
	if host.Page != 0 {
		page = host.Page
	}
	o.lang = pagedLanguage{lang, o}
	o.host.Page = page
	o.CPU.Memory, o.CPU.S = o.ram, 0xFF
	o.sockets = board.NewSockets(o.ram[board.Window:], BASICSocket)
	o.stdin = keyReader{source: host.Stdin, raw: host.Raw, arrived: o.nudge}
	if host.SerialIn != nil {
		o.serialIn = &keyReader{source: host.SerialIn, raw: true, arrived: o.nudge}
	}
	o.resetWorkspace(powerOn)
	o.take(keyboardBuffer) // BREAK, which nobody has defined yet
	if !host.Large {
		FillWithNoise(o.ram[firstCode:board.First])
	}
	o.VDU = newDriver(o.ram)
	o.sound = sound.New(o.ram, host.Audio)
	o.chooseVectors()
	o.resetVectors()
	o.buildROM()
	o.protectROM()
	o.startClock()
	o.connectHardware()
	o.setUpChips()
	o.beginOutput()
	return o
}

// Begin starts a run, with a fresh budget, that ends when ctx does.
func (o *OS) Begin(ctx context.Context) {
	o.ctx, o.depth, o.runaway, o.toldOfEnd = ctx, 0, runaway{}, false
	if limit := o.host.MaxCycles; limit <= 0 || limit >= never-o.burnt() {
		o.budgetEnd = never
	} else if !o.command.sameRun {
		o.budgetEnd = o.burnt() + limit
	}
	o.setFlag(cpu.FlagI, false)
	o.restoreBASIC()
	o.beginOutput()
	o.forgetLag()
	o.skipSilence()
	o.startTimeLimit()
	o.emptyAt, o.Fuel = o.burnt()-1, -1 // poll before doing anything
	o.tankEnd = o.emptyAt
}

// End writes out the output and the open files, which stay open.
func (o *OS) End() error {
	o.finishPicture()
	o.stdin.rest()
	if o.serialIn != nil {
		o.serialIn.rest()
	}
	o.advanceSound()
	o.timeLeft = o.timeEnd - o.now()
	return errors.Join(o.writePending(), o.writePorts(), o.files.Flush(0))
}
