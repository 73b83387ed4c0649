// Beebasic runs 6502 BBC BASIC programs, and works on their files and discs.
// "beebasic help" lists its forms, and docs/command-line.md describes them.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/beebasic/beebasic/basic"
)

func main() {
	c := command{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}
	os.Exit(c.main(os.Args[1:]))
}

type command struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

func (c *command) main(args []string) int {
	err := c.run(args)
	if exit, ok := errors.AsType[*basic.ExitError](err); ok {
		return exit.Status
	}
	if err == nil || errors.Is(err, io.EOF) && !isBASIC(err) {
		return 0
	}
	fmt.Fprintln(c.stderr, "beebasic:", err)
	if _, ok := errors.AsType[usageError](err); ok {
		return 2
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return 124
	}
	return 1
}

func isBASIC(err error) bool {
	_, ok := errors.AsType[*basic.Error](err)
	return ok
}
