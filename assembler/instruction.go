// Package assembler encodes, decodes and disassembles the documented
// instructions of the 6502 and the 65C02, in the notation of BBC BASIC.
//
// To assemble source text, run it as a BASIC program: the assembler between
// [ and ] is part of the language.
package assembler

import (
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/assembler/internal/opcode"
)

// A Processor is one of the chips. The package's functions are those of [NMOS].
type Processor byte

// The processors.
const (
	NMOS Processor = iota // the model B's 6502
	CMOS                  // the Master's 65C02, which lacks Rockwell's bit instructions
)

func (p Processor) set() *opcode.Set {
	if p == CMOS {
		return &opcode.CMOS
	}
	return &opcode.NMOS
}

// A Mode is the way in which an instruction finds its operand.
type Mode byte

// The addressing modes.
const (
	Implied     = Mode(opcode.Implied)     // RTS
	Accumulator = Mode(opcode.Accumulator) // ASL A
	Immediate   = Mode(opcode.Immediate)   // LDA #&12
	Relative    = Mode(opcode.Relative)    // BNE &1234
	ZeroPage    = Mode(opcode.ZeroPage)    // LDA &12
	ZeroPageX   = Mode(opcode.ZeroPageX)   // LDA &12,X
	ZeroPageY   = Mode(opcode.ZeroPageY)   // LDX &12,Y
	IndirectX   = Mode(opcode.IndirectX)   // LDA (&12,X)
	IndirectY   = Mode(opcode.IndirectY)   // LDA (&12),Y
	Absolute    = Mode(opcode.Absolute)    // LDA &1234
	AbsoluteX   = Mode(opcode.AbsoluteX)   // LDA &1234,X
	AbsoluteY   = Mode(opcode.AbsoluteY)   // LDA &1234,Y
	Indirect    = Mode(opcode.Indirect)    // JMP (&1234)

	IndirectZeroPage  = Mode(opcode.IndirectZeroPage)  // LDA (&12), on the 65C02
	IndirectAbsoluteX = Mode(opcode.IndirectAbsoluteX) // JMP (&1234,X), on the 65C02
)

// An Instruction is one documented instruction.
type Instruction struct {
	Mnemonic string // such as "LDA"
	Mode     Mode
	Operand  uint16 // for a branch, the address that it goes to
}

// Opcode looks up the opcode of a mnemonic, in either case, in an addressing mode.
func Opcode(mnemonic string, mode Mode) (code byte, ok bool) { return NMOS.Opcode(mnemonic, mode) }

// Opcode is [Opcode] for this processor.
func (p Processor) Opcode(mnemonic string, mode Mode) (code byte, ok bool) {
	op, ok := opcode.Named(strings.ToUpper(mnemonic))
	if !ok {
		return 0, false
	}
	return p.set().Encode(op, opcode.Mode(mode))
}

// Decode reads the instruction at the start of code, which is at address addr.
// It reports false if the opcode is undocumented or the instruction is cut off.
func Decode(code []byte, addr uint16) (in Instruction, ok bool) { return NMOS.Decode(code, addr) }

// Decode is [Decode] for this processor.
func (p Processor) Decode(code []byte, addr uint16) (in Instruction, ok bool) {
	if len(code) == 0 {
		return Instruction{}, false
	}
	info := p.set()[code[0]]
	size := info.Mode.Size()
	if info.Flags&opcode.Undocumented != 0 || len(code) < size {
		return Instruction{}, false
	}
	in = Instruction{Mnemonic: info.Operation.String(), Mode: Mode(info.Mode)}
	for i, b := range code[1:size] {
		in.Operand |= uint16(b) << (8 * i)
	}
	if in.Mode == Relative {
		in.Operand = addr + 2 + uint16(int8(in.Operand))
	}
	return in, true
}

// Size is the length of the instruction in bytes.
func (in Instruction) Size() int { return opcode.Mode(in.Mode).Size() }

// Encode returns the bytes of the instruction as it would be at address addr.
// It fails if the 6502 has no such instruction or the operand does not fit.
func (in Instruction) Encode(addr uint16) ([]byte, error) { return NMOS.Encode(in, addr) }

// Encode is [Instruction.Encode] for this processor.
func (p Processor) Encode(in Instruction, addr uint16) ([]byte, error) {
	code, ok := p.Opcode(in.Mnemonic, in.Mode)
	if !ok {
		return nil, fmt.Errorf("%v: no such instruction", in)
	}
	operand := in.Operand
	if in.Mode == Relative {
		operand -= addr + 2
		if operand != uint16(int8(operand)) {
			return nil, fmt.Errorf("%v: out of range from &%04X", in, addr)
		}
	} else if in.Size() == 2 && operand > 0xFF {
		return nil, fmt.Errorf("%v: the operand does not fit in a byte", in)
	}
	return []byte{code, byte(operand), byte(operand >> 8)}[:in.Size()], nil
}

// String returns the instruction as BBC BASIC writes it, such as "LDA (&70),Y".
func (in Instruction) String() string {
	digits := 4
	if in.Size() == 2 && in.Mode != Relative {
		digits = 2
	}
	operand := fmt.Sprintf("&%0*X", digits, in.Operand)
	switch in.Mode {
	case Implied:
		return in.Mnemonic
	case Accumulator:
		operand = "A"
	case Immediate:
		operand = "#" + operand
	case ZeroPageX, AbsoluteX:
		operand += ",X"
	case ZeroPageY, AbsoluteY:
		operand += ",Y"
	case IndirectX, IndirectAbsoluteX:
		operand = "(" + operand + ",X)"
	case IndirectY:
		operand = "(" + operand + "),Y"
	case Indirect, IndirectZeroPage:
		operand = "(" + operand + ")"
	}
	return in.Mnemonic + " " + operand
}
