package mos

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic/internal/filing"
)

func TestClaimantChainsToOldVector(t *testing.T) {
	for _, large := range []bool{false, true} {
		m := newMachine(Host{Raw: true, Large: large})
		old := m.mem.Word(wrchv.address())
		m.claim(wrchv, 0x49, 0x20, 0x4C, byte(old), byte(old>>8))  // EOR #32:JMP old
		m.put(code, 0xA9, 'c', 0x20, 0xE3, 0xFF, 0x4C, 0xCB, 0xFF) // LDA #'c':JSR OSASCI:JMP NVWRCH
		m.must(t, func() {
			m.Write([]byte("ab"))
			m.Call(code)
		})
		expect(t, "output", m.out.String(), "ABCC")
		expect(t, "stack pointer", m.CPU.S, 0xFF)
	}
}

func TestCrashesAreErrors(t *testing.T) {
	for _, c := range []struct {
		code []byte
		want raised
	}{
		{[]byte{0x4C, 0x23, 0xC1}, raised{0, "No routine at &C123"}},
		{[]byte{0x4C, 0xEF, 0xFF}, raised{0, "No routine at &FFEF"}},
		{[]byte{0xEA, 0x02}, raised{0, "Bad opcode &02 at &2001"}},
		{[]byte{0, 42, 'O', 'w', 0}, raised{42, "Ow"}},
	} {
		m := newMachine(Host{})
		m.put(code, c.code...)
		expect[error](t, "error", m.run(t.Context(), func() { m.Call(code) }), c.want)
	}
}

func TestNestingIsCapped(t *testing.T) {
	m := newMachine(Host{})
	m.claim(userv, 0xA9, 136, 0x4C, 0xF4, 0xFF) // *CODE calls *CODE
	err := m.run(t.Context(), func() { m.star("CODE") })
	expect[error](t, "error", err, raised{0, "Machine code nested too deeply"})
	expect(t, "depth", m.depth, 0)
}

func TestROMCannotBeWritten(t *testing.T) {
	m := newMachine(Host{})
	m.put(code, 0xEE, 0xEE, 0xFF, 0x60) // INC OSWRCH
	m.WatchPage(0xFF, false)
	m.must(t, func() { m.Call(code) })
	expect(t, "OSWRCH's opcode", m.ram[oswrch], 0x6C)
}

func TestTrappedPageOfRAMStillRuns(t *testing.T) {
	m := newMachine(Host{})
	m.put(code, 0xE8, 0xE8, 0xE8)
	m.TrapPage(code >> 8)
	m.CPU.PC = code
	m.must(t, func() { m.RunUntil(func(pc uint16) bool { return pc == code+2 }) })
	expect(t, "X", m.CPU.X, 2)
}

// endless holds ways for a program to keep control for ever.
var endless = map[string]func(*machine){
	"loop": func(m *machine) {
		m.put(code, 0x78, 0x4C, 0x00, 0x20)
		m.Call(code)
	},
	"BRK": func(m *machine) {
		m.claim(brkv, 0)
		m.Call(handler)
	},
	"vector to its own entry": func(m *machine) {
		m.mem.SetWord(wrchv.address(), oswrch)
		m.WriteChar('x')
	},
	"event": func(m *machine) {
		m.claim(evntv, 0x4C, 0x00, 0x21)
		m.star("FX 14,4")
		m.inkey(100)
		m.raise(errEscape)
	},
	"frames": func(m *machine) {
		m.put(code, 0xA9, 19, 0x20, 0xF4, 0xFF, 0x4C, 0x00, 0x20)
		m.Call(code)
	},
	"notes": func(m *machine) {
		m.put(block, 1, 0, 0xF1, 0xFF, 100, 0, 255, 0)
		for !m.escaped() {
			m.Word(7, block)
		}
		m.raise(errEscape)
	},
}

func TestEndlessProgramsCanBeStopped(t *testing.T) {
	for name, program := range endless {
		t.Run(name, func(t *testing.T) {
			m := newMachine(Host{MaxCycles: second})
			expect(t, "error with a budget", m.run(t.Context(), func() { program(m) }), ErrCycleLimit)

			m = newMachine(Host{})
			ctx, cancel := context.WithTimeout(t.Context(), 5*time.Millisecond)
			defer cancel()
			expect(t, "error with a deadline", m.run(ctx, func() { program(m) }), context.DeadlineExceeded)

			m = newMachine(Host{})
			defer time.AfterFunc(2*time.Millisecond, m.Escape).Stop()
			expect[error](t, "error with Escape", m.run(t.Context(), func() { program(m) }), raised{17, "Escape"})
			m.must(t, func() { m.Write([]byte("ok")) })
			expect(t, "output afterwards", m.out.String(), "ok")
		})
	}
}

func TestMachineCodeMayAcknowledgeEscape(t *testing.T) {
	m := newMachine(Host{})
	m.put(code, 0x24, 0xFF, 0x10, 0xFC, 0xA9, 126, 0x4C, 0xF4, 0xFF) // wait for the flag, then OSBYTE 126
	m.Escape()
	m.must(t, func() { m.Call(code) })
	expect(t, "X", m.CPU.X, 0xFF)
}

// Whatever is in the workspace, every call returns or ends the run cleanly.
func TestAnyWorkspaceIsSafe(t *testing.T) {
	commands := []string{"KEY 1 abc", "KEY 15", "FX 15", "SPOOL S", "EXEC S", "SAVE S 0+FFFF", "LOAD S FF00", "CAT", "S", "ARGS"}
	for seed := range uint64(48) {
		random := rand.New(rand.NewPCG(seed, 0))
		noise := func() byte { return byte(random.Uint32()) }
		m := newMachine(Host{MaxCycles: second / 20, Volume: &filing.Memory{}, Large: seed%4 == 0})
		for addr := range 0xD00 {
			if seed%2 == 0 || random.IntN(8) == 0 {
				m.ram[addr] = noise()
			}
		}
		if seed%8 != 0 {
			m.resetVectors()
		}
		for range 40 {
			m.Press([]byte{noise(), noise()})
			m.run(t.Context(), func() {
				switch random.IntN(5) {
				case 0:
					m.Byte(noise(), noise(), noise())
				case 1:
					m.Word(noise()%16, uint16(random.Uint32()))
				case 2:
					m.star(commands[random.IntN(len(commands))])
				case 3:
					m.Write([]byte{noise(), noise(), noise()})
				default:
					m.CPU.A, m.CPU.X, m.CPU.Y = noise()%10, noise(), noise()
					m.Call(osrdrm + 3*uint16(random.IntN(15)))
				}
			})
			expect(t, "depth", m.depth, 0)
		}
		m.TakeTypeAhead()
	}
}

func BenchmarkNew(b *testing.B) {
	for b.Loop() {
		newMachine(Host{})
	}
}
