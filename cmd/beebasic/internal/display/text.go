package display

import (
	"slices"

	"github.com/beebasic/beebasic/vdu"
)

// textGrid gives each cell of the screen a cell of the terminal.
func textGrid(v view, maxColumns, maxRows int) (g grid) {
	for at, y := range fit(v, maxRows) {
		row := make([]cell, min(v.columns, maxColumns))
		for x := range row {
			row[x] = textCell(v.row(y)[x])
		}
		if g.rows = append(g.rows, row); v.hasCursor && y == v.cursor.Y {
			g.cursor.X, g.cursor.Y, g.hasCursor = v.cursor.X, at, v.cursor.X < len(row)
		}
	}
	return g
}

func isText(c vdu.Cell) bool { return c.Rune > ' ' }

// matters reports whether a row has text or the cursor.
func (v view) matters(y int) bool {
	return v.hasCursor && y == v.cursor.Y || slices.ContainsFunc(v.row(y), isText)
}

// fit chooses up to n rows of the screen. It leaves out empty rows from the
// bottom up, and then those furthest from the top or the cursor.
func fit(v view, n int) []int {
	rows := make([]int, v.rows)
	for y := range rows {
		rows[y] = y
	}
	for y := v.rows - 1; y >= 0 && len(rows) > n; y-- {
		if !v.matters(y) {
			rows = slices.Delete(rows, y, y+1)
		}
	}
	if len(rows) <= n {
		return rows
	}
	last, _ := slices.BinarySearch(rows, v.cursor.Y)
	end := min(max(n, last+1), len(rows))
	return rows[end-n : end]
}

// textCell shows double height as well as a terminal can: a mosaic is stretched,
// and a letter is bold in its upper row.
func textCell(c vdu.Cell) cell {
	top, middle, bottom := c.Mosaic&3, c.Mosaic>>2&3, c.Mosaic>>4
	shown := cell{c.Rune, style{ink: c.Foreground, paper: c.Background}}
	switch {
	case c.Rune == ' ', c.Half == vdu.Bottom && c.Mosaic == 0:
		return solid(c.Background)
	case c.Half == vdu.Bottom:
		shown.char = Mosaic(middle | bottom<<2 | bottom<<4)
	case c.Half == vdu.Top && c.Mosaic != 0:
		shown.char = Mosaic(top | top<<2 | middle<<4)
	case c.Half == vdu.Top:
		shown.bold = true
	}
	return shown
}

var mosaics = []rune(" 🬀🬁🬂🬃🬄🬅🬆🬇🬈🬉🬊🬋🬌🬍🬎🬏🬐🬑🬒🬓▌🬔🬕🬖🬗🬘🬙🬚🬛🬜🬝🬞🬟🬠🬡🬢🬣🬤🬥🬦🬧▐🬨🬩🬪🬫🬬🬭🬮🬯🬰🬱🬲🬳🬴🬵🬶🬷🬸🬹🬺🬻█")

// Mosaic returns the character for six blocks, numbered as in [vdu.Cell].
func Mosaic(blocks uint8) rune { return mosaics[blocks] }
