package interp

import "github.com/beebasic/beebasic/basic/internal/syntax"

// prices remembers what statements cost, for pricing one takes as long as running it.
// A price depends only on the rest of the statement's line, so each keeps a copy of that
// and is good wherever and for as long as the text is the same.
type prices struct {
	slots  []price // shared by address; a power of two of them
	misses int
}

type price struct {
	text   []byte
	cycles int64
}

// The slots start few, so that a machine that does little stays small.
const fewestPrices, mostPrices = 16, 4096

// price returns the cost of the statement at addr.
func (m *Machine) price(addr uint16) int64 {
	slots := m.prices.slots
	if i := int(addr/2) & (len(slots) - 1); i < len(slots) {
		if p := &slots[i]; len(p.text) > 0 && string(m.Slice(addr, len(p.text))) == string(p.text) {
			return p.cycles
		}
	}
	return m.newPrice(addr)
}

func (m *Machine) newPrice(addr uint16) int64 {
	all := &m.prices
	if all.misses++; all.misses > 8*len(all.slots) && len(all.slots) < mostPrices {
		all.slots = make([]price, max(4*len(all.slots), fewestPrices))
	}
	p := &all.slots[int(addr/2)&(len(all.slots)-1)]
	p.text = append(p.text[:0], m.lineAt(addr)...)
	p.cycles = syntax.Cost(m.Dialect.Tokens, p.text)
	return p.cycles
}
