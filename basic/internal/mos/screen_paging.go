package mos

import "github.com/beebasic/beebasic/assembler/cpu"

// A pager makes paged mode wait for someone who is reading the screen.
type pager struct{ o *OS }

// PauseAtPages makes VDU 14 wait at the end of each page, for a machine with a Keyboard.
func (o *OS) PauseAtPages() {
	if o.host.Keyboard {
		o.VDU.Pager = pager{o}
	}
}

// EndOfPage waits for SHIFT or Escape. As a terminal cannot send SHIFT by
// itself, any other key will do too, and is then used up.
func (p pager) EndOfPage() {
	o := p.o
	waiting := func() int { return int(o.count(keyboardBuffer)) + len(o.typeAhead) }
	before := waiting()
	for !o.shiftDown() && !o.escaped() && !o.flag(cpu.FlagI) {
		if o.idle(o.now()+frame, true); waiting() > before {
			if before == 0 {
				o.take(keyboardBuffer)
			}
			return
		}
	}
}
