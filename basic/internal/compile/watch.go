package compile

import (
	"bytes"
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/heap"
)

const (
	// Below userRAM, the operating system and BASIC write without telling watchers.
	userRAM = 0x0E00

	// The VDU driver's variables that say where it writes.
	screenPage = 0x34E
	fontPages  = 0x368
	fontGroups = 7 // of characters, each with a page there
)

// watched is the memory on which a code depends.
//
// Writes by the VDU driver and to the BASIC stack are not reported to watchers, so
// the code holds only while those are kept away from it.
type watched struct {
	pages [256]bool
	end   int    // of all that is watched
	floor uint16 // the end of what is watched below the stack
	font  uint64 // the pages of soft characters when last looked at
	// typed says that a typed line has become hot. Until then the keyboard buffer is
	// left alone, so that a new line or a call from the host discards nothing.
	typed bool
	// direct has a bit for each byte that ops write without asking who watches it.
	direct [heap.Size / 8]byte
	// claimed has the elements of each array that is all in direct, by the first.
	claimed map[heap.Variable][]*cell
	shadows table[*shadow] // by each byte of their variables
	// reads has what the statement being compiled has read.
	reads []interp.Span
}

func (t *tier) changed(addr uint16) {
	if t.current == nil {
		return
	}
	if s := t.current.shadows.get(addr); s != nil {
		s.refresh()
	} else if addr >= heap.Residents {
		if t.rewritten == nil {
			t.rewritten = map[uint16]bool{}
		}
		t.rewritten[addr] = true
		t.discard()
	}
}

func (c *code) unwatch() {
	c.mem.Unwatch()
	for page, isWatched := range c.pages {
		if isWatched {
			c.m.OS.WatchPage(byte(page), false)
		}
	}
}

// screenStart returns the lowest address of the screen, or of ROM if the screen and
// the font have a memory of their own.
func (c *code) screenStart() (addr int, inRAM bool) {
	if rom := c.mem.ROMStart(); rom != mos.ModelBROM {
		return int(rom), false
	}
	return min(int(c.mem.Bytes[screenPage])<<8, mos.ModelBROM), true
}

func (c *code) screenReachesWatched() bool {
	start, inRAM := c.screenStart()
	if font := binary.LittleEndian.Uint64(c.mem.Bytes[fontPages:]) << 8; inRAM && font != c.font {
		for _, page := range c.mem.Slice(fontPages, fontGroups) {
			if c.pages[page] {
				return true
			}
		}
		c.font = font
	}
	return c.end > start
}

func inInputBuffer(addr uint16) bool { return addr>>8 == heap.InputBuffer>>8 }

// canWatch reports whether every change to some bytes would be reported.
func (c *code) canWatch(first, last uint16) bool {
	screen, inRAM := c.screenStart()
	font := c.mem.Slice(fontPages, fontGroups)
	switch {
	case last < first || int(last) >= screen:
		return false
	case inRAM && (bytes.IndexByte(font, byte(first>>8)) >= 0 || bytes.IndexByte(font, byte(last>>8)) >= 0):
		return false
	case first < userRAM:
		return c.typed && inInputBuffer(first) && inInputBuffer(last) || first >= heap.Lists && last < heap.ForStack
	}
	return first >= c.himem || last < max(c.mem.Word(heap.VarTop), c.floor)
}

const longestWatch = 256

// watch returns from 1 to longestWatch bytes, on which the code then depends.
func (c *code) watch(addr uint16, n int) []byte {
	c.watchBytes(addr, n)
	text := c.mem.Slice(addr, n)
	c.reads = append(c.reads, interp.Span{Addr: addr, Bytes: text})
	return text
}

// watchBytes has every change to some bytes reported. No op may be able to write them.
func (c *code) watchBytes(addr uint16, n int) {
	last := addr + uint16(n) - 1
	requireOr(oddMemory, c.canWatch(addr, last))
	for at := addr; at <= last; at++ {
		requireOr(oddMemory, c.direct[at/8]&(1<<(at%8)) == 0)
	}
	if c.end = max(c.end, int(last)+1); addr < c.himem {
		c.floor = max(c.floor, last+1)
	}
	for _, page := range [...]uint16{addr >> 8, last >> 8} {
		c.pages[page] = true
		c.m.OS.WatchPage(byte(page), true)
	}
	for at := addr; at <= last; at++ {
		c.mem.Watch(at)
	}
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
	requireOr(oddMemory, addr >= heap.Residents && plain(c.mem, addr, n))
	c.markDirect(addr, n)
}

func (c *code) markDirect(addr uint16, n int) {
	for at := int(addr); at < int(addr)+n; at++ {
		c.direct[at/8] |= 1 << (at % 8)
	}
}

// find returns the address of a name's value, as [heap.Memory.Find] does, and
// watches whatever could change the answer.
func (c *code) find(name []byte) uint16 {
	value, _ := c.m.Find(name)
	requireOr(unknownName, value != 0)
	c.watchSearch(name)
	return value
}

// watchSearch watches the links and letters that a search for a name reads.
func (c *code) watchSearch(name []byte) {
	rest := append(name[1:len(name):len(name)], 0)
	for link := range c.m.Links(name[0]) {
		block, same := c.readWord(link), 0
		for block >= 0x100 && same < len(rest) && c.read(block+2+uint16(same)) == rest[same] {
			same++
		}
		if same == len(rest) {
			break
		}
	}
}

const cr = '\r'
