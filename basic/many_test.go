package basic_test

import (
	"fmt"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/beebasic/beebasic/basic"
)

// TestThousandMachines holds every machine in mid-run until all have started. They
// share their extensions and their files.
func TestThousandMachines(t *testing.T) {
	const machines = 1000
	const source = `
		MODE 4:DRAW N%,500:SOUND 1,-15,N%,1:PROCmeet
		FOR i%=1 TO 100:S%=S%+N%:NEXT
		P%=&900:[OPT 0:JMP &ABCB:]:CALL &900
		f=OPENOUT("f"+STR$N%):PRINT#f,S%:PTR#f=0:INPUT#f,sum:CLOSE#f
		PRINT ;sum`
	var started, finished sync.WaitGroup
	started.Add(machines)
	config := basic.Config{
		Files:      new(basic.MemoryFiles),
		Extensions: []basic.Extension{basic.Func("PROCmeet", func() { started.Done(); started.Wait() })},
	}
	for n := range machines {
		r := newRig(t, config, source)
		finished.Go(func() {
			r.wantExec(fmt.Sprint("N%=", n), "")
			err := r.Run(t.Context())
			if got := r.printed(); err != nil || strings.TrimSpace(got) != fmt.Sprint(100*n) {
				t.Errorf("machine %d printed %q, with the error %v", n, got, err)
			}
		})
	}
	finished.Wait()
}

func memorySizes() map[string]basic.Config {
	return map[string]basic.Config{"standard": {}, "large": {LargeMemory: true}}
}

func BenchmarkNew(b *testing.B) {
	for name, config := range memorySizes() {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				must(basic.New(config))
			}
		})
	}
}

// BenchmarkIdleSize reports what a machine holds once it has run a hot loop.
func BenchmarkIdleSize(b *testing.B) {
	heapSize := func() float64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc)
	}
	for name, config := range memorySizes() {
		b.Run(name, func(b *testing.B) {
			var size float64
			for b.Loop() {
				var machines [100]*basic.Machine
				before := heapSize()
				for i := range machines {
					machines[i] = must(basic.New(config))
					if err := machines[i].Exec(b.Context(), "1 FOR i=1 TO 1000:x=i*i:NEXT:PRINT x"); err != nil {
						b.Fatal(err)
					}
					if err := machines[i].Run(b.Context()); err != nil {
						b.Fatal(err)
					}
				}
				size = (heapSize() - before) / float64(len(machines))
				runtime.KeepAlive(&machines)
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(size/1024, "KB/machine")
		})
	}
}
