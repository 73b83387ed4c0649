package terminal

import (
	"io"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

const (
	// sequenceGap is how long an ESC waits to become the start of a sequence.
	sequenceGap = 30 * time.Millisecond
	// doublePress is how soon a second Ctrl-C must come to count as one.
	doublePress = 1500 * time.Millisecond
	// maxQueued is far more than any listing that fits in the machine.
	maxQueued = 1 << 20
)

// A keyboard queues the terminal's keys for the machine or the prompt.
//
// Keys typed during a run go into the machine at once, as on the original.
// Those of a paste, or typed before the run, wait until it asks for each: they
// may be meant for the prompt, and the program may flush its buffer.
type keyboard struct {
	source   io.Reader
	machine  *basic.Machine
	capsLock bool
	answered chan struct{} // closed once features is set
	features keys.Features
	held     heldKeys
	started  sync.Once

	lock        sync.Mutex
	queue       []keys.Key
	arrived     time.Time // when the last of them came
	offered     bool      // they have been looked at as a paste
	ended       bool      // the source has no more
	live        bool      // keys go straight to the machine
	liveAt      time.Time // when they start to
	pressed     bool      // a key has gone in since the last frame
	interrupted time.Time // the last Ctrl-C
	abort       func()    // ends the run in progress
	wake        func()    // tells the prompt that there is news
}

func newKeyboard(source io.Reader, m *basic.Machine, capsLock bool) *keyboard {
	return &keyboard{
		source: source, machine: m, capsLock: capsLock,
		answered: make(chan struct{}), held: heldKeys{hold: m.Hold},
	}
}

// listen reads the source from now until the process ends.
func (k *keyboard) listen() {
	k.started.Do(func() {
		chunks := make(chan []byte)
		go k.read(chunks)
		go k.decode(chunks)
	})
}

func (k *keyboard) read(chunks chan<- []byte) {
	defer close(chunks)
	for buffer := make([]byte, 4096); ; {
		n, err := k.source.Read(buffer)
		if chunks <- slices.Clone(buffer[:n]); err != nil {
			return
		}
	}
}

func (k *keyboard) decode(chunks <-chan []byte) {
	var decoder keys.Decoder
	decoder.Answered = func(f keys.Features) {
		k.features, decoder.Answered = f, nil
		close(k.answered)
	}
	for open := true; open; {
		var gap <-chan time.Time
		if decoder.Waiting() {
			gap = time.After(sequenceGap)
		}
		var chunk []byte
		select {
		case chunk, open = <-chunks:
			k.arrive(decoder.Decode(chunk), !open)
		case <-gap:
			k.arrive(decoder.Flush(), false)
		}
	}
}

func (k *keyboard) arrive(news []keys.Key, ended bool) {
	k.lock.Lock()
	defer k.lock.Unlock()
	typed := false
	k.arrived, k.offered = time.Now(), false
	for _, key := range news {
		if k.capsLock && key.Code <= unicode.MaxASCII {
			key.Code = unicode.ToUpper(key.Code)
		}
		if !key.Pasted {
			k.held.report(key)
		}
		switch {
		case key.Released || key.IsModifier():
		case key.Code == keys.Suspend && !key.Pasted:
			requestStop()
		case len(k.queue) < maxQueued || isEscape(key):
			k.queue, typed = append(k.queue, key), typed || !key.Pasted
		}
	}
	if k.ended = ended; k.live && typed {
		k.pressAll()
	}
	if k.wake != nil && (ended || len(k.queue) > 0) {
		k.wake()
	}
}

// isEscape reports whether a key stops what is going on: Escape, Ctrl-C or BREAK.
func isEscape(key keys.Key) bool {
	return key.Code == keys.Escape || key.Code == keys.Interrupt || key.Code == keys.Break
}

// begin starts a run.
func (k *keyboard) begin(abort func()) {
	k.lock.Lock()
	defer k.lock.Unlock()
	k.abort, k.liveAt, k.interrupted = abort, time.Now().Add(briefRun), time.Time{}
}

// frame reports whether any key has been pressed since it was last called.
func (k *keyboard) frame(now time.Time) (pressed bool) {
	k.lock.Lock()
	defer k.lock.Unlock()
	if !k.live && now.After(k.liveAt) {
		hasLines := slices.ContainsFunc(k.queue, func(key keys.Key) bool { return key.Pasted || key.Code == keys.Return })
		if k.live = true; !hasLines || slices.ContainsFunc(k.queue, isEscape) {
			k.pressAll()
		}
	}
	if k.ended && len(k.queue) == 0 {
		k.abort()
	}
	pressed, k.pressed = k.pressed, false
	return pressed
}

// supply gives the machine the next key that is waiting.
func (k *keyboard) supply() {
	k.lock.Lock()
	defer k.lock.Unlock()
	if len(k.queue) > 0 {
		k.pressNext()
	}
}

func (k *keyboard) pressAll() {
	for k.live && len(k.queue) > 0 {
		k.pressNext()
	}
}

func (k *keyboard) press(key keys.Key) {
	if code, ok := key.BBC(); ok {
		k.machine.Press(code)
	}
}

func (k *keyboard) pressNext() {
	key, now := k.queue[0], time.Now()
	k.queue, k.pressed = k.queue[1:], true
	if !isEscape(key) {
		k.press(key)
		return
	}
	if key.Code == keys.Interrupt {
		if now.Sub(k.interrupted) < doublePress {
			k.abort()
		}
		k.interrupted = now
	}
	if key.Code == keys.Break {
		k.machine.Break()
	} else {
		k.machine.Escape()
	}
	k.live, k.liveAt = false, now.Add(briefRun) // or it would discard the keys that follow
}

// end takes back the keys that the run did not read. With tidy, they are
// dropped unless they make a line.
func (k *keyboard) end(tidy bool) {
	k.lock.Lock()
	k.live = false
	k.lock.Unlock()
	if unread := k.machine.TakeKeys(); !tidy || strings.ContainsRune(unread, keys.Return) {
		k.unread(unread)
	}
}

// unread puts characters at the front of the queue.
func (k *keyboard) unread(text string) {
	k.lock.Lock()
	defer k.lock.Unlock()
	var first []keys.Key
	for _, char := range text {
		if char >= ' ' || char == keys.Return || char == keys.EndOfFile || char == '\t' {
			first = append(first, keys.Typed(char))
		}
	}
	k.queue = slices.Insert(k.queue, 0, first...)
}

// next takes a key for the prompt. If there is none, wake will be called when
// there is.
func (k *keyboard) next(wake func()) (key keys.Key, ok bool, err error) {
	k.lock.Lock()
	defer k.lock.Unlock()
	switch k.wake = nil; {
	case len(k.queue) > 0:
		key, k.queue = k.queue[0], k.queue[1:]
		k.held.forget(key)
		return key, true, nil
	case k.ended:
		return key, false, io.EOF
	}
	k.wake = wake
	return key, false, nil
}

// justInterrupted reports whether Ctrl-C has just been pressed in a run.
func (k *keyboard) justInterrupted() bool {
	k.lock.Lock()
	defer k.lock.Unlock()
	return time.Since(k.interrupted) < doublePress
}
