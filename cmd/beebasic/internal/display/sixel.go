package display

import (
	"bytes"
	"fmt"
	"image"
	"strconv"
)

// writeSixel draws a picture in the eight colours at the cursor. A general
// encoder would spend several frames choosing a palette.
func writeSixel(out *bytes.Buffer, picture *image.Paletted) {
	const bandHeight = 6
	width, height := picture.Rect.Dx(), picture.Rect.Dy()
	// The 1 leaves alone whatever lies under the unused end of the last band.
	fmt.Fprintf(out, "\x1BP0;1q\"1;1;%d;%d", width, height)
	var planes [white + 1][]byte
	for c := range planes {
		planes[c] = make([]byte, width)
		fmt.Fprintf(out, "#%d;2;%d;%d;%d", c, c&1*100, c>>1&1*100, c>>2*100)
	}
	for top := 0; top < height; top += bandHeight {
		if top > 0 {
			out.WriteByte('-')
		}
		for line := range min(bandHeight, height-top) {
			for x, colour := range picture.Pix[(top+line)*picture.Stride:][:width] {
				planes[colour][x] |= 1 << line
			}
		}
		for c, plane := range planes {
			if used := bytes.TrimRight(plane, "\x00"); len(used) > 0 {
				out.Write([]byte{'#', '0' + byte(c)})
				writeRuns(out, used)
				out.WriteByte('$')
				clear(used)
			}
		}
	}
	out.WriteString("\x1B\\")
}

// writeRuns writes columns of six pixels, with a count for any that repeats.
func writeRuns(out *bytes.Buffer, columns []byte) {
	for len(columns) > 0 {
		n := 1
		for n < len(columns) && columns[n] == columns[0] {
			n++
		}
		if n > 3 {
			out.Write(strconv.AppendInt(append(out.AvailableBuffer(), '!'), int64(n), 10))
		} else {
			n = 1
		}
		out.WriteByte('?' + columns[0])
		columns = columns[n:]
	}
}
