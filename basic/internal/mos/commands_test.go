package mos

import (
	"errors"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/basic/internal/filing"
)

func TestQuit(t *testing.T) {
	for text, want := range map[string]int{"QUIT": 0, "quit 3": 3, "Q.255": 255} {
		m := newMachine(Host{})
		quit, ok := errors.AsType[*QuitError](m.run(t.Context(), func() { m.star(text) }))
		if !ok || quit.Status != want {
			t.Errorf("*%s ended with %v, want status %d", text, quit, want)
		}
	}
	m := newMachine(Host{})
	expect[error](t, "error", m.run(t.Context(), func() { m.star("QUIT 256") }), raised{254, "Bad command"})
}

func TestLanguageIsOfferedCommands(t *testing.T) {
	m := newMachine(Host{})
	m.must(t, func() { m.star(" ** MINE") })
}

func TestRunPassesItsParameters(t *testing.T) {
	files := &filing.Memory{}
	// OSARGS 1 to &70, then print the first character there
	files.Put(disc.Entry{Name: "$.ECHO", Load: 0xFFFF0900, Exec: 0xFFFF0900},
		[]byte{0xA9, 1, 0xA2, 0x70, 0xA0, 0, 0x20, 0xDA, 0xFF, 0xB1, 0x70, 0x4C, 0xEE, 0xFF})
	m := newMachine(Host{Volume: files})
	m.must(t, func() { m.star("ECHO a", "/ECHO   b", `RUN "ECHO" c`) })
	expect(t, "output", m.out.String(), "abc")
}

func TestBoot(t *testing.T) {
	files := &filing.Memory{}
	files.Put(disc.Entry{Name: "$.!BOOT"}, []byte("CHAIN \"MENU\"\r"))
	m := newMachine(Host{Volume: files})
	m.must(t, func() {
		expect(t, "booted with no option", m.Boot(), false)
		m.star("OPT 4,3")
		expect(t, "booted", m.Boot() && m.Executing(), true)
		expect(t, "line", m.input(), `CHAIN "MENU"`)
	})
}

func TestFailedSpoolIsDropped(t *testing.T) {
	m := newMachine(Host{Raw: true})
	m.ram[spoolHandle] = 0x13
	expect[error](t, "error", m.run(t.Context(), func() { m.WriteChar('a') }), raised{222, "Channel"})
	m.must(t, func() { m.WriteChar('b') })
	expect(t, "output", m.out.String(), "ab")
}

func TestEscapeEndsAFilingCommand(t *testing.T) {
	files := &filing.Memory{}
	files.Put(disc.Entry{Name: "$.BIG"}, make([]byte, 1<<20))
	m := newMachine(Host{Volume: files})
	m.Escape()
	expect[error](t, "error", m.run(t.Context(), func() { m.star("DUMP BIG") }), raised{17, "Escape"})
}

func TestLargeMemory(t *testing.T) {
	m := newMachine(Host{Large: true})
	m.must(t, func() {
		m.Write([]byte("\x16\x00text"))
		_, page, _ := m.Byte(131, 0, 0)
		_, top, _ := m.Byte(132, 0, 0)
		expect(t, "PAGE", page, 0x0E)
		expect(t, "HIMEM", top, 0xF8)
	})
	for addr := 0xE00; addr < 0xFC00; addr++ {
		if m.ram[addr] != 0 {
			t.Fatalf("&%04X has been written to", addr)
		}
	}
}
