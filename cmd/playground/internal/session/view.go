package session

import (
	"bytes"
	"slices"
	"time"

	"github.com/beebasic/beebasic/cmd/internal/capture"
	"github.com/beebasic/beebasic/vdu"
)

const (
	// A screen that has been still for stillTime is looked at only once in glanceTime.
	stillTime, glanceTime = time.Second, 100 * time.Millisecond
	// readTime is how often the screen's text is read, for a screen reader.
	readTime = 500 * time.Millisecond
	// gifTime is how much of a run is recorded.
	gifTime = time.Minute
	// gifShare keeps recording to one part in so many of the time, by dropping frames.
	gifShare = 10
)

// A view follows the screen, and keeps what the page has yet to be sent.
type view struct {
	pixels []byte
	cursor []int
	text   string

	newPixels, newCursor, newText bool
	changed, looked, read         time.Time
	now                           time.Duration // by the machine's clock

	animation capture.GIF
	recordAt  time.Time
	recorded  bool // the animation has the present pixels
}

func (v *view) restart() { *v = view{newCursor: true, newText: true} }

// wake expects the screen to change.
func (v *view) wake() { v.changed = time.Now() }

func (v *view) frame(screen *vdu.Screen, now time.Duration) {
	if v.now = now; time.Since(v.changed) < stillTime || time.Since(v.looked) >= glanceTime {
		v.look(screen)
	}
	if begun := time.Now(); !v.recorded && now < gifTime && begun.After(v.recordAt) {
		v.animation.Frame(screen, now)
		v.recorded, v.recordAt = true, begun.Add(gifShare*time.Since(begun))
	}
}

// refresh brings everything up to date, for when the machine has stopped.
func (v *view) refresh(screen *vdu.Screen) {
	v.read = time.Time{}
	v.look(screen)
}

func (v *view) look(screen *vdu.Screen) {
	v.looked = time.Now()
	if pixels := screen.Image(screen.FlashOn(v.now)).Pix; !bytes.Equal(pixels, v.pixels) {
		v.pixels, v.newPixels, v.recorded, v.changed = pixels, true, false, v.looked
	}
	if cursor := cursorOf(screen); !slices.Equal(cursor, v.cursor) {
		v.cursor, v.newCursor = cursor, true
	}
	if v.changed.After(v.read) && v.looked.Sub(v.read) >= readTime {
		text := screen.Text()
		v.text, v.newText, v.read = text, v.newText || text != v.text, v.looked
	}
}

// cursorOf returns the left, top, width and height of the line under the cursor's cell.
func cursorOf(screen *vdu.Screen) []int {
	const thickness = 2
	column, row, visible := screen.Cursor()
	if !visible {
		return nil
	}
	columns, rows := screen.Size()
	area := screen.Bounds()
	width, height := area.Dx()/columns, area.Dy()/rows
	return []int{area.Min.X + column*width, area.Min.Y + (row+1)*height - thickness, width, thickness}
}

// take returns a value if it is new, which it then no longer is.
func take[T any](isNew *bool, value T) *T {
	if !*isNew {
		return nil
	}
	*isNew = false
	return &value
}

func (v *view) takeCursor() *[]int { return take(&v.newCursor, append([]int{}, v.cursor...)) }
func (v *view) takeText() *string  { return take(&v.newText, v.text) }

func (v *view) takePicture() []byte {
	if pixels := take(&v.newPixels, v.pixels); pixels != nil {
		return *pixels
	}
	return nil
}
