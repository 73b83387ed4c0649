package inline

const (
	bytesPerLine = 3
	byteWidth    = len("FF ")
	addressWidth = len("FFFF ")
	labelWidth   = 10
)

// list prints a statement's address, code and source. Colons before the offset
// parsed are part of the source.
func (b *block) list(code span, parsed byte) {
	indent := int(b.host.Count()+byte(addressWidth)-1) + 1 // 1 to 256
	b.printHex(byte(code.origin >> 8))
	b.printHex(byte(code.origin))
	b.printSpaces(1)

	column := 0
	for i, value := range code.bytes {
		if column == bytesPerLine {
			b.host.NewLine()
			b.printSpaces(indent)
			column = 0
		}
		if b.listsMemory {
			value = b.mem.Bytes[code.stored+uint16(i)]
		}
		b.printHex(value)
		b.printSpaces(1)
		column++
	}
	b.printSpaces((bytesPerLine - column) * byteWidth)

	offset := 0
	if b.labelColumn {
		offset = b.listLabels()
	}
	for ; offset < 256; offset++ {
		c := b.char(byte(offset))
		if c == endOfLine || c == ':' && byte(offset) >= parsed {
			break
		}
		b.host.PrintToken(c)
	}
	b.host.NewLine()
}

// listLabels fills the column of labels, and returns the offset of what follows them.
func (b *block) listLabels() (offset int) {
	for ; offset < int(b.labelsEnd); offset++ {
		b.host.PrintToken(b.char(byte(offset)))
	}
	b.printSpaces(max(labelWidth-offset, 1))
	for offset < 256 && b.char(byte(offset)) == ' ' {
		offset++
	}
	return offset
}

func (b *block) printHex(value byte) {
	const digits = "0123456789ABCDEF"
	b.host.PrintChar(digits[value>>4])
	b.host.PrintChar(digits[value&0x0F])
}

func (b *block) printSpaces(n int) {
	for range n {
		b.host.PrintChar(' ')
	}
}
