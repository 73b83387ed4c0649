package basic

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime/metrics"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic/internal/casefile"
	"github.com/beebasic/beebasic/basic/internal/generate"
	"github.com/beebasic/beebasic/basic/internal/rom"
	"github.com/beebasic/beebasic/heap"
)

// The bits of the byte that chooses a machine to fuzz.
const (
	withBASIC1 = 1 << iota
	withLargeMemory
	withPlainText
	withWalkerOnly
)

const (
	fuzzSteps = 5000
	// A program can type at itself for ever, so the prompts are counted too.
	fuzzPrompts = 500
	// No run of fuzzSteps comes near these, however busy the host.
	fuzzPatience = time.Minute
	fuzzMemory   = 1 << 30
)

func fuzzMachine(t *testing.T, model byte, keys string) *Machine {
	t.Helper()
	return newMachine(t, Config{
		Stdin: strings.NewReader(keys), Stdout: io.Discard, Files: new(MemoryFiles), MaxSteps: fuzzSteps,
		Version:     2 - int(model&withBASIC1),
		LargeMemory: model&withLargeMemory != 0,
		Raw:         model&withPlainText == 0,
		Lowercase:   model&withPlainText != 0,
		WalkerOnly:  model&withWalkerOnly != 0,
	})
}

// survive obeys the machine's keys. Every line must end in a documented way.
func survive(t *testing.T, m *Machine) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), fuzzPatience)
	defer cancel()
	for prompts, overruns := 0, 0; prompts < fuzzPrompts && overruns < 3; prompts++ {
		err := m.Prompt(ctx)
		_, isBasic := errors.AsType[*Error](err)
		_, isQuit := errors.AsType[*ExitError](err)
		if errors.Is(err, ErrStepLimit) {
			overruns++
		} else if err == io.EOF {
			break
		} else if err != nil && !isBasic && !isQuit {
			t.Fatalf("a line ended with: %v", err)
		}
	}
	if n := memoryInUse(); n > fuzzMemory {
		t.Fatalf("%d bytes of memory are in use", n)
	}
}

func memoryInUse() uint64 {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() + samples[1].Value.Uint64()
}

// shortCases returns the keys of some recorded cases from every file.
func shortCases(f *testing.F) (keys [][]byte) {
	for _, path := range glob(f, "testdata/*/*.txtar") {
		cases, err := casefile.Read(path)
		if err != nil {
			f.Fatal(err)
		}
		for i, c := range cases {
			if len(c.Keys) < 600 && i%4 == 0 {
				keys = append(keys, c.Keys)
			}
		}
	}
	return keys
}

func FuzzTypedKeys(f *testing.F) {
	for i, keys := range shortCases(f) {
		f.Add(byte(i), keys)
	}
	f.Fuzz(func(t *testing.T, model byte, keys []byte) { survive(t, fuzzMachine(t, model, string(keys))) })
}

// editing is typed last, to try the editor on whatever is left.
const editing = "LIST\rRENUMBER\r15 PRINT a\rDELETE 1,20\rSAVE \"P\"\rOLD\rRUN\r"

func FuzzProgramBytes(f *testing.F) {
	for i, keys := range shortCases(f) {
		m := newMachine(f, Config{})
		if listing, _, found := bytes.Cut(keys, []byte("\rRUN\r")); found && m.Load(listing) == nil {
			f.Add(byte(i), m.Program())
		}
	}
	f.Fuzz(func(t *testing.T, model byte, program []byte) {
		m := fuzzMachine(t, model, fmt.Sprintf("?&12=%d:?&13=?&18+%d\rRUN\r%s", len(program)%256, len(program)/256, editing))
		m.Poke(m.core.Page(), program...)
		survive(t, m)
	})
}

const (
	codeAddress = 0x0C00
	// busyProgram calls codeAddress in an FN in an expression in a PROC in every
	// kind of loop, once they are all hot.
	busyProgram = `10 DIM a(3),n%(2,2),s$(2),b% 9:x=1.5:t$="abc":ON ERROR E%=E%+1:IF E%>3 END
20 FOR I%=1 TO 60:J%=0:REPEAT J%=J%+1:GOSUB 40:UNTIL J%>0:NEXT
30 PRINT x;t$;EVAL"x+1":DIM z(9):new$=t$+t$:END
40 RESTORE:READ d,s$(1):PROCp(d,t$):ON J% GOTO 50
50 RETURN
60 DEF PROCp(y,u$):LOCAL k:FOR k=0 TO 0.5:a(I% AND 3)=x+FNf(n%(1,J%))*y:NEXT
70 t$=LEFT$(u$+STR$I%,12):b%?1=I%:PRINT t$;:ENDPROC
80 DEF FNf(q%):IF I%>50 CALL &C00
90 =q%+1
100 DATA 2,two
RUN
`
)

func runBusily(t *testing.T, model byte, code []byte) {
	t.Helper()
	m := fuzzMachine(t, model, strings.ReplaceAll(busyProgram, "\n", "\r")+editing)
	m.Poke(codeAddress, code...)
	survive(t, m)
}

// The instructions from which the fuzz targets build their machine code.
const (
	opPLP, opJSR, opPHA, opRTS = 0x28, 0x20, 0x48, 0x60
	opLDA, opLDX, opLDY, opSTA = 0xA9, 0xA2, 0xA0, 0x8D
)

// FuzzMachineCode fills the accumulators, runs code, and then calls an address
// with any registers.
func FuzzMachineCode(f *testing.F) {
	const workspaceSize = 0x50 - heap.IntA
	random := rand.NewChaCha8([32]byte{})
	for _, group := range rom.Groups() {
		for i, entry := range group.Entries {
			for model, addr := range entry.Address {
				workspace := make([]byte, workspaceSize)
				random.Read(workspace)
				f.Add(byte(model), workspace, []byte{}, addr, uint32(i)*0x9E3779B9)
			}
		}
	}
	for addr := uint16(0xFFB9); addr <= 0xFFF7; addr++ {
		f.Add(byte(addr), []byte{}, []byte{opLDA, 0xFF, opSTA, 0x2B, 0}, addr, uint32(addr)*0x9E3779B9)
	}
	f.Fuzz(func(t *testing.T, model byte, workspace, code []byte, addr uint16, registers uint32) {
		var stores []byte
		for i, b := range workspace[:min(len(workspace), workspaceSize)] {
			stores = append(stores, opLDA, b, opSTA, heap.IntA+byte(i), 0)
		}
		a, x, y, p := byte(registers), byte(registers>>8), byte(registers>>16), byte(registers>>24)
		runBusily(t, model, append(append(stores, code...),
			opLDA, p, opPHA, opLDA, a, opLDX, x, opLDY, y, opPLP, opJSR, byte(addr), byte(addr>>8), opRTS))
	})
}

// FuzzPokes changes the workspace, text, heap and stack of a running program.
// Each poke is three bytes: a choice of page, an offset and a value.
func FuzzPokes(f *testing.F) {
	for i := range 256 {
		f.Add(byte(i), []byte{0, byte(i % 0x50), byte(i * 37), byte(i), byte(i * 101), byte(i * 59)})
	}
	f.Fuzz(func(t *testing.T, model byte, pokes []byte) {
		page, stack := byte(0x19), byte(0x7B)
		if model&withLargeMemory != 0 {
			page, stack = 0x0E, 0xF7
		}
		pages := [...]byte{0, 1, 2, 3, 4, 5, 6, 7, page, page + 1, page + 2, stack}
		var code []byte
		for pokes = pokes[:min(len(pokes), 150)]; len(pokes) >= 3; pokes = pokes[3:] {
			code = append(code, opLDA, pokes[2], opSTA, pokes[1], pages[int(pokes[0])%len(pages)])
		}
		runBusily(t, model, append(code, opRTS))
	})
}

// FuzzGeneratedPrograms runs programs that damage themselves.
func FuzzGeneratedPrograms(f *testing.F) {
	for seed := range uint64(16) {
		f.Add(byte(seed), seed)
	}
	f.Fuzz(func(t *testing.T, model byte, seed uint64) {
		survive(t, fuzzMachine(t, model, string(generate.Program(seed, generate.Options{Tiers: true}))))
	})
}
