package basic

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic/internal/casefile"
	"github.com/beebasic/beebasic/basic/internal/compile"
	"github.com/beebasic/beebasic/basic/internal/generate"
)

var slicedCount = flag.Uint64("sliced", 64, "how many generated programs to cut into slices, from -seed on")

// TestSlicesGiveTheSameRun cuts generated programs at random points, and looks into
// them at some of the pauses.
func TestSlicesGiveTheSameRun(t *testing.T) {
	t.Parallel()
	count := *slicedCount
	if testing.Short() {
		count /= 8
	}
	pauses := 0
	for seed := *firstSeed; seed < *firstSeed+count; seed++ {
		version := [...]int{1, 2, 4, 5}[seed%4]
		keys := generate.Program(seed, generate.Options{Version: version, Tiers: seed/4%2 == 0})
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			for _, e := range engines {
				pauses += compareSlices(t, e, keys, version, rand.New(rand.NewPCG(seed, 0)))
			}
		})
	}
	if pauses < 20*int(count) {
		t.Errorf("%d programs paused only %d times", count, pauses)
	}
}

func compareSlices(t *testing.T, e engine, keys []byte, version int, random *rand.Rand) (pauses int) {
	whole := observeRun(t, e, keys, version, func(m *Machine) error { return typeAll(t.Context(), m) })
	sliced := observeRun(t, e, keys, version, func(m *Machine) error {
		p := m.Start(t.Context(), func(ctx context.Context) error { return typeAll(ctx, m) })
		for ; p.Resume(randomSlice(random)) != Ended; pauses++ {
			if random.IntN(8) == 0 {
				p.Where()
				m.Frames()
				m.Variables()
				m.Eval(t.Context(), `1/LEN(STR$ 1.5+"x")+1/0`)
			}
		}
		return p.Err()
	})
	// Slices can change when statements are compiled again, and so the scratch bytes.
	if diff := cmp.Diff(whole, sliced); diff != "" && (e.walkerOnly || !readsRubbish(t, keys, version, observe(t, engines[0], keys, version))) {
		t.Errorf("BASIC %d, %s: -whole +sliced:\n%s", version, e.name, diff)
	}
	return pauses
}

// randomSlice is often shorter than one statement, and now and then a second long.
func randomSlice(random *rand.Rand) Slice {
	scale := int64(1) << random.IntN(8)
	if random.IntN(2) == 0 {
		return Slice{Steps: 1 + random.Int64N(scale)}
	}
	return Slice{Time: 1 + time.Duration(random.Int64N(scale*scale*int64(50*time.Microsecond)))}
}

func observeRun(t *testing.T, e engine, keys []byte, version int, run func(*Machine) error) observation {
	const clockInMemory = 0x292
	var output bytes.Buffer
	var files MemoryFiles
	m := e.newMachine(t, Config{
		Stdin: bytes.NewReader(keys), Stdout: &output, Raw: true, Files: &files, Version: version, MaxSteps: 20_000,
	})
	ending := run(m)
	m.Peek(clockInMemory) // which brings the clocks up to date
	var memory []byte
	for _, span := range documentedMemory(m) {
		for addr := span[0]; addr < span[1]; addr += 32 {
			memory = fmt.Appendf(memory, "%04X %X\n", addr, m.core.Bytes[addr:min(addr+32, span[1])])
		}
	}
	return observation{casefile.Escape(output.Bytes()), listFiles(&files), ending.Error(), m.core.OS.Now(), string(memory)}
}

// A tally counts the statements that compiled code begins, and the hot ones that it leaves.
type tally struct{ compiled, walked int }

func (c *tally) Begin(uint16)                  { c.compiled++ }
func (c *tally) Walked(uint16, compile.Reason) { c.walked++ }

const slicedLoop = "FOR I%=1 TO 5000:x=FNf(I%):NEXT:END\nDEF FNf(n%)=n%/3"

func TestSlicesStayCompiled(t *testing.T) {
	var count tally
	m := newMachine(t, Config{})
	compile.AttachObserved(m.core, compile.Hot, &count)
	if err := m.Load([]byte(slicedLoop)); err != nil {
		t.Fatal(err)
	}
	p := m.Start(t.Context(), m.Run)
	if err := p.SetBreakpoints(Breakpoint{Error: true}, Breakpoint{Stop: true}); err != nil {
		t.Fatal(err)
	}
	for p.Resume(Slice{Steps: 7}) != Ended {
		m.Eval(t.Context(), "FNf(1)")
	}
	if p.Err() != nil || count.compiled < 14_500 || count.walked > 10 {
		t.Errorf("of 15,000 statements, %+v; the error is %v", count, p.Err())
	}
}

// BenchmarkSlices shows what a process costs, and what its pauses do.
func BenchmarkSlices(b *testing.B) {
	m := newMachine(b, Config{})
	if err := m.Load([]byte(slicedLoop)); err != nil {
		b.Fatal(err)
	}
	b.Run("no process", func(b *testing.B) {
		for b.Loop() {
			m.Run(b.Context())
		}
	})
	for name, slice := range map[string]Slice{"one slice": {}, "frames": {Time: time.Second / 50}} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for p := m.Start(b.Context(), m.Run); p.Resume(slice) != Ended; {
				}
			}
		})
	}
}
