// Game gives each of 100 scripts a slice of every frame. A script is written as if it
// had the machine to itself, and one that hangs or fails cannot hold up the rest.
package main

import (
	"context"
	_ "embed"
	"fmt"
	"image"
	"io"
	"log"
	"os"
	"time"

	"github.com/beebasic/beebasic/basic"
)

//go:embed walker.bas
var walker string

const (
	actors = 100
	frames = 100
	frame  = time.Second / 50
)

// faulty has the scripts that replace two of the walkers.
var faulty = map[int]string{
	13: "DEF PROCmain(x%,y%):REPEAT UNTIL FALSE",
	70: "DEF PROCmain(x%,y%):PROCmove(y%/x%,0)",
}

// An actor is a script, and the piece that it moves.
type actor struct {
	at      image.Point
	process *basic.Process
}

func newActor(ctx context.Context, script string, goal image.Point) (*actor, error) {
	a := new(actor)
	m, err := basic.New(basic.Config{Extensions: []basic.Extension{
		basic.Func("FNx", func() int { return a.at.X }),
		basic.Func("FNy", func() int { return a.at.Y }),
		basic.Func("PROCmove", func(dx, dy int) { a.at = a.at.Add(image.Pt(dx, dy)) }),
	}})
	if err != nil {
		return nil, err
	}
	a.process = m.Start(ctx, func(ctx context.Context) error {
		_, err := m.Call(ctx, "PROCmain", basic.Int(goal.X), basic.Int(goal.Y))
		return err
	})
	return a, m.Load([]byte(script))
}

func goalOf(n int) image.Point { return image.Pt(n%10, n/10) }

func play(ctx context.Context, out io.Writer) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel() // ends the scripts that are still paused
	cast := make([]*actor, actors)
	for n := range cast {
		script, ok := faulty[n]
		if !ok {
			script = walker
		}
		var err error
		if cast[n], err = newActor(ctx, script, goalOf(n)); err != nil {
			return err
		}
	}
	for range frames { // a real game would draw, and wait for the next frame
		for _, a := range cast {
			a.process.Resume(basic.Slice{Time: frame})
		}
	}
	report(out, cast)
	return nil
}

func report(out io.Writer, cast []*actor) {
	arrived := 0
	for n, a := range cast {
		switch err, line := a.process.Err(), a.process.Where().Line; {
		case err != nil:
			fmt.Fprintf(out, "script %d failed: %v\n", n, err)
		case line >= 0:
			fmt.Fprintf(out, "script %d is still at line %d\n", n, line)
		case a.at == goalOf(n):
			arrived++
		}
	}
	fmt.Fprintf(out, "%d of %d have arrived\n", arrived, len(cast))
}

func main() {
	if err := play(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}
