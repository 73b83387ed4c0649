package interp

import (
	"bytes"
	"slices"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// A library is a program whose FNs and PROCs the main one may call. In memory it is a link
// to the library before it, its size, and then its lines. LIBRARY puts it on the heap, and
// INSTALL above HIMEM.
const (
	librarySizeField = 2
	libraryHeader    = 4
)

// readProgram returns the lines of the program that a file holds, in any form.
func (m *Machine) readProgram(name []byte, otherwise dialect.Fault) []byte {
	data, _ := m.OS.ReadFile(name)
	p, err := m.Dialect.Tokens.Read(data, tokenizer.ReadOptions{Lowercase: m.Lowercase})
	if err != nil || len(data) == 0 {
		m.Raise(otherwise)
	}
	return p.Bytes
}

// readLibrary returns a library's lines, if there is room for them.
func (m *Machine) readLibrary(name []byte) []byte {
	lines := m.readProgram(name, dialect.BadLibrary)
	if libraryHeader+len(lines) > m.room() {
		m.Raise(dialect.LibraryRoom)
	}
	return lines
}

func (m *Machine) addLibrary(list, addr uint16, lines []byte) {
	m.PokeWord(addr, m.Word(list))
	m.PokeWord(addr+librarySizeField, uint16(len(lines)))
	m.PokeBytes(addr+libraryHeader, lines)
	m.SetWord(list, addr)
}

func (m *Machine) library(name []byte) {
	lines := m.readLibrary(name)
	m.addLibrary(libraries, m.allocate(uint16(libraryHeader+len(lines)), false, heap.Variable{}), lines)
}

func (m *Machine) install() {
	lines := m.readLibrary(m.lastString())
	m.setHIMEM(m.Word(heap.HIMEM) - uint16(libraryHeader+len(lines)))
	m.addLibrary(installed, m.Word(heap.HIMEM), lines)
}

// overlayLibraries is OVERLAY. It loads all the libraries that an array names. The original loads each when it is
// needed, to save room.
func (m *Machine) overlayLibraries() {
	m.StartB()
	names := m.arrayArgument()
	if m.EndStatementB(); !names.first.Type.IsString() {
		m.Raise(dialect.StringArrayNeeded)
	}
	for i := names.count - 1; i >= 0; i-- {
		if name := m.String(names.at(i)); len(name) > 0 {
			m.library(slices.Clone(name))
		}
	}
}

// Libraries yields the first line of each library, in the order in which they are searched.
func (m *Machine) Libraries(yield func(first uint16) bool) {
	if !m.Dialect.Structured {
		return
	}
	for _, list := range [...]uint16{libraries, installed} {
		for addr := range m.chain(list, 0) {
			if !yield(addr + libraryHeader) {
				return
			}
		}
	}
}

// ProgramHolding returns the first line of the library that holds addr, or else PAGE.
func (m *Machine) ProgramHolding(addr uint16) uint16 {
	for first := range m.Libraries {
		if addr-first < m.Word(first-libraryHeader+librarySizeField) {
			return first
		}
	}
	return m.Page()
}

// libraryName returns what the library that holds addr calls itself, if anything.
func (m *Machine) libraryName(addr uint16) []byte {
	if first := m.ProgramHolding(addr); first != m.Page() {
		return m.ownName(first)
	}
	return nil
}

// ownName returns the name in a first line such as REM > Name.
func (m *Machine) ownName(first uint16) []byte {
	if m.IsEndMarker(first) {
		return nil
	}
	_, remark, _ := bytes.Cut(m.lineAt(first+lineHeader), []byte{tokenizer.REM})
	_, name, _ := bytes.Cut(remark, []byte(">"))
	name = bytes.TrimLeft(name, " ")
	return slices.Clone(name[:max(bytes.IndexAny(name, " \r"), 0)])
}
