package vdu_test

import (
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/vdu"
)

// lit returns the smallest rectangle that holds every pixel of a colour.
func lit(picture *image.Paletted, colour byte) (area image.Rectangle) {
	for i, c := range picture.Pix {
		if c == colour {
			x, y := i%vdu.Width, i/vdu.Width
			area = area.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return area
}

func TestSizeAndTextInEveryMode(t *testing.T) {
	sizes := []image.Point{{80, 32}, {40, 32}, {20, 32}, {80, 25}, {40, 32}, {20, 32}, {40, 25}, {40, 25}}
	for m, want := range sizes {
		// Enough lines to scroll past the end of screen memory.
		d, _ := start(mode(byte(m)) + strings.Repeat("\n", 70) + "\x1Eone\r\n\n  `2 #")
		s := d.Screen()
		if got := image.Pt(s.Size()); got != want || s.Mode() != m || s.Teletext() != (m == 7) {
			t.Errorf("MODE %d: size %v, mode %d, teletext %t", m, got, s.Mode(), s.Teletext())
		}
		if got := s.Text(); got != "one\n\n  £2 #\n" {
			t.Errorf("MODE %d: text %q", m, got)
		}
		if height := map[int]int{32: 512, 25: 500}[want.Y]; s.Bounds().Size() != image.Pt(640, height) {
			t.Errorf("MODE %d: bounds %v", m, s.Bounds())
		}
	}
}

func TestImagePlacesAPixel(t *testing.T) {
	for m, width := range map[byte]int{0: 1, 1: 2, 2: 4, 4: 2, 5: 4} {
		d, _ := start(mode(m) + strings.Repeat("\n", 45) + plot(69, 808, 20))
		if got, want := lit(d.Screen().Image(true), 7), image.Rect(404, 500, 404+width, 502); got != want {
			t.Errorf("MODE %d: got %v, want %v", m, got, want)
		}
	}
}

func TestTextModesHaveBlackGaps(t *testing.T) {
	for _, m := range []byte{3, 6} {
		d, _ := start(mode(m) + "\x13\x00\x04\x00\x00\x00")
		picture := d.Screen().Image(true)
		for y := range 500 {
			if got := picture.ColorIndexAt(300, 6+y); (got == 4) != (y%20 < 16) {
				t.Fatalf("MODE %d: line %d has colour %d", m, y, got)
			}
		}
	}
}

func TestBitmapCells(t *testing.T) {
	d, _ := start(mode(2) + "\x11\x03\x11\x84A \x11\x09B\x11\x03\x17\xE012345678\xE0C" + plot(69, 4*64+4, 1023-28))
	want := []vdu.Cell{
		{Rune: 'A', Foreground: 3, Background: 4},
		{Rune: ' ', Foreground: 3, Background: 4},
		{Rune: 'B', Foreground: 1, Background: 4, Flash: true},
	}
	cells := d.Screen().Cells(nil, true)
	if diff := cmp.Diff(want, cells[:3]); diff != "" {
		t.Error(diff)
	}
	if cells[3].Rune != 0 || cells[4].Rune != 0 {
		t.Errorf("a soft character and a spoiled one read as %q and %q", cells[3].Rune, cells[4].Rune)
	}
	if got := d.Screen().Cells(nil, false)[2].Foreground; got != 6 {
		t.Errorf("flashing red turns to %d, want cyan", got)
	}
	if !lit(d.Screen().Image(true), 6).Empty() || lit(d.Screen().Image(false), 6).Empty() {
		t.Error("the image should have cyan in the second phase only")
	}
}

func TestEveryCharacterIsRecognised(t *testing.T) {
	d, _ := start(mode(1) + "\x11\x00\x11\x83")
	for c := byte(' '); c < 127; c++ {
		send(d, 30, c)
		want := rune(c)
		if c == '`' {
			want = '£'
		}
		if got := d.Screen().Cells(nil, true)[0]; got.Rune != want || got.Background != 7 {
			t.Errorf("%q is %+v", want, got)
		}
	}
}

func TestTeletextCodes(t *testing.T) {
	for _, test := range []struct{ name, codes, runes, inks, papers string }{
		{"colour starts in the next cell", "\x81a\x82b", " a b", "7112", "0000"},
		{"there is no black text", "\x80a\x90b", " a b", "7777", "0000"},
		{"background starts at once", "\x84\x9D\x83a\x9Cb", "   a b", "744333", "044400"},
		{"capitals show among mosaics", "\x93\xFFA\xB5\xEA\xA1\xFE", " █A▌▐🬀🬻", "7333333", "0000000"},
		{"hold and release", "\x91\x9E\xFF\x92\x9F\x93", "  ███ ", "711122", "000000"},
		{"a code before hold forgets", "\x91\xFF\x92\x9E", " █  ", "7112", "0000"},
		{"text forgets", "\x91\xFF\x9E\x82\x93\x94", " ███  ", "711123", "000000"},
		{"a change of height forgets", "\x91\xFF\x9E\x8D\x92", " ██  ", "71111", "00000"},
		{"conceal lasts until a colour", "a\x98b\x82c", "a   c", "77772", "00000"},
		{"symbols", "`#_[\\]^{|}~\xFF", "£#—←½→↑¼‖¾÷■", "777777777777", "000000000000"},
	} {
		d, _ := start(test.codes)
		var got [3]string
		for _, c := range d.Screen().Cells(nil, true)[:len(test.codes)] {
			got = [3]string{got[0] + string(c.Rune), got[1] + string('0'+rune(c.Foreground)), got[2] + string('0'+rune(c.Background))}
		}
		if want := [3]string{test.runes, test.inks, test.papers}; got != want {
			t.Errorf("%s: got %q, want %q", test.name, got, want)
		}
	}
}

func TestTeletextFlash(t *testing.T) {
	d, _ := start("\x88a\x89b")
	on, off := d.Screen().Cells(nil, true), d.Screen().Cells(nil, false)
	if got := string([]rune{on[1].Rune, on[3].Rune, off[1].Rune, off[3].Rune}); got != "ab b" || !on[1].Flash || on[3].Flash {
		t.Errorf("got %q from %+v", got, on[:4])
	}
}

func TestTeletextDoubleHeight(t *testing.T) {
	d, _ := start(strings.Repeat("a\x8DH\x8Cb\r\n", 3))
	if got := d.Screen().Text(); got != "a H b\n  H\na H b\n" {
		t.Errorf("got %q", got)
	}
	cells := d.Screen().Cells(nil, true)
	got := []vdu.Half{cells[0].Half, cells[2].Half, cells[4].Half, cells[42].Half, cells[82].Half}
	if want := []vdu.Half{vdu.Whole, vdu.Top, vdu.Whole, vdu.Bottom, vdu.Top}; !slices.Equal(got, want) {
		t.Errorf("got halves %d, want %d", got, want)
	}
}

func TestTeletextImage(t *testing.T) {
	for _, test := range []struct {
		name, codes string
		want        image.Rectangle // of the red pixels, from the corner of the second cell
	}{
		{"letter", "\x81H", image.Rect(2, 2, 15, 16)},
		{"descender", "\x81g", image.Rect(2, 6, 15, 20)},
		{"double height", "\x81\x8DH\r\n\x81\x8DH", image.Rect(18, 4, 31, 32)},
		{"top left block", "\x91\xA1", image.Rect(0, 0, 8, 6)},
		{"bottom right block", "\x91\xE0", image.Rect(8, 14, 16, 20)},
		{"separated block", "\x91\x9A\xA4", image.Rect(18, 6, 24, 12)},
		{"held block stays separated", "\x91\x9A\xA4\x9E\x99", image.Rect(18, 6, 56, 12)},
		{"background", "\x81\x9D", image.Rect(0, 0, 624, 20)},
	} {
		d, _ := start(test.codes)
		if got := lit(d.Screen().Image(true), 1).Sub(image.Pt(16, 6)); got != test.want {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
}

func TestTeletextLettersAreDistinct(t *testing.T) {
	d, ram := start("")
	seen := map[string]byte{}
	for code := byte(' '); code < 128; code++ {
		ram[0x7C00] = code
		top := string(d.Screen().Image(true).Pix[:26*vdu.Width])
		if other, ok := seen[top]; ok {
			t.Errorf("%q looks like %q", code, other)
		}
		seen[top] = code
	}
}

func TestCursor(t *testing.T) {
	const off, on = "\x17\x01\x000000000", "\x17\x01\x010000000"
	for stream, want := range map[string]bool{
		"": true, off: false, off + on: true, off + mode(4): true,
		controller(10, 32): false, controller(10, 32) + on: false, controller(11, 0): false,
		mode(4) + "\x05": false, mode(4) + "\x05" + on: false, mode(4) + "\x05\x04": true,
	} {
		d, _ := start(stream)
		if _, _, got := d.Screen().Cursor(); got != want {
			t.Errorf("after %q: visible is %t", stream, got)
		}
	}
	d, _ := start("\x1C\x05\x14\x1E\x03\nab")
	if column, row, _ := d.Screen().Cursor(); column != 7 || row != 4 {
		t.Errorf("in a window: at %d,%d, want 7,4", column, row)
	}
}

func TestControllerShapesThePicture(t *testing.T) {
	for _, test := range []struct{ name, stream, want string }{
		{"sideways scroll", mode(4) + "abc" + controller(13, 1), "bc" + strings.Repeat("\n", 31) + strings.Repeat(" ", 39) + "a\n"},
		{"narrow", "abcdef" + controller(1, 4), "abcd\nef\n"},
		{"short", "a\r\nb" + controller(6, 1), "a\n"},
		{"blanked", mode(4) + "a" + controller(8, 0x30), ""},
	} {
		d, _ := start(test.stream)
		if got := d.Screen().Text(); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestWriteHardware(t *testing.T) {
	d, _ := start(mode(4) + "top")
	s := d.Screen()
	write := func(addr uint16, values ...byte) {
		for _, b := range values {
			d.WriteHardware(addr, b)
		}
	}
	write(0xFE21, 0x06, 0x16, 0x26, 0x36, 0x46, 0x56, 0x66, 0x76)
	if got := s.Cells(nil, true)[0]; got.Rune != 't' || got.Background != 1 {
		t.Errorf("with a red palette: %+v", got)
	}
	write(0xFE00, 12)
	write(0xFE01, 0x10) // start at &8000, which wraps round
	if s.Text() != "top\n" {
		t.Errorf("wrapping by 10K: %q", s.Text())
	}
	if write(0xFE40, 0x05); s.Text() != "" {
		t.Errorf("wrapping by 8K: %q", s.Text())
	}
	write(0xFE20, 0xC4)
	if columns, _ := s.Size(); columns != 20 {
		t.Errorf("with MODE 5's pixel rate: %d columns", columns)
	}
}
