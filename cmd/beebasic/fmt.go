package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"slices"

	"github.com/beebasic/beebasic/basic"
)

const fmtHelp = `Usage: beebasic fmt [flags] [FILE...]

Prints listings with their loops, blocks and routines indented and their
abbreviations spelt out. With no FILE, it reads standard input.

  -w             replace each file instead, whole or not at all
  --check        name the files that would change, and exit with 1 if there are any
  --force        indent even a program whose size or addresses seem to matter
` + dialectHelp

// A formatting is the command line of fmt.
type formatting struct {
	dialect
	basic.FormatOptions
	replace, check bool
}

func fmtCommand(flags *flag.FlagSet) action {
	var f formatting
	f.define(flags)
	flags.BoolVar(&f.replace, "w", false, "")
	flags.BoolVar(&f.check, "check", false, "")
	flags.BoolVar(&f.Force, "force", false, "")
	return func(s streams, paths []string) error {
		if len(paths) == 0 {
			paths = []string{standardStream}
		}
		switch {
		case f.replace && f.check:
			return usagef("--check changes nothing, so it cannot go with -w")
		case f.replace && slices.Contains(paths, standardStream):
			return usagef("-w needs a FILE to replace")
		case slices.ContainsFunc(paths, isLink):
			return usagef("a link cannot be formatted; 'beebasic list' makes a listing of it")
		}
		var failures []error
		for _, path := range paths {
			failures = append(failures, f.formatFile(s, path))
		}
		return errors.Join(failures...)
	}
}

func (f *formatting) formatFile(s streams, path string) error {
	source, err := s.readProgramFile(path)
	if err != nil {
		return err
	}
	name := displayName(path)
	before := f.dialect
	before.suit(source)
	warn := s.warner(f.quiet, nil)
	result, err := basic.Format(source, basic.Config{
		Version: before.number(), Lowercase: f.lowercase,
		OnWarning: func(warning string) { warn(name + ": " + warning + "; --force indents it") },
	}, f.FormatOptions)
	if e, ok := err.(*basic.Error); ok {
		return ending{statusFailed, before.describe(path).Error(e)}
	} else if err != nil {
		return err
	}
	// An abbreviation can be all that keeps a listing in BASIC II: W. is WHILE in V.
	after := f.dialect
	if after.suit(result); after != before {
		return fmt.Errorf("%s: without its abbreviations it would be taken for another BASIC; say which it is with --basic", name)
	}
	switch {
	case !f.check && !f.replace:
		return s.print(string(result))
	case bytes.Equal(result, source):
		return nil
	case f.check:
		return errors.Join(s.print(name+"\n"), ending{status: statusFailed})
	}
	return write(path, result)
}
