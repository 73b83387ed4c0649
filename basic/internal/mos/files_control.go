package mos

import "bytes"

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
	case fscCommandComing:
		o.files.CommandComing()
	}
}

func (o *OS) filingCommand(line string) bool {
	known, err := o.files.Command(line, console{screenWriter{o}})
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
	o.CPU.X, o.CPU.Y = 0xFF, byte(o.commandTail-line)
	o.answer(1, true, false)
	o.jump(uint16(entry.Exec))
}

// A console is the screen and keys of a filing command.
type console struct{ screenWriter }

func (c console) ReadKey() (byte, error) {
	key, escape := c.o.ReadChar()
	if escape {
		return 0, errEscaped
	}
	return key, nil
}

// ReadLine uses the page that DFS keeps its buffers in, or on a machine with no
// room for those the cassette's.
func (c console) ReadLine() ([]byte, error) {
	line := uint16(0x1800)
	if c.o.host.Page <= line {
		line = 0x900
	}
	c.o.mem.PokeBytes(fileBlock, []byte{byte(line), byte(line >> 8), 0xFF, 0, 0xFF})
	length, escape := c.o.Word(0, fileBlock)
	text := bytes.Clone(c.o.ram[line:][:length])
	if escape {
		return text, errEscaped
	}
	return append(text, '\r'), nil
}
