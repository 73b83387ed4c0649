package main

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
	"github.com/beebasic/beebasic/tokenizer"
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
	config := s.config
	if named := namedVersion(source); config.Version == 0 && named > 2 {
		config.Version = named
	}
	version, err := basic.ChooseVersion(source, config)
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
		version, _ := basic.ChooseVersion(source, basic.Config{Version: namedVersion(source), Lowercase: d.lowercase})
		d.version = strconv.Itoa(version)
	}
}

// namedVersion returns the version that a listing's "#!" line gives to --basic, or 0.
func namedVersion(source []byte) int {
	line, _, _ := bytes.Cut(source, []byte("\n"))
	words := strings.Fields(strings.ReplaceAll(string(line[:min(len(line), 200)]), "=", " "))
	if i := slices.Index(words, "--basic"); i > 0 && i+1 < len(words) && strings.HasPrefix(words[0], "#!") {
		return map[string]int{"1": 1, "2": 2, "4": 4, "5": 5}[words[i+1]]
	}
	return 0
}

// versionLine returns the "#!" line that a listing needs if it would otherwise be
// taken for another version, and so tokenised into other bytes; or else "".
func (d dialect) versionLine(listing string) string {
	guess := dialect{}
	guess.suit([]byte(listing))
	own, err := d.tokens().Read([]byte(listing), tokenizer.ReadOptions{})
	other, otherErr := guess.tokens().Read([]byte(listing), tokenizer.ReadOptions{})
	if err != nil || otherErr == nil && bytes.Equal(own.Bytes, other.Bytes) {
		return ""
	}
	return "#!/usr/bin/env -S beebasic --basic " + d.version + "\n"
}

// describe is the start of a report on a file that is not run.
func (d *dialect) describe(path string) report.Run {
	if isLink(path) {
		path = linkName
	}
	return report.Run{File: displayName(path), Tokens: d.tokens(), Lowercase: d.lowercase}
}
