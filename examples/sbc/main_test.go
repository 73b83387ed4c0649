package main

import (
	"strings"
	"testing"
)

// image returns a ROM of a given size that starts with code at &FF00.
func image(size int, code ...byte) []byte {
	rom := make([]byte, size)
	copy(rom[size-0x100:], code)
	rom[size-3] = 0xFF
	return rom
}

func TestRun(t *testing.T) {
	nextLetter := []byte{
		0xAE, 0x00, 0x80, // LDX &8000
		0xE8,             // INX
		0x8E, 0x01, 0x80, // STX &8001
		0x4C, 0x00, 0xFF, // JMP &FF00
	}
	overwrite := []byte{
		0xEE, 0x0A, 0xFF, // INC &FF0A
		0xAD, 0x0A, 0xFF, // LDA &FF0A
		0x8D, 0x01, 0x80, // STA &8001
		0x02, 'a',
	}
	// Like an interpreter, this looks for Ctrl-C while it works, and drops any other key.
	polling := []byte{
		0xAD, 0x00, 0x80, // LDA &8000
		0xF0, 0xFB, // BEQ &FF00
		0x8D, 0x01, 0x80, // STA &8001
		0xCA, 0xD0, 0xFD, // DEX: BNE P%-1
		0xAD, 0x00, 0x80, // LDA &8000
		0xD0, 0x00, // BNE P%+2
		0x88, 0xD0, 0xF5, // DEY: BNE &FF08
		0x4C, 0x00, 0xFF, // JMP &FF00
	}
	counting := []byte{
		0xE6, 0x00, 0xD0, 0x02, 0xE6, 0x01, 0xD0, 0x02, 0xE6, 0x02, // a long count
		0xAD, 0x00, 0x80, // LDA &8000
		0xF0, 0xF1, // BEQ &FF00
		0x8D, 0x01, 0x80, // STA &8001
		0x4C, 0x00, 0xFF, // JMP &FF00
	}
	for _, test := range []struct {
		name        string
		rom         []byte
		output, err string
	}{
		{"ends with its input", image(0x100, nextLetter...), "IBM\x0E", ""},
		{"polling loses nothing", image(0x100, polling...), "HAL\r", ""},
		{"counting while it waits", image(0x100, counting...), "HAL\r", ""},
		{"ports inside the ROM", image(0x8000, nextLetter...), "IBM\x0E", ""},
		{"ROM ignores writes", image(0x100, overwrite...), "a", "halting opcode &02 at &FF09"},
		{"a whole memory is RAM", image(0x10000, overwrite...), "b", "halting opcode &02 at &FF09"},
		{"too big", image(0x10001), "", "the ROM has 65537 bytes"},
		{"empty", nil, "", "the ROM has 0 bytes"},
	} {
		var output strings.Builder
		err := run(test.rom, ports{in: 0x8000, out: 0x8001}, newSerialInput(strings.NewReader("HAL\n"), false), &output)
		if (err == nil) != (test.err == "") || err != nil && !strings.HasPrefix(err.Error(), test.err) {
			t.Errorf("%s: error %v, want %q", test.name, err, test.err)
		}
		if output.String() != test.output {
			t.Errorf("%s: printed %q, want %q", test.name, output.String(), test.output)
		}
	}
}

func TestAddress(t *testing.T) {
	for text, valid := range map[string]bool{"D012": true, "&d012": true, "$D012": true, "0xD012": true, "10000": false, "": false} {
		var a address
		if err := a.Set(text); (err == nil) != valid || valid && a.String() != "D012" {
			t.Errorf("%q: got %v, %v", text, &a, err)
		}
	}
}

func TestTypedKeys(t *testing.T) {
	echo := image(0x100, 0xAD, 0x00, 0x80, 0x8D, 0x01, 0x80, 0x4C, 0x00, 0xFF)
	var output strings.Builder
	err := run(echo, ports{in: 0x8000, out: 0x8001}, newSerialInput(strings.NewReader("a\x7Fb\r\x04c"), true), &output)
	if want := "a\bb\r"; err != nil || output.String() != want {
		t.Errorf("printed %q, %v; want %q", &output, err, want)
	}

	deaf := image(0x100, 0x4C, 0x00, 0xFF)
	err = run(deaf, ports{}, newSerialInput(strings.NewReader("unread\x03\x03"), true), &output)
	if err != errInterrupted {
		t.Errorf("two Ctrl-Cs gave %v", err)
	}
}
