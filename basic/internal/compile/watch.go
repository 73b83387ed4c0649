package compile

import (
	"bytes"
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/heap"
)

const (
	// Below userRAM, the operating system and BASIC write without telling watchers.
	userRAM = 0x0E00
	// The ROM's workspace in page zero, which compiled code does not keep up to date.
	workspaceEnd = 0x50
	screenPage   = 0x34E // the VDU driver's variable

	maxMargin = 1024
)

// A code is everything that has been compiled since the last discard, and the
// conditions under which it holds.
type code struct {
	*tier
	links

	page    byte
	himem   uint16
	ceiling int // of the BASIC stack
	// Writes by the VDU driver and to the BASIC stack are not reported either, so
	// they are kept above these: the ends of what is watched, in all and below HIMEM.
	watchedEnd, watchedHeapEnd int
	// direct has a bit for each byte that ops write without asking who watches it.
	direct [heap.Size / 8]byte

	// Ops run only with margin bytes free for the walker's stack, so that they cannot
	// miss a No room. A statement that needs more checks for itself.
	margin int

	afterBody uint16          // the return address in every frame
	results   map[uint16]kind // what each FN or service gave, by the address of its token
	arrays    map[heap.Array]*array
	spare     op // for retarget
}

func newCode(t *tier) *code {
	// Ops never write to watched bytes, so these are left to the walker. On the way
	// back, mayRun looks at what it did.
	for addr := range uint16(workspaceEnd) {
		t.mem.Watch(addr)
	}
	for _, addr := range [...]uint16{interp.EscapeFlag, interp.BreakVector, interp.BreakVector + 1} {
		t.mem.Watch(addr)
	}
	return &code{
		tier: t, page: t.mem.Bytes[heap.PageHigh], himem: t.mem.Word(heap.HIMEM), watchedHeapEnd: userRAM,
		ceiling:   int(min(t.mem.Word(heap.HIMEM), t.mem.ROMStart())),
		margin:    min(t.room()/4, maxMargin),
		afterBody: t.m.Dialect.At(dialect.AfterBody) - 1,
		results:   map[uint16]kind{}, arrays: map[heap.Array]*array{},
	}
}

func (t *tier) changed(addr uint16) {
	if addr >= heap.Residents {
		t.discard()
	}
}

func (t *tier) discard() {
	t.mem.Unwatch()
	for page := range t.current.watchedEnd>>8 + 1 {
		t.m.OS.WatchPage(byte(page), false)
	}
	t.current = nil
	clear(t.heat[:])
}

// outdated reports whether the map of memory has changed under the code.
func (c *code) outdated() bool {
	return c.mem.Bytes[heap.PageHigh] != c.page || c.mem.Word(heap.HIMEM) != c.himem ||
		int(c.mem.Word(heap.VarTop)) < c.watchedHeapEnd && c.watchedHeapEnd > userRAM ||
		c.watchedEnd > c.screenStart() || c.room() < c.margin
}

func (c *code) screenStart() int {
	if rom := c.mem.ROMStart(); rom != mos.ModelBROM {
		return int(rom) // the screen is elsewhere
	}
	return min(int(c.mem.Bytes[screenPage])<<8, mos.ModelBROM)
}

// mayRun reports whether code that is not outdated may run now.
func (c *code) mayRun() bool {
	return !c.mustWalk() && c.mem.Word(heap.VarTop) >= userRAM &&
		int(c.mem.Word(heap.Stack)) <= c.ceiling
}

// holds reports whether ops may go on after something else has had the machine.
func (c *code) holds() bool { return c.current == c && !c.outdated() && c.mayRun() }

// room returns the free bytes between the heap and the stack.
func (t *tier) room() int { return int(t.mem.Word(heap.Stack)) - int(t.mem.Word(heap.VarTop)) }

// A refusal is the panic that abandons the compiling of something.
type refusal struct{}

func refuse() { panic(refusal{}) }

func require(condition bool) {
	if !condition {
		refuse()
	}
}

// attempt calls compile, and reports whether it ended without a refusal.
func attempt(compile func()) bool { return runUntil[refusal](compile) }

// runUntil calls f, and reports false if a panic of the type Stop ended it.
func runUntil[Stop refusal | unknownResult](f func()) (finished bool) {
	defer func() {
		r := recover()
		if _, stopped := r.(Stop); r != nil && !stopped {
			panic(r)
		}
	}()
	f()
	return true
}

// watch returns n bytes, at most 256, on which the code then depends.
func (c *code) watch(addr uint16, n int) []byte {
	first, end := int(addr), int(addr)+n
	require(end <= c.screenStart())
	switch {
	case first < userRAM:
		require(first >= heap.InputBuffer && end <= heap.InputBuffer+0x100 || first >= heap.Lists && end <= heap.ForStack)
	case addr < c.himem:
		require(end <= int(c.mem.Word(heap.VarTop)))
		c.watchedHeapEnd = max(c.watchedHeapEnd, end)
	}
	c.watchedEnd = max(c.watchedEnd, end)
	for at := addr; int(at) < end; at++ {
		require(c.direct[at/8]&(1<<(at%8)) == 0)
		c.mem.Watch(at)
	}
	c.m.OS.WatchPage(byte(first>>8), true)
	c.m.OS.WatchPage(byte((end-1)>>8), true)
	return c.mem.Slice(addr, n)
}

func (c *code) read(addr uint16) byte { return c.watch(addr, 1)[0] }

func (c *code) readWord(addr uint16) uint16 { return binary.LittleEndian.Uint16(c.watch(addr, 2)) }

// readLine returns the text from a cursor's base up to and including the next
// carriage return from its offset, so that offsets index it.
func (c *code) readLine(at interp.Cursor) []byte {
	// Any further, and the walker's offset would go round.
	size := bytes.IndexByte(c.mem.Slice(at.Addr(), 0xFF-int(at.Offset)), cr) + 1
	require(size > 0 && at.Addr() >= at.Base)
	c.watch(at.Addr(), size)
	return c.mem.Slice(at.Base, int(at.Offset)+size)
}

// claim lets ops write n bytes directly.
func (c *code) claim(addr uint16, n int) {
	require(addr >= heap.Residents && plain(c.mem, addr, n))
	for at := int(addr); at < int(addr)+n; at++ {
		c.direct[at/8] |= 1 << (at % 8)
	}
}

// find returns the address of a name's value, as [heap.Memory.Find] does, and
// watches whatever could change the answer.
func (c *code) find(name []byte) uint16 {
	value, _ := c.m.Find(name)
	require(value != 0)
	rest := append(name[1:len(name):len(name)], 0)
	for link := range c.m.Links(name[0]) {
		block, same := c.readWord(link), 0
		for same < len(rest) && c.read(block+2+uint16(same)) == rest[same] {
			same++
		}
		if same == len(rest) {
			break
		}
	}
	return value
}

const cr = '\r'
