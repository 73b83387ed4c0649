package disc_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/beebasic/beebasic/basic/disc"
)

// These build media from the descriptions of their formats, and share no code with the package.

type file struct {
	Name       string
	Load, Exec uint32
	Locked     bool
	Data       string
}

func noise(random *rand.Rand, length int) string {
	data := make([]byte, length+8)
	for at := 0; at < length; at += 8 {
		binary.LittleEndian.PutUint64(data[at:], random.Uint64())
	}
	return string(data[:length])
}

// program returns a tokenised program of REMs that is at least this long.
func program(random *rand.Rand, length int) string {
	var p []byte
	for number := 1; len(p) < length; number++ {
		text := noise(random, random.IntN(200))
		p = append(append(p, '\r', byte(number>>8), byte(number), byte(5+len(text)), 0xF4), text...)
	}
	return string(p) + "\r\xFF"
}

// someFiles returns files called F0, F1 and so on in a directory.
func someFiles(random *rand.Rand, dir string, count, longest int) []file {
	files := make([]file, count)
	for i := range files {
		top := []uint32{0, 0xFFFF0000}[random.IntN(2)]
		files[i] = file{
			Name: fmt.Sprintf("%s.F%d", dir, i), Load: top | random.Uint32N(1<<16), Exec: top | random.Uint32N(1<<16),
			Locked: random.IntN(4) == 0, Data: noise(random, random.IntN(longest)),
		}
	}
	return files
}

func sectorsFor(data string) int { return (len(data) + 255) / 256 }

// dfsSide lays files out from sector first. A first of 4 is Watford's 62-file format.
func dfsSide(sectors, first int, files []file) []byte {
	data := make([]byte, sectors*256)
	copy(data, "TITLE")
	data[0x106], data[0x107] = byte(sectors>>8), byte(sectors)
	if first == 4 {
		copy(data[0x200:], bytes.Repeat([]byte{0xAA}, 8))
		copy(data[0x306:], data[0x106:0x108])
	}
	at := first
	for n, group := range slices.Collect(slices.Chunk(files, 31)) {
		catalogue := data[n*0x200:]
		catalogue[0x105] = byte(8 * len(group))
		for i, f := range group {
			name, numbers := catalogue[8*(len(group)-i):], catalogue[0x100+8*(len(group)-i):]
			copy(name, fmt.Sprintf("%-7s%c", f.Name[2:], f.Name[0]))
			if f.Locked {
				name[7] |= 0x80
			}
			loadTop := int(f.Load >> 16 & 3)
			switch sectors {
			case 80 * 16: // Solidisk
				loadTop = at>>10 | len(f.Data)>>18<<1
			case 80 * 18: // Watford
				name[6] |= byte(at >> 10 << 7)
				name[5] |= byte(len(f.Data) >> 18 << 7)
			}
			for j, n := range []uint32{f.Load, f.Exec, uint32(len(f.Data))} {
				binary.LittleEndian.PutUint16(numbers[2*j:], uint16(n))
			}
			numbers[6], numbers[7] = byte(at>>8&3|loadTop<<2|len(f.Data)>>16&3<<4|int(f.Exec>>16&3)<<6), byte(at)
			copy(data[at*256:], f.Data)
			at += sectorsFor(f.Data)
		}
	}
	return data
}

func interleave(front, back []byte, perTrack int) (data []byte) {
	for at, size := 0, perTrack*256; at < len(front); at += size {
		data = append(append(data, front[at:at+size]...), back[at:at+size]...)
	}
	return data
}

// adfsDisc has files in its root, and inner in the directory $.SUB.
func adfsDisc(sectors int, files, inner []file) []byte {
	const rootAt, subAt = 2, 7
	data, next := make([]byte, sectors*256), 12
	put := func(at, n int) { copy(data[at:], binary.LittleEndian.AppendUint32(nil, uint32(n))[:3]) }
	directory := func(sector int, files []file) {
		dir := data[sector*256:]
		copy(dir[1:], "Hugo")
		copy(dir[0x4D9:], "A TITLE\r")
		copy(dir[0x4FB:], "Hugo")
		for i, f := range files {
			entry, start := dir[5+26*i:], next
			copy(entry[:10], f.Name[bytes.LastIndexByte([]byte(f.Name), '.')+1:]+"\r")
			if f.Locked {
				entry[2] |= 0x80
			}
			if f.Name == "$.SUB" {
				entry[3], start = entry[3]|0x80, subAt
			}
			for j, n := range []uint32{f.Load, f.Exec, uint32(len(f.Data)), uint32(start)} {
				binary.LittleEndian.PutUint32(entry[10+4*j:], n)
			}
			copy(data[next*256:], f.Data)
			next += sectorsFor(f.Data)
		}
	}
	directory(rootAt, append(slices.Clone(files), file{Name: "$.SUB"}))
	directory(subAt, inner)
	put(0, next)
	put(0xFC, sectors)
	put(0x100, sectors-next)
	data[0x1FD], data[0x1FE] = 3, 3
	return data
}

// withCRC appends the checksum, worked out a bit at a time as the cassette filing system does.
func withCRC(data []byte) []byte {
	var crc uint16
	for _, b := range data {
		crc ^= uint16(b) << 8
		for range 8 {
			if crc&0x8000 != 0 {
				crc = (crc^0x0810)<<1 | 1
			} else {
				crc <<= 1
			}
		}
	}
	return binary.BigEndian.AppendUint16(slices.Clone(data), crc)
}

func tapeBlocks(files []file) (blocks [][]byte) {
	for _, f := range files {
		count := max(sectorsFor(f.Data), 1)
		for n := range count {
			data, flags := f.Data[n*256:min(len(f.Data), n*256+256)], byte((n+1)/count<<7)
			if f.Locked {
				flags |= 1
			}
			header, _ := binary.Append([]byte(f.Name[2:]+"\x00"), binary.LittleEndian, struct {
				Load, Exec     uint32
				Number, Length uint16
				Flags          [5]byte
			}{f.Load, f.Exec, uint16(n), uint16(len(data)), [5]byte{flags}})
			block := append([]byte("*"), withCRC(header)...)
			if data != "" {
				block = append(block, withCRC([]byte(data))...)
			}
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// uef records blocks in each of the three kinds of chunk in turn, with a tone before each.
func uef(blocks [][]byte) []byte {
	data := []byte("UEF File!\x00\x0A\x00")
	chunk := func(id uint16, body []byte) {
		data = append(binary.LittleEndian.AppendUint32(binary.LittleEndian.AppendUint16(data, id), uint32(len(body))), body...)
	}
	for i, block := range blocks {
		chunk(0x110, []byte{0xDC, 5})
		switch i % 3 {
		case 0:
			chunk(0x100, block)
		case 1:
			chunk(0x104, append([]byte{8, 'N', 1}, block...))
		case 2:
			bits := bytes.Repeat([]byte{0xFF}, (10*len(block)+7)/8)
			for j := range 10 * len(block) {
				if framed := int(block[j/10])<<1 | 0x200; framed>>(j%10)&1 == 0 {
					bits[j/8] &^= 1 << (j % 8)
				}
			}
			chunk(0x102, append([]byte{8}, bits...))
		}
	}
	return data
}

// mmb numbers its discs from 0, and calls them DISC0 and so on. A nil disc is not formatted.
func mmb(discs ...[]byte) []byte {
	data := make([]byte, 8192)
	for n := range 511 {
		if data[16*n+31] = 0xF0; n < len(discs) && discs[n] != nil {
			copy(data[16*n+16:], fmt.Sprint("DISC", n))
			data[16*n+31] = 0x0F
		}
	}
	for n, d := range discs {
		data = append(append(data, make([]byte, 8192+n*204800-len(data))...), d...)
	}
	return data
}

type member struct {
	name string
	data []byte
}

func zipped(t testing.TB, members ...member) []byte {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for _, m := range members {
		w, err := archive.Create(m.name)
		check(t, err)
		_, err = w.Write(m.data)
		check(t, err)
	}
	check(t, archive.Close())
	return b.Bytes()
}

func gzipped(t testing.TB, data []byte) []byte {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, err := w.Write(data)
	check(t, err)
	check(t, w.Close())
	return b.Bytes()
}

func load(t testing.TB, name string, data []byte, pick string) *disc.Medium {
	t.Helper()
	m, err := disc.Load(name, bytes.NewReader(data), pick)
	check(t, err)
	return m
}

func loadFails(t testing.TB, name string, data []byte, pick, cause string) {
	t.Helper()
	_, err := disc.Load(name, bytes.NewReader(data), pick)
	refused(t, err, cause)
}

// hasFiles checks that a drive has just these files, in any order, besides its directories.
func hasFiles(t testing.TB, d disc.Drive, want []file) {
	t.Helper()
	check(t, d.Err)
	got := slices.DeleteFunc(slices.Clone(d.Files), func(f disc.File) bool { return f.Dir })
	if len(got) != len(want) {
		t.Fatalf("drive %d has %d files, want %d", d.Number, len(got), len(want))
	}
	for _, f := range got {
		check(t, f.Err)
		if !slices.Contains(want, file{f.Name, f.Load, f.Exec, f.Locked, string(f.Data)}) {
			t.Fatalf("drive %d: %+v is not as it was written", d.Number, f.Entry)
		}
	}
}
