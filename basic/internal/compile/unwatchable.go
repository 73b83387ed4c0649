package compile

import (
	"bytes"
	"encoding/binary"

	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/heap"
)

// Some writes are not reported to watchers: those of the VDU driver, those to the BASIC
// stack, and the system's own. Code holds only while they keep away from what it watches.

const (
	// Below userRAM, the operating system and BASIC write without telling watchers.
	userRAM = 0x0E00

	// The VDU driver's variables that say where it writes.
	screenPage = 0x34E
	fontPages  = 0x368
	fontGroups = 7 // of characters, each with a page there
)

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
