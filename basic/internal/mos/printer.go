package mos

import "github.com/beebasic/beebasic/assembler/cpu"

// The bits of *FX 3 that choose the ports.
const (
	streamSerial        = 0x01
	streamNoPrinter     = 0x04
	streamAlwaysPrinter = 0x08 // even without VDU 2
	streamOnlyVDU1      = 0x40 // the printer gets nothing else

	printerOn = 0x01 // in vduStatus
)

// The printers of *FX 5. Any higher number is served through UPTV.
const (
	noPrinter = iota
	parallelPrinter
	serialPrinter
)

// The reasons for calling UPTV.
const (
	printerPoll    = 0
	printerWake    = 1
	printerChanged = 5
)

const printerBuffer = 3

// usesPorts reports whether what is written may also go to the printer or the serial port.
func (o *OS) usesPorts() bool {
	return o.ram[outputStreams]&(streamSerial|streamAlwaysPrinter)|o.ram[vduStatus]&printerOn != 0
}

// copyToPorts takes a byte that the VDU driver is about to be given. After
// VDU 2 the printer has the characters, the codes from 8 to 13, and whatever follows VDU 1.
func (o *OS) copyToPorts(b byte) {
	const sendNext, firstMovement = 1, 8
	streams := o.ram[outputStreams]
	on := o.ram[vduStatus]&printerOn != 0 && streams&streamNoScreen == 0
	code := on && o.ram[vduQueue] == 0
	switch printable := b >= ' ' || b >= firstMovement && b <= '\r'; {
	case on && o.nextIsForPrinter:
		o.queueForPrinter(b)
	case streams&streamOnlyVDU1 != 0 || b == o.ram[printerIgnores]:
	case code && printable || streams&streamAlwaysPrinter != 0:
		o.queueForPrinter(b)
	}
	o.nextIsForPrinter = code && b == sendNext
	if streams&streamSerial != 0 {
		o.insert(serialOutputBuffer, b)
		o.drain(serialOutputBuffer, o.transmit)
	}
}

func (o *OS) queueForPrinter(b byte) {
	if o.ram[outputStreams]&streamNoPrinter != 0 || o.ram[printerType] == noPrinter {
		return
	}
	for !o.insert(printerBuffer, b) && o.hasPrinterDriver() && !o.escaped() {
		o.wakeChips()
		o.idle(o.now()+tick, false)
	}
	switch kind := o.ram[printerType]; {
	case kind == parallelPrinter:
		o.drain(printerBuffer, o.printByte)
	case kind == serialPrinter:
		o.drain(printerBuffer, o.transmit)
	case !o.hasPrinterDriver():
		o.drain(printerBuffer, func(byte) { o.miss("a network printer or a printer driver") })
	case o.ram[printerIdle] >= 0x80:
		o.wakeChips()
		idle := o.call(uptv, registers{a: printerWake, x: printerBuffer, y: kind}).carry()
		o.ram[printerIdle] = o.ram[printerIdle]>>1 | when(idle, 0x80)
	}
}

func (o *OS) hasPrinterDriver() bool { return o.ram[printerType] > serialPrinter && o.claimed(uptv) }

// offerToPrinterDriver calls UPTV. A driver is polled only while it is busy.
func (o *OS) offerToPrinterDriver(reason byte) {
	if o.claimed(uptv) && (reason != printerPoll || o.ram[printerIdle] < 0x80) {
		o.call(uptv, registers{reason, printerBuffer, o.ram[printerType], cpu.FlagI})
	}
}

// drain sends what is in an output buffer, for the ports are never busy.
func (o *OS) drain(buffer byte, send func(byte)) {
	for range 256 {
		b, ok := o.remove(buffer)
		if !ok {
			return
		}
		send(b)
	}
}

// printByte gives a byte to the printer on the parallel port.
func (o *OS) printByte(b byte) {
	if o.host.Printer == nil {
		o.miss("a printer")
	} else {
		o.printed = o.queueForPort(o.printed, b)
	}
}
