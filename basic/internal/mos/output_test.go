package mos

import (
	"bytes"
	"context"
	"io"
	"testing"
	"testing/synctest"
	"time"
)

func TestPlainOutput(t *testing.T) {
	for written, want := range map[string]string{
		"a\n\rb\r\nc\n":                      "a\nb\nc\n",
		"`5 caf\xE9\x81red":                  "£5 café red",
		"a\x11Ab\x17ABCDEFGHIc\x07":          "abc",
		"1\r2\r\n\r":                         "1\n2\n",
		"a\x0Cb\x0C\x0Cc":                    "a\nb\nc",
		"\x1F\x02\x03a\x1F\x05\x03b":         "  a  b",
		"abc\x1F\x01\x00d\x1F\x02\x07e":      "abc\n d\n  e",
		"a\x09b\x09\n\r":                     "a b\n",
		"a\x15hidden\n\x06b":                 "ab",
		"\x16\x07\xC1\x91a A\n\ra":           "A ▒ A\na",
		"\x16\x04\xE0\x05a\x19\x04ABCDb\x04": "▒a\nb",
	} {
		m := newMachine(Host{})
		m.must(t, func() { m.Write([]byte(written)) })
		expect(t, "text of "+written, m.out.String(), want)

		m = newMachine(Host{})
		m.must(t, func() {
			for _, b := range []byte(written) {
				m.WriteChar(b)
			}
		})
		expect(t, "text, a byte at a time, of "+written, m.out.String(), want)
	}
}

func (m *machine) babble() {
	for {
		m.Write([]byte("0123456789"))
		m.work(1, 1000)
	}
}

func TestOutputLimitIsForEachRun(t *testing.T) {
	m := newMachine(Host{MaxOutput: 13})
	for range 2 {
		expect(t, "error", m.run(t.Context(), m.babble), ErrOutputLimit)
	}
	expect(t, "output", m.out.String(), "0123456789012"+"0123456789012")
	m.must(t, func() { m.Write([]byte("just thirteen")) })
}

func TestClosedPipeStops(t *testing.T) {
	reader, stdout := io.Pipe()
	reader.Close()
	m := newMachine(Host{Stdout: stdout})
	expect(t, "error", m.run(t.Context(), m.babble), io.ErrClosedPipe)
}

func TestFullPipeYieldsToCancellation(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		reader, stdout := io.Pipe()
		defer reader.Close()
		m := newMachine(Host{Stdout: stdout, RealClock: true})
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		expect(t, "error", m.run(ctx, m.babble), context.DeadlineExceeded)
		expect(t, "time", m.Now(), time.Second)
	})
}

func TestOutputIsFlushedBeforeWaiting(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		m := newMachine(Host{RealClock: true})
		m.must(t, func() {
			m.WriteChar('?')
			m.inkey(1)
			expect(t, "output", m.out.String(), "?")
		})
	})
}

func BenchmarkWrite(b *testing.B) {
	text := append(bytes.Repeat([]byte("1234.567 "), 4), "\n\r"...)
	m := newMachine(Host{Stdout: io.Discard})
	b.SetBytes(int64(len(text)))
	m.must(b, func() {
		for b.Loop() {
			m.Write(text)
		}
	})
}
