package vdu

import "testing"

func TestAFlashTimeOfZeroHoldsItsColour(t *testing.T) {
	for times, want := range map[[2]byte][2]Colour{{25, 25}: {1, 6}, {0, 25}: {1, 1}, {25, 0}: {6, 6}} {
		var ram [65536]byte
		d := New(&ram)
		for _, b := range []byte{22, 2, 17, 128 + 9, 12} { // red and cyan paper
			d.Put(b)
		}
		ram[firstFlashTime], ram[secondFlashTime] = times[0], times[1]
		for i, flashOn := range []bool{true, false} {
			pixel, cell := Colour(d.Screen().Image(flashOn).ColorIndexAt(9, 9)), d.Screen().Cells(nil, flashOn)[0]
			if pixel != want[i] || cell.Background != want[i] {
				t.Errorf("times %v, flashOn %t: the pixel is %d and the cell %d, want %d", times, flashOn, pixel, cell.Background, want[i])
			}
		}
	}
}
