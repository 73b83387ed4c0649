package capture

import (
	"bufio"
	"encoding/binary"
	"io"
	"time"
)

// MaxWAVTime is the length at which sound is cut off.
const MaxWAVTime = 30 * time.Minute

const sampleSize = 2

// A WAV writes mono 16-bit sound to a file as it arrives.
type WAV struct {
	file     io.WriteSeeker
	buffered *bufio.Writer
	rate     int
	samples  int
	full     bool
}

// NewWAV starts a file of rate samples a second.
func NewWAV(file io.WriteSeeker, rate int) *WAV {
	w := &WAV{file: file, buffered: bufio.NewWriterSize(file, 64<<10), rate: rate}
	// Players stop at the end of a file that claims too much, so this header
	// will do for a pipe, or if the process is killed.
	w.buffered.Write(w.header(w.limit()))
	return w
}

func (w *WAV) limit() int { return w.rate * int(MaxWAVTime/time.Second) }

// Add appends samples. A failure to write is kept for Finish.
func (w *WAV) Add(samples []int16) {
	if room := w.limit() - w.samples; len(samples) > room {
		samples, w.full = samples[:room], true
	}
	w.samples += len(samples)
	data := w.buffered.AvailableBuffer()
	for _, sample := range samples {
		data = binary.LittleEndian.AppendUint16(data, uint16(sample))
	}
	w.buffered.Write(data)
}

// Full reports whether any sound was left out.
func (w *WAV) Full() bool { return w.full }

// Finish writes what is buffered, and the true length if the file can seek.
func (w *WAV) Finish() error {
	if err := w.buffered.Flush(); err != nil {
		return err
	}
	if _, err := w.file.Seek(0, io.SeekStart); err != nil {
		return nil
	}
	_, err := w.file.Write(w.header(w.samples))
	return err
}

func (w *WAV) header(samples int) []byte {
	const restOfHeader, formatSize, pcm, channels = 36, 16, 1, 1
	le, size := binary.LittleEndian, uint32(samples*sampleSize)
	h := le.AppendUint32([]byte("RIFF"), restOfHeader+size)
	h = le.AppendUint32(append(h, "WAVEfmt "...), formatSize)
	h = le.AppendUint16(le.AppendUint16(h, pcm), channels)
	h = le.AppendUint32(le.AppendUint32(h, uint32(w.rate)), uint32(w.rate*sampleSize))
	h = le.AppendUint16(le.AppendUint16(h, sampleSize), 8*sampleSize)
	return le.AppendUint32(append(h, "data"...), size)
}
