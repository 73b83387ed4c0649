package capture

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/gif"
	"io"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/beebasic/beebasic/vdu"
)

// A stage is a screen that is being filmed.
type stage struct {
	GIF
	*vdu.Driver
}

func newStage() *stage { return &stage{Driver: vdu.New(new([65536]byte))} }

// show prints text, and returns the picture of the frame at a time in centiseconds.
func (s *stage) show(text string, at time.Duration) []byte {
	for _, b := range []byte(text) {
		s.Put(b)
	}
	s.Frame(s.Screen(), at*delayUnit)
	return s.Screen().Image(true).Pix
}

// expect plays the animation as a viewer would.
func (s *stage) expect(t *testing.T, delays []int, pictures ...[]byte) {
	t.Helper()
	animation, err := gif.DecodeAll(bytes.NewReader(s.Finish(s.Screen())))
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(delays, animation.Delay); diff != "" {
		t.Fatalf("delays, -want +got:\n%s", diff)
	}
	canvas := image.NewPaletted(animation.Image[0].Rect, s.Screen().Image(true).Palette)
	for i, want := range pictures {
		frame := animation.Image[i]
		draw.Draw(canvas, frame.Rect, frame, frame.Rect.Min, draw.Over)
		if !bytes.Equal(canvas.Pix, want) {
			t.Errorf("frame %d differs", i)
		}
	}
}

func TestGIFMergesFramesAndKeepsTime(t *testing.T) {
	s := newStage()
	s.show("\x16\x02", 0)
	first := s.show("too soon", 1)
	s.show("", 2)
	second := s.show("\x11\x03\n\nyellow", 50)
	third := s.show("\x0Cwiped", 54)
	last := s.show("!", 60)
	s.show("", 300)
	s.expect(t, []int{50, 4, 6, 240}, first, second, third, last)
}

func TestGIFOfNoFrames(t *testing.T) {
	s := newStage()
	s.expect(t, []int{100}, s.Screen().Image(true).Pix)
}

func TestGIFFlashes(t *testing.T) {
	s := newStage()
	on := s.show("\x88flash", 0)
	s.show("", 76)
	s.show("", 100)
	s.expect(t, []int{76, 24, 100}, on, newStage().show("", 0), on)
}

func TestGIFSkipsToTheEndAtItsLimit(t *testing.T) {
	s, limit := newStage(), MaxGIFTime/delayUnit
	first := s.show("first", 0)
	s.show("", limit)
	s.show("unseen", limit+100)
	last := s.show("last", limit+200)
	if !s.Full() {
		t.Error("the animation is not full")
	}
	s.expect(t, []int{int(limit), 100}, first, last)
}

func TestWAV(t *testing.T) {
	path := filepath.Join(t.TempDir(), "s.wav")
	file, err := os.Create(path)
	if err != nil {
		t.Fatal(err)
	}
	w := NewWAV(file, 8000)
	w.Add([]int16{1})
	w.Add([]int16{-2})
	if err := errors.Join(w.Finish(), file.Close()); err != nil {
		t.Fatal(err)
	}
	got, _ := os.ReadFile(path)
	const want = "RIFF\x28\x00\x00\x00WAVEfmt \x10\x00\x00\x00\x01\x00\x01\x00\x40\x1F\x00\x00\x80\x3E\x00\x00\x02\x00\x10\x00" +
		"data\x04\x00\x00\x00\x01\x00\xFE\xFF"
	if string(got) != want {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

type pipe struct{ io.Writer }

func (pipe) Seek(int64, int) (int64, error) { return 0, errors.ErrUnsupported }

func TestWAVStopsAtItsLimit(t *testing.T) {
	var file bytes.Buffer
	w := NewWAV(pipe{&file}, 1)
	w.Add(make([]int16, 1000))
	w.Add(make([]int16, 1000))
	if err := w.Finish(); err != nil || !w.Full() || file.Len() != 44+2*int(MaxWAVTime.Seconds()) {
		t.Errorf("error %v, full %v, %d bytes", err, w.Full(), file.Len())
	}
}

func TestWAVReportsAFailure(t *testing.T) {
	reader, writer := io.Pipe()
	reader.Close()
	w := NewWAV(pipe{writer}, 8000)
	w.Add(make([]int16, 1<<16))
	if err := w.Finish(); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
