package disc

import (
	"bytes"
	"encoding/binary"
	"fmt"
)

// A file on tape is a run of numbered blocks. Each is a '*', a header with its
// CRC, and up to 256 bytes with theirs.
const (
	tapeNameLength = 10
	tapeFieldsSize = 17 // the header after the name's closing zero
	crcSize        = 2

	blockLocked = 0x01
	blockLast   = 0x80
)

type block struct {
	Entry
	number int
	flags  byte
	data   []byte
	good   bool
}

// crc16 is the checksum of tapes, and of the CRC field in a .inf file: CRC-16/XMODEM.
func crc16(data []byte) (crc uint16) {
	for _, b := range data {
		crc ^= uint16(b) << 8
		for range 8 {
			crc = crc<<1 ^ crc>>15*0x1021
		}
	}
	return crc
}

// readBlock returns the block at the start of p and its size, which is 0 if there is none.
func readBlock(p []byte) (b block, size int) {
	if p[0] != '*' {
		return b, 0
	}
	nameEnd := bytes.IndexByte(p[:min(len(p), tapeNameLength+2)], 0)
	size = nameEnd + 1 + tapeFieldsSize + crcSize
	if nameEnd < 0 || size > len(p) || crc16(p[1:size]) != 0 { // bytes followed by their own CRC give 0
		return b, 0
	}
	fields := p[nameEnd+1:]
	b.Name, b.flags = "$."+string(p[1:nameEnd]), fields[12]
	b.Load, b.Exec = binary.LittleEndian.Uint32(fields), binary.LittleEndian.Uint32(fields[4:])
	b.number, b.Length = int(binary.LittleEndian.Uint16(fields[8:])), int(binary.LittleEndian.Uint16(fields[10:]))
	b.Locked, b.good = b.flags&blockLocked != 0, b.Length == 0
	if end := size + b.Length + crcSize; b.Length > 0 {
		if b.good = end <= len(p) && crc16(p[size:end]) == 0; b.good {
			b.data = p[size : end-crcSize]
		}
		size = min(end, len(p))
	}
	return b, size
}

// readTape finds the files in the bytes that a tape would deliver.
func readTape(recorded []byte) (d Drive) {
	var last block // of the file in progress, if open
	open, stray, lost := false, 0, 0
	fail := func(format string, number int) {
		if f := &d.Files[len(d.Files)-1]; f.Err == nil {
			f.Err = fmt.Errorf(format, number)
		}
	}
	for at := 0; at < len(recorded); {
		b, size := readBlock(recorded[at:])
		if size == 0 {
			at++
			// A few bytes come between blocks on any tape.
			if stray++; stray == tapeFieldsSize {
				lost += stray
			} else if stray > tapeFieldsSize {
				lost++
			}
			continue
		}
		at, stray = at+size, 0
		next := last.number + 1
		if !open || b.Name != last.Name || b.number < next {
			if open {
				fail("block %d is missing", next)
			}
			d.Files, next = append(d.Files, File{Entry: b.Entry}), 0
		}
		if b.number != next {
			fail("block %d is missing", next)
		} else if !b.good {
			fail("block %d is damaged", b.number)
		}
		f := &d.Files[len(d.Files)-1]
		f.Data = append(f.Data, b.data...)
		f.Length, f.Exec = len(f.Data), b.Exec
		last, open = b, b.flags&blockLast == 0
	}
	if open {
		fail("block %d is missing", last.number+1)
	}
	if lost > 0 {
		d.Err = fmt.Errorf("%d bytes of the tape are damaged, or are for a loader of its own", lost)
	}
	return d
}
