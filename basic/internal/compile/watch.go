package compile

import (
	"bytes"
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// watched is the memory on which a code depends.
type watched struct {
	pages [256]bool
	end   int    // of all that is watched
	floor uint16 // the end of what is watched below the stack
	font  uint64 // the pages of soft characters when last looked at
	// typed says that a typed line has become hot. Until then the keyboard buffer is
	// left alone, so that a new line or a call from the host discards nothing.
	typed bool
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
		requireOr(oddMemory, !c.isClaimed(at))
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

const cr = '\r'
