// Plant simulates a water tank that is wired to a BBC Micro. The BASIC program
// knows nothing of Go: it works a pump through the user port and reads the level
// with ADVAL, so it would run the real thing unchanged.
//
// Usage:
//
//	plant [PROGRAM]
//
// With no program it runs tank.bas.
package main

import (
	"context"
	_ "embed"
	"fmt"
	"io"
	"math"
	"os"
	"time"

	"github.com/beebasic/beebasic/basic"
)

//go:embed tank.bas
var defaultProgram []byte

func main() {
	program := defaultProgram
	var err error
	if len(os.Args) > 1 {
		program, err = os.ReadFile(os.Args[1])
	}
	if err == nil {
		err = simulate(context.Background(), program, os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "plant:", err)
		os.Exit(1)
	}
}

// The wiring: two outputs and an input on the user port, and an analogue channel.
const (
	pumpPin      = 0x01
	alarmPin     = 0x02
	floatPin     = 0x80 // pulled low when the tank is nearly full
	gaugeChannel = 1
)

// Levels are shares of a full tank, and flows are those in a second.
const (
	pumpFlow   = 0.05
	drainFlow  = 0.04 // when full
	floatLevel = 0.9
	// The pump's relay sticks at this time, to see what the program does about it.
	faultTime = 70 * time.Second
)

type tank struct {
	ports   basic.Ports
	now     time.Duration
	level   float64
	pumping bool
	starts  int
}

// advance moves the water on to a time, and sets the sensors.
func (t *tank) advance(now time.Duration) {
	flow := -drainFlow * t.level
	if t.pumping || now >= faultTime {
		flow += pumpFlow
	}
	t.level, t.now = min(t.level+flow*(now-t.now).Seconds(), 1), now
	t.ports.SetAnalogue(gaugeChannel, uint16(t.level*math.MaxUint16))
	if t.level >= floatLevel {
		t.ports.SetUserPort(^byte(floatPin))
	} else {
		t.ports.SetUserPort(0xFF)
	}
}

func (t *tank) switchPump(pins byte) {
	on := pins&pumpPin != 0
	if on && !t.pumping {
		t.starts++
	}
	t.pumping = on
}

// simulate runs on the virtual clock, so minutes pass in milliseconds and each run is the same.
func simulate(ctx context.Context, program []byte, out io.Writer) error {
	var t tank
	m, err := basic.New(basic.Config{Stdout: out, OnFrame: t.advance, MaxTime: 5 * time.Minute})
	if err != nil {
		return err
	}
	t.ports = m.Ports()
	t.ports.WatchUserPort(t.switchPump)
	if err := m.Load(program); err != nil {
		return err
	}
	if err := m.Run(ctx); err != nil {
		return fmt.Errorf("with the tank %.0f%% full: %w", 100*t.level, err)
	}
	_, err = fmt.Fprintf(out, "pump starts: %d, alarm: %t\n", t.starts, t.ports.UserPort()&alarmPin != 0)
	return err
}
