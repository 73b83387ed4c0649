package vdu

// During cursor editing there are two cursors. Between bytes, the text cursor
// is the one that COPY reads from, and a block marks the one that writes.

// Edit moves the read cursor as a cursor key does, and starts cursor editing,
// which lasts until a carriage return. The key is &88 to &8B for left, right,
// down and up; any other is ignored.
func (d *Driver) Edit(key byte) {
	v := d.vars
	if key&^3 != 0x88 || v[queueLength] != 0 || d.is(disabled|graphicsText) {
		return
	}
	if !d.is(editing) {
		d.screen.controller[cursorStartRegister] = v[cursorShape]&^cursorStyle | cursorFastBlink
		v[otherCursorX], v[otherCursorY] = v[cursorX], v[cursorY]
		d.drawBlock()
		v[status] |= noScrolling
	}
	v[status] &^= editing
	d.putCode(key &^ 0x80)
	v[status] |= editing
}

// Copy is the COPY key. It returns the character at the read cursor and moves
// past it, or returns 0 if there is none.
func (d *Driver) Copy() byte {
	if !d.is(editing) || d.is(graphicsText) {
		return 0
	}
	c := d.Char()
	if c != 0 {
		d.cursorRight()
	}
	return c
}

func (d *Driver) stopEditing() {
	d.vars[status] &^= editing | noScrolling
	d.showCursor(true)
}

func (d *Driver) useWriteCursor() {
	d.swapCursors()
	if d.vars[cellBytes] == 1 {
		d.storeTeletext(d.vars[underCursor])
	} else {
		d.invertCell()
	}
}

func (d *Driver) useReadCursor() {
	d.drawBlock()
	d.swapCursors()
}

func (d *Driver) swapCursors() {
	v := d.vars
	v[cursorX], v[otherCursorX] = v[otherCursorX], v[cursorX]
	v[cursorY], v[otherCursorY] = v[otherCursorY], v[cursorY]
	v[status] ^= noScrolling
	d.locateCursor()
}

func (d *Driver) drawBlock() {
	v := d.vars
	if v[cellBytes] == 1 {
		v[underCursor] = d.video[v.word(cursorCell)]
		d.storeTeletext(v[editingBlock])
	} else {
		d.invertCell()
	}
}

func (d *Driver) invertCell() {
	size, bits := d.vars[cellBytes], byte(0xFF)
	if size == 32 {
		bits = steadyWhite
	}
	cell := d.video.writable(d.vars.word(cursorCell), int(size))
	for i := range cell {
		cell[i] ^= bits
	}
}
