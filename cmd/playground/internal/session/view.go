package session

import (
	"bytes"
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

// A layout is what the page draws on and around the picture.
type layout struct {
	// The part of the picture that has text cells, and how many.
	Left    int `json:"left"`
	Top     int `json:"top"`
	Width   int `json:"width"`
	Height  int `json:"height"`
	Columns int `json:"columns"`
	Rows    int `json:"rows"`

	Cursor bool `json:"cursor"`
	Column int  `json:"column"`
	Row    int  `json:"row"`

	CapsLock bool `json:"capsLock"`
}

// A view follows the screen, and keeps what the page has yet to be sent.
type view struct {
	pixels []byte
	layout layout
	text   string

	newPixels, newLayout, newText bool
	changed, looked, read         time.Time
	now                           time.Duration // by the machine's clock

	animation capture.GIF
	recordAt  time.Time
	recorded  bool // the animation has the present pixels
}

func (v *view) restart() { *v = view{newLayout: true, newText: true} }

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
	l, area := layout{CapsLock: v.layout.CapsLock}, screen.Bounds()
	l.Left, l.Top, l.Width, l.Height = area.Min.X, area.Min.Y, area.Dx(), area.Dy()
	l.Columns, l.Rows = screen.Size()
	l.Column, l.Row, l.Cursor = screen.Cursor()
	v.arrange(l)
	if v.changed.After(v.read) && v.looked.Sub(v.read) >= readTime {
		text := screen.Text()
		v.text, v.newText, v.read = text, v.newText || text != v.text, v.looked
	}
}

func (v *view) light(capsLock bool) {
	l := v.layout
	l.CapsLock = capsLock
	v.arrange(l)
}

func (v *view) arrange(l layout) { v.layout, v.newLayout = l, v.newLayout || l != v.layout }

// take returns a value if it is new, which it then no longer is.
func take[T any](isNew *bool, value T) *T {
	if !*isNew {
		return nil
	}
	*isNew = false
	return &value
}

func (v *view) takePicture() []byte {
	if pixels := take(&v.newPixels, v.pixels); pixels != nil {
		return *pixels
	}
	return nil
}
