package cpu_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestInstructionsOfOneChip(t *testing.T) {
	for _, test := range []struct {
		name       string
		cmos       bool
		code, want string
	}{
		{"ANE", false, "A2 3F 8B F3", "A=22 X=3F Y=00 M=00"},
		{"LXA", false, "A9 01 AB 0F", "A=0F X=0F Y=00 M=00"},
		{"SHY", false, "A0 FF A2 01 9C 0F 00", "A=00 X=01 Y=FF M=01"},
		{"SHX across a page", false, "A2 F0 A0 11 C6 10 9E FF 02", "A=00 X=F0 Y=11 M=00 N"},
		{"SHA", false, "A9 FF AA 9F 10 00", "A=FF X=FF Y=00 M=01 N"},
		{"SHS", false, "A9 7F A2 F1 9B 10 00 BA", "A=7F X=71 Y=00 M=01"},
		{"INC A and DEC A", true, "1A 1A 3A", "A=01 X=00 Y=00 M=00"},
		{"the stack takes X and Y", true, "A2 01 A0 82 DA 5A FA 7A", "A=00 X=82 Y=01 M=00"},
		{"TSB and TRB", true, "A9 0F 04 10 A9 03 14 10", "A=03 X=00 Y=00 M=0C"},
		{"BIT # sets only Z", true, "A9 01 89 C0", "A=01 X=00 Y=00 M=00 Z"},
		{"STZ", true, "C6 10 64 10", "A=00 X=00 Y=00 M=00 N"},
		{"a pointer with no index", true, "A9 10 85 20 A0 01 92 20", "A=10 X=00 Y=01 M=10"},
		{"BRA", true, "80 01 E8", "A=00 X=00 Y=00 M=00"},
		{"JMP through a table", true, "A2 02 7C 03 02 08 02 E8", "A=00 X=02 Y=00 M=00"},
		{"decimal flags", true, "F8 A9 99 69 01", "A=00 X=00 Y=00 M=00 DZC"},
	} {
		c := load(test.code)
		c.CMOS = test.cmos
		for end := origin + uint16(len(strings.Fields(test.code))); c.PC != end && c.Cycles < 100; {
			if err := c.Step(); err != nil {
				t.Fatalf("%s: %v", test.name, err)
			}
		}
		if got := state(c); got != test.want {
			t.Errorf("%s: got %s, want %s", test.name, got, test.want)
		}
	}
}

func TestNothingHaltsThe65C02(t *testing.T) {
	for code := range 256 {
		c := load(fmt.Sprintf("%02X", code))
		c.CMOS = true
		if err := c.Step(); err != nil || c.Cycles == 0 {
			t.Errorf("opcode &%02X took %d cycles, with error %v", code, c.Cycles, err)
		}
	}
}
