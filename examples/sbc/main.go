// Sbc is a single-board computer: a 6502, RAM, a ROM at the top of memory, and
// a serial port on standard input and output.
//
// Usage:
//
//	sbc [-in ADDR] [-out ADDR] ROM
//
// Writing the output address prints a character, and reading the input address
// gives one. A newline in the input arrives as a carriage return.
//
// Code that tests the input for zero, as EhBASIC's does, is polling. It gets
// zero until it has nothing else to do, so no character is lost while a program
// runs, but it gets Ctrl-C at once. Any other read waits for a character.
//
// The computer stops when it waits past the end of the input, which in a terminal
// is Ctrl-D; when it halts; or for a second Ctrl-C within a second.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"golang.org/x/term"

	"github.com/beebasic/beebasic/assembler/cpu"
)

func main() {
	ports := ports{in: 0xF004, out: 0xF001}
	flag.Var(&ports.in, "in", "hex `address` from which characters are read")
	flag.Var(&ports.out, "out", "hex `address` to which characters are written")
	flag.Parse()
	if flag.NArg() != 1 {
		fmt.Fprintln(os.Stderr, "usage: sbc [-in ADDR] [-out ADDR] ROM")
		os.Exit(2)
	}
	rom, err := os.ReadFile(flag.Arg(0))
	if err == nil {
		err = connect(rom, ports, os.Stdin, os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "sbc:", err)
		os.Exit(1)
	}
}

// connect runs the computer. A terminal becomes a serial one: it sends each key
// as it is pressed, and shows only what comes back.
func connect(rom []byte, ports ports, stdin *os.File, stdout io.Writer) error {
	fd := int(stdin.Fd())
	settings, err := term.MakeRaw(fd)
	if err != nil { // it is a file or a pipe
		return run(rom, ports, newSerialInput(stdin, false), stdout)
	}
	defer term.Restore(fd, settings)
	return run(rom, ports, newSerialInput(stdin, true), stdout)
}

type ports struct{ in, out address }

// An address is a flag in hex, with or without &, $ or 0x.
type address uint16

func (a *address) String() string { return fmt.Sprintf("%04X", uint16(*a)) }

func (a *address) Set(text string) error {
	n, err := strconv.ParseUint(strings.TrimLeft(strings.TrimPrefix(text, "0x"), "&$"), 16, 16)
	if err != nil {
		return errors.New("want hex from 0 to FFFF")
	}
	*a = address(n)
	return nil
}

// run starts at the ROM's reset vector. An image that fills the memory is all RAM.
func run(rom []byte, ports ports, input *serialInput, stdout io.Writer) error {
	c := &cpu.CPU{Memory: new([65536]byte)}
	start := len(c.Memory) - len(rom)
	if start < 0 || len(rom) < 4 {
		return fmt.Errorf("the ROM has %d bytes: it must fit in 64K and end with the vectors", len(rom))
	}
	copy(c.Memory[start:], rom)
	if start == 0 {
		start = len(c.Memory)
	}
	for page := start >> 8; page < len(c.Traps); page++ {
		c.Traps[page] = cpu.TrapWrite
	}
	c.Traps[ports.in>>8] |= cpu.TrapRead
	c.Traps[ports.out>>8] |= cpu.TrapWrite

	var portErr error
	var at registers
	var steps int64
	c.Read = func(addr uint16) byte {
		if address(addr) != ports.in {
			return c.Memory[addr]
		}
		var key byte
		key, portErr = input.read(c.Memory, at, steps)
		return key
	}
	c.Write = func(addr uint16, b byte) {
		if address(addr) == ports.out {
			input.idle.reset()
			_, portErr = stdout.Write([]byte{b})
		} else if int(addr) < start {
			c.Memory[addr] = b
		}
	}

	for c.Reset(); portErr == nil; steps++ {
		if at = (registers{c.PC, c.A, c.X, c.Y, c.S, c.P}); input.ignored() {
			return errInterrupted
		}
		if err := c.Step(); err != nil {
			return err
		}
	}
	if portErr == io.EOF {
		return nil
	}
	return portErr
}
