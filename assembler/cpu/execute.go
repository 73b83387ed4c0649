package cpu

import "github.com/beebasic/beebasic/assembler/internal/opcode"

// execute runs one instruction, and then more until the cycles are spent or PC is trapped.
func (c *CPU) execute(cycles int) error {
	mem, pc, set := c.Memory, c.PC, &opcode.NMOS
	if c.CMOS {
		set = &opcode.CMOS
	}
	c.end = c.Cycles + uint64(cycles)
	for {
		info := set[mem[pc]]
		c.Cycles += uint64(info.Cycles)
		var addr uint16
		switch info.Mode {
		case opcode.Implied, opcode.Accumulator:
			pc++
		case opcode.Immediate:
			addr = pc + 1
			pc += 2
		case opcode.Relative:
			addr = pc + 2 + uint16(int8(mem[pc+1]))
			pc += 2
		case opcode.ZeroPage:
			addr = uint16(mem[pc+1])
			pc += 2
		case opcode.ZeroPageX:
			addr = uint16(mem[pc+1] + c.X)
			pc += 2
		case opcode.ZeroPageY:
			addr = uint16(mem[pc+1] + c.Y)
			pc += 2
		case opcode.IndirectX:
			addr = c.pointer(uint16(mem[pc+1] + c.X))
			pc += 2
		case opcode.IndirectY:
			addr = c.index(c.pointer(uint16(mem[pc+1])), c.Y, info.Flags)
			pc += 2
		case opcode.Absolute:
			addr = uint16(mem[pc+1]) | uint16(mem[pc+2])<<8
			pc += 3
		case opcode.AbsoluteX:
			addr = c.index(uint16(mem[pc+1])|uint16(mem[pc+2])<<8, c.X, info.Flags)
			pc += 3
		case opcode.AbsoluteY:
			addr = c.index(uint16(mem[pc+1])|uint16(mem[pc+2])<<8, c.Y, info.Flags)
			pc += 3
		case opcode.Indirect:
			addr = c.jumpPointer(uint16(mem[pc+1]) | uint16(mem[pc+2])<<8)
			pc += 3
		case opcode.IndirectZeroPage:
			addr = c.pointer(uint16(mem[pc+1]))
			pc += 2
		case opcode.IndirectAbsoluteX:
			addr = c.jumpPointer(uint16(mem[pc+1]) + uint16(mem[pc+2])<<8 + uint16(c.X))
			pc += 3
		}
		switch info.Operation {
		case opcode.LDA:
			c.A = c.test(c.read(addr))
		case opcode.LDX:
			c.X = c.test(c.read(addr))
		case opcode.LDY:
			c.Y = c.test(c.read(addr))
		case opcode.STA:
			c.write(addr, c.A)
		case opcode.STX:
			c.write(addr, c.X)
		case opcode.STY:
			c.write(addr, c.Y)
		case opcode.TAX:
			c.X = c.test(c.A)
		case opcode.TAY:
			c.Y = c.test(c.A)
		case opcode.TSX:
			c.X = c.test(c.S)
		case opcode.TXA:
			c.A = c.test(c.X)
		case opcode.TYA:
			c.A = c.test(c.Y)
		case opcode.TXS:
			c.S = c.X
		case opcode.AND:
			c.A = c.test(c.A & c.read(addr))
		case opcode.EOR:
			c.A = c.test(c.A ^ c.read(addr))
		case opcode.ORA:
			c.A = c.test(c.A | c.read(addr))
		case opcode.ADC:
			c.add(c.read(addr))
		case opcode.SBC:
			c.subtract(c.read(addr))
		case opcode.BIT:
			c.bit(c.read(addr), info.Mode != opcode.Immediate)
		case opcode.CMP:
			c.compare(c.A, c.read(addr))
		case opcode.CPX:
			c.compare(c.X, c.read(addr))
		case opcode.CPY:
			c.compare(c.Y, c.read(addr))
		case opcode.INX:
			c.X = c.test(c.X + 1)
		case opcode.DEX:
			c.X = c.test(c.X - 1)
		case opcode.INY:
			c.Y = c.test(c.Y + 1)
		case opcode.DEY:
			c.Y = c.test(c.Y - 1)
		case opcode.INC:
			c.increase(info.Mode, addr, 1)
		case opcode.DEC:
			c.increase(info.Mode, addr, 0xFF)
		case opcode.ASL:
			if info.Mode == opcode.Accumulator {
				c.A = c.shiftLeft(c.A, 0)
			} else {
				c.write(addr, c.shiftLeft(c.read(addr), 0))
			}
		case opcode.ROL:
			if info.Mode == opcode.Accumulator {
				c.A = c.shiftLeft(c.A, c.P&FlagC)
			} else {
				c.write(addr, c.shiftLeft(c.read(addr), c.P&FlagC))
			}
		case opcode.LSR:
			if info.Mode == opcode.Accumulator {
				c.A = c.shiftRight(c.A, 0)
			} else {
				c.write(addr, c.shiftRight(c.read(addr), 0))
			}
		case opcode.ROR:
			if info.Mode == opcode.Accumulator {
				c.A = c.shiftRight(c.A, c.P&FlagC)
			} else {
				c.write(addr, c.shiftRight(c.read(addr), c.P&FlagC))
			}
		case opcode.BCC:
			pc = c.branch(c.P&FlagC == 0, pc, addr)
		case opcode.BCS:
			pc = c.branch(c.P&FlagC != 0, pc, addr)
		case opcode.BNE:
			pc = c.branch(c.P&FlagZ == 0, pc, addr)
		case opcode.BEQ:
			pc = c.branch(c.P&FlagZ != 0, pc, addr)
		case opcode.BPL:
			pc = c.branch(c.P&FlagN == 0, pc, addr)
		case opcode.BMI:
			pc = c.branch(c.P&FlagN != 0, pc, addr)
		case opcode.BVC:
			pc = c.branch(c.P&FlagV == 0, pc, addr)
		case opcode.BVS:
			pc = c.branch(c.P&FlagV != 0, pc, addr)
		case opcode.BRA:
			pc = c.branch(true, pc, addr)
		case opcode.CLC:
			c.P &^= FlagC
		case opcode.CLD:
			c.P &^= FlagD
		case opcode.CLI:
			c.setStatus(c.P &^ FlagI)
		case opcode.CLV:
			c.P &^= FlagV
		case opcode.SEC:
			c.P |= FlagC
		case opcode.SED:
			c.P |= FlagD
		case opcode.SEI:
			c.P |= FlagI
		case opcode.JMP:
			pc = addr
		case opcode.JSR:
			c.PushWord(pc - 1)
			pc = addr
		case opcode.RTS:
			pc = c.PullWord() + 1
		case opcode.BRK:
			pc = c.enter(irqVector, pc+1, c.P|FlagB)
		case opcode.RTI:
			c.setStatus(c.Pull())
			pc = c.PullWord()
		case opcode.PHA:
			c.Push(c.A)
		case opcode.PLA:
			c.A = c.test(c.Pull())
		case opcode.PHP:
			c.Push(c.P | FlagB | flagU)
		case opcode.PLP:
			c.setStatus(c.Pull())
		case opcode.NOP:
			if info.Mode != opcode.Implied {
				c.read(addr)
			}
		case opcode.Halt:
			c.PC = pc - 1
			return &OpcodeError{Opcode: mem[c.PC], Address: c.PC}
		default:
			c.uncommon(info.Operation, addr)
		}
		if c.Cycles >= c.end || c.Traps[pc>>8]&TrapExecute != 0 {
			c.PC = pc
			return nil
		}
	}
}

// increase is INC and DEC.
func (c *CPU) increase(mode opcode.Mode, addr uint16, by byte) {
	if mode == opcode.Accumulator {
		c.A = c.test(c.A + by)
	} else {
		c.write(addr, c.test(c.read(addr)+by))
	}
}

// jumpPointer is pointer for JMP, where the 65C02 does carry into the next page.
func (c *CPU) jumpPointer(addr uint16) uint16 {
	if c.CMOS {
		return uint16(c.Memory[addr]) | uint16(c.Memory[addr+1])<<8
	}
	return c.pointer(addr)
}

// index adds an index register to an address, and charges for crossing a page.
func (c *CPU) index(base uint16, by byte, flags opcode.Flags) uint16 {
	c.Cycles += uint64((base&0xFF + uint16(by)) >> 8 & uint16(flags&opcode.PageCost))
	return base + uint16(by)
}

// branch returns the address of the next instruction.
func (c *CPU) branch(taken bool, next, target uint16) uint16 {
	if !taken {
		return next
	}
	c.Cycles += 1 + uint64((next^target)>>8&1)
	return target
}
