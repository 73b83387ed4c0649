package interp

import "github.com/beebasic/beebasic/basic/internal/syntax"

// prices remembers what statements cost, for pricing one takes as long as running it.
// A price depends only on the rest of the statement's line, so each keeps a copy of that
// and is good wherever and for as long as the text is the same.
type prices []price

type price struct {
	text   []byte
	cycles int64
}

// priceSlots is the number of prices kept. Statements share them by address.
const priceSlots = 1024

// price returns the cost of the statement at addr.
func (m *Machine) price(addr uint16) int64 {
	if m.prices == nil {
		m.prices = make(prices, priceSlots)
	}
	p := &m.prices[addr/2%priceSlots]
	if len(p.text) == 0 || string(m.Slice(addr, len(p.text))) != string(p.text) {
		p.text = append(p.text[:0], m.lineAt(addr)...)
		p.cycles = syntax.Cost(m.Dialect.Tokens, p.text)
	}
	return p.cycles
}
