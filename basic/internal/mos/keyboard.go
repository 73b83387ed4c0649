package mos

import (
	"sync"
	"sync/atomic"

	"github.com/beebasic/beebasic/assembler/cpu"
)

const (
	escapeKey = 0x1B

	// firstLiteral is the lowest pressed code that is a character, Latin-1 for
	// instance, and not a function key. Such keys go round the keyboard buffer,
	// which would interpret them.
	firstLiteral = 0xA0

	// maxTypeAhead is far more than any listing that fits in the machine.
	maxTypeAhead = 1 << 20

	keyCount             = 128 // on the keyboard's matrix
	shiftKey, controlKey = 0, 1
)

// A keyboard holds what other goroutines have done to the keys.
type keyboard struct {
	news atomic.Bool // set when pressed or escape is
	held [keyCount]atomic.Bool

	lock    sync.Mutex
	pressed []byte
	escape  bool
}

// Press types keys, given as the codes that the real keyboard puts in its
// buffer: &80+n is function key n, &8B is COPY, and &8C to &8F are left, right,
// down and up. It is safe from any goroutine.
func (o *OS) Press(keys []byte) {
	o.tell(func(k *keyboard) { k.pressed = appendKeys(k.pressed, keys...) })
}

// Escape presses the Escape key, whichever character *FX 220 has made that.
// It is safe from any goroutine.
func (o *OS) Escape() { o.tell(func(k *keyboard) { k.escape = true }) }

func (o *OS) tell(change func(*keyboard)) {
	k := &o.keyboard
	k.lock.Lock()
	change(k)
	k.news.Store(true)
	k.lock.Unlock()
	o.nudge()
}

func appendKeys(queue []byte, keys ...byte) []byte {
	return append(queue, keys[:min(len(keys), max(maxTypeAhead-len(queue), 0))]...)
}

// Hold says whether a key is down. The key is named by its negative INKEY
// number, such as -99 for the space bar. It is safe from any goroutine.
func (o *OS) Hold(inkey int, down bool) {
	if inkey < 0 && inkey >= -keyCount {
		o.keyboard.held[-1-inkey].Store(down)
	}
}

// collect empties the queue that other goroutines fill.
func (k *keyboard) collect() (pressed []byte, escape bool) {
	if !k.news.Load() {
		return nil, false
	}
	k.lock.Lock()
	defer k.lock.Unlock()
	k.news.Store(false)
	pressed, escape = k.pressed, k.escape
	k.pressed, k.escape = nil, false
	return pressed, escape
}

// takePressedKeys is the keyboard's interrupt. Escape acts at once, and other
// keys wait as type-ahead until the keyboard buffer has room. Those pressed
// after Escape wait until it has been acknowledged, which would discard them.
func (o *OS) takePressedKeys() {
	pressed, escape := o.keyboard.collect()
	if escape {
		pressed = append(pressed, o.ram[escapeChar])
	}
	for _, key := range pressed {
		switch {
		case o.ram[keyboardOff] != 0:
		case o.isEscape(key):
			if o.pressEscape(); o.escaped() && o.ram[escapeKeeps] == 0 {
				o.typeAhead = nil
			}
		default:
			o.typeAhead = appendKeys(o.typeAhead, key)
		}
	}
	if o.inEvent || o.escaped() {
		return
	}
	for room := o.space(keyboardBuffer); room > 0 && len(o.typeAhead) > 0 && o.typeAhead[0] < firstLiteral; room-- {
		o.noteHostKey(o.typeAhead[0])
		o.insertKey(keyboardBuffer, o.nextTypeAhead())
	}
}

func (o *OS) nextTypeAhead() byte {
	key := o.typeAhead[0]
	o.typeAhead = o.typeAhead[1:]
	return key
}

// TakeTypeAhead removes and returns the keys that are waiting to be read, with
// soft keys expanded and editing keys left out. Call it between runs.
func (o *OS) TakeTypeAhead() []byte {
	var keys []byte
	add := func(code byte) {
		if key, kind := o.interpretKey(code); kind == characterKey {
			keys = append(keys, key)
		}
		keys = o.appendSoftKey(keys)
	}
	keys = o.appendSoftKey(keys)
	for range o.count(keyboardBuffer) {
		code, _ := o.take(keyboardBuffer)
		add(code)
	}
	pressed, _ := o.keyboard.collect()
	for _, code := range append(o.typeAhead, pressed...) {
		if code < firstLiteral {
			add(code)
		} else {
			keys = append(keys, code)
		}
	}
	o.typeAhead = nil
	return keys
}

// insertKey is OSBYTE 153. It reports whether the key was accepted.
func (o *OS) insertKey(buffer, key byte) bool {
	if buffer == keyboardBuffer {
		if o.isEscape(key) {
			o.pressEscape()
			return true
		}
		o.event(eventKey, buffer, key)
	}
	return o.insert(buffer, key)
}

func (o *OS) isEscape(key byte) bool { return key == o.ram[escapeChar] && o.ram[escapeIsKey] == 0 }

func (o *OS) pressEscape() {
	if o.ram[escapeDisabled]&1 == 0 && !o.event(eventEscape, 0, o.ram[escapeChar]) {
		o.setEscape(true)
	}
}

func (o *OS) escaped() bool { return o.ram[escapeFlag]&0x80 != 0 }

func (o *OS) setEscape(on bool) {
	o.ram[escapeFlag] = o.ram[escapeFlag]>>1 | when(on, 0x80)
	o.runaway.watching = o.runaway.watching && on
}

// acknowledgeEscape is OSBYTE 126. It reports whether Escape was pending.
func (o *OS) acknowledgeEscape() bool {
	pending := o.escaped()
	if pending && o.ram[escapeKeeps] == 0 {
		o.ram[pagedLines], o.arguments = 0, nil
		o.closeStream(execHandle)
		typedSince := o.typeAhead
		o.flushAllBuffers()
		o.typeAhead = typedSince
	}
	o.setEscape(false)
	return pending
}

// scanKeyboard is KEYV. With C clear it sets N for CTRL and V for SHIFT. With
// C set it tests the key X-&80, or finds the first key down from X up.
func (o *OS) scanKeyboard() {
	c, held := &o.CPU, &o.keyboard.held
	switch {
	case o.flag(cpu.FlagV): // an interrupt
	case !o.flag(cpu.FlagC):
		o.setA(when(held[controlKey].Load(), cpu.FlagN) | when(held[shiftKey].Load(), cpu.FlagV))
		o.setFlag(cpu.FlagV, c.A&cpu.FlagV != 0)
	case c.X >= keyCount:
		c.X -= when(!held[c.X-keyCount].Load(), keyCount)
		o.setA(c.X)
	default:
		for c.X < keyCount && !held[c.X].Load() {
			c.X++
		}
		c.X |= when(c.X == keyCount, 0xFF)
		o.setA(c.X)
	}
}

func (o *OS) shiftDown() bool { return o.keyboard.held[shiftKey].Load() }
