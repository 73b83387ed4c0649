package basic

import (
	"bytes"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/beebasic/beebasic/vdu"
)

func TestChoiceOfGraphics(t *testing.T) {
	const (
		disc    = "MOVE 600,500:PLOT 157,700,500:C=POINT(600,500)"
		pattern = "GCOL 16,0:PLOT 69,0,1023:C=POINT(0,1023)"
		claim   = "?&70=&60:?&226=&70:?&227=0:"
		chain   = "?&70=&4C:!&71=!&226:?&226=&70:?&227=0:"
	)
	tests := []struct {
		name                     string
		graphics                 vdu.Graphics
		program, colour, warning string
	}{
		{"a model B ignores a disc", vdu.ModelB, disc, "0", "PLOT 152 to 159 draw nothing on a bare model B"},
		{"its program may have a use for the code", vdu.ModelB, claim + disc, "0", ""},
		{"shapes", vdu.Shapes, disc, "3", ""},
		{"shapes leave a claimant alone", vdu.Shapes, chain + disc, "0", ""},
		{"shapes keep the model B's stripes", vdu.Shapes, pattern, "1", ""},
		{"shapes use the last three points", vdu.Shapes, "MOVE 0,0:MOVE 99,0:PLOT 117,199,99:C=POINT(110,90)", "3", ""},
		{"the ROM has patterns", vdu.GXR, pattern, "2", ""},
		{"a claimant can pass patterns on", vdu.GXR, chain + "VDU 23,2,15,0;0;0;0:" + pattern, "1", ""},
		{"the ROM's status", vdu.GXR, "A%=163:X%=242:Y%=65:C=(USR&FFF4 AND &FF00) DIV 256", "200", ""},
		{"a sprite", vdu.GXR, "PLOT 237,0,0:C=0", "0", "sprites"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var out, warnings strings.Builder
			config := Config{Stdout: &out, Graphics: test.graphics, OnWarning: func(w string) { warnings.WriteString(w) }}
			if err := Run(t.Context(), "MODE 1:"+test.program+":PRINT;C", config); err != nil {
				t.Fatal(err)
			}
			if got := strings.TrimSpace(out.String()); got != test.colour {
				t.Errorf("printed %s, want %s", got, test.colour)
			}
			if got := warnings.String(); !strings.Contains(got, test.warning) || (got == "") != (test.warning == "") {
				t.Errorf("warned %q, want %q", got, test.warning)
			}
		})
	}
}

func TestSpriteCommandsAreRefusedByName(t *testing.T) {
	if err := Run(t.Context(), "*SLOAD ALIENS", Config{Graphics: vdu.GXR}); err == nil || !strings.Contains(err.Error(), "sprites") {
		t.Errorf("got %v", err)
	}
}

func TestEndlessFloodSpendsTheBudget(t *testing.T) {
	const twoRowsWithNoInk = "MODE 0:VDU 24,0;0;1279;7;:PLOT 132,0,0:A=1"
	if err := Run(t.Context(), twoRowsWithNoInk, Config{Graphics: vdu.GXR, MaxSteps: 10_000}); !errors.Is(err, ErrStepLimit) {
		t.Errorf("got %v", err)
	}
}

func TestBASICSplitsTheScreenWhileItRuns(t *testing.T) {
	const bars = "MODE 1:FOR F%=1 TO 9:OSCLI\"FX19\":VDU 19,0,4;0;:FOR I%=1 TO 40:NEXT:VDU 19,0,2;0;:NEXT"
	var m *Machine
	colours := func() []byte {
		picture := m.Screen().Image(true)
		return []byte{picture.ColorIndexAt(0, 100), picture.ColorIndexAt(0, vdu.Height-1)}
	}
	var during []byte
	m, _ = New(Config{OnFrame: func(time.Duration) { during = colours() }})
	if err := m.Exec(t.Context(), bars); err != nil {
		t.Fatal(err)
	}
	if after := colours(); !bytes.Equal(during, []byte{4, 2}) || !bytes.Equal(after, []byte{2, 2}) {
		t.Errorf("the top and bottom were %v, and are left %v", during, after)
	}
}

func TestPagedModeWaitsForAKey(t *testing.T) {
	for name, press := range map[string]func(*Machine){
		"Shift":     func(m *Machine) { m.Hold(-1, true) },
		"space bar": func(m *Machine) { m.Press(' ') },
	} {
		t.Run(name, func(t *testing.T) {
			var m *Machine
			var out strings.Builder
			var atPause, last string
			m, _ = New(Config{Keyboard: true, Paging: true, Stdout: &out, OnFrame: func(time.Duration) {
				if last == out.String() && last != "" && atPause == "" {
					atPause = last
					press(m)
				}
				last = out.String()
			}})
			if err := m.Exec(t.Context(), "VDU 14:FOR I=1 TO 30:PRINT;I:NEXT:PRINT;ADVAL(-1)"); err != nil {
				t.Fatal(err)
			}
			if !strings.HasSuffix(atPause, "\n25") || !strings.HasSuffix(out.String(), "\n30\n0\n") {
				t.Errorf("paused after %q, and ended with %q", atPause, out.String())
			}
		})
	}
}
