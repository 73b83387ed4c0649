package basic

import (
	"bytes"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/basic/internal/casefile"
	"github.com/beebasic/beebasic/basic/internal/generate"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/heap"
)

var (
	firstSeed = flag.Uint64("seed", 0, "the first `seed` on which to compare the tiers")
	seedCount = flag.Uint64("seeds", 200, "how many generated programs to compare the tiers on")
	version   = flag.Int("basic", 0, "the `version` of BASIC in which to compare the tiers, or 0 for each in turn")
)

func TestTiersAgree(t *testing.T) {
	t.Parallel()
	count := *seedCount
	if testing.Short() {
		count /= 10
	}
	for seed := *firstSeed; seed < *firstSeed+count; seed++ {
		options := generate.Options{Tiers: seed%4 != 0}
		if options.Version = *version; *version == 0 {
			options.Version = [...]int{2, 5, 2, 2, 5, 2, 4, 5, 2, 1}[seed/4%10]
		}
		t.Run(fmt.Sprint(seed), func(t *testing.T) { compareTiers(t, generate.Program(seed, options), options.Version) })
	}
}

// Compiled code stacks no temporaries, but must run out of room where the walker does.
func TestTiersAgreeOnNoRoom(t *testing.T) {
	t.Parallel()
	for _, statement := range []string{
		`IF A%>1 OR B%<>A% AND NOT (x<2 OR x>3) THEN A%=0`,
		`n%(A%,B%+1)=x*2+A%*B%/(1+x^2)`,
		`a$=a$+LEFT$("ab"+STR$A%,0):IF a$<"b"+MID$("cd",INSTR("d","d",1)) THEN A%=0`,
		`PROCp(1+x,"s"):x=1+2*FNf(FNf(x))`,
		`FOR A%=B%+1 TO B%-1:NEXT:A%=0:RESTORE:READ n%(0,B%+0)`,
		`PLOT 69,A%+1,POINT(B%,B%+1):PRINT TAB(0,B%+1)STRING$(2,"a"+"b")`,
	} {
		for room := range 80 {
			keys := fmt.Sprintf(`10 DIM n%%(1,1):x=1:a$="abc":a$="":PROCp(1,"s"):x=FNf(1):HIMEM=(!2 AND &FFFF)+%d
20 FOR I%%=1 TO 3
30 %s
40 NEXT:END
50 DEF PROCp(x,a$):LOCAL B%%:ENDPROC
60 DEF FNf(x)=x+1
70 DATA 1
RUN
`, room, statement)
			compareTiers(t, []byte(strings.ReplaceAll(keys, "\n", "\r")), 0)
		}
	}
}

// What an FN does late in a hot loop must not reach back into the statement that called it.
func TestTiersAgreeOnSurprisesInBASICV(t *testing.T) {
	t.Parallel()
	for _, statement := range []string{
		`PROCshow(a%(),FNlate)`,
		`PROCshow(p%(),FNlate+FNlate)`,
		`PRINT p%(FNlate)`,
		`p%(FNlate)+=FNlate`,
		`PROCback(FNlate,K%):PROCback(1,p%(1))`,
		`K%+=FNlate:x*=FNlate/2`,
		`K%=0:WHILE K%<FNlate+1:K%+=1:ENDWHILE`,
		`FOR K%=1 TO FNlate STEP 40-I%:NEXT`,
		`FOR K%=&7FFFFFD0+I% TO &7FFFFFFF STEP 9:NEXT`,
		"CASE FNlate OF\n31 WHEN K%,1/(45-I%):PRINT 1\n32 OTHERWISE PRINT 2\n33 ENDCASE",
	} {
		for _, result := range []string{"2", "2.5", "9", `"s"`} {
			keys := fmt.Sprintf(`10 DIM a%%(3),b%%(3):a%%()=1,2,3,4:b%%()=5,6,7,8:x=1:PROCloop(b%%()):END
20 DEF PROCloop(p%%()):FOR I%%=1 TO 48
30 %s
40 PRINT K%%,x,SUM a%%(),SUM p%%():NEXT:ENDPROC
50 DEF PROCshow(v%%(),n):PRINT v%%(1),n:ENDPROC
60 DEF PROCback(n,RETURN r%%):r%%+=n:ENDPROC
70 DEF FNlate:IF I%%<35 THEN =1
80 SWAP a%%(),p%%():K%%+=1:x+=1:IF I%%<38 THEN =1 ELSE =%s
RUN
`, statement, result)
			compareTiers(t, []byte(strings.ReplaceAll(keys, "\n", "\r")), 5)
		}
	}
}

// Generated programs meet these only once in many thousands.
func TestTiersAgreeOnRareFaults(t *testing.T) {
	t.Parallel()
	// The line's end becomes the last byte of a line number.
	compareTiers(t, []byte("10 ?(TOP-3)=13:GOTO 20\rRUN\r"), 5)
	compareTiers(t, []byte("10 FOR I%=1 TO 40:PROCp(EVAL\"!4\"):NEXT:END\r20 DEF PROCp(n):PRINT n:ENDPROC\rRUN\r"), 2)
}

func compareTiers(t *testing.T, keys []byte, version int) {
	t.Helper()
	want := observe(t, engines[0], keys, version)
	for _, e := range engines[1:] {
		if observe(t, e, keys, version) == want {
			continue
		}
		if readsRubbish(t, keys, version, want) {
			t.Log("the tiers differ, but the program depends on bytes that are undefined")
			return
		}
		keys = generate.Shrink(keys, func(fewer []byte) bool {
			want := observe(t, engines[0], fewer, version)
			return observe(t, e, fewer, version) != want && !readsRubbish(t, fewer, version, want)
		})
		diff := cmp.Diff(observe(t, engines[0], keys, version).legible(), observe(t, e, keys, version).legible())
		t.Fatalf("the keys:\n%s\n-walker +%s:\n%s", strings.ReplaceAll(string(keys), "\r", "\n"), e.name, diff)
	}
}

// readsRubbish reports whether what the walker does depends on its scratch bytes.
func readsRubbish(t *testing.T, keys []byte, version int, walked observation) bool {
	const endOfProgram = "\r\xFF" // for which the editor searches a damaged one
	return emptiesStackInFN(t, keys, version) || slices.ContainsFunc([]string{"\xA5", endOfProgram}, func(rubbish string) bool {
		spoil := func(m *interp.Machine) { spoilScratch(m, rubbish) }
		return observe(t, engine{walkerOnly: true, prepare: spoil}, keys, version) != walked
	})
}

// emptiesStackInFN reports whether CLEAR or the like takes a waiting statement's operands
// off the stack. The original then unstacks whatever lies above HIMEM in their place.
func emptiesStackInFN(t *testing.T, keys []byte, version int) (emptied bool) {
	watch := func(m *interp.Machine) {
		var wasInUse bool
		m.Profile = func(uint16) {
			inUse := m.Word(heap.Stack) < m.Word(heap.HIMEM)
			emptied, wasInUse = emptied || m.Depth > 0 && wasInUse && !inUse, inUse
		}
	}
	observe(t, engine{walkerOnly: true, prepare: watch}, keys, version)
	return emptied
}

// spoilScratch makes the walker overwrite, before each statement, the bytes that
// hold nothing then. Compiled code does not leave the same rubbish in them.
func spoilScratch(m *interp.Machine, rubbish string) {
	last := heap.Size // the stack pointer, which an error may raise a long way
	m.Profile = func(uint16) {
		stack := int(m.Word(heap.Stack))
		deepest := min(last, stack) - 0x200
		last = stack
		for _, span := range [][2]int{
			{heap.BaseB, heap.DataPointer}, {heap.IntA, 0x50}, {0x100, 0x100 + int(m.CPU.S)}, {heap.StrA, heap.InputBuffer},
			{max(deepest, int(m.Word(heap.VarTop))), stack},
		} {
			for addr := span[0]; addr < span[1]; addr++ {
				m.Bytes[addr] = rubbish[addr%len(rubbish)]
			}
		}
	}
}

// An observation is all that the tiers must agree on.
type observation struct {
	Output, Files, Ending string
	Time                  time.Duration
	Memory                string // all 64K, with zeros where it is not documented
}

// legible returns o with its memory in rows of hexadecimal.
func (o observation) legible() observation {
	const rowSize = 32
	var rows []byte
	for addr := 0; addr < len(o.Memory); addr += rowSize {
		rows = fmt.Appendf(rows, "%04X %X\n", addr, o.Memory[addr:addr+rowSize])
	}
	o.Memory = string(rows)
	return o
}

func observe(t *testing.T, e engine, keys []byte, version int) observation {
	var output bytes.Buffer
	var files MemoryFiles
	m := e.newMachine(t, Config{
		Stdin: bytes.NewReader(keys), Stdout: &output, Raw: true, Files: &files, Version: version, MaxSteps: 100_000,
	})
	ending := typeAll(t.Context(), m)
	memory := make([]byte, heap.Size)
	for _, span := range documentedMemory(m) {
		copy(memory[span[0]:], m.core.Bytes[span[0]:max(span[0], span[1])])
	}
	return observation{casefile.Escape(output.Bytes()), listFiles(&files), ending.Error(), m.core.OS.Now(), string(memory)}
}

// documentedMemory leaves out the accumulators, the text pointers and the free
// parts of the two stacks.
func documentedMemory(m *Machine) [][2]int {
	const screenPage = 0x34E
	screen := int(m.core.Bytes[screenPage]) << 8
	if m.core.ROMStart() != mos.ModelBROM { // the screen is elsewhere
		screen = mos.ModelBROM
	}
	return [][2]int{
		{heap.LOMEM, heap.OffsetA}, {heap.Seed, heap.FieldWidth}, {heap.OnError, heap.BaseB}, {heap.DataPointer, heap.ValueType},
		{0x70, 0x90}, {0x200, heap.StrA}, {heap.InputBuffer, int(m.core.Word(heap.VarTop))},
		{screen, mos.ModelBROM},
	}
}
