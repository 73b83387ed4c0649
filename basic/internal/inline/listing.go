package inline

const (
	bytesPerLine = 3
	byteWidth    = len("FF ")
	addressWidth = len("FFFF ")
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

	for offset := range 256 {
		c := b.char(byte(offset))
		if c == endOfLine || c == ':' && byte(offset) >= parsed {
			break
		}
		b.host.PrintToken(c)
	}
	b.host.NewLine()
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
