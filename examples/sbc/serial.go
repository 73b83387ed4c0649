package main

import (
	"bufio"
	"errors"
	"io"
	"os"
	"os/signal"
	"time"
)

const ctrlC = 3

var errInterrupted = errors.New("interrupted")

// A serialInput is the receiving half of the port. It hands over a character
// only when the computer is waiting for one, because an interpreter that looks
// for Ctrl-C between statements throws away whatever else it finds.
type serialInput struct {
	memory     *[65536]byte
	keys       chan byte // closed once end is set
	end        error
	next       []byte // a key that has been taken from keys
	interrupts chan os.Signal
	listening  bool // for Ctrl-C, which until then ends the process
	lastBreak  time.Time
	idle       idleDetector
}

func newSerialInput(memory *[65536]byte, stdin io.Reader) *serialInput {
	s := &serialInput{memory: memory, keys: make(chan byte), interrupts: make(chan os.Signal, 2)}
	go func() {
		defer close(s.keys)
		for r, previous := bufio.NewReader(stdin), byte(0); ; {
			var key byte
			switch key, s.end = r.ReadByte(); {
			case s.end != nil:
				return
			case key != '\n':
				s.keys <- key
			case previous != '\r':
				s.keys <- '\r'
			}
			previous = key
		}
	}()
	return s
}

// read returns the next character, or 0 for none. It is given the registers,
// and the number of instructions so far.
func (s *serialInput) read(at registers, step int64) (byte, error) {
	polling := testsForZero(s.memory, at.pc)
	if polling && !s.listening {
		s.listening = true
		signal.Notify(s.interrupts, os.Interrupt)
	}
	if polling && !s.idle.isIdle(at, s.memory[:], step) {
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
