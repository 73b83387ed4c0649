package inline

// statementEnd finds the first colon or end of line from an offset on.
func (b *block) statementEnd(offset byte) byte {
	for c := b.char(offset); c != ':' && c != endOfLine; c = b.char(offset) {
		if offset++; offset == 0 {
			b.host.Poll()
		}
	}
	return offset
}

func (b *block) offset() byte {
	_, offset := b.host.Pointer()
	return offset
}

func (b *block) char(offset byte) byte {
	base, _ := b.host.Pointer()
	return b.mem.Bytes[base+uint16(offset)]
}

func (b *block) next() byte {
	base, offset := b.host.Pointer()
	b.host.SetPointer(base, offset+1)
	if offset == 0xFF {
		b.host.Poll()
	}
	return b.char(offset)
}

func (b *block) nextNonSpace() byte {
	for {
		if c := b.next(); c != ' ' {
			return c
		}
	}
}

func (b *block) back() {
	base, offset := b.host.Pointer()
	b.host.SetPointer(base, offset-1)
}

// accept skips spaces, and then c if it comes next.
func (b *block) accept(c byte) bool {
	if b.nextNonSpace() == c {
		return true
	}
	b.back()
	return false
}

// rebase makes the character at an offset PTRA's base, and steps past it.
func (b *block) rebase(offset byte) {
	base, _ := b.host.Pointer()
	b.host.SetPointer(base+uint16(offset), 1)
	b.host.Poll()
}

// fold puts a letter in upper case, if the dialect takes either.
func (b *block) fold(c byte) byte {
	if b.anyCase {
		return c &^ ('a' - 'A')
	}
	return c
}

func (b *block) register() byte { return b.fold(b.nextNonSpace()) }

// acceptAccumulator skips spaces, and then an A that names the register.
func (b *block) acceptAccumulator() bool {
	if b.register() == 'A' && !(b.namesFromA && continuesName(b.char(b.offset()))) {
		return true
	}
	b.back()
	return false
}

func continuesName(c byte) bool {
	return '0' <= c && c <= '9' || 'A' <= c && c <= 'Z' || '_' <= c && c <= 'z'
}
