package via

import "testing"

// started returns a chip whose timers were both loaded with 98 at time zero.
func started(auxiliary byte) *VIA {
	v := new(VIA)
	v.Reset()
	v.Write(Auxiliary, auxiliary)
	v.Write(Enables, Any|Timer1|Timer2)
	for _, low := range []uint16{Timer1Low, Timer2Low} {
		v.Write(low, 98)
		v.Write(low+1, 0)
	}
	return v
}

const period = 100 * cyclesPerCount

func TestTimersInterruptWhenTheySaidTheyWould(t *testing.T) {
	v := started(0)
	if got := v.NextInterrupt(); got != period {
		t.Fatalf("the next interrupt is at %d, want %d", got, period)
	}
	if v.Advance(period - 1); v.Pending() != 0 {
		t.Errorf("&%X is pending too soon", v.Pending())
	}
	if v.Advance(period); v.Read(Flags) != Any|Timer1|Timer2 {
		t.Errorf("the flags are &%X", v.Read(Flags))
	}
}

func TestOnlyAFreeRunningTimerInterruptsAgain(t *testing.T) {
	for auxiliary, want := range map[byte]Time{0: Never, freeRunning: 4 * period} {
		v := started(auxiliary)
		v.Advance(3*period + 10)
		v.Read(Timer1Low)
		v.Read(Timer2Low)
		if got := v.NextInterrupt(); v.Pending() != 0 || got != want {
			t.Errorf("in mode &%X, &%X is pending and the next interrupt is at %d, want %d", auxiliary, v.Pending(), got, want)
		}
	}
}

func TestOneLeapIsLikeManySteps(t *testing.T) {
	for _, auxiliary := range []byte{0, freeRunning, drivesPin, freeRunning | drivesPin} {
		stepped := started(auxiliary)
		for now := Time(0); now < 2*fullCircle; now += 37 {
			leapt := started(auxiliary)
			leapt.Advance(now)
			if stepped.Advance(now); *stepped != *leapt {
				t.Fatalf("in mode &%X at %d:\nstepped %+v\n  leapt %+v", auxiliary, now, *stepped, *leapt)
			}
		}
	}
}

func TestALineFlagsOnlyTheChosenEdge(t *testing.T) {
	for control, rising := range map[byte]bool{0: false, line1Rising: true} {
		v := started(0)
		v.Write(Peripheral, control)
		for _, high := range []bool{false, true} {
			v.SetLine(CA1, high)
			if flagged := v.Read(Flags)&CA1 != 0; flagged != (high == rising) {
				t.Errorf("with control %d, going high=%t gave flagged=%t", control, high, flagged)
			}
			v.Read(PortA)
		}
	}
}
