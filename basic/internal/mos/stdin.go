package mos

import (
	"bytes"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"github.com/beebasic/beebasic/basic/internal/mos/plain"
)

const readSize = 4096

// A keyReader turns Stdin into keys without ever blocking the machine.
type keyReader struct {
	source  io.Reader
	raw     bool
	arrived func() // called from another goroutine when a read ends

	buffer  []byte
	unread  []byte
	reading *backgroundRead // not nil while a read is under way, even from one run to the next
	err     error           // why nothing more can be read

	previous rune // the last character, or zero at the start
}

// key returns the next key, if one has been read. A command may be a line of a listing.
func (r *keyReader) key(inCommand bool) (key byte, ok bool) {
	r.collect()
	if r.raw && len(r.unread) > 0 {
		key, r.unread = r.unread[0], r.unread[1:]
		return key, true
	}
	const byteOrderMark = '\uFEFF'
	for len(r.unread) > 0 && (r.err != nil || utf8.FullRune(r.unread)) {
		char, size := utf8.DecodeRune(r.unread)
		if size == 1 {
			char = rune(r.unread[0]) // what is not UTF-8 is taken as Latin-1
		}
		previous := r.previous
		r.unread, r.previous = r.unread[size:], char
		if !(char == '\n' && previous == '\r' || char == byteOrderMark && previous == 0) {
			return plain.Key(char, inCommand), true
		}
	}
	return 0, false
}

// endLine reports, once, whether the text stopped in the middle of a line.
func (r *keyReader) endLine() bool {
	open := !r.raw && r.previous != 0 && r.previous != '\n' && r.previous != '\r'
	r.previous = '\n'
	return open
}

func (r *keyReader) ended() bool { return r.source == nil || r.err != nil && len(r.unread) == 0 }

// request starts a read. One that might block is left to a goroutine, which
// lasts only as long as the read.
func (r *keyReader) request() {
	if r.buffer == nil {
		r.buffer = make([]byte, readSize)
	}
	r.unread = r.buffer[:copy(r.buffer, r.unread)] // part of a character
	source, space := r.source, r.buffer[len(r.unread):]
	if neverBlocks(source) {
		n, err := source.Read(space)
		r.finish(readResult{n, err})
		return
	}
	r.reading = startRead(source, space, r.arrived)
}

// rest ends any read at the end of a run, for there may never be another. A
// read that cannot be ended is left for the next run.
func (r *keyReader) rest() {
	if r.reading == nil {
		return
	}
	if result, ended := r.reading.abandon(); ended {
		r.finish(result)
	}
}

// collect takes the result of a read that has ended.
func (r *keyReader) collect() {
	if r.reading != nil && len(r.reading.done) > 0 {
		r.finish(<-r.reading.done)
	}
}

func (r *keyReader) finish(result readResult) {
	r.unread, r.err, r.reading = r.buffer[:len(r.unread)+result.n], result.err, nil
}

func neverBlocks(r io.Reader) bool {
	switch r := r.(type) {
	case *bytes.Reader, *bytes.Buffer, *strings.Reader:
		return true
	case fs.File:
		info, err := r.Stat()
		return err == nil && info.Mode().IsRegular()
	}
	return false
}
