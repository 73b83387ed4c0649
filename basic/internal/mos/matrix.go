package mos

import (
	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/board"
	"github.com/beebasic/beebasic/basic/internal/via"
)

// keyIsDown is set in the number of a key that is down.
const keyIsDown = 0x80

// Hold says whether a key is down. The key is named by its negative INKEY
// number, such as -99 for the space bar. It is safe from any goroutine.
func (o *OS) Hold(inkey int, down bool) {
	if inkey < 0 && inkey >= -board.KeyCount {
		o.Board.Keys.Set(byte(-1-inkey), down)
		o.tell(func(k *keyboard) { k.moved = true })
	}
}

func (o *OS) shiftDown() bool { return o.Board.Keys.Down(board.ShiftKey) }

// scanKeyboard is KEYV. With V set it is an interrupt. Otherwise with C clear
// it sets N for CTRL and V for SHIFT, and with C set it tests the key X-&80, or
// finds a key that is down from X up.
func (o *OS) scanKeyboard() {
	const afterTest, afterScan = 0x7F, 0xEE // what the original leaves in Y
	c, keys := &o.CPU, &o.Board.Keys
	switch {
	case o.flag(cpu.FlagV):
		o.noteKeysDown()
		o.Board.System.Write(via.Enables, via.CA2|when(!o.keysNoted(), via.Any))
	case !o.flag(cpu.FlagC):
		control := keys.Down(board.ControlKey)
		o.setA(when(control, cpu.FlagN) | when(o.shiftDown(), cpu.FlagV))
		o.setFlag(cpu.FlagV, o.shiftDown())
		c.X, c.Y = board.ControlKey|when(control, keyIsDown), afterTest
	case c.X >= keyIsDown:
		c.X, c.Y = c.X-when(!keys.Test(c.X-keyIsDown), keyIsDown), afterTest
		o.setA(c.X)
	default:
		key, found := keys.Scan(c.X, board.KeyCount)
		c.X, c.Y = key|when(!found || !keys.Test(key), 0xFF), afterScan
		o.setA(c.X)
	}
}

func (o *OS) keysNoted() bool { return o.ram[newestKey]|o.ram[olderKey] != 0 }

// noteKeysDown keeps the record of the last two keys that are still down, and
// of SHIFT and CTRL.
func (o *OS) noteKeysDown() {
	const shiftBit, controlBit = 0x08, 0x40
	keys, newest, older := &o.Board.Keys, &o.ram[newestKey], &o.ram[olderKey]
	for _, noted := range [...]*byte{newest, older} {
		*noted = when(*noted != 0 && keys.Down(*noted%keyIsDown), *noted|keyIsDown)
	}
	if *older == 0 || *newest == 0 {
		known := *newest | *older
		if key, ok := keys.Scan(board.FirstTypingKey, known%keyIsDown); ok {
			*newest, *older = key|keyIsDown, known
		}
	}
	if o.keysNoted() {
		o.ram[keyboardStatus] &^= shiftBit | controlBit
		o.ram[keyboardStatus] |= when(o.shiftDown(), shiftBit) | when(keys.Down(board.ControlKey), controlBit)
	}
}

// tickKeyboard is the keyboard's part of the centisecond interrupt.
func (o *OS) tickKeyboard() {
	if o.keysNoted() {
		o.call(keyv, registers{p: cpu.FlagV | cpu.FlagC})
	} else if o.Board.System.Read(via.Enables)&via.CA2 == 0 {
		return
	}
	o.collectKeys()
	o.bufferKeys()
}
