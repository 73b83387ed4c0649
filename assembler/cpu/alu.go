package cpu

// test sets N and Z from a result, and returns it.
func (c *CPU) test(b byte) byte {
	p := c.P&^(FlagN|FlagZ) | b&FlagN
	c.P = p | byte((uint(b)-1)>>8)&FlagZ
	return b
}

// setCarry sets C from a value that is 0 or 1.
func (c *CPU) setCarry(carry byte) { c.P = c.P&^FlagC | carry }

// setOverflow sets V if a and b have one sign and their sum has the other.
func (c *CPU) setOverflow(a, b, sum byte) { c.P = c.P&^FlagV | ((a^sum)&(b^sum))>>1&FlagV }

func (c *CPU) shiftLeft(b, in byte) byte {
	c.setCarry(b >> 7)
	return c.test(b<<1 | in)
}

func (c *CPU) shiftRight(b, in byte) byte {
	c.setCarry(b & 1)
	return c.test(b>>1 | in<<7)
}

// compare returns register minus b, with the flags of CMP.
func (c *CPU) compare(register, b byte) byte {
	c.setCarry(byte((uint(register) + 0x100 - uint(b)) >> 8))
	return c.test(register - b)
}

// bit sets Z from A AND b, and if asked N and V from the top of b. It returns b.
func (c *CPU) bit(b byte, topBits bool) byte {
	nv := c.P
	if topBits {
		nv = b
	}
	c.test(c.A & b)
	c.P = c.P&^(FlagN|FlagV) | nv&(FlagN|FlagV)
	return b
}

func (c *CPU) addBinary(b byte) {
	sum := uint(c.A) + uint(b) + uint(c.P&FlagC)
	c.setCarry(byte(sum >> 8))
	c.setOverflow(c.A, b, byte(sum))
	c.A = c.test(byte(sum))
}

// add is ADC. In decimal mode Z comes from the binary sum, and N and V from the
// sum with only its low digit corrected.
func (c *CPU) add(b byte) {
	a, carry := c.A, c.P&FlagC
	c.addBinary(b)
	if c.P&FlagD == 0 {
		return
	}
	low := a&0x0F + b&0x0F + carry
	if low > 9 {
		low = (low+6)&0x0F + 0x10
	}
	sum := uint(a&0xF0) + uint(b&0xF0) + uint(low)
	c.setOverflow(a, b, byte(sum))
	c.P = c.P&^(FlagN|FlagC) | byte(sum)&FlagN
	if sum >= 0xA0 {
		sum += 0x60
		c.P |= FlagC
	}
	if c.A = byte(sum); c.CMOS {
		c.finishDecimal()
	}
}

// finishDecimal is the cycle in which the 65C02 takes N and Z from a decimal result.
func (c *CPU) finishDecimal() {
	c.test(c.A)
	c.Cycles++
}

// subtract is SBC. In decimal mode every flag comes from the binary difference.
func (c *CPU) subtract(b byte) {
	a, borrow := c.A, ^c.P&FlagC
	c.addBinary(^b)
	if c.P&FlagD == 0 {
		return
	}
	low := int(a&0x0F) - int(b&0x0F) - int(borrow)
	if c.CMOS { // It corrects the binary difference, which shows with digits above 9.
		c.A -= 0x60 * (^c.P & FlagC)
		if low < 0 {
			c.A -= 6
		}
		c.finishDecimal()
		return
	}
	if low < 0 {
		low = (low-6)&0x0F - 0x10
	}
	difference := int(a&0xF0) - int(b&0xF0) + low
	if difference < 0 {
		difference -= 0x60
	}
	c.A = byte(difference)
}

// andRotate is ARR: AND then ROR, with the flags and decimal correction of the adder.
func (c *CPU) andRotate(b byte) {
	b &= c.A
	c.A = c.test(b>>1 | c.P<<7)
	c.P = c.P&^FlagV | (b^c.A)&FlagV
	if c.P&FlagD == 0 {
		c.setCarry(b >> 7)
		return
	}
	if b&0x0F >= 0x05 {
		c.A = c.A&0xF0 | (c.A+6)&0x0F
	}
	c.setCarry(0)
	if b >= 0x50 {
		c.A += 0x60
		c.setCarry(1)
	}
}
