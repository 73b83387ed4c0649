package main

import (
	"flag"
	"slices"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
	"github.com/beebasic/beebasic/tokenizer"
)

func listCommand(flags *flag.FlagSet) action {
	var d dialect
	d.define(flags)
	indent := flags.Bool("indent", false, "")
	noNumbers := flags.Bool("no-numbers", false, "")
	return func(s streams, operands []string) error {
		if len(operands) != 1 {
			return usagef("list needs one FILE")
		}
		data, err := s.readProgramFile(operands[0])
		if err != nil {
			return err
		}
		isChosen := d.version == ""
		program, err := s.tokenise(operands[0], data, &d)
		if err != nil {
			return err
		}
		text, err := d.tokens().List(program, tokenizer.ListOptions{Indent: *indent, NoNumbers: *noNumbers})
		if err != nil {
			return fileError(displayName(operands[0]), err)
		}
		if *noNumbers && text != "" {
			if numbered, _ := d.tokens().List(program, tokenizer.ListOptions{Indent: *indent}); text == numbered {
				s.warner(d.quiet, nil)("every line keeps its number, for the program works one out as it runs, names a missing line or is out of order")
			}
		}
		if isChosen {
			text = d.versionLine(text) + text
		}
		return s.print(text)
	}
}

func tokeniseCommand(flags *flag.FlagSet) action {
	var d dialect
	var out string
	d.define(flags)
	pathFlag(flags, &out, "o")
	return func(s streams, operands []string) error {
		switch {
		case len(operands) != 1:
			return usagef("tokenise needs one FILE")
		case out == "":
			return usagef("tokenise needs -o and the file to write")
		case isImage(out):
			return usagef("%s would not be a disc image; 'beebasic disc create' makes one", out)
		}
		program, err := s.readProgram(operands[0], d)
		switch {
		case err != nil:
			return err
		case out == standardStream:
			return s.print(string(program))
		}
		return write(out, program)
	}
}

// readProgram returns a program file of any form tokenised, with any data after its end.
func (s streams) readProgram(path string, d dialect) ([]byte, error) {
	data, err := s.readProgramFile(path)
	if err != nil {
		return nil, err
	}
	return s.tokenise(path, data, &d)
}

// tokenise is readProgram for a file's contents. It leaves in d the version that they need.
func (s streams) tokenise(path string, data []byte, d *dialect) ([]byte, error) {
	if d.suit(data); isLink(path) {
		path = linkName
	}
	program, err := d.tokens().Read(data, tokenizer.ReadOptions{Lowercase: d.lowercase})
	if e, ok := err.(*tokenizer.Error); ok {
		refusal := &basic.Error{Message: e.Cause, Position: basic.Position{Line: -1, FileLine: e.FileLine}}
		return nil, ending{statusFailed, report.Run{File: displayName(path)}.Error(refusal)}
	} else if err != nil {
		return nil, err
	}
	warn := s.warner(d.quiet, nil)
	for _, warning := range program.Warnings {
		warn(displayName(path) + ": " + warning)
	}
	if program.Replaced > 0 {
		warn(displayName(path) + `: characters in comments that have no BBC code have become "?"`)
	}
	return slices.Concat(program.Bytes, program.Tail), nil
}
