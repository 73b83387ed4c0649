package basic_test

import (
	"errors"
	"testing"
	"time"

	"github.com/beebasic/beebasic/basic"
)

func TestTimeLimitBoundsFramesAndSound(t *testing.T) {
	const limit, slack = 3 * time.Second, 50 * time.Millisecond
	for _, source := range []string{
		"REPEAT UNTIL FALSE",
		"I=INKEY 32767",
		"REPEAT:*FX 19\nUNTIL FALSE",
		"REPEAT SOUND 1,-15,100,254:UNTIL FALSE",
		"?&FE62=0:I=INKEY 32767",
		"P%=&900:[OPT 2:SEI:JMP &900:]:CALL &900",
		"ON ERROR GOTO 10\nI=INKEY 32767",
	} {
		var frames, samples int
		r := newRig(t, basic.Config{
			MaxTime: limit, OnFrame: func(time.Duration) { frames++ }, OnAudio: func(s []int16) { samples += len(s) },
		}, source)
		err := r.Run(t.Context())
		r.FinishSound()
		sound := time.Duration(samples) * time.Second / basic.SampleRate
		if !errors.Is(err, basic.ErrTimeLimit) || (r.Now()-limit).Abs() > slack || (sound-limit).Abs() > slack || frames > 151 {
			t.Errorf("%s ended with %v at %v, after %d frames and %v of sound", source, err, r.Now(), frames, sound)
		}
	}
}

func TestTimeLimitIsCountedOverRuns(t *testing.T) {
	r := newRig(t, basic.Config{MaxTime: 5 * time.Second}, "I=INKEY 200")
	for run, want := range []error{nil, nil, basic.ErrTimeLimit, nil, nil, basic.ErrTimeLimit} {
		if err := r.Run(t.Context()); !errors.Is(err, want) {
			t.Errorf("run %d ended with %v, want %v", run, err, want)
		}
	}
}

func TestTimeLimitEndsAWaitForAKey(t *testing.T) {
	r := newRig(t, basic.Config{Keyboard: true, RealClock: true, MaxTime: 20 * time.Millisecond}, "A=GET")
	if err := r.Run(t.Context()); !errors.Is(err, basic.ErrTimeLimit) {
		t.Errorf("the run ended with %v", err)
	}
}
