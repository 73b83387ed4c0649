// Package capture records a run as an animated GIF or a WAV file, in bounded space.
package capture

import (
	"bytes"
	"image"
	"slices"
	"time"

	"github.com/beebasic/beebasic/vdu"
)

// The limits past which an animation skips to its last screen.
const (
	MaxGIFTime = 5 * time.Minute
	MaxGIFSize = 32 << 20
)

const (
	delayUnit = 10 * time.Millisecond
	// minDelay is the shortest delay that viewers honour.
	minDelay = 2 * delayUnit
	// minLastDelay lets the last screen be seen before the animation repeats.
	minLastDelay = time.Second
)

// A GIF is an animation of a screen. The zero value is ready for use.
type GIF struct {
	file    gifFile
	current *image.Paletted // not yet in the file, for its delay is not known
	since   time.Duration   // when current appeared
	now     time.Duration
	full    bool
}

// Frame records how the screen looks at a time.
func (g *GIF) Frame(screen *vdu.Screen, now time.Duration) {
	if g.full = g.full || now > MaxGIFTime || len(g.file.data) > MaxGIFSize; !g.full {
		g.now = now.Truncate(delayUnit)
		g.show(screen.Image(screen.FlashOn(now)))
	}
}

func (g *GIF) show(picture *image.Paletted) {
	if g.current == nil {
		g.since = g.now
	} else if delay := g.now - g.since; delay >= minDelay && !bytes.Equal(picture.Pix, g.current.Pix) {
		g.file.addChanges(g.current, delay)
		g.since = g.now
	}
	g.current = picture
}

// Full reports whether a limit has been reached.
func (g *GIF) Full() bool { return g.full }

// Finish returns the file, with the last screen added. The animation can go on.
func (g *GIF) Finish(screen *vdu.Screen) []byte {
	g = new(*g)
	g.file.data = slices.Clone(g.file.data)
	g.show(screen.Image(true))
	g.file.addWhole(g.current, max(g.now-g.since, minLastDelay))
	return g.file.end()
}
