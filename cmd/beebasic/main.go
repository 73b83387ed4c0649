// Beebasic runs 6502 BBC BASIC programs, and works on their files and discs.
// "beebasic help" lists its forms, and docs/command-line.md describes them.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
)

func main() {
	os.Exit(streams{os.Stdin, os.Stdout, os.Stderr}.main(os.Args[1:]))
}

// streams are the command's standard files.
type streams struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

// An action carries out a command, given the arguments that are not flags.
type action func(s streams, operands []string) error

// A command is one form of the command line.
type command struct {
	name   string // the words that select it
	help   string
	define func(*flag.FlagSet) action
}

func subcommands() []command {
	return []command{
		{"list", listHelp, listCommand},
		{"tokenise", tokeniseHelp, tokeniseCommand},
		{"tokenize", tokeniseHelp, tokeniseCommand},
		{"check", checkHelp, checkCommand},
		{"fmt", fmtHelp, fmtCommand},
		{"disassemble", disassembleHelp, disassembleCommand},
		{"disc list", discHelp, discListCommand},
		{"disc extract", discHelp, extractCommand},
		{"disc create", discHelp, createCommand},
		{"disc add", discHelp, addCommand},
		{"disc", discHelp, unknownDiscCommand},
		{"help", mainHelp, helpCommand},
	}
}

// main obeys a command line, and returns the exit status.
func (s streams) main(args []string) int {
	c := commandOf(args)
	flags := new(flag.FlagSet)
	act := c.define(flags)
	operands, err := parseFlags(flags, args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		err = s.print(c.help)
	case err == nil:
		err = act(s, operands[len(strings.Fields(c.name)):])
	}
	status := s.conclude(err)
	if _, ok := errors.AsType[usageError](err); ok {
		fmt.Fprintf(s.stderr, "Run '%s --help' for usage.\n", strings.TrimSpace("beebasic "+c.name))
	}
	return status
}

// commandOf finds the subcommand that args begin with, perhaps after some of its flags.
func commandOf(args []string) command {
	if end := slices.Index(args, "--"); end >= 0 {
		args = args[:end]
	}
	for _, c := range subcommands() {
		flags, words := new(flag.FlagSet), strings.Fields(c.name)
		c.define(flags)
		operands, _ := parseFlags(flags, args)
		if len(operands) >= len(words) && slices.Equal(operands[:len(words)], words) {
			return c
		}
	}
	return command{"", mainHelp, runCommand}
}

func (s streams) print(text string) error {
	_, err := io.WriteString(s.stdout, text)
	return err
}

// warn writes a line to standard error.
func (s streams) warn(message string) {
	fmt.Fprintln(s.stderr, "beebasic:", report.Printable(message))
}
