package inline

import "encoding/binary"

// equate reads the rest of EQUB, EQUW, EQUD or EQUS.
func (b *block) equate() []byte {
	var size int
	switch b.fold(b.next()) {
	case 'B':
		size = 1
	case 'W':
		size = 2
	case 'D':
		size = 4
	case 'S':
		// Alone among operands, this one survives an FN that assembles.
		opt := b.mem.Bytes[optAddr]
		text := b.host.Text()
		b.mem.Bytes[optAddr] = opt
		return text
	default:
		b.host.SyntaxError()
	}
	data := binary.LittleEndian.AppendUint32(nil, uint32(b.host.Integer()))
	b.mem.Bytes[opcodeAddr] = data[0]
	return data[:size]
}
