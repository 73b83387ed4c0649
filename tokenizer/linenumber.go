package tokenizer

// MaxLineNumber is the highest line number of the 6502 BASICs.
const MaxLineNumber = 32767

// maxLineNumber5 is the highest number whose high byte is not the end marker.
const maxLineNumber5 = endMarker<<8 - 1

// MaxLine returns the version's highest line number: 32767, or 65279 in BASIC V.
func (v Version) MaxLine() int {
	if v == BASIC5 {
		return maxLineNumber5
	}
	return MaxLineNumber
}

// EncodeLineNumber returns the three bytes that follow a LineNumber token.
// They lie between &40 and &7F, so that a search for a token or for the end of
// the line cannot stop at them.
func EncodeLineNumber(n uint16) [3]byte {
	low, high := byte(n), byte(n>>8)
	return [3]byte{(low&0xC0>>2 | high&0xC0>>4) ^ 0x54, low&0x3F | 0x40, high | 0x40}
}

// EncodeLine is EncodeLineNumber for any of the version's line numbers. The
// 6502 ROMs do not code the top bit, which only BASIC V uses.
func (v Version) EncodeLine(n uint16) [3]byte {
	b := EncodeLineNumber(n)
	if v == BASIC5 {
		b[2] &= 0x7F
	}
	return b
}

// DecodeLineNumber returns the number that the ROM reads from the three bytes
// after a LineNumber token, whether or not the tokeniser could have made them.
func DecodeLineNumber(b [3]byte) uint16 {
	return uint16(b[0]<<4^b[2])<<8 | uint16(b[0]<<2&0xC0^b[1])
}

// scanLineNumber reads the digits that start text. It returns their value,
// which is above every line number if they are too big, and how many there are.
func scanLineNumber(text []byte) (n, digits int) {
	digits = span(text, isDigit)
	for _, c := range text[:digits] {
		n = min(n*10+int(c-'0'), maxLineNumber5+1)
	}
	return n, digits
}
