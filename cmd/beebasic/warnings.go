package main

import (
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/terminal"
)

// warner returns a function that prints each different warning once on standard
// error, unless quiet is set. The terminal, which may be nil, chooses a moment
// at which that will not spoil what it shows.
func (s streams) warner(quiet bool, t *terminal.Terminal) func(message string) {
	given := map[string]bool{}
	return func(message string) {
		if quiet || given[message] {
			return
		}
		given[message] = true
		line := "beebasic: warning: " + report.Printable(message) + remedy(message)
		if t != nil {
			t.Warn(s.stderr, line)
		} else {
			fmt.Fprintln(s.stderr, line)
		}
	}
}

// remedy names the flag, which the library cannot know, that connects a missing device.
func remedy(message string) string {
	switch {
	case strings.Contains(message, "uses a printer"):
		return "; --printer FILE connects one"
	case strings.Contains(message, "uses a device on the serial port"):
		return "; --serial connects one"
	}
	return ""
}
