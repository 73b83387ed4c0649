package inline

import "github.com/beebasic/beebasic/assembler"

// An opcode's addressing mode is in bits 2 to 4. The ROM reaches each mode by
// adding to the base opcode, without asking whether the result exists.
const (
	modeStep     = 4
	absoluteStep = 2 * modeStep // from a zero-page mode to its absolute form
	indexedStep  = 4 * modeStep // from a mode to its indexed form
)

func (b *block) instruction() []byte {
	m := b.readMnemonic()
	b.mem.Bytes[opcodeAddr] = m.base
	switch m.syntax {
	case branch:
		return b.branch()
	case arithmetic:
		if b.accept('#') {
			b.addMode(2 * modeStep)
			return b.withByte(b.host.Integer())
		}
		return b.accumulatorOperand()
	case storeAccumulator:
		return b.accumulatorOperand()
	case shift, increment:
		if (m.syntax == shift || b.cmos) && b.acceptAccumulator() {
			b.setOpcode(m.name, assembler.Accumulator)
			return b.encode(0, 1)
		}
		return b.modifiedOperand()
	case storeZero:
		return b.storeZero()
	case testBits:
		if !b.cmos {
			return b.withAddress(b.host.Integer(), modeStep)
		}
		if b.accept('#') {
			b.setOpcode(m.name, assembler.Immediate)
			return b.withByte(b.host.Integer())
		}
		b.addMode(modeStep)
		return b.modifiedOperand()
	case compareIndex, changeBits:
		if m.syntax == compareIndex && b.accept('#') {
			return b.withByte(b.host.Integer())
		}
		return b.withAddress(b.host.Integer(), modeStep)
	case jump, call:
		if m.syntax == jump && b.accept('(') {
			return b.indirectJump()
		}
		return b.encode(b.host.Integer(), 3)
	case loadIndex, storeIndex:
		return b.indexOperand(m)
	case option:
		opt := b.host.Integer()
		b.mem.Bytes[optAddr] = byte(opt)
		return nil
	case equate:
		return b.equate()
	}
	return b.encode(0, 1)
}

func (b *block) branch() []byte {
	target := b.host.Integer()
	distance := int16(uint16(target) - b.mem.Word(pPercent) - 2)
	if distance == int16(int8(distance)) {
		return b.encode(int32(distance), 2)
	}
	var displacement byte
	if opt := b.mem.Bytes[optAddr]; opt&optErrors != 0 || opt > optErrors && !b.errorsBit {
		displacement, _ = b.host.Raise(Fault{1, "Out of range", opt >> 1, target, b.resumeBranch})
	}
	return b.encode(int32(displacement), 2)
}

// accumulatorOperand reads any of the modes that STA has.
func (b *block) accumulatorOperand() []byte {
	if b.accept('(') {
		return b.indirectOperand()
	}
	addr := b.host.Integer()
	if b.nextNonSpace() != ',' {
		return b.withAddress(addr, modeStep)
	}
	b.addMode(indexedStep)
	switch b.register() {
	case 'X':
		return b.withAddress(addr, modeStep)
	case 'Y':
		b.addMode(absoluteStep)
		return b.encode(addr, 3)
	}
	return b.badIndex(addr)
}

func (b *block) indirectOperand() []byte {
	addr := b.host.Integer()
	switch b.nextNonSpace() {
	case ')':
		if b.nextNonSpace() == ',' {
			b.addMode(indexedStep)
			if b.register() == 'Y' {
				return b.withByte(addr)
			}
		} else if b.cmos {
			b.addMode(indexedStep + 1) // The 65C02 put this mode beside (zp),Y.
			return b.withByte(addr)
		}
	case ',':
		if b.register() == 'X' && b.nextNonSpace() == ')' {
			return b.withByte(addr)
		}
	}
	return b.badIndex(addr)
}

// modifiedOperand reads the address for a shift, INC or DEC.
func (b *block) modifiedOperand() []byte {
	addr := b.host.Integer()
	if b.nextNonSpace() == ',' {
		b.addMode(indexedStep)
		if b.register() != 'X' {
			return b.badIndex(addr)
		}
	}
	return b.withAddress(addr, 0)
}

func (b *block) indirectJump() []byte {
	b.addMode(2 * indexedStep)
	addr := b.host.Integer()
	c := b.nextNonSpace()
	if c == ',' && b.cmos && b.register() == 'X' {
		b.addMode(indexedStep)
		c = b.nextNonSpace()
	}
	if c != ')' {
		return b.badIndex(addr)
	}
	return b.encode(addr, 3)
}

// storeZero reads the operand of STZ, whose opcodes follow no pattern.
func (b *block) storeZero() []byte {
	addr := b.host.Integer()
	mode, indexed, size := assembler.ZeroPage, assembler.ZeroPageX, 2
	if highByte(addr) != 0 {
		mode, indexed, size = assembler.Absolute, assembler.AbsoluteX, 3
	}
	if b.nextNonSpace() == ',' {
		if b.register() != 'X' {
			return b.badIndex(addr)
		}
		mode = indexed
	}
	b.setOpcode("STZ", mode)
	return b.encode(addr, size)
}

// indexOperand reads the operand of a load or store of X or Y, which only the
// other of the two can index.
func (b *block) indexOperand(m mnemonic) []byte {
	var toZeroPage byte
	if m.syntax == loadIndex {
		if b.accept('#') {
			return b.withByte(b.host.Integer())
		}
		toZeroPage = modeStep
	}
	addr := b.host.Integer()
	if b.nextNonSpace() == ',' {
		other := m.name[2] ^ 'X' ^ 'Y'
		if b.nextNonSpace()&letterMask != other&letterMask {
			return b.badIndex(addr)
		}
		b.addMode(indexedStep)
		if m.syntax == storeIndex {
			return b.withByte(addr)
		}
	}
	return b.withAddress(addr, toZeroPage)
}

func (b *block) addMode(step byte) { b.mem.Bytes[opcodeAddr] += step }

// setOpcode looks the opcode up, where counting from the base would not reach it.
func (b *block) setOpcode(name string, mode assembler.Mode) {
	b.mem.Bytes[opcodeAddr], _ = assembler.CMOS.Opcode(name, mode)
}

func (b *block) encode(operand int32, size int) []byte {
	return []byte{b.mem.Bytes[opcodeAddr], byte(operand), byte(operand >> 8)}[:size]
}

// withAddress chooses between a zero-page mode and its absolute form.
func (b *block) withAddress(addr int32, toZeroPage byte) []byte {
	b.addMode(toZeroPage)
	if highByte(addr) == 0 {
		return b.encode(addr, 2)
	}
	b.addMode(absoluteStep)
	return b.encode(addr, 3)
}

func (b *block) withByte(operand int32) []byte {
	if highByte(operand) != 0 {
		_, operand = b.host.Raise(Fault{2, "Byte", highByte(operand), operand, b.resumeByte})
	}
	return b.encode(operand, 2)
}

func (b *block) badIndex(operand int32) []byte {
	_, operand = b.host.Raise(Fault{3, "Index", b.char(b.offset() - 1), operand, b.resumeByte})
	return b.encode(operand, 2)
}

// highByte ignores the top half of a value, as the assembler does.
func highByte(value int32) byte { return byte(value >> 8) }
