package debugger

import (
	"context"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic"
)

// A command is one of the debugger's. It either moves the program on, or has run.
type command struct {
	names string // the full one first
	star  string // the same for the REPL, if BASIC has no way of its own
	args  string
	help  string

	run   func(d *Debugger, ctx context.Context, args string) error
	moves bool
	step  basic.Step
}

var commands = []command{
	{names: "break b", star: "BREAK", args: "[PLACE [if COND]]", run: (*Debugger).setBreakpoint,
		help: "pause at a line, FN, PROC or label; alone, list them"},
	{names: "watch", star: "WATCH", args: "EXPR [if COND]", run: (*Debugger).setWatch,
		help: "pause when it changes, as in score%, a(3) or ?&70"},
	{names: "clear delete d", star: "UNBREAK", args: "[N]", run: (*Debugger).clear, help: "remove breakpoint or watch N, or all"},
	{names: "continue c cont", star: "CONTINUE CONT", moves: true, help: "go on"},
	{names: "step s", star: "STEP", moves: true, step: basic.StepIn, help: "one statement or instruction, into any call"},
	{names: "next n", star: "NEXT", moves: true, step: basic.StepOver, help: "one statement or instruction, over any call"},
	{names: "finish f", star: "FINISH", moves: true, step: basic.StepOut, help: "go on until this call has returned"},
	{names: "where w bt backtrace", star: "WHERE", run: (*Debugger).where, help: "the place, and the calls in progress"},
	{names: "list l", star: "SOURCE", args: "[PLACE]", run: (*Debugger).list, help: "the lines or instructions there"},
	{names: "print p", star: "SHOW", args: "EXPR", run: (*Debugger).printValue, help: "its value; ~EXPR is hex, a() a whole array"},
	{names: "variables v vars", star: "VARIABLES VARS", args: "[PREFIX]", run: (*Debugger).variables, help: "the variables and arrays"},
	{names: "memory x", star: "MEMORY", args: "ADDRESS", run: (*Debugger).memory, help: "64 bytes"},
	{names: "set do", args: "STATEMENT", run: (*Debugger).obey, help: "obey it here, as in set lives%=9"},
	{names: "run r", moves: true, help: "start again"},
	{names: "help h ?", help: "this list"},
	{names: "quit q exit", help: "leave"},
}

func (c command) name() string { return strings.Fields(c.names)[0] }

func (c command) starName() string {
	name, _, _ := strings.Cut(c.star, " ")
	return name
}

func find(matches func(command) bool) (command, bool) {
	if i := slices.IndexFunc(commands, matches); i >= 0 {
		return commands[i], true
	}
	return command{}, false
}

// splitWord returns the letters with which a line starts, and the rest.
func splitWord(line string) (word, rest string) {
	rest = strings.TrimLeftFunc(line, func(r rune) bool { return 'a' <= r|0x20 && r|0x20 <= 'z' })
	return line[:len(line)-len(rest)], strings.TrimSpace(rest)
}
