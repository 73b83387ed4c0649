package disc

import (
	"encoding/binary"
	"errors"
)

const (
	uefFormat     = "a UEF tape"
	uefMark       = "UEF File!\x00"
	uefHeaderSize = len(uefMark) + 2 // and the version
)

// The chunks of a UEF file that carry bytes. The rest are tones, gaps and notes.
const (
	chunkBytes  = 0x100
	chunkBits   = 0x102 // after a count of the bits that are not used
	chunkFramed = 0x104 // after three bytes that give the parity and so on
)

func isUEF(src source) bool { return holds(src.data, 0, uefMark) }

func readUEF(src source) (*Medium, error) {
	if len(src.data) > maxPlainSize {
		return nil, errTooBig
	}
	const chunkHeaderSize = 6
	var recorded []byte
	cutShort := false
	for rest := src.data[min(uefHeaderSize, len(src.data)):]; len(rest) >= chunkHeaderSize; {
		id, length := binary.LittleEndian.Uint16(rest), binary.LittleEndian.Uint32(rest[2:])
		rest = rest[chunkHeaderSize:]
		cutShort = length > uint32(len(rest))
		chunk := rest[:min(length, uint32(len(rest)))]
		switch rest = rest[len(chunk):]; id {
		case chunkBytes:
			recorded = append(recorded, chunk...)
		case chunkBits:
			recorded = appendUnframed(recorded, chunk[min(1, len(chunk)):])
		case chunkFramed:
			recorded = append(recorded, chunk[min(3, len(chunk)):]...)
		}
	}
	drive := readTape(recorded)
	if len(drive.Files) == 0 {
		return nil, errors.New("the UEF file has no files in the BBC Micro's tape format; it may be a saved state, or for the Atom")
	}
	if cutShort {
		drive.Err = errors.New("the UEF file is cut short")
	}
	return &Medium{Kind: Tape, Format: uefFormat, Drives: []Drive{drive}}, nil
}

// appendUnframed adds the bytes in a stream of bits. Each is a 0, eight bits from the lowest, and a 1.
func appendUnframed(recorded, bits []byte) []byte {
	bit := func(i int) byte { return bits[i/8] >> (i % 8) & 1 }
	for i := 0; i+8 < 8*len(bits); i++ {
		if bit(i) == 0 {
			var b byte
			for n := range 8 {
				b |= bit(i+1+n) << n
			}
			recorded, i = append(recorded, b), i+9
		}
	}
	return recorded
}
