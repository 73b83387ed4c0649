package rom

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/heap"
)

// Where the tables are. The action tables are indexed by token.
var (
	header      = dialect.Address{0x8006, 0x8006}
	keywords    = dialect.Address{0x8071, 0x806D}
	actionsLow  = dialect.Address{0x82DF, 0x82CB}
	actionsHigh = dialect.Address{0x8351, 0x833C}
	signature   = dialect.Address{0xBFFA, 0}
)

// firstCode is past the tables, in both editions.
const firstCode = 0x8500

// writeImage generates the ROM's data from the interpreter's own tables. Where
// the original has code, there is noise.
func writeImage(d *dialect.Dialect, mem *[heap.Size]byte) {
	put := func(a dialect.Address, data string) {
		if addr := d.At(a); addr != 0 {
			copy(mem[addr:], data)
		}
	}
	if d.HasImage() {
		mos.FillWithNoise(mem[firstCode:dialect.ROMEnd])
	}
	put(dialect.DefaultHandler, d.ErrorHandler)
	if !d.HasImage() {
		return
	}
	put(header, d.Header)
	put(signature, "Roger\x00")

	table := mem[d.At(keywords):][:0]
	for _, k := range d.Tokens.Keywords() {
		table = append(append(table, k.Name...), k.Token, k.Flags)
	}
	for token, action := range actions {
		if addr := d.At(action); addr != 0 {
			mem[int(d.At(actionsLow))+token], mem[int(d.At(actionsHigh))+token] = byte(addr), byte(addr>>8)
		}
	}
	addr, mnemonics := d.Assembler.Tables()
	copy(mem[addr:], mnemonics)
	d.Floats.StoreConstants(mem)

	for f := dialect.OutOfRange; f < dialect.Faults; f++ {
		if block := d.At(f.Block()); block != 0 {
			mem[block], mem[block+1] = 0, f.Number()
			copy(mem[block+2:], f.Message()+"\x00")
		}
	}
}
