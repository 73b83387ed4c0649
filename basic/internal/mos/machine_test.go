package mos

import (
	"bytes"
	"context"
	"fmt"
	"testing"

	"github.com/beebasic/beebasic/heap"
)

// Where the tests keep things in the machine.
const (
	code    = 0x2000
	handler = 0x2100
	block   = 0x2200
	line    = 0x2300
	command = 0x2400

	languageBRKV = 0xF802
)

// A raised is an error that a program could have trapped.
type raised struct {
	number  byte
	message string
}

func (r raised) Error() string { return fmt.Sprintf("error %d: %s", r.number, r.message) }

type unwinding struct{ err error }

// A machine is an OS with the least possible language, which ends a run at the first error.
type machine struct {
	*OS
	out bytes.Buffer
}

func newMachine(host Host) *machine {
	m, rom := &machine{}, uint16(ModelBROM)
	if host.Stdout == nil {
		host.Stdout = &m.out
	}
	if host.Large {
		rom = LargeROM
	}
	m.OS = New(heap.New(rom), host, language{m})
	m.SetDefaultBRKV(languageBRKV)
	return m
}

type language struct{ m *machine }

func (l language) Enter(pc uint16) bool {
	if pc == languageBRKV {
		at := l.m.mem.Word(errorBlock)
		message, _, _ := bytes.Cut(l.m.ram[int(at)+1:], []byte{0})
		l.Raise(l.m.ram[at], string(message), nil)
	}
	return false
}
func (language) Raise(number byte, message string, _ error) {
	panic(unwinding{raised{number, message}})
}
func (language) Stop(err error)           { panic(unwinding{err}) }
func (language) Command(line []byte) bool { return string(line) == "MINE" }

// run does the work between Begin and End, and returns what ended it.
func (m *machine) run(ctx context.Context, work func()) (err error) {
	m.Begin(ctx)
	defer func() {
		switch r := recover().(type) {
		case nil:
			err = m.End()
		case unwinding:
			err = r.err
			_ = m.End() // the first error is the one of interest
		default:
			panic(r)
		}
	}()
	work()
	return nil
}

func (m *machine) must(t testing.TB, work func()) {
	t.Helper()
	if err := m.run(t.Context(), work); err != nil {
		t.Fatal(err)
	}
}

func (m *machine) put(addr uint16, data ...byte) { copy(m.ram[addr:], data) }

func (m *machine) claim(v vector, routine ...byte) {
	m.put(handler, routine...)
	m.mem.SetWord(v.address(), handler)
}

func (m *machine) star(lines ...string) {
	for _, text := range lines {
		copy(m.ram[command:], text+"\r")
		m.Command(command)
	}
}

func (m *machine) input() string {
	m.put(block, line&0xFF, line>>8, 238, ' ', 0xFF)
	length, escape := m.Word(0, block)
	if escape {
		m.raise(errEscape)
	}
	return string(m.ram[line:][:length])
}

// inkey returns -1 if no key comes in time.
func (m *machine) inkey(centiseconds int) int {
	key, _, none := m.Byte(129, byte(centiseconds), byte(centiseconds>>8))
	if none {
		return -1
	}
	return int(key)
}

func (m *machine) time() int32 {
	m.Word(1, block)
	return m.mem.Int(block)
}

// work burns Fuel as the language does for its statements.
func (m *machine) work(statements int, each cycles) {
	for range statements {
		if m.Fuel -= each; m.Fuel < 0 {
			m.Poll()
		}
	}
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %#v, want %#v", what, got, want)
	}
}
