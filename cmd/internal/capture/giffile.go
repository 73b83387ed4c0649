package capture

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"image"
	"slices"
	"time"
)

const (
	paletteBits = 4
	// unchanged is the transparent colour. The screen has only the eight below it.
	unchanged = 8
)

// A gifFile encodes a frame at a time. The image/gif package would need every
// frame in memory at once.
type gifFile struct {
	data  []byte
	shown *image.Paletted // what the frames so far add up to
}

func (f *gifFile) begin(picture *image.Paletted) {
	const hasPalette, repeatForEver = 0xF0, "\x21\xFF\x0BNETSCAPE2.0\x03\x01\x00\x00\x00"
	f.data = append(f.data, "GIF89a"...)
	f.words(picture.Rect.Dx(), picture.Rect.Dy())
	f.data = append(f.data, hasPalette|(paletteBits-1), 0, 0)
	var palette [3 << paletteBits]byte
	for i, colour := range picture.Palette {
		r, g, b, _ := colour.RGBA()
		copy(palette[3*i:], []byte{byte(r >> 8), byte(g >> 8), byte(b >> 8)})
	}
	f.data = append(append(f.data, palette[:]...), repeatForEver...)
}

// addWhole adds a frame that does not depend on those before it.
func (f *gifFile) addWhole(picture *image.Paletted, delay time.Duration) {
	if f.shown == nil {
		f.begin(picture)
	}
	f.addFrame(picture.Rect, picture.Pix, delay)
	f.shown = picture
}

// addChanges adds a frame that holds only the pixels that have changed.
func (f *gifFile) addChanges(picture *image.Paletted, delay time.Duration) {
	if f.shown == nil {
		f.addWhole(picture, delay)
		return
	}
	area := changedArea(f.shown, picture)
	pixels := make([]byte, 0, area.Dx()*area.Dy())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for i := picture.PixOffset(area.Min.X, y); i < picture.PixOffset(area.Max.X, y); i++ {
			if picture.Pix[i] == f.shown.Pix[i] {
				pixels = append(pixels, unchanged)
			} else {
				pixels = append(pixels, picture.Pix[i])
			}
		}
	}
	f.addFrame(area, pixels, delay)
	f.shown = picture
}

// changedArea is never empty, for a frame cannot be.
func changedArea(before, after *image.Paletted) (area image.Rectangle) {
	for y := range after.Rect.Dy() {
		old, row := before.Pix[y*before.Stride:][:before.Stride], after.Pix[y*after.Stride:][:after.Stride]
		if bytes.Equal(old, row) {
			continue
		}
		left, right := 0, len(row)
		for old[left] == row[left] {
			left++
		}
		for old[right-1] == row[right-1] {
			right--
		}
		area = area.Union(image.Rect(left, y, right, y+1))
	}
	if area.Empty() {
		return image.Rect(0, 0, 1, 1)
	}
	return area
}

func (f *gifFile) addFrame(area image.Rectangle, pixels []byte, delay time.Duration) {
	const graphicControl, keepWithTransparency, imageDescriptor, maxBlock = "\x21\xF9\x04", 0x05, 0x2C, 255
	f.data = append(append(f.data, graphicControl...), keepWithTransparency)
	f.words(int(delay / delayUnit))
	f.data = append(f.data, unchanged, 0, imageDescriptor)
	f.words(area.Min.X, area.Min.Y, area.Dx(), area.Dy())
	f.data = append(f.data, 0, paletteBits)

	var packed bytes.Buffer
	w := lzw.NewWriter(&packed, lzw.LSB, paletteBits)
	w.Write(pixels) // every pixel fits in paletteBits, and a Buffer cannot fail
	w.Close()
	for block := range slices.Chunk(packed.Bytes(), maxBlock) {
		f.data = append(append(f.data, byte(len(block))), block...)
	}
	f.data = append(f.data, 0)
}

func (f *gifFile) words(values ...int) {
	for _, v := range values {
		f.data = binary.LittleEndian.AppendUint16(f.data, uint16(v))
	}
}

func (f *gifFile) end() []byte {
	const trailer = 0x3B
	return append(f.data, trailer)
}
