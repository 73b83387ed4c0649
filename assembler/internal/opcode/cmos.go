package opcode

// CMOS is the instruction set of the Master's 65C12: a 65C02 without Rockwell's
// bit instructions.
var CMOS = cmosSet()

// cmosChanges are the opcodes that are new, or take another time.
var cmosChanges = Set{
	0x04: {TSB, ZeroPage, 5, 0},
	0x0C: {TSB, Absolute, 6, 0},
	0x12: {ORA, IndirectZeroPage, 5, 0},
	0x14: {TRB, ZeroPage, 5, 0},
	0x1A: {INC, Accumulator, 2, 0},
	0x1C: {TRB, Absolute, 6, 0},
	0x1E: {ASL, AbsoluteX, 6, PageCost},
	0x32: {AND, IndirectZeroPage, 5, 0},
	0x34: {BIT, ZeroPageX, 4, 0},
	0x3A: {DEC, Accumulator, 2, 0},
	0x3C: {BIT, AbsoluteX, 4, PageCost},
	0x3E: {ROL, AbsoluteX, 6, PageCost},
	0x52: {EOR, IndirectZeroPage, 5, 0},
	0x5A: {PHY, Implied, 3, 0},
	0x5C: {NOP, Absolute, 8, Undocumented},
	0x5E: {LSR, AbsoluteX, 6, PageCost},
	0x64: {STZ, ZeroPage, 3, 0},
	0x6C: {JMP, Indirect, 6, 0},
	0x72: {ADC, IndirectZeroPage, 5, 0},
	0x74: {STZ, ZeroPageX, 4, 0},
	0x7A: {PLY, Implied, 4, 0},
	0x7C: {JMP, IndirectAbsoluteX, 6, 0},
	0x7E: {ROR, AbsoluteX, 6, PageCost},
	0x80: {BRA, Relative, 2, 0},
	0x89: {BIT, Immediate, 2, 0},
	0x92: {STA, IndirectZeroPage, 5, 0},
	0x9C: {STZ, Absolute, 4, 0},
	0x9E: {STZ, AbsoluteX, 5, 0},
	0xB2: {LDA, IndirectZeroPage, 5, 0},
	0xD2: {CMP, IndirectZeroPage, 5, 0},
	0xDA: {PHX, Implied, 3, 0},
	0xDC: {NOP, Absolute, 4, Undocumented},
	0xF2: {SBC, IndirectZeroPage, 5, 0},
	0xFA: {PLX, Implied, 4, 0},
	0xFC: {NOP, Absolute, 4, Undocumented},
}

// cmosSet applies the changes. Whatever else was undocumented does nothing.
func cmosSet() Set {
	set := NMOS
	for code, old := range NMOS {
		switch {
		case cmosChanges[code] != Info{}:
			set[code] = cmosChanges[code]
		case old.Operation == Halt:
			set[code] = Info{NOP, Immediate, 2, Undocumented}
		case code&3 == 3:
			set[code] = Info{NOP, Implied, 1, Undocumented}
		}
	}
	return set
}
