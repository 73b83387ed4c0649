package ehbasic

import "github.com/beebasic/beebasic/basic"

// Where BASIC keeps the two ends of its free memory.
const (
	heapTop      = 0x02
	stackPointer = 0x04
)

func word(m *basic.Machine, addr uint16) int { return int(m.Peek(addr)) | int(m.Peek(addr+1))<<8 }

// addressAnd reads an address, a comma and a number that has limits.
func addressAnd(c *basic.Call, lowest, highest int) (addr uint16, n int, err error) {
	wide, err := whole(c)
	if err != nil {
		return 0, 0, err
	}
	c.Expect(",")
	n, err = between(c, lowest, highest)
	return uint16(wide), n, err
}

func poke(c *basic.Call) error {
	addr, b, err := addressAnd(c, 0, 0xFF)
	if err == nil {
		c.Machine().Poke(addr, byte(b))
	}
	return err
}

func doke(c *basic.Call) error {
	addr, w, err := addressAnd(c, -0x8000, 0xFFFF)
	if err == nil {
		c.Machine().Poke(addr, byte(w), byte(w>>8))
	}
	return err
}

func changeBit(change func(b, mask byte) byte) func(*basic.Call) error {
	return func(c *basic.Call) error {
		addr, bit, err := addressAnd(c, 0, 7)
		if m := c.Machine(); err == nil {
			m.Poke(addr, change(m.Peek(addr), 1<<bit))
		}
		return err
	}
}

func wait(c *basic.Call) error {
	addr, mask, err := addressAnd(c, 0, 0xFF)
	invert := 0
	if err == nil && c.Accept(",") {
		invert, err = between(c, 0, 0xFF)
	}
	if (int(c.Machine().Peek(addr))^invert)&mask == 0 {
		c.Again()
	}
	return err
}

func peek(c *basic.Call) (basic.Value, error) {
	addr, err := whole(c)
	return basic.Int(int(c.Machine().Peek(uint16(addr)))), err
}

func deek(c *basic.Call) (basic.Value, error) {
	addr, err := whole(c)
	return basic.Int(int(int16(word(c.Machine(), uint16(addr))))), err
}

func testBit(c *basic.Call) (basic.Value, error) {
	addr, bit, err := addressAnd(c, 0, 7)
	return basic.Int(-int(c.Machine().Peek(addr) >> bit & 1)), err
}

func free(c *basic.Call) (basic.Value, error) {
	c.Value()
	return basic.Int(word(c.Machine(), stackPointer) - word(c.Machine(), heapTop)), nil
}

func variableAddress(c *basic.Call) (basic.Value, error) {
	return basic.Int(int(c.Variable().Address())), nil
}

func stringAddress(c *basic.Call) (basic.Value, error) {
	if c.Accept("$") { // $addr has no descriptor to look in
		return basic.Value{}, typeMismatch()
	}
	v := c.Variable()
	if !isString(v.Get()) {
		return basic.Value{}, typeMismatch()
	}
	return basic.Int(word(c.Machine(), v.Address())), nil
}
