package mos

import (
	"errors"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/basic/internal/filing"
	"github.com/beebasic/beebasic/heap"
)

// File is OSFILE. It returns A.
func (o *OS) File(a byte, block uint16) byte { return o.call(filev, pointing(a, block)).a }

// Find is OSFIND. It returns A.
func (o *OS) Find(a, x, y byte) byte { return o.call(findv, registers{a: a, x: x, y: y}).a }

// Args is OSARGS. It returns A.
func (o *OS) Args(a, x, y byte) byte { return o.call(argsv, registers{a: a, x: x, y: y}).a }

// GetByte is OSBGET.
func (o *OS) GetByte(handle byte) (b byte, eof bool) {
	r := o.call(bgetv, registers{y: handle})
	return r.a, r.carry()
}

// PutByte is OSBPUT.
func (o *OS) PutByte(handle, b byte) { o.call(bputv, registers{a: b, y: handle}) }

// ReadFile returns the program that LOAD or CHAIN names, which may be text.
// If FILEV is claimed it returns false, and the caller must use File.
func (o *OS) ReadFile(name []byte) (data []byte, ok bool) {
	if o.claimed(filev) {
		return nil, false
	}
	_, data, err := o.files.LoadProgram(string(name))
	o.finishFiling(err, len(data))
	return data, true
}

// WriteFile saves data from outside the machine's memory, with no addresses.
func (o *OS) WriteFile(name, data []byte) {
	o.finishFiling(o.files.Save(string(name), 0, 0, data), len(data))
}

// Boot does what SHIFT-BREAK does with $.!BOOT, and reports whether the disc
// has a boot option. The keys of a *EXEC file are left for the language to read.
func (o *OS) Boot() bool {
	const scratch = 0x100 // the bottom of the 6502's stack
	option := o.files.BootOption() & 3
	if option == 0 {
		return false
	}
	copy(o.ram[scratch:], [...]string{1: "LOAD", 2: "RUN", 3: "EXEC"}[option]+" $.!BOOT\r")
	o.Command(scratch)
	return true
}

// check raises an error of the filing system.
func (o *OS) check(err error) {
	if err == nil {
		return
	}
	if e, ok := errors.AsType[*filing.Error](err); ok {
		o.lang.Raise(e.Number, e.Message, e.Err)
	}
	o.lang.Stop(err)
}

// finishFiling ends a call that may have gone to the host. The host is slow,
// and the call burns little, so it looks for cancellation too.
func (o *OS) finishFiling(err error, bytesMoved int) {
	o.Fuel -= commandCycles + cycles(bytesMoved)
	o.checkCancelled()
	o.check(err)
}

func (o *OS) nameAt(addr uint16) string { return string((&scanner{o: o, line: addr}).rest()) }

// The reasons for calling OSFILE.
const (
	fileSave byte = iota
	fileSetAll
	fileSetLoad
	fileSetExec
	fileSetAttributes
	fileInfo
	fileDelete
	fileLoad = 0xFF

	attributeLocked = 0x08
)

func (o *OS) osfile() {
	block := o.xy()
	name := o.nameAt(o.mem.Word(block))
	load, exec := uint32(o.mem.Int(block+blockLoad)), uint32(o.mem.Int(block+blockExec))
	var (
		entry disc.Entry
		data  []byte
		err   error
		found = true
	)
	switch reason := o.CPU.A; reason {
	case fileSave:
		start, end := o.mem.Word(block+blockStart), int(o.mem.Word(block+blockEnd))
		if o.mem.Int(block+blockEnd)-o.mem.Int(block+blockStart) == heap.Size-int32(start) {
			end = heap.Size
		}
		data = o.ram[start:max(int(start), end)]
		if err = o.files.Save(name, load, exec, data); err == nil {
			entry, found, err = o.files.Stat(name)
		}
	case fileLoad:
		if entry, data, err = o.files.Load(name); err == nil {
			if byte(exec) != 0 {
				load = entry.Load
			}
			o.loadAt(load, data)
		}
	case fileDelete:
		entry, found, err = o.files.Delete(name)
	default:
		if entry, found, err = o.files.Stat(name); !found || reason > fileSetAttributes {
			break
		}
		if reason == fileSetAll || reason == fileSetLoad {
			entry.Load = load
		}
		if reason == fileSetAll || reason == fileSetExec {
			entry.Exec = exec
		}
		if reason == fileSetAll || reason == fileSetAttributes {
			entry.Locked = o.ram[block+blockEnd]&attributeLocked != 0
		}
		err = o.files.SetAttributes(name, entry)
	}
	o.finishFiling(err, len(data))
	if found {
		o.setFileBlock(block, int32(entry.Load), int32(entry.Exec), int32(entry.Length), int32(when(entry.Locked, attributeLocked)))
	}
	o.setA(when(found, 1))
}

// loadAt copies a file into memory. What would lie beyond the top is left out.
func (o *OS) loadAt(addr uint32, data []byte) {
	o.mem.PokeBytes(uint16(addr), data[:min(len(data), heap.Size-int(uint16(addr)))])
}

func (o *OS) osfind() {
	c := &o.CPU
	if c.A == 0 {
		o.forgetStreams(c.Y)
		o.finishFiling(o.files.Close(c.Y), 0)
		return
	}
	handle, err := o.files.Open(o.nameAt(o.xy()), c.A&filing.OpenUp)
	o.finishFiling(err, 0)
	o.setA(handle)
}

func (o *OS) osargs() {
	const readPtr, writePtr, readExt, flush = 0, 1, 2, 0xFF
	const readTail, dfs = 1, 4
	reason, at, handle := o.CPU.A, uint16(o.CPU.X), o.CPU.Y
	o.Fuel -= callCycles
	read := func(value uint32, err error) {
		o.check(err)
		o.mem.PokeInt(at, int32(value))
	}
	switch {
	case reason == flush:
		o.finishFiling(o.files.Flush(handle), 0)
	case handle == 0 && reason == readTail:
		read(0xFFFF0000|uint32(o.commandTail), nil)
	case handle == 0:
		o.setA(dfs)
	case reason == readPtr:
		read(o.files.Ptr(handle))
	case reason == writePtr:
		o.finishFiling(o.files.SetPtr(handle, uint32(o.mem.Int(at))), 0)
	case reason == readExt:
		read(o.files.Ext(handle))
	}
}

func (o *OS) osbget() {
	o.Fuel -= callCycles
	b, eof, err := o.files.GetByte(o.CPU.Y)
	o.check(err)
	o.setA(b)
	o.setFlag(cpu.FlagC, eof)
}

func (o *OS) osbput() {
	o.Fuel -= callCycles
	o.check(o.files.PutByte(o.CPU.Y, o.CPU.A))
}

// The reasons for calling FSCV.
const (
	fscOption byte = iota
	fscEOF
	fscRunSlash
	fscCommand
	fscRun
	fscCatalogue
	fscShutDown
	fscHandles
	fscCommandComing
)

// controlFiling is the default routine of FSCV.
func (o *OS) controlFiling() {
	const bootOption, firstHandle, lastHandle = 4, 0x11, 0x15
	switch c := &o.CPU; c.A {
	case fscOption:
		if c.X == bootOption {
			o.finishFiling(o.files.SetBootOption(c.Y), 0)
		}
	case fscEOF:
		eof, err := o.files.EOF(c.X)
		o.check(err)
		c.X = when(eof, 0xFF)
	case fscRunSlash, fscRun:
		o.runFile(o.xy())
	case fscCommand:
		if line := o.xy(); !o.filingCommand(o.nameAt(line)) {
			o.runFile(line)
		}
	case fscCatalogue:
		o.filingCommand("CAT " + o.nameAt(o.xy()))
	case fscHandles:
		c.X, c.Y = firstHandle, lastHandle
	}
}

func (o *OS) filingCommand(line string) bool {
	known, err := o.files.Command(line, screenWriter{o})
	if err == errEscaped {
		o.raise(errEscape)
	}
	o.finishFiling(err, 0)
	return known
}

// runFile loads the file that the line names and jumps to it.
func (o *OS) runFile(line uint16) {
	entry, data, err := o.files.LoadCommand(o.nameAt(line))
	o.finishFiling(err, len(data))
	s := scanner{o: o, line: line}
	s.string(true)
	o.commandTail = s.address()
	o.loadAt(entry.Load, data)
	o.jump(uint16(entry.Exec))
}
