package main

import (
	"encoding/json"
	"errors"
	"flag"
	"strings"

	"github.com/beebasic/beebasic/basic"
)

const checkHelp = `Usage: beebasic check [flags] FILE...

Finds, without running them, what is sure to be an error when programs reach it.
Prints FILE:LINE:COLUMN: MESSAGE for each, and exits with 1 if there are any.

  --json         print one JSON array instead
  --with ehbasic allow EhBASIC's words
` + dialectHelp

// A finding is a problem as --json gives it.
type finding struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	BASICLine *int   `json:"basicLine,omitempty"`
	Version   int    `json:"basic"`
	Message   string `json:"message"`
	Hint      string `json:"hint,omitempty"`
}

func checkCommand(flags *flag.FlagSet) action {
	var d dialect
	var with extras
	d.define(flags)
	with.define(flags)
	asJSON := flags.Bool("json", false, "")
	return func(s streams, operands []string) error {
		if len(operands) == 0 {
			return usagef("check needs a FILE")
		}
		config := basic.Config{Version: d.number(), Lowercase: d.lowercase}
		with.fit(&config, true)
		findings := []finding{}
		var text strings.Builder
		var failures []error
		for _, path := range operands {
			problems, version, err := s.checkFile(path, config)
			failures = append(failures, err)
			run := d.describe(path)
			run.EhBASIC = with.ehbasic
			for _, p := range problems {
				f := finding{File: run.File, Version: version, Message: p.Message, Hint: strings.Join(run.Advice(p.Hint), "; ")}
				if f.Line, f.Column = run.Locate(p); p.Line >= 0 {
					f.BASICLine = &p.Line
				}
				findings = append(findings, f)
				text.WriteString(run.Problem(p))
			}
		}
		if len(findings) > 0 {
			failures = append(failures, ending{status: statusFailed})
		}
		if *asJSON {
			encoder := json.NewEncoder(s.stdout)
			encoder.SetIndent("", "  ")
			encoder.SetEscapeHTML(false)
			return errors.Join(append(failures, encoder.Encode(findings))...)
		}
		return errors.Join(append(failures, s.print(text.String()))...)
	}
}

// checkFile returns a file's problems in the version that would run it. That it
// cannot be read as a program is one.
func (s streams) checkFile(path string, config basic.Config) (problems []basic.Problem, version int, err error) {
	source, err := s.readProgramFile(path)
	if err != nil {
		return nil, 0, err
	}
	// What cannot be run comes back from Check, with everything else.
	if version, _ = basic.ChooseVersion(source, config); version != 0 {
		config.Version = version
	}
	problems, err = basic.Check(source, config)
	if e, ok := err.(*basic.Error); ok {
		return []basic.Problem{{Position: e.Position, Message: e.Message}}, version, nil
	}
	return problems, version, err
}

// readProgramFile returns the contents of a program file, or a link as it stands.
func (s streams) readProgramFile(path string) ([]byte, error) {
	switch {
	case isLink(path):
		return []byte(path), nil
	case isImage(path):
		return nil, usagef("%s is a disc image, tape or archive, not a program; see 'beebasic help disc'", path)
	}
	return s.read(path)
}
