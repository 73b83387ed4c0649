package main

import (
	"strconv"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
)

// chooseVersion settles the version of BASIC for a program or a line of -e. The
// prompt, discs and --raw stay in BASIC II unless --basic says otherwise.
func (s *session) chooseVersion() error {
	source := s.program
	if source == nil {
		source = []byte(strings.Join(s.lines, ""))
	}
	if s.raw || len(source) == 0 {
		return nil
	}
	version, err := basic.ChooseVersion(source, s.config)
	if refusal, ok := err.(*basic.Error); ok {
		return ending{statusFailed, s.description().Problem(basic.Problem{Position: refusal.Position, Message: refusal.Message})}
	}
	if err == nil && version > 2 {
		s.version, s.config.Version = strconv.Itoa(version), version
	}
	return nil // making the machine reports any fault of the settings
}

// suit picks the version that a program file needs, unless --basic has named one.
func (d *dialect) suit(source []byte) {
	if d.version == "" {
		// A program that cannot be run can still be listed or checked.
		version, _ := basic.ChooseVersion(source, basic.Config{Lowercase: d.lowercase})
		d.version = strconv.Itoa(version)
	}
}

// describe is the start of a report on a file that is not run.
func (d *dialect) describe(path string) report.Run {
	if isLink(path) {
		path = linkName
	}
	return report.Run{File: displayName(path), Tokens: d.tokens(), Lowercase: d.lowercase}
}
