package display

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi/sixel"
	"github.com/charmbracelet/x/vt"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/vdu"
)

// A rig shows a machine's screen after each line that it obeys.
type rig struct {
	t       *testing.T
	machine *basic.Machine
	display Display
	window  Window
}

func newRig(t *testing.T, w Window) *rig {
	m, err := basic.New(basic.Config{})
	if err != nil {
		t.Fatal(err)
	}
	return &rig{t: t, machine: m, window: w}
}

func (r *rig) paint(line string) string {
	r.t.Helper()
	if err := r.machine.Exec(r.t.Context(), line); err != nil {
		r.t.Fatal(err)
	}
	var out bytes.Buffer
	r.display.Paint(&out, r.machine.Screen(), true, r.window)
	return out.String()
}

// text returns what a blank terminal shows after the first painting.
func (r *rig) text(line string) string {
	terminal := vt.NewEmulator(r.window.Columns, r.window.Rows)
	terminal.WriteString(r.paint(line))
	return strings.TrimRight(regexp.MustCompile(` +\n`).ReplaceAllString(terminal.String(), "\n"), "\n ")
}

func TestCharacters(t *testing.T) {
	for line, want := range map[string]string{
		`VDU 141,145,166,65,13,10,141,145,166,65`:                  "  🬘A\n  🬀",
		`MODE 0:PRINT TAB(75,1);"text"`:                            "\n" + strings.Repeat(" ", 75) + "text",
		`MODE 5:PRINT "two words  apart":MOVE 0,700:DRAW 63,700`:   "two words" + strings.Repeat(" ", 22) + "apart" + strings.Repeat("\n", 7) + "▀▀▀",
		`MODE 4:PLOT 69,0,1023:PLOT 69,1279,0`:                     "▀" + strings.Repeat("\n", 22) + strings.Repeat(" ", 56) + "▄",
		`MODE 3:FOR I=1 TO 24:PRINT;I:NEXT:PRINT "x";:VDU 11,11,8`: "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n13\n14\n15\n16\n17\n18\n19\n20\n21\n22\n23\n24",
	} {
		if got := newRig(t, Window{Columns: 80, Rows: 24}).text(line); got != want {
			t.Errorf("%s shows\n%s\nwant\n%s", line, got, want)
		}
	}
}

func TestNoLineOfTextIsLostToAPicture(t *testing.T) {
	got := newRig(t, Window{Columns: 80, Rows: 24}).text(`MODE 1:FOR I=10 TO 29:PRINT;I:NEXT:MOVE 900,0:DRAW 900,999`)
	for n := 10; n < 30; n++ {
		if !strings.Contains(got, strconv.Itoa(n)) {
			t.Errorf("%d is missing from\n%s", n, got)
		}
	}
}

func TestLabels(t *testing.T) {
	for line, want := range map[string]bool{"REM": true, "CLG": false} {
		r := newRig(t, Window{Columns: 80, Rows: 24})
		for i, char := range []byte("Axis") {
			r.display.Labels.Add(image.Pt(50+16*i, 262), char)
		}
		got := r.text(`MODE 1:VDU 5:MOVE 100,499:PRINT "Axis":` + line + `:DRAW 9,9`)
		if strings.Contains(got, "Axis") != want {
			t.Errorf("after %s the terminal shows\n%s", line, got)
		}
	}
}

func TestMosaicsAreThoseOfTheScreen(t *testing.T) {
	r := newRig(t, Window{Columns: 80, Rows: 25})
	r.paint(`FOR I=0 TO 63:VDU 151,160+I MOD 32+I DIV 32*64:NEXT`)
	for _, c := range r.machine.Screen().Cells(nil, true) {
		if Mosaic(c.Mosaic) != c.Rune {
			t.Errorf("the mosaic %06b is %c, want %c", c.Mosaic, Mosaic(c.Mosaic), c.Rune)
		}
	}
}

func TestAnyWindowAndAnyScreen(t *testing.T) {
	for _, protocol := range []Protocol{Blocks, Kitty, Sixel} {
		for _, size := range []image.Point{{1, 1}, {3, 2}, {200, 70}} {
			r := newRig(t, Window{Columns: size.X, Rows: size.Y, Cell: image.Pt(2, 3), Protocol: protocol})
			for _, line := range []string{`MODE 2:PRINT "a":DRAW 99,99`, "VDU 23,0,1,3;0;0;0", "VDU 23,0,6;0;0;0;", "MODE 7", "VDU 23,0,1;0;0;0;"} {
				if r.paint(line) == "" || r.paint("REM") != "" {
					t.Errorf("in %+v, %s was not painted just once", r.window, line)
				}
			}
			r.display.Leave(new(bytes.Buffer), r.machine.Screen(), r.window)
		}
	}
}

// A pixelTerminal obeys the two picture protocols, and cursor addressing.
type pixelTerminal struct {
	t      *testing.T
	cell   image.Point
	row    int
	sixels *image.RGBA
	images map[int]placed
}

type placed struct {
	image.Image
	row, z int
}

var sequences = regexp.MustCompile(`\x1B\[(\d+);1H|\x1BP0;1q([^\x1B]*)|(?:\x1B_G[^\x1B]*m=1;[^\x1B]*\x1B\\)*\x1B_G[^\x1B]*\x1B\\`)

func (p *pixelTerminal) write(output string) {
	for _, m := range sequences.FindAllStringSubmatch(output, -1) {
		switch {
		case m[1] != "":
			p.row, _ = strconv.Atoi(m[1])
			p.row--
		case m[2] != "":
			picture, err := new(sixel.Decoder).Decode(strings.NewReader(m[2]))
			if err != nil {
				p.t.Fatal(err)
			}
			p.draw(p.sixels, placed{Image: picture, row: p.row})
		default:
			p.kitty(m[0])
		}
	}
}

func (p *pixelTerminal) kitty(chunks string) {
	keys, payload := map[string]int{}, ""
	for chunk := range strings.SplitSeq(strings.NewReplacer("\x1B_G", "").Replace(chunks), "\x1B\\") {
		control, data, _ := strings.Cut(chunk, ";")
		for pair := range strings.SplitSeq(control, ",") {
			key, value, _ := strings.Cut(pair, "=")
			keys[key], _ = strconv.Atoi(value)
		}
		if payload += data; len(data) > 4096 {
			p.t.Errorf("a chunk has %d bytes", len(data))
		}
	}
	if delete(p.images, keys["i"]); payload == "" {
		return
	}
	picture, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(payload)))
	if err != nil {
		p.t.Fatal(err)
	}
	if cells := image.Pt(keys["c"]*p.cell.X, keys["r"]*p.cell.Y); picture.Bounds().Size() != cells {
		p.t.Errorf("a picture of %v is stretched to %v", picture.Bounds(), cells)
	}
	p.images[keys["i"]] = placed{picture, p.row, keys["z"]}
}

func (p *pixelTerminal) draw(on *image.RGBA, what placed) {
	draw.Draw(on, what.Bounds().Add(image.Pt(0, what.row*p.cell.Y)), what.Image, image.Point{}, draw.Over)
}

// difference describes the first pixel that is not the screen's, enlarged.
func (p *pixelTerminal) difference(screen *vdu.Screen, scale int) string {
	for _, what := range slices.SortedFunc(maps.Values(p.images), func(a, b placed) int { return a.z - b.z }) {
		p.draw(p.sixels, what)
	}
	want := screen.Image(true)
	for y := range vdu.Height * scale {
		for x := range vdu.Width * scale {
			if got, want := p.sixels.RGBAAt(x, y), want.At(x/scale, y/scale); got != want {
				return fmt.Sprintf("%v at %d,%d, want %v", got, x, y, want)
			}
		}
	}
	return ""
}

func TestPixels(t *testing.T) {
	const pattern = `MODE 2:VDU 23,1,0;0;0;0;:FOR I=0 TO 299:GCOL 0,I:DRAW RND(1279),RND(1023):NEXT`
	for _, c := range []struct {
		protocol Protocol
		cell     image.Point
		scale    int
	}{{Kitty, image.Pt(9, 19), 1}, {Sixel, image.Pt(9, 19), 1}, {Kitty, image.Pt(18, 38), 2}} {
		r := newRig(t, Window{Columns: 100, Rows: 35, Cell: c.cell, Protocol: c.protocol})
		terminal := pixelTerminal{t: t, cell: c.cell, sixels: image.NewRGBA(image.Rect(0, 0, 1400, 1100)), images: map[int]placed{}}
		var sizes []int
		for _, line := range []string{pattern, `PRINT TAB(3,9);"small"`, "VDU 19,0,4;0;"} {
			output := r.paint(line)
			terminal.write(output)
			if sizes = append(sizes, len(output)); terminal.difference(r.machine.Screen(), c.scale) != "" {
				t.Errorf("%+v after %s: %s", c, line, terminal.difference(r.machine.Screen(), c.scale))
			}
		}
		if sizes[1] > sizes[0]/4 {
			t.Errorf("%+v: a word took %d bytes, and the whole picture %d", c, sizes[1], sizes[0])
		}
	}
}
