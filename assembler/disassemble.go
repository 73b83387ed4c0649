package assembler

import (
	"fmt"
	"strings"
)

// A Layout is a way of arranging a disassembly.
type Layout byte

const (
	// Annotated gives each instruction a line, with its address and bytes in a
	// comment. As a BASIC program it takes 15 to 18 bytes for each byte of code.
	Annotated Layout = iota
	// Dense packs instructions into long lines with no comments. As a BASIC
	// program it takes 4 to 6 bytes for each byte of code, so that about 4K of
	// code can be assembled again on a model B.
	Dense
)

const (
	memorySize     = 0x10000
	lastLineNumber = 32767
	denseWidth     = 230 // with its line number, a line can still be typed
	commentColumn  = 14
)

// Disassemble returns a numbered BBC BASIC II program that assembles to code,
// given the address at which that code belongs.
//
// The program sets P% to origin and so assembles the code in place. If that
// would overwrite the program, change its first line to OPT 6 and point O% at a
// buffer. Bytes that the assembler cannot produce from a mnemonic are written
// with EQUB and EQUW: undocumented opcodes, absolute addressing of page zero
// and an instruction that is cut off.
//
// It fails if code runs past the end of memory, or needs too many lines.
func Disassemble(code []byte, origin uint16, layout Layout) (string, error) {
	return NMOS.Disassemble(code, origin, layout)
}

// Disassemble is [Disassemble] for this processor. The 65C02's program needs BASIC IV.
func (p Processor) Disassemble(code []byte, origin uint16, layout Layout) (string, error) {
	if int(origin)+len(code) > memorySize {
		return "", fmt.Errorf("%d bytes at &%04X run past &FFFF", len(code), origin)
	}
	lines := []string{fmt.Sprintf("P%%=&%04X:[OPT 2", origin)}
	for addr := origin; len(code) > 0; {
		text, size := p.statement(code, addr)
		last := len(lines) - 1
		switch {
		case layout == Annotated:
			lines = append(lines, fmt.Sprintf("%-*s \\ %04X % X", commentColumn, text, addr, code[:size]))
		case last > 0 && len(lines[last])+len(text) < denseWidth:
			lines[last] += ":" + text
		default:
			lines = append(lines, text)
		}
		code, addr = code[size:], addr+uint16(size)
	}
	return number(append(lines, "]"))
}

// statement returns the source for the first instruction of code, and its size in bytes.
func (p Processor) statement(code []byte, addr uint16) (text string, size int) {
	in, ok := p.Decode(code, addr)
	switch {
	case !ok:
		return fmt.Sprintf("EQUB &%02X", code[0]), 1
	case p.shortened(in):
		return fmt.Sprintf("EQUB &%02X:EQUW &%04X", code[0], in.Operand), in.Size()
	}
	return in.String(), in.Size()
}

// shortened reports whether BASIC would choose a zero-page form for an absolute instruction.
func (p Processor) shortened(in Instruction) bool {
	short, ok := map[Mode]Mode{Absolute: ZeroPage, AbsoluteX: ZeroPageX, AbsoluteY: ZeroPageY}[in.Mode]
	if ok && in.Operand <= 0xFF {
		_, ok = p.Opcode(in.Mnemonic, short)
		return ok
	}
	return false
}

func number(lines []string) (string, error) {
	if len(lines) > lastLineNumber {
		return "", fmt.Errorf("the listing needs %d lines, but a program can have %d", len(lines), lastLineNumber)
	}
	step := 10
	if len(lines)*step > lastLineNumber {
		step = 1
	}
	var text strings.Builder
	for i, line := range lines {
		fmt.Fprintf(&text, "%5d %s\n", (i+1)*step, line)
	}
	return text.String(), nil
}
