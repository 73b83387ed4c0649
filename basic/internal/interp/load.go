package interp

import (
	"bytes"
	"fmt"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// The OSFILE calls that BASIC makes, and the fields of their block.
const (
	fileSave = 0x00
	fileLoad = 0xFF

	blockLoad  = Pointer + 2
	blockExec  = Pointer + 6
	blockStart = Pointer + 10
	blockEnd   = Pointer + 14
)

// A SizeError refuses a program that does not fit between PAGE and HIMEM.
type SizeError struct{ Size, Room int }

// Error gives both sizes.
func (e *SizeError) Error() string {
	return fmt.Sprintf("No room: the program takes %d bytes, and there are %d between PAGE and HIMEM", e.Size, e.Room)
}

// LoadProgram puts a program file of any form at PAGE, and clears the variables.
// If it fails, the program in memory is as it was.
func (m *Machine) LoadProgram(data []byte) error {
	p, err := m.Dialect.Tokens.Read(data, tokenizer.ReadOptions{Lowercase: m.Lowercase})
	if err != nil {
		return err
	}
	if room := int(m.Word(heap.HIMEM)) - int(m.Page()); len(p.Bytes) > room {
		return &SizeError{len(p.Bytes), max(room, 0)}
	}
	top := m.Page() + uint16(len(p.Bytes))
	m.PokeBytes(m.Page(), p.Bytes)
	m.PokeBytes(top, p.Tail[:min(len(p.Tail), heap.Size-int(top))])
	m.SetWord(heap.TOP, top)
	m.Clear()
	m.fileLines = p.Lines
	for _, warning := range p.Warnings {
		m.OS.Warn("%s", warning)
	}
	return nil
}

// load is LOAD. A tokenised file goes in as it is, whatever its state.
func (m *Machine) load() {
	name := m.lastString()
	if data, ok := m.OS.ReadFile(name); !ok {
		m.fileBlock()
		m.Bytes[blockExec] = 0 // so that the block's load address is used
		m.OS.File(fileLoad, Pointer)
	} else if tokenizer.IsTokenised(data) || !m.loadListing(data) {
		m.PokeBytes(m.Page(), data[:min(len(data), heap.Size-int(m.Page()))])
	}
	m.fileLines = nil
	m.SetTOP()
}

// loadListing reports false for a file that is not text at all, which is left to
// become a Bad program as in the original.
func (m *Machine) loadListing(data []byte) bool {
	if len(data) == 0 {
		return false
	}
	err := m.LoadProgram(data)
	if binary := bytes.ContainsFunc(data, isControl); err != nil && !binary {
		m.RaiseText(0, "Bad program: "+err.Error(), err)
	}
	return err == nil
}

func isControl(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != cr
}

// fileBlock starts an OSFILE block for the name in StrA, to load at PAGE. It
// returns the top half of this processor's addresses.
func (m *Machine) fileBlock() int32 {
	x, y, _ := m.OS.Byte(byteReadHighOrder, 0, 0)
	high := int32(word(x, y)) << 16
	m.SetWord(Pointer, heap.StrA)
	m.PokeInt(blockLoad, high|int32(m.Page()))
	return high
}

func (m *Machine) saveProgram() {
	m.SetTOP()
	m.lastString()
	m.saveAsStrA()
}

func (m *Machine) saveAsStrA() {
	high := m.fileBlock()
	m.PokeInt(blockExec, high|int32(m.Dialect.At(dialect.Language)))
	m.PokeInt(blockStart, high|int32(m.Page()))
	m.PokeInt(blockEnd, high|int32(m.Word(heap.TOP)))
	m.OS.File(fileSave, Pointer)
}
