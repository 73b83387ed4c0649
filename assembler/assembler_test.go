package assembler_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/assembler"
)

func TestDecodeAndEncodeAgree(t *testing.T) {
	documented := 0
	for opcode := range 256 {
		code := []byte{byte(opcode), 0x84, 0x12}
		in, ok := assembler.Decode(code, 0x10)
		if !ok {
			continue
		}
		documented++
		if got, err := in.Encode(0x10); err != nil || !bytes.Equal(got, code[:in.Size()]) {
			t.Errorf("% X is %v, which encodes as % X, %v", code, in, got, err)
		}
		if _, ok := assembler.Decode(code[:in.Size()-1], 0x10); ok {
			t.Errorf("%v was decoded without its last byte", in)
		}
	}
	if documented != 151 {
		t.Errorf("%d documented opcodes, want 151", documented)
	}
}

func TestEncodeErrors(t *testing.T) {
	for want, in := range map[string]assembler.Instruction{
		"STA #&01: no such instruction":                    {Mnemonic: "STA", Mode: assembler.Immediate, Operand: 1},
		"LAX &01: no such instruction":                     {Mnemonic: "LAX", Mode: assembler.ZeroPage, Operand: 1},
		"LDA (&100),Y: the operand does not fit in a byte": {Mnemonic: "LDA", Mode: assembler.IndirectY, Operand: 0x100},
		"BNE &2082: out of range from &2000":               {Mnemonic: "BNE", Mode: assembler.Relative, Operand: 0x2082},
		"BNE &1F81: out of range from &2000":               {Mnemonic: "BNE", Mode: assembler.Relative, Operand: 0x1F81},
	} {
		if _, err := in.Encode(0x2000); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestDisassemble(t *testing.T) {
	for want, code := range map[string]string{
		"ASL A:LDA #&01:LDA &02:LDA &03,X:LDX &04,Y":      "\x0A\xA9\x01\xA5\x02\xB5\x03\xB6\x04",
		"LDA (&05,X):LDA (&06),Y:JMP (&0007):LDA &0100,X": "\xA1\x05\xB1\x06\x6C\x07\x00\xBD\x00\x01",
		"EQUB &AD:EQUW &0070:EQUB &BE:EQUW &0070":         "\xAD\x70\x00\xBE\x70\x00",
		"LDA &0070,Y:JSR &0070":                           "\xB9\x70\x00\x20\x70\x00",
		"EQUB &1A:EQUB &02:EQUB &20:NOP":                  "\x1A\x02\x20\xEA",
		"BNE &FF82":                                       "\xD0\x80",
	} {
		want = "   10 P%=&0000:[OPT 2\n   20 " + want + "\n   30 ]\n"
		if got, err := assembler.Disassemble([]byte(code), 0, assembler.Dense); err != nil || got != want {
			t.Errorf("% X: got %q, %v; want %q", code, got, err, want)
		}
	}
}

func TestDisassembleLimits(t *testing.T) {
	memory := make([]byte, 0x10000)
	for _, test := range []struct {
		size   int
		origin uint16
		layout assembler.Layout
		want   string
	}{
		{0, 0, assembler.Dense, "   20 ]\n"},
		{0x10000, 0, assembler.Dense, "0 ]\n"},
		{32765, 0, assembler.Annotated, "32767 ]\n"},
		{32766, 0, assembler.Annotated, "needs 32768 lines, but a program can have 32767"},
		{2, 0xFFFF, assembler.Dense, "2 bytes at &FFFF run past &FFFF"},
	} {
		got, err := assembler.Disassemble(memory[:test.size], test.origin, test.layout)
		if err != nil {
			got = err.Error()
		}
		if !strings.HasSuffix(got, test.want) {
			t.Errorf("%d bytes: ends %q, want %q", test.size, got[max(0, len(got)-50):], test.want)
		}
		for line := range strings.Lines(got) {
			if len(line) > 238 {
				t.Fatalf("a line of %d characters is too long to type", len(line))
			}
		}
	}
}

func TestCMOSInstructionsRoundTrip(t *testing.T) {
	documented := 0
	for code := range 256 {
		want := []byte{byte(code), 0x34, 0x12}
		in, ok := assembler.CMOS.Decode(want, 0x2000)
		if !ok {
			continue
		}
		documented++
		if got, err := assembler.CMOS.Encode(in, 0x2000); err != nil || string(got) != string(want[:in.Size()]) {
			t.Errorf("%v encodes as % X, %v", in, got, err)
		}
	}
	if documented != 178 {
		t.Errorf("the 65C02 has 178 opcodes, not %d", documented)
	}
	for code, want := range map[byte]string{0xB2: "LDA (&34)", 0x7C: "JMP (&1234,X)", 0x1A: "INC A"} {
		if in, _ := assembler.CMOS.Decode([]byte{code, 0x34, 0x12}, 0); in.String() != want {
			t.Errorf("&%X is %v, want %s", code, in, want)
		}
	}
}
