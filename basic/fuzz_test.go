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
	withBASIC4
	withBASIC5 // which outranks the other versions
)

// versionBits has the bits that choose each version.
var versionBits = map[int]byte{1: withBASIC1, 4: withBASIC4, 5: withBASIC5}

func versionOf(model byte) int {
	for _, version := range []int{5, 4, 1} {
		if model&versionBits[version] != 0 {
			return version
		}
	}
	return 2
}

// modelFor returns the nth model of a version.
func modelFor(version, n int) byte {
	return byte(n)&(withLargeMemory|withPlainText|withWalkerOnly) | versionBits[version]
}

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
	return newMachine(t, fuzzConfig(model, keys))
}

func fuzzConfig(model byte, keys string) Config {
	return Config{
		Stdin: strings.NewReader(keys), Stdout: io.Discard, Files: new(MemoryFiles), MaxSteps: fuzzSteps,
		Version:     versionOf(model),
		LargeMemory: model&withLargeMemory != 0,
		Raw:         model&withPlainText == 0,
		Lowercase:   model&withPlainText != 0,
		WalkerOnly:  model&withWalkerOnly != 0,
	}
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

// shortCases returns some recorded cases from every file.
func shortCases(f *testing.F) (short []casefile.Case) {
	for _, path := range glob(f, "testdata/*/*.txtar") {
		cases, err := casefile.Read(path)
		if err != nil {
			f.Fatal(err)
		}
		for i, c := range cases {
			if len(c.Keys) < 600 && i%4 == 0 {
				short = append(short, c)
			}
		}
	}
	return short
}

func FuzzTypedKeys(f *testing.F) {
	for i, c := range shortCases(f) {
		f.Add(modelFor(c.Version, i), c.Keys)
	}
	f.Fuzz(func(t *testing.T, model byte, keys []byte) { survive(t, fuzzMachine(t, model, string(keys))) })
}

// editing is typed last, to try the editor on whatever is left.
const editing = "LIST\rRENUMBER\r15 PRINT a\rDELETE 1,20\rSAVE \"P\"\rOLD\rRUN\r"

func FuzzProgramBytes(f *testing.F) {
	for i, c := range shortCases(f) {
		m := newMachine(f, Config{Version: c.Version})
		if listing, _, found := bytes.Cut(c.Keys, []byte("\rRUN\r")); found && m.Load(listing) == nil {
			f.Add(modelFor(c.Version, i), m.Program())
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
	// busyProgram5 does the same among BASIC V's frames.
	busyProgram5 = `10 DIM a(3),s$(2):t$="abc":ON ERROR E%+=1:IF E%>3 END
20 FOR I%=1 TO 60:J%=0:WHILE J%<1:J%+=1:PROCp(a(),t$):ENDWHILE:NEXT
30 PRINT SUM s$();t$:s$()=t$:END
40 DEF PROCp(v(),RETURN u$):PRIVATE p$:LOCAL w$():DIM w$(2):LOCAL ERROR
50 ON ERROR LOCAL ENDPROC
60 CASE I% AND 1 OF
70 WHEN 0:REPEAT v(1)+=FNf:UNTIL TRUE
80 OTHERWISE w$()=u$:p$=u$:SWAP w$(0),s$(1)
90 ENDCASE
100 u$=LEFT$(u$+STR$I%,12):ENDPROC
110 DEF FNf:IF I%>50 THEN
120 CALL &C00
130 ENDIF:=1
RUN
`
)

func runBusily(t *testing.T, model byte, code []byte) {
	t.Helper()
	program := busyProgram
	if versionOf(model) == 5 {
		program = busyProgram5
	}
	m := fuzzMachine(t, model, strings.ReplaceAll(program, "\n", "\r")+editing+"LVAR\r")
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
		if model&withLargeMemory != 0 || versionOf(model) == 5 {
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
