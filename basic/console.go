package basic

import (
	"context"
	"strings"

	"github.com/beebasic/beebasic/heap"
)

// This file serves a host that has a prompt and a line editor of its own.

// Echo prints lines that the host has shown for itself, such as its prompt and
// what was typed there, so that the screen, POS and COUNT are as they would be
// after [Machine.Prompt]. It also forgets an Escape that nothing has noticed.
func (m *Machine) Echo(ctx context.Context, text string) error {
	const clearEscape = 124
	codes, _ := encode(strings.ReplaceAll(text, "\n", "\r")) // question marks will do
	return m.runAside(ctx, false, func() error {
		return m.core.Do(ctx, func() {
			m.core.OS.Byte(clearEscape, 0, 0)
			m.core.PrintMessage(string(codes) + "\r")
			m.core.Bytes[heap.Count] = 0
		})
	})
}

// TakeKeys removes and returns the characters that are waiting to be read, with
// function keys expanded. Call it between runs.
func (m *Machine) TakeKeys() string { return decode(m.core.OS.TakeTypeAhead()) }

// Executing reports whether a *EXEC file has keys left for [Machine.Prompt].
func (m *Machine) Executing() bool { return m.core.OS.Executing() }

// Idle lets queued notes play in real time, as they do while the original waits
// at its prompt. It returns when there are no more, or the context ends.
func (m *Machine) Idle(ctx context.Context) error {
	if !m.core.OS.Sounding() {
		return nil
	}
	return m.runAside(ctx, false, func() error { return m.core.Do(ctx, m.core.OS.AwaitSilence) })
}
