package basic

import (
	"errors"
	"fmt"
	"io"
	"math"
	"time"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/basic/internal/sound"
	"github.com/beebasic/beebasic/vdu"
)

// SampleRate is the number of samples in a second of sound.
const SampleRate = sound.SampleRate

// Config is all that a machine has of the world. The zero value is a model B
// with BASIC II that touches nothing outside itself.
type Config struct {
	// Stdin supplies the keys, as UTF-8 text. It is read only when a key is
	// wanted. When it runs out, INPUT and GET raise error 223, EOF; asking again
	// ends the run with that error.
	Stdin io.Reader
	// Stdout receives what is printed, as UTF-8 text without control codes.
	Stdout io.Writer
	// Raw makes Stdin and Stdout the machine's own bytes: key codes in, and
	// every byte that reaches OSWRCH out. When the keys run out, waiting for
	// one ends the run with io.EOF.
	Raw bool
	// Keyboard says that keys come from [Machine.Press] instead of Stdin, so
	// that the machine waits for them.
	Keyboard bool
	// Paging, with Keyboard, says that someone is reading the screen, so that
	// paged mode (VDU 14) waits for Shift or any key at the end of each page.
	Paging bool
	// ReportErrors prints an error that is not trapped, as the original does,
	// besides returning it.
	ReportErrors bool

	// Files is the filing system. With none, no file can be read or written.
	Files Files
	// Args are the lines that *ARGS supplies to a program.
	Args []string

	// RealClock makes TIME follow the host's clock, and waits take real time.
	// Otherwise the clock is virtual: it moves by what each statement cost at
	// 2 MHz and skips waits, so runs repeat exactly and never sleep.
	RealClock bool
	// OriginalSpeed paces the machine like a 2 MHz model B.
	OriginalSpeed bool

	// Version is 1 for BASIC I, 4 for the Master's BASIC IV, or 5 for the language
	// of BASIC V, which has LargeMemory by default. It is BASIC II if 0 or 2.
	Version int
	// Page is PAGE, a multiple of 256 from &E00 up. By default it is &1900, or
	// &E00 with LargeMemory.
	Page uint16
	// LargeMemory puts HIMEM at &F800 in every MODE, with the screen outside the
	// 64K, as on a second processor. The ROM's data and routines are then absent.
	LargeMemory bool
	// ModelBMemory gives BASIC V the model B's memory, with the screen inside it.
	ModelBMemory bool
	// Graphics adds the shapes of the Graphics Extension ROM, or all of its
	// drawing. BASIC V always has the shapes.
	Graphics vdu.Graphics
	// Lowercase accepts keywords in any case, in listings and typed lines.
	Lowercase bool
	// WalkerOnly turns off the compiler of hot statements. A program can tell only by
	// reading scratch bytes, in which the two tiers leave different rubbish.
	WalkerOnly bool
	// Profile records where time goes, for [Machine.Profile].
	Profile bool

	// MaxSteps, if not 0, ends a run with [ErrStepLimit]. A step is about one
	// simple statement: 1,000 cycles of the original's processor, so machine
	// code and drawing are counted too.
	MaxSteps int64
	// MaxOutput, if not 0, ends a run with [ErrOutputLimit] instead of letting
	// it write more than this many bytes.
	MaxOutput int64
	// MaxTime, if not 0, ends a run with [ErrTimeLimit] when the machine has run
	// for so long by its own clock. Waits count, so it also bounds the frames and
	// the sound. It is counted over all runs, and afresh once it is reached.
	MaxTime time.Duration

	// OnFrame is called on the running goroutine once in each fiftieth of a
	// second of the machine's time, and before it waits for a key. It may look
	// at [Machine.Screen].
	OnFrame func(now time.Duration)
	// OnVDU is called for each character that has been printed, and for each
	// control code once it has been obeyed with its parameters, which it must not
	// keep. The echo of keys is included only with Keyboard.
	OnVDU func(code byte, parameters []byte)
	// OnKeyWanted is called, with Keyboard, whenever the machine looks for a key
	// and has none. A key pressed from here is safe from *FX 15, as a paste needs.
	OnKeyWanted func()
	// OnAudio receives the sound, as mono samples at [SampleRate]. It must not
	// keep the slice.
	OnAudio func(samples []int16)
	// OnWarning is told of what may not go as the user meant, such as a listing
	// that can be read in two ways. It gets each message once, in Load or on the
	// running goroutine, and must not use the machine. No program can see a warning.
	OnWarning func(message string)

	// Printer receives the bytes that reach the parallel printer, as they are:
	// a line ends with a carriage return. They count towards MaxOutput.
	Printer io.Writer
	// SerialIn and SerialOut are the far end of the serial port, which has no baud
	// rate. SerialIn is read only once a program has turned the receiver on.
	SerialIn  io.Reader
	SerialOut io.Writer
	// SidewaysRAM lists the sockets, from 0 to 14, that hold 16K of RAM. With
	// none, [Machine.Boot] fits sockets 0 to 7.
	SidewaysRAM []int
	// ROMs are images of paged ROMs, for the free sockets from 13 down.
	ROMs [][]byte

	// Extensions add statements, functions, star commands and 6502 routines.
	Extensions []Extension
}

const (
	cyclesPerStep = 1000
	lowestPage    = 0x0E00 // the operating system's workspace lies below
	modelBHIMEM   = 0x7C00
)

func (c *Config) check() error {
	himem := uint16(modelBHIMEM)
	if c.LargeMemory {
		himem = mos.LargeROM
	}
	switch {
	case c.Version < 0 || c.Version == 3 || c.Version > 5:
		return fmt.Errorf("there is no BASIC version %d: it must be 1, 2, 4 or 5", c.Version)
	case c.LargeMemory && c.ModelBMemory:
		return errors.New("LargeMemory and ModelBMemory cannot both be set")
	case c.Page != 0 && (c.Page%0x100 != 0 || c.Page < lowestPage || c.Page >= himem):
		return fmt.Errorf("PAGE cannot be &%X: it must be a multiple of &100 from &%X to &%X", c.Page, lowestPage, himem-0x100)
	case c.MaxSteps < 0 || c.MaxOutput < 0 || c.MaxTime < 0:
		return errors.New("MaxSteps, MaxOutput and MaxTime cannot be negative")
	}
	return nil
}

func (c *Config) dialect() dialect.Dialect {
	d := dialect.BASIC2()
	switch c.Version {
	case 1:
		d = dialect.BASIC1()
	case 4:
		d = dialect.BASIC4()
	case 5:
		d = dialect.BASIC5()
	}
	if c.LargeMemory {
		d.Relocate()
	}
	return d
}

func (c *Config) romStart() uint16 {
	if c.LargeMemory {
		return mos.LargeROM
	}
	return mos.ModelBROM
}

func (c *Config) host() mos.Host {
	host := mos.Host{
		Stdin: c.Stdin, Stdout: c.Stdout, Raw: c.Raw, Keyboard: c.Keyboard,
		RealClock: c.RealClock, OriginalSpeed: c.OriginalSpeed,
		Page: c.Page, Large: c.LargeMemory, Args: c.Args,
		MaxCycles: min(c.MaxSteps, math.MaxInt64/2/cyclesPerStep) * cyclesPerStep, MaxOutput: c.MaxOutput, MaxTime: c.MaxTime,
		Printer: c.Printer, SerialIn: c.SerialIn, SerialOut: c.SerialOut,
		Frame: c.OnFrame, VDU: c.OnVDU, KeyWanted: c.OnKeyWanted, Audio: c.OnAudio,
	}
	if c.Files != nil {
		host.Volume = c.Files.volume()
	}
	return host
}
