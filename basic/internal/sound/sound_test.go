package sound

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestQueueHoldsFiveNotes(t *testing.T) {
	p := newPlayer(nil)
	for free := 15; free > 0; free -= 3 {
		if got := p.Free(2); got != free {
			t.Fatalf("Free = %d, want %d", got, free)
		}
		p.sound(2, -15, 0, 20)
	}
	if p.Sound(note(2, -15, 0, 20)) {
		t.Error("a full queue took a note")
	}
	if !p.Sound(note(0x12, -15, 0, 20)) || p.Free(2) != 12 {
		t.Errorf("after a flushing note, Free = %d, want 12", p.Free(2))
	}
}

func TestSpeechChannelIsIgnored(t *testing.T) {
	p := newPlayer(nil)
	if !p.Sound(note(0xFF01, -15, 0, 20)) || p.Busy() {
		t.Error("a speech command was refused or queued")
	}
}

func TestEnvelopeLayout(t *testing.T) {
	p := newPlayer(nil)
	p.ram[0x8DF] = 99
	p.run("ENVELOPE 2,1,2,3,4,5,6,7,8,9,10,11,12,13")
	if got, want := p.ram[0x8D0:0x8E0], []byte{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 0, 0, 0}; !slices.Equal(got, want) {
		t.Errorf("envelope 2 = %v, want %v", got, want)
	}
}

func TestRemaining(t *testing.T) {
	for _, test := range []struct {
		name, program string
		want          int
		endless       bool
	}{
		{"nothing", "", 0, false},
		{"two notes", "SOUND 1,-15,0,10:SOUND 1,-15,4,10", 99, false},
		{"part played", "SOUND 1,-15,0,10:X=INKEY(20)", 29, false},
		{"trailing rest", "SOUND 1,-15,0,10:SOUND 1,0,0,100", 49, false},
		{"release", "ENVELOPE 1,1,0,0,0,0,0,0,10,-4,-1,-3,126,80:SOUND 1,1,101,10", 65, false},
		{"no partner", "SOUND &101,-15,0,10", 0, false},
		{"for ever", "SOUND 1,-15,0,-1:SOUND 2,-15,0,2", 9, true},
		{"release of 0", "ENVELOPE 1,1,0,0,0,0,0,0,127,0,0,0,100,100:SOUND 1,1,53,2", 9, true},
		{"for ever, but fading", "ENVELOPE 1,1,0,0,0,0,0,0,127,-8,0,0,126,0:SOUND 1,1,53,-1", 15, false},
	} {
		p := newPlayer(nil)
		p.run(test.program)
		before := *p.ram
		if got, endless := p.Remaining(); got != test.want || endless != test.endless {
			t.Errorf("%s: Remaining = %d, %t, want %d, %t", test.name, got, endless, test.want, test.endless)
		}
		if *p.ram != before {
			t.Errorf("%s: Remaining changed memory", test.name)
		}
	}
}

func TestAdvanceSkipsSilence(t *testing.T) {
	p := newPlayer(nil)
	p.run("SOUND 1,-15,0,10")
	if p.Advance(math.MaxInt); p.Busy() {
		t.Error("the note did not end")
	}
}

func listen(program string) (samples []int16) {
	newPlayer(func(more []int16) { samples = append(samples, more...) }).run(program)
	return samples
}

// rises counts the upward zero crossings.
func rises(samples []int16) (n int) {
	for i := 1; i < len(samples); i++ {
		if samples[i-1] < 0 && samples[i] >= 0 {
			n++
		}
	}
	return n
}

func TestFrequency(t *testing.T) {
	for program, hertz := range map[string]float64{
		"SOUND 1,-15,53,-1":                125000.0 / 469,
		"SOUND 3,-4,255,-1":                125000.0 / 27,
		"SOUND 0,-15,0,-1":                 4e6 / 512 / 15,
		"SOUND 0,-15,2,-1":                 4e6 / 2048 / 15,
		"SOUND 0,-15,3,-1:SOUND 1,0,200,1": 125000.0 / 56 / 15,
		"SOUND 0,-15,4,-1":                 4e6 / 512 / 4, // a random bit rises one time in four
	} {
		samples := listen(program + ":X=INKEY(600)")
		if len(samples) != 6*SampleRate {
			t.Fatalf("%s: %d samples in 6 seconds", program, len(samples))
		}
		if got := float64(rises(samples[SampleRate:])) / 5; math.Abs(got/hertz-1) > 0.01 {
			t.Errorf("%s: %.1f Hz, want %.1f", program, got, hertz)
		}
	}
}

func TestLoudnessSteps(t *testing.T) {
	peak := func(program string) float64 {
		return float64(slices.Max(listen(program + ":X=INKEY(20)")[SampleRate/10:]))
	}
	if dB := 20 * math.Log10(peak("SOUND 1,-15,100,9")/peak("SOUND 1,-10,100,9")); math.Abs(dB-10) > 0.1 {
		t.Errorf("five steps make %.2f dB, want 10", dB)
	}
}

func TestSilenceIsZero(t *testing.T) {
	for program, from := range map[string]int{
		"X=INKEY(50)":                                 0,
		"*FX 210,1:SOUND 1,-15,0,5:X=INKEY(50)":       0,
		"SOUND 1,-15,0,2:SOUND 0,-15,5,2:X=INKEY(50)": SampleRate / 4,
	} {
		if tail := listen(program)[from:]; slices.Min(tail) != 0 || slices.Max(tail) != 0 {
			t.Errorf("%s: samples from %d to %d", program, slices.Min(tail), slices.Max(tail))
		}
	}
}

func TestPokedWorkspaceIsHarmless(t *testing.T) {
	random := rand.NewChaCha8([32]byte{})
	for range 200 {
		p := newPlayer(func([]int16) {})
		random.Read(p.ram[0x200:0xA00])
		before := *p.ram
		p.WriteChip(byte(random.Uint64()))
		p.Bell()
		p.Sound(note(1, 1, 2, 3))
		p.Advance(20)
		if flushAll(p.System); p.Busy() || p.Free(1) != 15 {
			t.Fatal("a flush did not restore order")
		}
		if !slices.Equal(p.ram[0x300:0x800], before[0x300:0x800]) || !slices.Equal(p.ram[0x880:], before[0x880:]) {
			t.Fatal("memory outside the workspace changed")
		}
	}
}

func BenchmarkSecondOfSound(b *testing.B) {
	p := newPlayer(func([]int16) {})
	p.run("SOUND 0,-15,4,-1:SOUND 1,-15,53,-1:SOUND 2,-15,69,-1:SOUND 3,-15,81,-1")
	for b.Loop() {
		p.Advance(100)
	}
}

func flushAll(s *System) {
	for channel := range Channels {
		s.Flush(channel)
	}
}
