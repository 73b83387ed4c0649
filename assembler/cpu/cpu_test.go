package cpu_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/assembler/cpu"
)

const origin = 0x0200

// load returns a processor about to run code that is given in hex.
func load(code string) *cpu.CPU {
	c := &cpu.CPU{Memory: new([65536]byte), PC: origin, S: 0xFF}
	for i, digits := range strings.Fields(code) {
		if _, err := fmt.Sscanf(digits, "%X", &c.Memory[origin+i]); err != nil {
			panic(err)
		}
	}
	return c
}

// state describes the registers, the flags that are set and the byte at &10.
func state(c *cpu.CPU) string {
	var flags []byte
	for i, name := range []byte("NV-BDIZC") {
		if c.P<<i&0x80 != 0 {
			flags = append(flags, name)
		}
	}
	return strings.TrimSpace(fmt.Sprintf("A=%02X X=%02X Y=%02X M=%02X %s", c.A, c.X, c.Y, c.Memory[0x10], flags))
}

func TestInstructions(t *testing.T) {
	for _, test := range []struct{ name, code, want string }{
		{"loads", "A9 01 A2 02 A0 83", "A=01 X=02 Y=83 M=00 N"},
		{"transfers", "A9 07 AA E8 8A A8 C8 C8 88 98 CA", "A=09 X=07 Y=09 M=00"},
		{"stack pointer", "A2 40 9A 48 BA", "A=00 X=3F Y=00 M=00"},
		{"logic", "A9 F0 29 3C 09 01 49 FF", "A=CE X=00 Y=00 M=00 N"},
		{"ADC overflows", "A9 7F 69 01", "A=80 X=00 Y=00 M=00 NV"},
		{"ADC carries", "38 A9 FF 69 00", "A=00 X=00 Y=00 M=00 ZC"},
		{"SBC overflows", "38 A9 80 E9 01", "A=7F X=00 Y=00 M=00 VC"},
		{"decimal ADC takes Z from the binary sum", "F8 A9 99 69 01", "A=00 X=00 Y=00 M=00 NDC"},
		{"decimal ADC sets V", "F8 38 A9 79 69 00", "A=80 X=00 Y=00 M=00 NVD"},
		{"decimal SBC borrows", "F8 38 E9 01", "A=99 X=00 Y=00 M=00 ND"},
		{"CMP", "A9 05 C9 06", "A=05 X=00 Y=00 M=00 N"},
		{"CPX", "A2 05 E0 05", "A=00 X=05 Y=00 M=00 ZC"},
		{"CPY", "A0 05 C0 04", "A=00 X=00 Y=05 M=00 C"},
		{"BIT", "A2 C0 86 10 24 10", "A=00 X=C0 Y=00 M=C0 NVZ"},
		{"shifts of A", "A9 81 0A 2A 4A 6A", "A=81 X=00 Y=00 M=00 N"},
		{"shifts of memory", "A0 81 84 10 06 10 26 10 46 10 66 10", "A=00 X=00 Y=81 M=81 N"},
		{"INC and DEC", "C6 10 C6 10 E6 10", "A=00 X=00 Y=00 M=FF N"},
		{"flags", "A9 FF 48 28 18 D8 58 B8", "A=FF X=00 Y=00 M=00 NZ"},
		{"PHP sets B", "78 08 68", "A=34 X=00 Y=00 M=00 I"},
		{"JSR and RTS", "20 06 02 4C 08 02 E8 60", "A=00 X=01 Y=00 M=00"},
		{"a loop", "A2 03 C8 CA D0 FC", "A=00 X=00 Y=03 M=00 Z"},
		{"branches taken", "90 01 E8 10 01 E8 50 01 E8 D0 01 E8", "A=00 X=00 Y=00 M=00"},
		{"branches not taken", "B0 01 E8 30 01 E8 70 01 E8 F0 01 E8", "A=00 X=04 Y=00 M=00"},
		{"zero page,X wraps", "A2 20 A9 05 95 F0", "A=05 X=20 Y=00 M=05"},
		{"zero page,Y wraps", "A0 20 A2 05 96 F0", "A=00 X=05 Y=20 M=05"},
		{"absolute,Y wraps", "A0 20 A9 05 99 F0 FF", "A=05 X=00 Y=20 M=05"},
		{"a pointer at &FF wraps", "A9 02 85 00 A0 01 B1 FF A2 FE A1 01", "A=A9 X=FE Y=01 M=00 N"},
		{"JMP (&xxFF) wraps", "A9 02 85 00 A9 0C 85 FF 6C FF 00 E8", "A=0C X=00 Y=00 M=00"},

		{"SLO", "A9 81 85 10 07 10", "A=83 X=00 Y=00 M=02 NC"},
		{"RLA", "38 A9 81 85 10 27 10", "A=01 X=00 Y=00 M=03 C"},
		{"SRE", "A9 81 85 10 47 10", "A=C1 X=00 Y=00 M=40 NC"},
		{"RRA", "A9 03 85 10 67 10", "A=05 X=00 Y=00 M=01"},
		{"SAX and LAX", "A9 0F A2 3C 87 10 A7 10", "A=0C X=0C Y=00 M=0C"},
		{"DCP", "A9 FF C7 10", "A=FF X=00 Y=00 M=FF ZC"},
		{"ISC", "38 A9 05 E7 10", "A=04 X=00 Y=00 M=01 C"},
		{"ANC", "A9 FF 0B 80", "A=80 X=00 Y=00 M=00 NC"},
		{"ALR", "A9 FF 4B 03", "A=01 X=00 Y=00 M=00 C"},
		{"ARR", "A9 FF 6B 80", "A=40 X=00 Y=00 M=00 VC"},
		{"decimal ARR", "F8 A9 FF 6B 55", "A=80 X=00 Y=00 M=00 VDC"},
		{"SBX", "A9 0F A2 3C CB 02", "A=0F X=0A Y=00 M=00 C"},
		{"LAS", "BB 00 02", "A=BB X=BB Y=00 M=00 N"},
		{"NOPs skip their operands", "1A 80 E8 04 E8 0C E8 E8", "A=00 X=00 Y=00 M=00"},
	} {
		c := load(test.code + " 02")
		if err := c.Run(1000); err == nil || int(c.PC) != origin+len(strings.Fields(test.code)) {
			t.Errorf("%s: stopped at &%04X with %v", test.name, c.PC, err)
		}
		if got := state(c); got != test.want {
			t.Errorf("%s: got %s, want %s", test.name, got, test.want)
		}
	}
}

func TestDecimalArithmetic(t *testing.T) {
	bcd := func(n int) byte { return byte(n/10%10<<4 | n%10) }
	c := load("")
	check := func(opcode byte, a, b, carry, want int) {
		c.PC, c.A, c.P = origin, bcd(a), cpu.FlagD|byte(carry)
		c.Memory[origin], c.Memory[origin+1] = opcode, bcd(b)
		if err := c.Step(); err != nil || c.A != bcd(want) || int(c.P&cpu.FlagC) != want/100 {
			t.Fatalf("opcode &%02X on %d, %d, carry %d: %s, %v; want %d", opcode, a, b, carry, state(c), err, want)
		}
	}
	for n := range 2 * 100 * 100 {
		a, b, carry := n%100, n/100%100, n/10000
		check(0x69, a, b, carry, a+b+carry)
		check(0xE9, a, b, carry, a-b+99+carry)
	}
}

func TestCycles(t *testing.T) {
	for code, want := range map[string]uint64{
		"EA": 2, "00": 7, "20 00 30": 6, "6C 00 30": 5,
		"BD 7F 30": 4, "BD 80 30": 5, // a read pays for crossing a page
		"9D 7F 30": 5, "9D 80 30": 5, "FE 80 30": 7, // a write always has
		"B1 10": 5, "B1 20": 6,
		"F0 10": 2, "D0 10": 3, "D0 FE": 3, "D0 FD": 4,
	} {
		c := load(code)
		c.X, c.Y, c.Memory[0x20] = 0x80, 0x80, 0x80
		if err := c.Step(); err != nil || c.Cycles != want {
			t.Errorf("%s: %d cycles, %v; want %d", code, c.Cycles, err, want)
		}
	}
}

func TestRunSpendsItsCycles(t *testing.T) {
	for budget, want := range map[int]uint64{-1: 0, 0: 0, 1: 3, 9: 9, 10: 12} {
		c := load("4C 00 02")
		if err := c.Run(budget); err != nil || c.Cycles != want {
			t.Errorf("Run(%d) took %d cycles, %v; want %d", budget, c.Cycles, err, want)
		}
	}
}

func TestInterrupts(t *testing.T) {
	for _, test := range []struct {
		name    string
		raise   func(*cpu.CPU)
		handler uint16
		stacked []byte
	}{
		{"BRK", func(c *cpu.CPU) { _ = c.Step() }, 0x3000, []byte{0x31, 0x02, 0x02}},
		{"IRQ", func(c *cpu.CPU) { c.IRQ() }, 0x3000, []byte{0x21, 0x00, 0x02}},
		{"NMI", (*cpu.CPU).NMI, 0x1000, []byte{0x21, 0x00, 0x02}},
		{"reset", (*cpu.CPU).Reset, 0x2000, []byte{0, 0, 0}},
	} {
		c := load("00")
		c.P = cpu.FlagC
		copy(c.Memory[0xFFFA:], []byte{0x00, 0x10, 0x00, 0x20, 0x00, 0x30})
		test.raise(c)
		stacked := c.Memory[0x101+int(c.S) : 0x200]
		if c.PC != test.handler || c.Cycles != 7 || !slices.Equal(stacked, test.stacked) {
			t.Errorf("%s: PC &%04X after %d cycles, stack % X", test.name, c.PC, c.Cycles, stacked)
		}
		if c.IRQ() {
			t.Errorf("%s: left interrupts enabled", test.name)
		}
	}
}

func TestRTIResumes(t *testing.T) {
	c := load("")
	c.P, c.Memory[0] = cpu.FlagN, 0x40
	c.NMI()
	if err := c.Step(); err != nil || c.PC != origin || c.P != cpu.FlagN || c.S != 0xFF {
		t.Errorf("PC &%04X, P &%02X, S &%02X, %v", c.PC, c.P, c.S, err)
	}
}

func TestTraps(t *testing.T) {
	c := load("EE 01 FE 20 EE FF")
	c.Memory[0xFFEE] = 0x60
	c.Traps[0x01], c.Traps[0xFE], c.Traps[0xFF] = cpu.TrapWrite, cpu.TrapRead|cpu.TrapWrite, cpu.TrapExecute
	var log []string
	c.Read = func(addr uint16) byte { return byte(addr) + 0x40 }
	c.Write = func(addr uint16, b byte) { log = append(log, fmt.Sprintf("%04X=%02X", addr, b)) }
	for range 2 {
		if err := c.Run(1000); err != nil || c.PC != 0xFFEE {
			t.Fatalf("stopped at &%04X with %v", c.PC, err)
		}
	}
	if want := []string{"FE01=42", "01FF=02", "01FE=05"}; !slices.Equal(log, want) || c.Memory[0xFE01] != 0 {
		t.Errorf("writes %v, want %v and memory unchanged", log, want)
	}
	if err := c.Step(); err != nil || c.S != 0xFF {
		t.Errorf("Step did not run the trapped RTS: %v", err)
	}
}

func TestOpcodeErrors(t *testing.T) {
	var got []string
	for code := range 256 {
		c := load(fmt.Sprintf("%02X", code))
		if err, ok := errors.AsType[*cpu.OpcodeError](c.Step()); ok {
			got = append(got, fmt.Sprintf("%02X", err.Opcode))
			if err.Address != origin || c.PC != origin {
				t.Errorf("%v, with PC at &%04X", err, c.PC)
			}
		}
	}
	if want := strings.Fields("02 12 22 32 42 52 62 72 92 B2 D2 F2"); !slices.Equal(got, want) {
		t.Errorf("refused %v, want %v", got, want)
	}
	if got, want := load("EA 02").Run(9).Error(), "halting opcode &02 at &0201"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// BenchmarkRun reports millions of 6502 cycles a second on a CRC of a page.
func BenchmarkRun(b *testing.B) {
	c := load("20 09 02 C8 D0 FA 4C 00 02 " + // JSR crc:INY:BNE, for ever
		"B1 20 45 11 A2 08 06 10 2A 90 0A 49 10 48 A5 10 49 21 85 10 68 CA D0 EE 85 11 60")
	c.Memory[0x21] = origin >> 8
	for b.Loop() {
		if err := c.Run(1e6); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(c.Cycles)/b.Elapsed().Seconds()/1e6, "MHz")
}
