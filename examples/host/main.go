// Host is an application that its users script in BASIC. Go simulates a day in
// a greenhouse, and the script works the heater and the vent.
//
// Usage:
//
//	host [SCRIPT]
//
// With no script it runs greenhouse.bas.
package main

import (
	"context"
	_ "embed"
	"fmt"
	"io"
	"math"
	"os"

	"github.com/beebasic/beebasic/basic"
)

//go:embed greenhouse.bas
var defaultScript []byte

func main() {
	script := defaultScript
	var err error
	if len(os.Args) > 1 {
		script, err = os.ReadFile(os.Args[1])
	}
	if err == nil {
		err = simulate(context.Background(), script, os.Stdout)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "host:", err)
		os.Exit(1)
	}
}

type greenhouse struct {
	temperature float64 // Celsius
	heating     bool
	vent        float64 // from 0, shut, to 1
	energy      float64 // kWh
}

// extensions are all that a script can do to the greenhouse.
func (g *greenhouse) extensions() []basic.Extension {
	return []basic.Extension{
		basic.Func("temperature", func() float64 { return g.temperature }),
		basic.Func("PROCvent", func(percent int) error {
			if percent < 0 || percent > 100 {
				return fmt.Errorf("the vent cannot be %d%% open", percent)
			}
			g.vent = float64(percent) / 100
			return nil
		}),
		basic.Statement("HEATER", func(c *basic.Call) error {
			g.heating = c.Int() != 0
			return nil
		}),
	}
}

func (g *greenhouse) pass(hour int) {
	sun := max(0, math.Sin(float64(hour-6)*math.Pi/12))
	outside := 8 + 10*sun
	g.temperature += 3*sun + (outside-g.temperature)*(0.2+0.5*g.vent)
	if g.heating {
		g.temperature += 3
		g.energy += 1.5
	}
}

func simulate(ctx context.Context, script []byte, stdout io.Writer) error {
	g := &greenhouse{temperature: 15}
	// The script has no files or keys, and each call of it has a budget.
	m, err := basic.New(basic.Config{Stdout: stdout, Extensions: g.extensions(), MaxSteps: 100_000})
	if err != nil {
		return err
	}
	if err := m.Load(script); err != nil {
		return err
	}
	if err := m.Run(ctx); err != nil {
		return err
	}
	for hour := range 24 {
		if _, err := m.Call(ctx, "PROChour", basic.Int(hour)); err != nil {
			return fmt.Errorf("at %d:00: %w", hour, err)
		}
		g.pass(hour)
	}
	verdict, err := m.Call(ctx, "FNverdict", basic.Real(g.energy))
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(stdout, verdict)
	return err
}
