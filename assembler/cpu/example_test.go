package cpu_test

import (
	"fmt"

	"github.com/beebasic/beebasic/assembler/cpu"
)

func Example() {
	c := cpu.CPU{Memory: new([65536]byte), PC: 0x2000}
	copy(c.Memory[0x2000:], []byte{
		0xF8,       // SED
		0xA9, 0x19, // LDA #&19
		0x69, 0x23, // ADC #&23
		0x02, // halt
	})
	err := c.Run(100)
	fmt.Printf("A=&%02X after %d cycles\n%v\n", c.A, c.Cycles, err)
	// Output:
	// A=&42 after 6 cycles
	// halting opcode &02 at &2005
}

// A trapped page can stand for a device.
func ExampleTrap() {
	c := cpu.CPU{Memory: new([65536]byte), PC: 0x2000}
	copy(c.Memory[0x2000:], []byte{
		0xA2, 'A', // LDX #ASC"A"
		0x8E, 0x00, 0xFE, // STX &FE00
		0xE8,      // INX
		0xE0, 'G', // CPX #ASC"G"
		0xD0, 0xF8, // BNE &2002
		0x4C, 0x00, 0xFF, // JMP &FF00
	})
	c.Traps[0xFE] = cpu.TrapWrite
	c.Write = func(_ uint16, b byte) { fmt.Printf("%c", b) }
	c.Traps[0xFF] = cpu.TrapExecute
	if err := c.Run(1000); err != nil {
		fmt.Println(err)
	}
	fmt.Printf(", then &%04X\n", c.PC)
	// Output: ABCDEF, then &FF00
}
