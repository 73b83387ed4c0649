package compile

import "github.com/beebasic/beebasic/heap"

// claims are the variables and arrays that ops write without asking who watches them.
// Nothing may be watched there afterwards.
type claims struct {
	direct  [heap.Size / 8]byte       // a bit for each byte
	claimed map[heap.Variable][]*cell // the elements of each array, by the first
	shadows table[*shadow]            // by each byte of their variables
}

// claim lets ops write n bytes directly.
func (c *code) claim(addr uint16, n int) {
	requireOr(oddMemory, addr >= heap.Residents && plain(c.mem, addr, n))
	c.markDirect(addr, n)
}

func (c *code) markDirect(addr uint16, n int) {
	for at := int(addr); at < int(addr)+n; at++ {
		c.direct[at/8] |= 1 << (at % 8)
	}
}

func (c *claims) isClaimed(addr uint16) bool { return c.direct[addr/8]&(1<<(addr%8)) != 0 }

// A shadow is a real variable, unpacked. Ops read the shadow, and write both it and the
// variable, so memory is always right. The variable is watched, so that whatever else
// writes there brings the shadow up to date.
type shadow struct {
	value unpacked
	cell  *cell
	addr  uint16
}

func (s *shadow) refresh() { s.value = s.cell.unpack() }

func (s *shadow) set(from *cell) {
	s.cell.copyReal(from)
	s.value = from.unpack()
}

// shadowAt returns the shadow of the variable at addr, if it has one.
func (c *code) shadowAt(addr uint16) *shadow {
	if s := c.shadows.get(addr); s != nil && s.addr == addr {
		return s
	}
	return nil
}

// claimVariable lets ops write a variable directly.
func (c *code) claimVariable(v heap.Variable) {
	size := int(v.Type.Size())
	if v.Type != heap.Real {
		c.claim(v.Addr, size)
		return
	}
	if c.shadowAt(v.Addr) != nil {
		return
	}
	requireOr(oddMemory, v.Addr >= userRAM && plain(c.mem, v.Addr, size))
	c.watchBytes(v.Addr, size)
	c.markDirect(v.Addr, size)
	s := &shadow{cell: c.cellAt(v.Addr), addr: v.Addr}
	for i := range uint16(size) {
		c.shadows.set(v.Addr+i, s)
	}
	s.refresh()
}

// mayStoreReal reports whether storeReal may be used for an address.
func (c *code) mayStoreReal(addr uint16) bool { return c.shadowAt(addr) != nil || c.isDirect(addr, 5) }

// storeReal writes a real whose address is known only at run time.
func (c *code) storeReal(addr uint16, from *cell) {
	if s := c.shadowAt(addr); s != nil {
		s.set(from)
	} else {
		c.cellAt(addr).copyReal(from)
	}
}
