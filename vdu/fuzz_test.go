package vdu_test

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"github.com/beebasic/beebasic/vdu"
)

// FuzzDriver sends bytes to a driver. After &FF, the next three bytes choose a
// poke or a call instead.
func FuzzDriver(f *testing.F) {
	f.Add([]byte(mode(1) + plot(4, -32768, -32768) + plot(4, 32767, 0) + plot(85, 0, 32767) + plot(21, -32768, 99)))
	f.Add([]byte("\x1C\x01\x05\x09\x02\xFF\x00\x4F\xFF\xFF\x00\x09\xFF\x0C\x0B\xFF\x04\x88\x00text"))
	for shape := range byte(26) {
		corners := plot(4, -32768, 32767) + plot(4, 32767, -32768)
		f.Add([]byte(mode(0) + corners + plot(shape*8+5, 32767, 32767) + plot(4, 0, 0) + plot(shape*8+4, 9, 9) + "  "))
	}
	random := rand.NewChaCha8([32]byte{})
	for m := range byte(64) {
		script := make([]byte, 2000+int(m))
		random.Read(script)
		for i := 0; i+4 < len(script); i += 12 {
			script[i], script[i+4] = 0xFF, script[i+4]%32
		}
		f.Add(append([]byte(mode(m)), script...))
	}
	f.Fuzz(func(t *testing.T, script []byte) {
		d, ram := start("")
		d.Graphics = vdu.Graphics(len(script) % 3)
		rom := bytes.Clone(ram[0x8000:])
		for script = script[:min(len(script), 4096)]; len(script) > 0; {
			n, cycles := 1, 0
			if len(script) > 3 && script[0] == 0xFF {
				n = 4
				meddle(d, ram, script[1], script[2], script[3])
			} else if n, cycles = d.Print(script[:min(len(script), 3)]); n == 0 {
				result := d.Put(script[0])
				if result.Kind == vdu.Unknown {
					result = d.Extend()
				}
				n, cycles = 1, result.Cycles
			}
			d.Scan(int64(4096-len(script)) * 100)
			if cycles < 0 {
				t.Fatalf("took %d cycles", cycles)
			}
			script = script[n:]
		}
		if !bytes.Equal(rom, ram[0x8000:]) {
			t.Error("wrote to ROM")
		}
		s := d.Screen()
		if columns, rows := s.Size(); len(s.Cells(nil, true)) != columns*rows {
			t.Errorf("%d cells for %d by %d", len(s.Cells(nil, true)), columns, rows)
		}
		if !s.Bounds().In(s.Image(false).Bounds()) {
			t.Errorf("bounds %v are outside the image", s.Bounds())
		}
		s.Cursor()
		s.Text()
	})
}

func meddle(d *vdu.Driver, ram *[65536]byte, what, a, b byte) {
	switch what % 8 {
	case 0, 1:
		ram[0x300+int(a%128)] = b
	case 2:
		ram[0xD0+a%18] = b
	case 3:
		ram[0x240+int(a%48)] = b
	case 4:
		d.Edit(0x88 + a%4)
		d.Copy()
	case 5:
		d.Point(int16(a)*8, int16(b)*8)
		d.Char()
		d.Palette(a)
		d.GraphicsCursors()
	case 6:
		d.ExplodeFont(a)
		d.Glyph(b)
	case 7:
		d.WriteHardware(0xFE00+uint16(a&0x61), b)
	}
}
