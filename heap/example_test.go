package heap_test

import (
	"fmt"

	"github.com/beebasic/beebasic/heap"
)

// This makes the variable of count%=42, and shows its block: a link, the name
// without its first letter, a zero and the value.
func Example() {
	m := heap.New(0x8000)
	m.SetWord(heap.HIMEM, 0x7C00)
	m.ResetStacks()
	m.ResetHeap(0x2000)

	addr, _ := m.Create([]byte("count%"), heap.Integer.Size())
	m.PokeInt(addr, 42)
	fmt.Printf("%q\n", m.Bytes[0x2000:m.Word(heap.VarTop)])

	found, _ := m.Find([]byte("count%"))
	fmt.Printf("&%X holds %d\n", found, m.Int(found))
	// Output:
	// "\x00\x00ount%\x00*\x00\x00\x00"
	// &2008 holds 42
}
