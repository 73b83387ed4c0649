package inline_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/assembler"
	"github.com/beebasic/beebasic/basic/internal/inline"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

const (
	keyboardBuffer = 0x0700
	pPercent       = 0x0440
	oPercent       = 0x043C
)

// basicError unwinds the host.
type basicError string

// host is the least interpreter that can drive the assembler: it has one line,
// and its only expressions are hex and string constants.
type host struct {
	version inline.Version
	mem     *heap.Memory
	base    uint16
	offset  byte
	output  strings.Builder
	count   byte
	polls   int
	faults  []inline.Fault
	resume  bool // from each fault, with A = 5 and IntA = 6
}

func newHost(version inline.Version) *host {
	h := &host{version: version, mem: heap.New(0x8000)}
	h.mem.SetWord(pPercent, 0x3000)
	h.mem.SetWord(oPercent, 0x5000)
	return h
}

// enter assembles a line that begins with [, and returns what it prints.
func (h *host) enter(line string) string {
	text := strings.NewReplacer("AND", "\x80", "EOR", "\x82", "ROR", "ROR", "OR", "\x84").Replace(line)
	copy(h.mem.Bytes[keyboardBuffer:], text+"\r")
	h.output.Reset()
	h.run()
	return h.output.String()
}

func (h *host) run() {
	defer func() {
		switch err := recover().(type) {
		case nil:
		case basicError:
			fmt.Fprintf(&h.output, "\n%s\n", err)
		default:
			panic(err)
		}
	}()
	h.SetPointer(keyboardBuffer, 1)
	h.version.Assemble(h.mem, h)
}

var (
	hexPattern    = regexp.MustCompile(`^ *&([0-9A-F]+) *`)
	stringPattern = regexp.MustCompile(`^ *"([^"]*)" *`)
	labelPattern  = regexp.MustCompile(`^ *([a-z]+)`)
)

func (h *host) read(pattern *regexp.Regexp) []byte {
	match := pattern.FindSubmatch(h.mem.Bytes[h.base+uint16(h.offset):])
	if match == nil {
		return nil
	}
	h.offset += byte(len(match[0]))
	return match[1]
}

func (h *host) Integer() int32 {
	n, err := strconv.ParseUint(string(h.read(hexPattern)), 16, 32)
	if err != nil {
		panic(basicError("No such variable"))
	}
	return int32(n)
}

func (h *host) Pointer() (uint16, byte)             { return h.base, h.offset }
func (h *host) SetPointer(base uint16, offset byte) { h.base, h.offset = base, offset }
func (h *host) NextLine() bool                      { return false }
func (h *host) Text() []byte                        { return h.read(stringPattern) }
func (h *host) Label() bool                         { return h.read(labelPattern) != nil }
func (h *host) PrintChar(b byte)                    { h.output.WriteByte(b); h.count++ }
func (h *host) NewLine()                            { h.output.WriteByte('\n'); h.count = 0 }
func (h *host) Count() byte                         { return h.count }
func (h *host) SyntaxError()                        { panic(basicError("Syntax error")) }

func (h *host) PrintToken(b byte) {
	if b < 0x80 {
		h.PrintChar(b)
	} else {
		h.output.WriteString(tokenizer.BASIC2.Name(b))
	}
}

func (h *host) Poll() {
	if h.polls++; h.polls > 100_000 {
		panic(basicError("Escape"))
	}
}

func (h *host) Raise(f inline.Fault) (byte, int32) {
	if h.faults = append(h.faults, f); !h.resume {
		panic(basicError(f.Message))
	}
	return 5, 6
}

// TestTranscripts replays random lines that were typed at the original ROMs,
// starting with P%=&3000 and O%=&5000.
func TestTranscripts(t *testing.T) {
	for file, version := range map[string]inline.Version{"basic1.txt": inline.BASIC1, "basic2.txt": inline.BASIC2} {
		transcript, err := os.ReadFile("testdata/" + file)
		if err != nil {
			t.Fatal(err)
		}
		h := newHost(version)
		for entry := range strings.SplitSeq(strings.TrimPrefix(string(transcript), ">"), ">") {
			line, want, _ := strings.Cut(entry, "\n")
			if got := h.enter(line); got != want {
				t.Fatalf("%s: %s printed %q, want %q", file, line, got, want)
			}
		}
	}
}

func TestRemoteAssembly(t *testing.T) {
	for version, want := range map[inline.Version]struct{ code, oPercent uint16 }{
		inline.BASIC1: {0x3000, 0x5000},
		inline.BASIC2: {0x5000, 0x5002},
	} {
		h := newHost(version)
		h.enter("[OPT &4:LDA #&12:]")
		if h.mem.Word(want.code) != 0x12A9 || h.mem.Word(pPercent) != 0x3002 || h.mem.Word(oPercent) != want.oPercent {
			t.Errorf("version %d: code &%X, P%% &%X, O%% &%X", version, h.mem.Word(want.code), h.mem.Word(pPercent), h.mem.Word(oPercent))
		}
		if opt := h.mem.Bytes[0x28]; opt != 0xFF {
			t.Errorf("version %d: OPT is &%X after ]", version, opt)
		}
	}
}

func TestRecovery(t *testing.T) {
	h := newHost(inline.BASIC2)
	h.resume = true
	h.enter("[OPT &6:BNE &7000:LDA #&71234:LDA &80,Z")
	want := []inline.Fault{
		{Number: 1, Message: "Out of range", A: 3, IntA: 0x7000, Resume: 0x86A5},
		{Number: 2, Message: "Byte", A: 0x12, IntA: 0x71234, Resume: 0x86A8},
		{Number: 3, Message: "Index", A: 'Z', IntA: 0x80, Resume: 0x86A8},
	}
	if diff := cmp.Diff(want, h.faults); diff != "" {
		t.Errorf("faults (-want +got):\n%s", diff)
	}
	if got, want := h.mem.Bytes[0x5000:0x5006], []byte{0xD0, 5, 0xA9, 6, 0xB1, 6}; !bytes.Equal(got, want) {
		t.Errorf("code % X, want % X", got, want)
	}
}

func TestEndlessTextCanBeEscaped(t *testing.T) {
	for _, filler := range []string{" ", `\`, ":", "a."} {
		h := newHost(inline.BASIC2)
		copy(h.mem.Bytes[:], strings.Repeat(filler, heap.Size))
		if h.run(); !strings.HasSuffix(h.output.String(), "Escape\n") {
			t.Errorf("memory full of %q did not end in Escape", filler)
		}
	}
}

func TestTables(t *testing.T) {
	for _, test := range []struct {
		version         inline.Version
		low, high, base uint16 // the addresses of the entries for number 0
	}{
		{inline.BASIC1, 0x843B, 0x8474, 0x84AD},
		{inline.BASIC2, 0x8450, 0x848A, 0x84C4},
	} {
		addr, data := test.version.Tables()
		for number, want := range map[uint16]string{0x01: "0A4B 00", 0x22: "05C4 21", 0x31: "0934 20", 0x38: "4E99 84"} {
			at := number - addr
			if got := fmt.Sprintf("%02X%02X %02X", data[test.high+at], data[test.low+at], data[test.base+at]); got != want {
				t.Errorf("version %d, mnemonic &%X: %s, want %s", test.version, number, got, want)
			}
		}
	}
}

func TestDisassemblyAssemblesBack(t *testing.T) {
	code := make([]byte, 4000)
	rand.NewChaCha8([32]byte{}).Read(code)
	for opcode := range 256 {
		code = append(code, byte(opcode), 0xEA, 0x00)
	}
	for _, layout := range []assembler.Layout{assembler.Annotated, assembler.Dense} {
		listing, err := assembler.Disassemble(code, 0x3000, layout)
		if err != nil {
			t.Fatal(err)
		}
		h := newHost(inline.BASIC2)
		_, body, _ := strings.Cut(listing, "\n")
		for line := range strings.Lines(body) {
			h.enter("[" + strings.TrimSpace(line[len("32767 "):]))
		}
		if !bytes.Equal(h.mem.Bytes[0x3000:h.mem.Word(pPercent)], code) {
			t.Errorf("layout %d does not give back the code", layout)
		}
	}
}
