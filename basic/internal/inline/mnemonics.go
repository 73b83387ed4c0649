package inline

import (
	"strings"
	"sync"

	"github.com/beebasic/beebasic/assembler"
	"github.com/beebasic/beebasic/tokenizer"
)

// A syntax is the kind of operand that a mnemonic takes.
type syntax byte

const (
	implied syntax = iota
	branch
	arithmetic
	shift
	increment
	compareIndex
	testBits
	jump
	call
	loadIndex
	storeAccumulator
	storeIndex
	storeZero
	changeBits
	option
	equate
)

// A group is the mnemonics that share a syntax.
type group struct {
	names string
	added string         // by the 65C02
	base  assembler.Mode // the mode whose opcode the others are counted from
}

// groups is in the order of the ROM's tables.
var groups = [...]group{
	implied:          {"BRK CLC CLD CLI CLV DEX DEY INX INY NOP PHA PHP PLA PLP RTI RTS SEC SED SEI TAX TAY TSX TXA TXS TYA", "DEA INA PHX PHY PLX PLY", assembler.Implied},
	branch:           {"BCC BCS BEQ BMI BNE BPL BVC BVS", "BRA", assembler.Relative},
	arithmetic:       {"AND EOR ORA ADC CMP LDA SBC", "", assembler.IndirectX},
	shift:            {"ASL LSR ROL ROR", "", assembler.ZeroPage},
	increment:        {"DEC INC", "", assembler.ZeroPage},
	compareIndex:     {"CPX CPY", "", assembler.Immediate},
	testBits:         {"BIT", "", assembler.ZeroPage},
	jump:             {"JMP", "", assembler.Absolute},
	call:             {"JSR", "", assembler.Absolute},
	loadIndex:        {"LDX LDY", "", assembler.Immediate},
	storeAccumulator: {"STA", "", assembler.IndirectX},
	storeIndex:       {"STX STY", "", assembler.ZeroPage},
	storeZero:        {"", "STZ CLR", assembler.ZeroPage},
	changeBits:       {"", "TRB TSB", assembler.ZeroPage},
	option:           {names: "OPT"},
	equate:           {names: "EQU"},
}

type mnemonic struct {
	name   string
	syntax syntax
	base   byte // the opcode to which the addressing mode is added
	added  bool // by the 65C02
}

// allMnemonics returns those of every dialect, in order, with the directives.
var allMnemonics = sync.OnceValue(func() (all []mnemonic) {
	for s, g := range groups {
		original := strings.Fields(g.names)
		for i, name := range append(original, strings.Fields(g.added)...) {
			m := mnemonic{name: name, syntax: syntax(s), added: i >= len(original)}
			m.base = m.findBase()
			all = append(all, m)
		}
	}
	return all
})

var mnemonicsByPackedName = sync.OnceValue(func() map[uint16]mnemonic {
	index := map[uint16]mnemonic{}
	for _, m := range allMnemonics() {
		index[pack(m.name)] = m
	}
	return index
})

func (d dialect) has(m mnemonic) bool { return (d.equ || m.syntax != equate) && (d.cmos || !m.added) }

func (m mnemonic) isDirective() bool { return m.syntax >= option }

func (m mnemonic) findBase() byte {
	if m.isDirective() {
		// The table has no entries for these: the ROM reads on into its own code.
		return [...]byte{0xA9, 0xFF}[m.syntax-option]
	}
	name, mode := m.name, groups[m.syntax].base
	switch name { // other spellings
	case "CLR":
		name = "STZ"
	case "DEA", "INA":
		name, mode = name[:2]+"C", assembler.Accumulator
	}
	code, _ := assembler.CMOS.Opcode(name, mode)
	if m.syntax == testBits || m.syntax == changeBits {
		code -= modeStep // counted like CPX, from an immediate mode that it lacks
	}
	return code
}

// letterMask keeps the only bits of a letter that the assembler looks at.
const letterMask = 0x1F

func pack(name string) (packed uint16) {
	for i := range len(name) {
		packed = packed<<5 | uint16(name[i]&letterMask)
	}
	return packed
}

// Tables returns the ROM's tables of mnemonics, and the address where they
// begin: the low bytes of the packed names, the high bytes, and the base opcodes.
func (v Version) Tables() (addr uint16, data []byte) {
	d := v.dialect()
	d.cmos = false // BASIC IV is given BASIC II's
	var low, high, bases []byte
	for _, m := range allMnemonics() {
		if !d.has(m) {
			continue
		}
		packed := pack(m.name)
		low, high = append(low, byte(packed)), append(high, byte(packed>>8))
		if !m.isDirective() {
			bases = append(bases, m.base)
		}
	}
	return d.tables, append(append(low, high...), bases...)
}

// readName reads up to three characters, or a token that stands for a mnemonic.
func (b *block) readName() string {
	var name []byte
	for len(name) < 3 {
		switch c := b.next(); {
		case c == tokenizer.AND:
			return "AND"
		case c == tokenizer.EOR:
			return "EOR"
		case c == tokenizer.OR && b.fold(b.next()) == 'A':
			return "ORA"
		case c == ' ' || c >= 0x80:
			return ""
		default:
			name = append(name, c)
		}
	}
	return string(name)
}

func (b *block) readMnemonic() mnemonic {
	if m, ok := mnemonicsByPackedName()[pack(b.readName())]; ok && b.has(m) {
		return m
	}
	b.host.SyntaxError()
	return mnemonic{}
}
