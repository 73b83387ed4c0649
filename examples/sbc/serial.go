package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/signal"
	"time"
)

const ctrlC, ctrlD, backspace, rubOut = 3, 4, 8, 0x7F

var errInterrupted = errors.New("interrupted")

// A serialInput is the receiving half of the port. It hands over a character
// only when the computer is waiting for one, because an interpreter that looks
// for Ctrl-C between statements throws away whatever else it finds.
type serialInput struct {
	keys       chan byte // closed once end is set
	end        error
	next       []byte // a key that has been taken from keys
	interrupts chan os.Signal
	listening  bool // for the signal, which until then ends the process
	lastBreak  time.Time
	idle       idleDetector
}

// newSerialInput starts to read. With typed, the input is a terminal in raw mode.
func newSerialInput(stdin io.Reader, typed bool) *serialInput {
	const typeAhead = 1 << 16 // so that Ctrl-C can overtake a long paste
	s := &serialInput{keys: make(chan byte, typeAhead), interrupts: make(chan os.Signal, 2)}
	go func() {
		defer close(s.keys)
		s.end = s.receive(bufio.NewReader(stdin), typed)
	}()
	return s
}

func (s *serialInput) receive(r io.ByteReader, typed bool) error {
	for previous := byte(0); ; {
		key, err := r.ReadByte()
		switch {
		case err != nil:
			return err
		case typed && key == ctrlD:
			return io.EOF
		case typed && key == ctrlC:
			s.interrupts <- os.Interrupt
		case typed && key == rubOut:
			s.keys <- backspace
		case key != '\n':
			s.keys <- key
		case previous != '\r':
			s.keys <- '\r'
		}
		previous = key
	}
}

// read returns the next character, or 0 for none. It is given the memory, the
// registers, and the number of instructions so far.
func (s *serialInput) read(memory *[65536]byte, at registers, step int64) (byte, error) {
	polling := testsForZero(memory, at.pc)
	if polling && !s.listening {
		s.listening = true
		signal.Notify(s.interrupts, os.Interrupt)
	}
	if polling && !s.idle.isIdle(at, memory[:], step) {
		return s.poll()
	}
	s.idle.reset()
	if len(s.next) > 0 {
		return s.take(), nil
	}
	select {
	case <-s.interrupts:
		return s.interrupt()
	case key, ok := <-s.keys:
		if !ok {
			return 0, s.end
		}
		return key, nil
	}
}

// poll answers a busy computer, which is told only of Ctrl-C.
func (s *serialInput) poll() (byte, error) {
	keys := s.keys
	if len(s.next) > 0 {
		keys = nil
	}
	select {
	case <-s.interrupts:
		return s.interrupt()
	case key, ok := <-keys:
		if ok && key == ctrlC {
			return key, nil
		} else if ok {
			s.next = []byte{key}
		}
	default:
	}
	return 0, nil
}

func (s *serialInput) take() byte {
	key := s.next[0]
	s.next = nil
	return key
}

// interrupt passes on a Ctrl-C from the terminal, unless it is the second in a second.
func (s *serialInput) interrupt() (byte, error) {
	if time.Since(s.lastBreak) < time.Second {
		return 0, errInterrupted
	}
	s.lastBreak = time.Now()
	return ctrlC, nil
}

// ignored reports whether Ctrl-C has been pressed twice without the computer looking.
func (s *serialInput) ignored() bool { return len(s.interrupts) > 1 }

// testsForZero reports whether the three-byte instruction at pc is followed by
// BEQ, BNE or CMP #0. If not, the code counts on there being a character.
func testsForZero(memory *[65536]byte, pc uint16) bool {
	const beq, bne, cmpImmediate = 0xF0, 0xD0, 0xC9
	next := memory[pc+3]
	return next == beq || next == bne || next == cmpImmediate && memory[pc+4] == 0
}
