package mos

import (
	"cmp"
	"io"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/board"
)

const serialInputBuffer, serialOutputBuffer = 1, 2

// ports is what is on its way through the printer and serial ports.
type ports struct {
	printed, transmitted []byte
	nextIsForPrinter     bool // VDU 1 is waiting for its byte
	serialIn             *keyReader
}

// queueForPort adds a byte to those for a port. It counts as output of the run.
func (o *OS) queueForPort(queue []byte, b byte) []byte {
	if o.allowance--; o.allowance < 0 {
		o.allowance = 0
		o.lang.Stop(ErrOutputLimit)
	}
	return append(queue, b)
}

// writePorts hands the host what is waiting for its printer and serial port.
func (o *OS) writePorts() error {
	write := func(w io.Writer, queue *[]byte) (err error) {
		if data := *queue; len(data) > 0 {
			*queue = nil // a stalled write keeps it
			_, err = w.Write(data)
		}
		return err
	}
	return cmp.Or(write(o.host.Printer, &o.printed), write(o.host.SerialOut, &o.transmitted))
}

func (o *OS) flushPorts() {
	if len(o.printed)+len(o.transmitted) > 0 {
		if err := o.writePorts(); err != nil {
			o.lang.Stop(err)
		}
	}
}

func (o *OS) transmit(b byte) {
	if o.host.SerialOut == nil {
		o.miss("a device on the serial port")
	} else {
		o.transmitted = o.queueForPort(o.transmitted, b)
	}
}

// receive returns the next byte from the far end, if one has come.
func (o *OS) receive() (byte, bool) {
	r := o.serialIn
	if r == nil {
		return 0, false
	}
	if b, ok := r.key(false); ok || r.ended() || r.reading != nil {
		return b, ok
	}
	r.request()
	return r.key(false)
}

// setSerialControl changes the ACIA's control register to (old AND mask) EOR value.
func (o *OS) setSerialControl(value, mask byte) {
	control := o.ram[serialControl]&mask ^ value
	if o.ram[serialControl] = control; o.serialIn != nil {
		o.wakeChips()
	}
	o.Board.Serial.Write(board.Serial, control)
}

// regulateSerial lets the far end send only while the receiver is on and has room.
func (o *OS) regulateSerial() {
	ready := o.ram[serialControl]&board.ReceiveInterrupt != 0 && o.space(serialInputBuffer) >= max(o.ram[serialMargin], 1)
	o.setSerialControl(when(!ready, board.NotReady), ^byte(board.TransmitControl))
}

// serveSerial is the ACIA's interrupt.
func (o *OS) serveSerial() {
	if chip := &o.Board.Serial; chip.Full() {
		if b := chip.Read(board.Serial + 1); o.ram[serialIgnored] == 0 {
			o.insertKey(serialInputBuffer, b)
		}
	}
	o.drain(serialOutputBuffer, o.transmit)
	o.regulateSerial()
}

// chooseInput is OSBYTE 2: 0 is the keyboard, 1 the serial port, and 2 the
// keyboard with the serial port filling its buffer.
func (o *OS) chooseInput(x byte) {
	c, old := &o.CPU, o.ram[serialControl]
	o.ram[serialControl] = old&^board.ReceiveInterrupt | when(x != 0, board.ReceiveInterrupt)
	o.setFlag(cpu.FlagC, o.ram[serialControl] >= old)
	o.regulateSerial()
	c.X, c.Y, o.ram[inputSource] = o.ram[inputSource], ^byte(board.TransmitControl), x&1
	if x != 0 && o.serialIn == nil {
		o.miss("a device on the serial port")
	}
}

// readsSerial reports whether keys come from a device on the serial port.
func (o *OS) readsSerial() bool { return o.ram[inputSource] == serialInputBuffer && o.serialIn != nil }

// readSerial is readKey for such keys. Its end is an error, as standard input's is.
func (o *OS) readSerial(deadline cycles) (byte, outcome) {
	for r := o.serialIn; ; {
		o.regulateSerial()
		if o.withInterrupts(o.Poll); o.escaped() {
			return escapeKey, gotEscape
		}
		if b, ok := o.remove(serialInputBuffer); ok {
			return b, gotKey
		}
		if r.ended() && !o.Board.Serial.Full() && deadline == never {
			if r.err != io.EOF {
				o.lang.Stop(r.err)
			}
			o.chooseInput(0)
			o.lang.Raise(223, "EOF", nil)
		}
		if o.now() >= deadline {
			return 0, timedOut
		}
		o.idle(deadline, r.reading != nil)
	}
}
