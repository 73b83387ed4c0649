package vdu_test

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"os"
	"strings"
	"testing"

	"github.com/beebasic/beebasic/vdu"
)

// comparedVariables are the ranges of pages 0 to 3 that are not scratch space.
var comparedVariables = [][2]int{
	{0xD0, 0xD1}, {0xD2, 0xD6}, {0xD8, 0xDA}, {0xE0, 0xE2},
	{0x244, 0x245}, {0x246, 0x247}, {0x248, 0x24A}, {0x269, 0x26B},
	{0x300, 0x31A}, {0x324, 0x328}, {0x34A, 0x35D}, {0x35F, 0x37F},
}

// testFont keeps the recordings independent of the shapes of the real font.
func testFont(font []byte) {
	for i := range font {
		font[i] = byte(i / 8 * (i%8*2 + 37))
	}
}

// sendInRuns is send by way of Print and Queue wherever they will do.
func sendInRuns(d *vdu.Driver, stream ...byte) {
	for len(stream) > 0 {
		n, _ := d.Print(stream)
		if n == 0 {
			n, _ = d.Queue(stream)
		}
		if n == 0 {
			d.Put(stream[0])
			n = 1
		}
		stream = stream[n:]
	}
}

func call(t *testing.T, d *vdu.Driver, name string, args []byte) (answer []byte) {
	switch name {
	case "edit":
		d.Edit(args[0])
	case "explode":
		d.ExplodeFont(args[0])
	case "copy":
		return []byte{d.Copy()}
	case "char":
		return []byte{d.Char()}
	case "position":
		x, y := d.Position()
		return []byte{x, y}
	case "point":
		return []byte{d.Point(int16(binary.LittleEndian.Uint16(args)), int16(binary.LittleEndian.Uint16(args[2:])))}
	case "cursors":
		cursors := d.GraphicsCursors()
		return cursors[:]
	case "glyph":
		glyph := d.Glyph(args[0])
		return glyph[:]
	default:
		t.Fatalf("unknown call %q", name)
	}
	return nil
}

func replay(t *testing.T, steps []string, send func(*vdu.Driver, ...byte)) string {
	ram := [65536]byte{0x243: 0x19}
	d := vdu.New(&ram)
	testFont(ram[0xC000:0xC300])
	var answers, variables []byte
	for _, step := range steps {
		name, digits, isCall := strings.Cut(step, ":")
		if !isCall {
			digits = step
		}
		data, err := hex.DecodeString(digits)
		if err != nil {
			t.Fatal(err)
		}
		if isCall {
			answers = append(answers, call(t, d, name, data)...)
		} else {
			send(d, data...)
		}
	}
	for _, r := range comparedVariables {
		variables = append(variables, ram[r[0]:r[1]]...)
	}
	crc := crc32.ChecksumIEEE
	return fmt.Sprintf("%08X %08X %08X", crc(ram[0xC00:0x8000]), crc(variables), crc(answers))
}

func TestRecordedStreams(t *testing.T) {
	file, err := os.ReadFile("testdata/streams.txt")
	if err != nil {
		t.Fatal(err)
	}
	for i, line := range strings.Split(strings.TrimSpace(string(file)), "\n") {
		if line[0] == '#' {
			continue
		}
		fields := strings.Fields(line)
		want, steps := strings.Join(fields[:3], " "), fields[3:]
		if got := replay(t, steps, send); got != want {
			t.Errorf("line %d by Put: got %s, want %s", i+1, got, want)
		}
		if got := replay(t, steps, sendInRuns); got != want {
			t.Errorf("line %d by Print: got %s, want %s", i+1, got, want)
		}
	}
}
