package terminal

import (
	"image"

	"github.com/beebasic/beebasic/vdu"
)

// followLabels tells the display where VDU 5 puts text.
func (t *Terminal) followLabels(code byte) {
	const atGraphicsCursor, graphicsX, graphicsY, lastLine = 0x20, 0x324, 0x326, 255
	m := t.machine
	columns, _ := m.Screen().Size()
	if m.Peek(vduStatus)&atGraphicsCursor == 0 || columns == 0 {
		return
	}
	width := vdu.Width / columns
	if code < ' ' || code == vduDelete {
		// Only now is the cursor sure to be current: text is reported a run at a time.
		word := func(addr uint16) int { return int(m.Peek(addr)) | int(int8(m.Peek(addr+1)))<<8 }
		t.label = image.Pt(word(graphicsX)*width/8, (lastLine-word(graphicsY))*2)
		return
	}
	if ' ' < code && code < vduDelete {
		t.display.Labels.Add(t.label, code)
	}
	t.label.X += width
}
