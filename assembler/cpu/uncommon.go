package cpu

import "github.com/beebasic/beebasic/assembler/internal/opcode"

// uncommon does the operations that only one of the chips has, outside the main loop.
func (c *CPU) uncommon(op opcode.Operation, addr uint16) {
	if c.CMOS {
		c.added(op, addr)
	} else {
		c.undocumented(op, addr)
	}
}

// added does the 65C02's new operations.
func (c *CPU) added(op opcode.Operation, addr uint16) {
	switch op {
	case opcode.PHX:
		c.Push(c.X)
	case opcode.PHY:
		c.Push(c.Y)
	case opcode.PLX:
		c.X = c.test(c.Pull())
	case opcode.PLY:
		c.Y = c.test(c.Pull())
	case opcode.STZ:
		c.write(addr, 0)
	case opcode.TRB:
		c.write(addr, c.bit(c.read(addr), false)&^c.A)
	case opcode.TSB:
		c.write(addr, c.bit(c.read(addr), false)|c.A)
	}
}

// leakingBits are the bits of A that ANE and LXA read as set. They vary between
// chips, so programs give operands for which it makes no difference.
const leakingBits = 0xEE

func (c *CPU) undocumented(op opcode.Operation, addr uint16) {
	store := func(b byte) byte {
		c.write(addr, b)
		return b
	}
	switch op {
	case opcode.SLO:
		c.A = c.test(c.A | store(c.shiftLeft(c.read(addr), 0)))
	case opcode.RLA:
		c.A = c.test(c.A & store(c.shiftLeft(c.read(addr), c.P&FlagC)))
	case opcode.SRE:
		c.A = c.test(c.A ^ store(c.shiftRight(c.read(addr), 0)))
	case opcode.RRA:
		c.add(store(c.shiftRight(c.read(addr), c.P&FlagC)))
	case opcode.DCP:
		c.compare(c.A, store(c.read(addr)-1))
	case opcode.ISC:
		c.subtract(store(c.read(addr) + 1))
	case opcode.SAX:
		c.write(addr, c.A&c.X)
	case opcode.LAX:
		c.A = c.test(c.read(addr))
		c.X = c.A
	case opcode.LAS:
		c.S = c.test(c.S & c.read(addr))
		c.A, c.X = c.S, c.S
	case opcode.ANC:
		c.A = c.test(c.A & c.read(addr))
		c.setCarry(c.A >> 7)
	case opcode.ALR:
		c.A = c.shiftRight(c.A&c.read(addr), 0)
	case opcode.ARR:
		c.andRotate(c.read(addr))
	case opcode.SBX:
		c.X = c.compare(c.A&c.X, c.read(addr))
	case opcode.ANE:
		c.A = c.test((c.A | leakingBits) & c.X & c.read(addr))
	case opcode.LXA:
		c.A = c.test((c.A | leakingBits) & c.read(addr))
		c.X = c.A
	case opcode.SHA:
		c.storeWithPage(c.A&c.X, addr, c.Y)
	case opcode.SHS:
		c.S = c.A & c.X
		c.storeWithPage(c.S, addr, c.Y)
	case opcode.SHX:
		c.storeWithPage(c.X, addr, c.Y)
	case opcode.SHY:
		c.storeWithPage(c.Y, addr, c.X)
	}
}

// storeWithPage stores b ANDed with one more than the page of the address before
// indexing. If indexing crossed a page, that value replaces the page too.
func (c *CPU) storeWithPage(b byte, addr uint16, index byte) {
	page := (addr - uint16(index)) >> 8
	b &= byte(page + 1)
	if page != addr>>8 {
		addr = uint16(b)<<8 | addr&0xFF
	}
	c.write(addr, b)
}
