package display

import (
	"bytes"
	"fmt"
	"image"
	"slices"

	"github.com/beebasic/beebasic/vdu"
)

// A cell is one character of the terminal.
type cell struct {
	char rune
	style
}

type style struct {
	ink, paper vdu.Colour
	bold       bool
}

const white vdu.Colour = 7

// solid returns a cell of one colour, on which the terminal's cursor shows.
func solid(c vdu.Colour) cell { return cell{' ', style{ink: c ^ white, paper: c}} }

// cubeColour returns the corner of the 256-colour cube that is a colour. The
// first eight colours would be whatever the terminal's theme has made them.
func cubeColour(c vdu.Colour) int { return 16 + int(c&1)*180 + int(c>>1&1)*30 + int(c>>2&1)*5 }

// A grid is a screen laid out as the terminal's characters.
type grid struct {
	rows      [][]cell
	cursor    image.Point
	hasCursor bool
}

// A pen writes cells, changing style only when it must.
type pen struct {
	out    *bytes.Buffer
	style  style
	styled bool
}

func (p *pen) write(c cell) {
	if !p.styled || c.style != p.style {
		weight := ""
		if c.bold {
			weight = "1;"
		}
		fmt.Fprintf(p.out, "\x1B[0;%s38;5;%d;48;5;%dm", weight, cubeColour(c.ink), cubeColour(c.paper))
		p.style, p.styled = c.style, true
	}
	p.out.WriteRune(c.char)
}

func (p *pen) lift() {
	p.out.WriteString(plainColour)
	p.styled = false
}

// paintOver writes the cells that differ from those of the grid that is showing.
func (g grid) paintOver(out *bytes.Buffer, old grid) {
	out.WriteString(HideCursor)
	if len(old.rows) > 0 && (len(g.rows) != len(old.rows) || len(g.rows[0]) != len(old.rows[0])) {
		out.WriteString(home + eraseBelow)
		old = grid{}
	}
	p := pen{out: out}
	for y, row := range g.rows {
		next := -1
		for x, c := range row {
			if old.rows != nil && old.rows[y][x] == c {
				continue
			}
			if x != next {
				moveTo(out, x, y)
			}
			p.write(c)
			next = x + 1
		}
	}
	if p.lift(); g.hasCursor {
		moveTo(out, g.cursor.X, g.cursor.Y)
		out.WriteString(ShowCursor)
	}
}

// print writes the grid from the top as lines, without the black ones at its end.
func (g grid) print(out *bytes.Buffer) {
	rows := g.rows
	for len(rows) > 0 && !slices.ContainsFunc(rows[len(rows)-1], func(c cell) bool { return c != solid(0) }) {
		rows = rows[:len(rows)-1]
	}
	out.WriteString(home)
	p := pen{out: out}
	for _, row := range rows {
		out.WriteString(eraseLine) // first, for after a full row it would take the last character
		for _, c := range row {
			p.write(c)
		}
		p.lift()
		out.WriteString("\r\n")
	}
	out.WriteString(eraseBelow)
}
