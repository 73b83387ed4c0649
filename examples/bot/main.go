// Bot turns a stranger's one-liner into a picture, as a chat bot would.
//
// Usage:
//
//	bot 'MODE 2:REPEAT GCOL 0,RND(7):PLOT 85,RND(1280),RND(1024):UNTIL FALSE' > out.png
//
// The program gets about thirty seconds of a model B's work, which is over in a
// moment, and nothing of the host's. The same line always gives the same picture.
package main

import (
	"context"
	"errors"
	"fmt"
	"image/png"
	"io"
	"os"
	"time"

	"github.com/beebasic/beebasic/basic"
)

const (
	stepsPerSecond = 2000
	budget         = 30 * stepsPerSecond
	// The budget ends every run. The time-out is for a host that is overloaded.
	timeout = time.Minute
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: bot PROGRAM > FILE.png")
		os.Exit(2)
	}
	if err := draw(context.Background(), os.Args[1], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "bot:", err)
		os.Exit(1)
	}
}

// draw writes the last screen as a PNG, with any BASIC error printed on it.
func draw(ctx context.Context, program string, w io.Writer) error {
	m, err := basic.New(basic.Config{MaxSteps: budget, ReportErrors: true})
	if err != nil {
		return err
	}
	if err := m.Load([]byte(program)); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	// However else the program ends, its screen is the answer.
	if err := m.Run(ctx); ctx.Err() != nil && errors.Is(err, ctx.Err()) {
		return err
	}
	return png.Encode(w, m.Screen().Image(true))
}
