package basic

import (
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/beebasic/beebasic/basic/internal/board"
	"github.com/beebasic/beebasic/basic/internal/mos"
)

// Ports are the sockets of a machine, where a host can plug things in. The
// methods whose names begin with Set may be called from any goroutine.
type Ports struct{ os *mos.OS }

// Ports returns the machine's user port, analogue port and 1 MHz bus. The
// printer and the serial port are streams, which [Config] supplies.
func (m *Machine) Ports() Ports { return Ports{m.core.OS} }

// A Device answers the reads and writes of some addresses, whether by BASIC,
// machine code, the operating system or the host. It is called on the running
// goroutine, and may ask [Machine.Now] for the time.
type Device interface {
	Read(addr uint16) byte
	Write(addr uint16, b byte)
}

// Attach puts a device at the addresses from first to last, which must lie from
// &FC00 to &FEFF. It hides any chip of the machine's own, and stays through BREAK.
func (p Ports) Attach(first, last uint16, d Device) error {
	switch {
	case d == nil:
		return errors.New("there is no device to attach")
	case first < board.First || last > board.Last || first > last:
		return fmt.Errorf("a device cannot be at &%X to &%X: it must lie from &%X to &%X", first, last, board.First, board.Last)
	case !p.os.Board.Attach(first, last, d):
		return fmt.Errorf("another device has some of the addresses from &%X to &%X", first, last)
	}
	return nil
}

// An InterruptLine lets a device interrupt the processor.
type InterruptLine struct {
	os     *mos.OS
	active atomic.Bool
}

// NewInterruptLine returns a line that is not active.
func (p Ports) NewInterruptLine() *InterruptLine { return &InterruptLine{os: p.os} }

// Set makes the line active or not, from any goroutine. The interrupt reaches
// IRQ1V, the paged ROMs and IRQ2V, again and again until the line is let go. So
// a device should do that when the handler reads or writes it.
func (l *InterruptLine) Set(active bool) {
	if l.active.Swap(active) != active {
		l.os.Board.Request(active)
		l.os.Nudge()
	}
}

// SetUserPort puts levels on the eight pins of the user port, which a program
// reads at &FE60 for those that are inputs. They start high.
func (p Ports) SetUserPort(pins byte) {
	p.os.Board.SetUserPort(pins)
	p.os.Nudge()
}

// SetCB1 puts a level on the user port's first control line, whose edges can
// latch the pins and interrupt. It starts high.
func (p Ports) SetCB1(high bool) { p.setLine(0, high) }

// SetCB2 is [Ports.SetCB1] for the second line, while that is an input.
func (p Ports) SetCB2(high bool) { p.setLine(1, high) }

func (p Ports) setLine(line int, high bool) {
	p.os.Board.SetUserLine(line, high)
	p.os.Nudge()
}

// UserPort returns the levels that the machine puts on the pins of the user
// port. Those that are inputs are high.
func (p Ports) UserPort() byte { return p.os.Board.User.DrivenB() }

// WatchUserPort has f called, on the running goroutine, each time that what
// [Ports.UserPort] returns has changed. It replaces any earlier f.
func (p Ports) WatchUserPort(f func(pins byte)) { p.os.Board.OnUserPort = f }

// SetAnalogue sets what ADVAL reads, to 12 bits, for a channel from 1 to 4.
// Each starts at &8000, as a joystick at rest. Other channels are ignored.
func (p Ports) SetAnalogue(channel int, level uint16) {
	if channel >= 1 && channel <= board.Channels {
		p.os.Board.SetAnalogue(channel-1, level)
	}
}

// SetButtons says which fire buttons are pressed, for the low two bits of ADVAL(0).
func (p Ports) SetButtons(first, second bool) {
	var pressed byte
	if first {
		pressed |= 1
	}
	if second {
		pressed |= 2
	}
	p.os.Board.SetButtons(pressed)
}
