package basic_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/beebasic/beebasic/basic"
)

// An adder is a device that sums what is written to it, and interrupts until the sum is read.
type adder struct {
	sum  byte
	line *basic.InterruptLine
}

func (a *adder) Read(uint16) byte {
	a.line.Set(false)
	return a.sum
}

func (a *adder) Write(addr uint16, b byte) {
	a.sum += b
	a.line.Set(addr&1 != 0)
}

func attachAdder(r rig, first, last uint16) *adder {
	r.t.Helper()
	a := &adder{line: r.Ports().NewInterruptLine()}
	if err := r.Ports().Attach(first, last, a); err != nil {
		r.t.Fatal(err)
	}
	return a
}

func TestEveryoneReachesADevice(t *testing.T) {
	r := newRig(t, basic.Config{}, `FOR I%=1 TO 100:?&FC10=1:S%=S%+?&FC10:NEXT:PRINT ;S%
P%=&900:[OPT 2:LDA #20:STA &FC10:LDA &FC10:RTS:]:PRINT ;USR &900 AND 255
*FX 147,16,3`)
	attachAdder(r, 0xFC10, 0xFC11)
	r.wantRun("5050\n120\n")
	if r.Poke(0xFC10, 4); r.Peek(0xFC10) != 127 {
		t.Errorf("the host reads %d, want 127", r.Peek(0xFC10))
	}
}

func TestADeviceHidesAChip(t *testing.T) {
	r := newRig(t, basic.Config{}, "?&FE62=3:?&FE62=4:PRINT ;?&FE62")
	attachAdder(r, 0xFE62, 0xFE62)
	r.wantRun("7\n")
}

// onIRQ2 starts a program with a handler that reads an address into &70, and counts in &71.
func onIRQ2(addr string) string {
	return "P%=&900:[OPT 2:LDA " + addr + ":STA &70:INC &71:LDA &FC:RTI:]:?&206=0:?&207=9\n"
}

func TestADeviceInterrupts(t *testing.T) {
	for _, realClock := range []bool{false, true} {
		r := newRig(t, basic.Config{RealClock: realClock}, onIRQ2("&FC10")+
			`FOR I%=1 TO 100:?&FC11=2:REPEAT UNTIL ?&71=I%:NEXT:PRINT ;?&70;" ";?&71`)
		attachAdder(r, 0xFC10, 0xFC11)
		r.wantRun("200 100\n")
	}
}

func TestAnotherGoroutineInterrupts(t *testing.T) {
	r := newRig(t, basic.Config{RealClock: true}, onIRQ2("&FC10")+"?&FE62=1\nREPEAT I=INKEY 1:UNTIL ?&71:PRINT ;?&71")
	device := attachAdder(r, 0xFC10, 0xFC11)
	r.Ports().WatchUserPort(func(byte) { go device.line.Set(true) })
	r.wantRun("1\n")
}

func TestAnInterruptThatNobodyServesCanBeStopped(t *testing.T) {
	r := newRig(t, basic.Config{MaxSteps: 1000}, "?&FC11=1:REPEAT UNTIL FALSE")
	device := attachAdder(r, 0xFC10, 0xFC11)
	if err := r.Run(t.Context()); !errors.Is(err, basic.ErrStepLimit) {
		t.Errorf("the run ended with %v", err)
	}
	device.line.Set(false)
	r.wantUsable()
}

func TestBadDevices(t *testing.T) {
	r := newRig(t, basic.Config{}, "")
	device := attachAdder(r, 0xFC10, 0xFC1F)
	for want, err := range map[string]error{
		"no device":      r.Ports().Attach(0xFC00, 0xFC00, nil),
		"&FBFF to &FC00": r.Ports().Attach(0xFBFF, 0xFC00, device),
		"&FEFF to &FF00": r.Ports().Attach(0xFEFF, 0xFF00, device),
		"&FC01 to &FC00": r.Ports().Attach(0xFC01, 0xFC00, device),
		"another device": r.Ports().Attach(0xFC00, 0xFC10, device),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}

func TestUserPort(t *testing.T) {
	r := newRig(t, basic.Config{}, "?&FE62=&0F:?&FE60=1:?&FE60=1:?&FE60=&32:PRINT ;~?&FE60")
	var seen []byte
	r.Ports().WatchUserPort(func(pins byte) { seen = append(seen, pins) })
	r.Ports().SetUserPort(0xAF)
	r.wantRun("A2\n")
	if want := []byte{0xF0, 0xF1, 0xF2}; !slices.Equal(seen, want) {
		t.Errorf("the host saw % X, want % X", seen, want)
	}
}

func TestControlLines(t *testing.T) {
	r := newRig(t, basic.Config{}, onIRQ2("&FE60")+"?&FE6B=2:?&FE6E=&90")
	r.wantRun("")
	ports := r.Ports()
	ports.SetUserPort(42)
	ports.SetCB1(false) // latches the pins, and interrupts
	ports.SetCB1(true)
	r.wantExec(`PRINT ;?&70;" ";?&71`, "42 1\n")
	ports.SetUserPort(43)
	ports.SetCB2(false)
	r.wantExec(`PRINT ;?&FE6D AND &18;" ";?&FE60;" ";?&71`, "8 42 1\n")
}

func TestAnalogueInputs(t *testing.T) {
	for _, start := range []string{"", "?&FE62=0:"} { // with the chips asleep, and awake
		r := newRig(t, basic.Config{}, start+"I=INKEY 10:PRINT ~ADVAL 1,~ADVAL 2,~ADVAL 4,ADVAL 0 AND 3")
		r.Ports().SetAnalogue(1, 0x1234)
		r.Ports().SetAnalogue(4, 0xFFFF)
		r.Ports().SetAnalogue(5, 0)
		r.Ports().SetButtons(false, true)
		r.wantRun("      1230      8000      FFF0         2\n")
		r.wantExec("PRINT ;?&FE40 AND 48", "16\n")
	}
}

func TestPrinter(t *testing.T) {
	for source, want := range map[string]string{
		`VDU 2:PRINT "a":VDU 1,27,17,65,3:PRINT "b"`: "a\r\x1b",
		"*FX 6\nVDU 2:PRINT \"a\":VDU 3":             "a\n\r",
		"*FX 3,10\nPRINT \"a\"":                      "a\r",
		"*FX 3,4\nVDU 2:PRINT \"a\"":                 "",
		"*FX 5\nVDU 2:PRINT \"a\"":                   "",
		"?&FE6C=&0A:?&FE61=65":                       "A",
	} {
		var paper strings.Builder
		r := newRig(t, basic.Config{Printer: &paper}, source)
		if err := r.Run(t.Context()); err != nil || paper.String() != want {
			t.Errorf("%s printed %q, with the error %v; want %q", source, &paper, err, want)
		}
	}
}

func TestSerialPort(t *testing.T) {
	long := strings.Repeat(strings.Repeat("x", 99)+"\r", 10) // more than the buffer holds
	var sent strings.Builder
	r := newRig(t, basic.Config{SerialIn: strings.NewReader(long), SerialOut: &sent}, `*FX 2,1
ON ERROR OSCLI "FX 3,3":PRINT ;N%;" ";ERR:OSCLI "FX 3":?&FE09=33:END
REPEAT INPUT LINE "" a$:N%=N%+LEN a$:UNTIL FALSE`)
	if err, want := r.Run(t.Context()), "990 223\n\r!"; err != nil || sent.String() != want {
		t.Errorf("sent %q, with the error %v; want %q", &sent, err, want)
	}
}

func TestPortsThatFail(t *testing.T) {
	_, closed := io.Pipe()
	closed.Close()
	for _, test := range []struct {
		config basic.Config
		source string
		want   error
	}{
		{basic.Config{Printer: closed}, "VDU 2,65", io.ErrClosedPipe},
		{basic.Config{SerialOut: closed}, "?&FE09=65", io.ErrClosedPipe},
		{basic.Config{SerialIn: iotest.ErrReader(io.ErrNoProgress)}, "*FX 2,1\nA=GET", io.ErrNoProgress},
		{basic.Config{Printer: io.Discard, MaxOutput: 100, MaxTime: time.Minute}, "VDU 2:REPEAT VDU 1,65:UNTIL 0", basic.ErrOutputLimit},
	} {
		if err := newRig(t, test.config, test.source).Run(t.Context()); !errors.Is(err, test.want) {
			t.Errorf("%s ended with %v, want %v", test.source, err, test.want)
		}
	}
}
