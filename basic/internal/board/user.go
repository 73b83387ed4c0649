package board

import "github.com/beebasic/beebasic/basic/internal/via"

// userVIA is the chip with the printer on port A and the user port on port B.
type userVIA struct{ *Board }

func (u userVIA) Read(addr uint16) byte { return u.User.Read(addr) }

func (u userVIA) Write(addr uint16, b byte) {
	chip := &u.User
	chip.A.Strobed() // not by a write
	if chip.Write(addr, b); chip.A.Strobed() {
		u.wiring.Print(chip.A.Driven())
		chip.Pulse(via.CA1) // the printer is ready for more
	}
	if addr&15 == via.Shift && chip.Shifts() {
		u.wiring.Absent("the shift register of the user VIA")
	}
	u.reportUserPort()
}

func (b *Board) senseUserPort() {
	b.User.B.Low = byte(b.userLow.Load())
	if falls := b.pin6Falls.Load(); falls != b.seen.pin6Falls {
		b.User.CountPulses(falls - b.seen.pin6Falls)
		b.seen.pin6Falls = falls
	}
	for i, line := range [...]byte{via.CB1, via.CB2} {
		changes := b.lineChanges[i].Load()
		if changes == b.seen.lineChanges[i] {
			continue
		}
		if changes-b.seen.lineChanges[i] > 1 { // there was an edge each way
			b.User.SetLine(line, changes%2 == 0)
			b.User.SetLine(line, changes%2 != 0)
		}
		b.User.SetLine(line, changes%2 == 0)
		b.seen.lineChanges[i] = changes
	}
}

func (b *Board) reportUserPort() {
	if pins := b.User.DrivenB(); pins != b.userDriven {
		if b.userDriven = pins; b.OnUserPort != nil {
			b.OnUserPort(pins)
		}
	}
}
