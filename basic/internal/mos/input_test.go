package mos

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"
)

func TestPlainInput(t *testing.T) {
	const text = "\uFEFFone\r\n£5 café\n\n\xE9 ≠\nlast"
	for _, stdin := range []io.Reader{strings.NewReader(text), iotest.OneByteReader(strings.NewReader(text))} {
		m := newMachine(Host{Stdin: stdin})
		var lines []string
		err := m.run(t.Context(), func() {
			for {
				lines = append(lines, m.input())
			}
		})
		expect(t, "lines", strings.Join(lines, "|"), "one|`5 caf\xE9||\xE9 ?|last")
		expect[error](t, "error", err, raised{223, "EOF"})
		expect(t, "echo", m.out.String(), "")
	}
}

func TestSecondEndOfInputStops(t *testing.T) {
	m := newMachine(Host{})
	err := m.run(t.Context(), func() {
		defer func() {
			expect[error](t, "first error", recover().(unwinding).err, raised{223, "EOF"})
			m.ReadChar()
		}()
		m.ReadChar()
	})
	expect(t, "second error", err, ErrEndOfInput)
}

func TestRawInput(t *testing.T) {
	m := newMachine(Host{Raw: true, Stdin: strings.NewReader("ax\x7F\x81\r\n")})
	err := m.run(t.Context(), func() {
		expect(t, "line", m.input(), "a\x81")
		expect(t, "key", m.inkey(0), '\n')
		expect(t, "key after the last", m.inkey(500), -1)
		expect(t, "TIME", m.time(), 500)
		m.ReadChar()
	})
	expect(t, "error", err, ErrOutOfKeys)
	expect(t, "echo", m.out.String(), "ax\x7F\x81\n\r")
}

func TestReadErrorIsReported(t *testing.T) {
	broken := errors.New("broken")
	m := newMachine(Host{Stdin: iotest.ErrReader(broken)})
	m.must(t, func() { m.work(10, second) }) // nothing is read until a key is wanted
	expect(t, "error", m.run(t.Context(), func() { m.ReadChar() }), broken)
}

func TestBlockedStdinYieldsAndLosesNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		stdin, typist := io.Pipe()
		m := newMachine(Host{Stdin: stdin, RealClock: true})
		ctx, cancel := context.WithTimeout(t.Context(), 3*time.Second)
		defer cancel()
		err := m.run(ctx, func() {
			expect(t, "key", m.inkey(100), -1)
			expect(t, "time after INKEY", m.Now(), time.Second)
			m.ReadChar()
		})
		expect(t, "error", err, context.DeadlineExceeded)
		expect(t, "time after GET", m.Now(), 3*time.Second)
		io.WriteString(typist, "late\n")
		m.must(t, func() { expect(t, "line", m.input(), "late") })
	})
}

func TestVirtualClockStandsStillForStdin(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		stdin, typist := io.Pipe()
		time.AfterFunc(time.Minute, func() { io.WriteString(typist, "k") })
		m := newMachine(Host{Stdin: stdin})
		m.must(t, func() {
			expect(t, "key", m.inkey(1), 'k')
			expect(t, "TIME", m.time(), 0)
		})
	})
}

func TestPasteIsNotLost(t *testing.T) {
	m := newMachine(Host{Keyboard: true})
	text := strings.Repeat("caf\xE9 \xEC\xC0 ", 20)
	m.Press([]byte(strings.Repeat(text+"\r", 100) + "rest\x80\x8C\xE9"))
	m.must(t, func() {
		m.star("KEY 0 zero")
		for range 100 {
			expect(t, "line", m.input(), text)
		}
	})
	expect(t, "type-ahead", string(m.TakeTypeAhead()), "restzero\xE9")
	expect(t, "type-ahead once taken", len(m.TakeTypeAhead()), 0)
}

func TestLiveKeyboard(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var m *machine
		m = newMachine(Host{Keyboard: true, Frame: func(now time.Duration) {
			if m.readingLine && now > time.Second {
				m.Press([]byte("\x8F\x8B\x8B\r")) // up, COPY, COPY
			}
		}})
		m.must(t, func() {
			m.Write([]byte("Hi\n\r"))
			expect(t, "line", m.input(), "Hi")
			m.Hold(-99, true)
			x, _, _ := m.Byte(129, 256-99, 255)
			expect(t, "key held", x, 0xFF)
			x, _, _ = m.Byte(122, 0, 0)
			expect(t, "key scanned", x, 98)
			m.Hold(-99, false)
			x, _, _ = m.Byte(129, 256-99, 255)
			expect(t, "key released", x, 0)
		})
	})
}

func TestEscapeDiscardsOnlyEarlierKeys(t *testing.T) {
	m := newMachine(Host{Keyboard: true})
	m.Press([]byte(strings.Repeat("old", 30) + "\x1Bnew\r"))
	m.must(t, func() {
		_, escape := m.ReadChar()
		expect(t, "Escape", escape, true)
		m.Byte(126, 0, 0)
		expect(t, "line", m.input(), "new")
		m.star("FX 229,1")
		m.Escape()
		expect(t, "Escape as a key", m.inkey(0), escapeKey)
	})
}

func TestArguments(t *testing.T) {
	m := newMachine(Host{Raw: true, Args: []string{"£1, 2", "", strings.Repeat("x", 239)}})
	err := m.run(t.Context(), func() {
		m.star("ARGS")
		for _, want := range []string{"3", "`1, 2", "", "never"} {
			expect(t, "line", m.input(), want)
		}
	})
	expect[error](t, "error", err, raised{19, "String too long"})
	expect(t, "echo", m.out.String(), "")
}
