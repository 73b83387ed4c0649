// Package opcode is the one description of the 6502's instruction sets,
// shared by the assembler, the disassembler and the processor.
package opcode

// An Operation is what an instruction does, whatever its addressing mode.
type Operation byte

// The documented operations come first.
const (
	BRK Operation = iota
	CLC
	CLD
	CLI
	CLV
	DEX
	DEY
	INX
	INY
	NOP
	PHA
	PHP
	PLA
	PLP
	RTI
	RTS
	SEC
	SED
	SEI
	TAX
	TAY
	TSX
	TXA
	TXS
	TYA
	BCC
	BCS
	BEQ
	BMI
	BNE
	BPL
	BVC
	BVS
	AND
	EOR
	ORA
	ADC
	CMP
	LDA
	SBC
	ASL
	LSR
	ROL
	ROR
	DEC
	INC
	CPX
	CPY
	BIT
	JMP
	JSR
	LDX
	LDY
	STA
	STX
	STY

	// The operations that the 65C02 adds.
	BRA
	PHX
	PHY
	PLX
	PLY
	STZ
	TRB
	TSB

	// The undocumented operations that behave alike on every chip.
	SLO
	RLA
	SRE
	RRA
	SAX
	LAX
	DCP
	ISC
	ANC
	ALR
	ARR
	SBX
	LAS

	// The undocumented operations that vary a little from chip to chip.
	ANE
	LXA
	SHA
	SHS
	SHX
	SHY

	Halt // stops the chip until it is reset
)

const names = "" +
	"BRKCLCCLDCLICLVDEXDEYINXINYNOPPHAPHPPLAPLPRTIRTSSECSEDSEITAXTAYTSXTXATXSTYA" +
	"BCCBCSBEQBMIBNEBPLBVCBVSANDEORORAADCCMPLDASBC" +
	"ASLLSRROLRORDECINCCPXCPYBITJMPJSRLDXLDYSTASTXSTY" +
	"BRAPHXPHYPLXPLYSTZTRBTSB" +
	"SLORLASRERRASAXLAXDCPISCANCALRARRSBXLASANELXASHASHSSHXSHY???"

// String returns the three-letter mnemonic.
func (o Operation) String() string { return names[3*int(o):][:3] }

// A Mode is the way in which an instruction finds its operand.
type Mode byte

// The addressing modes.
const (
	Implied Mode = iota
	Accumulator
	Immediate
	Relative
	ZeroPage
	ZeroPageX
	ZeroPageY
	IndirectX
	IndirectY
	Absolute
	AbsoluteX
	AbsoluteY
	Indirect

	// The modes that the 65C02 adds.
	IndirectZeroPage
	IndirectAbsoluteX
)

// Size is the length of an instruction in bytes, its opcode included.
func (m Mode) Size() int {
	switch {
	case m < Immediate:
		return 1
	case m < Absolute || m == IndirectZeroPage:
		return 2
	}
	return 3
}

// Flags are the peculiarities of an opcode.
type Flags byte

const (
	// PageCost marks an opcode that takes a cycle more when indexing crosses a page.
	PageCost Flags = 1 << iota
	// Undocumented marks an opcode that is not in the maker's manual.
	Undocumented
)

// Info describes one opcode.
type Info struct {
	Operation Operation
	Mode      Mode
	Cycles    byte // the fewest that it takes
	Flags     Flags
}

// A Set describes each of a processor's opcodes.
type Set [256]Info

// Encode finds the documented opcode for an operation in an addressing mode.
func (s *Set) Encode(op Operation, mode Mode) (code byte, ok bool) {
	for i := range s {
		if info := &s[i]; info.Operation == op && info.Mode == mode && info.Flags&Undocumented == 0 {
			return byte(i), true
		}
	}
	return 0, false
}

// Named finds the documented operation with an upper-case mnemonic.
func Named(mnemonic string) (op Operation, ok bool) {
	for op := range TSB + 1 {
		if op.String() == mnemonic {
			return op, true
		}
	}
	return 0, false
}
