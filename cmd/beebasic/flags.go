package main

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// parseFlags sets the flags found anywhere in args before "--", and returns the
// other arguments, or those before a mistake. The flag package would stop at
// the first of them.
func parseFlags(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			return append(operands, args...), nil
		}
		if !isFlag(arg) {
			operands = append(operands, arg)
			continue
		}
		spelling, value, hasValue := strings.Cut(arg, "=")
		name := strings.TrimPrefix(spelling[1:], "-")
		f := flags.Lookup(name)
		switch {
		case name == "h" || name == "help":
			return operands, flag.ErrHelp
		case f == nil:
			return operands, usagef("unknown flag %s", spelling)
		case hasValue:
		case isSwitch(f):
			value = "true"
		case len(args) == 0:
			return operands, usagef("%s needs a value", spelling)
		default:
			value, args = args[0], args[1:]
		}
		if err := flags.Set(name, value); err != nil {
			if isSwitch(f) {
				return operands, usagef("%s takes no value", spelling)
			}
			return operands, usagef("%s cannot be %q: %v", spelling, value, err)
		}
	}
	return operands, nil
}

// isFlag is false for "-", which is standard input, and for negative numbers.
func isFlag(arg string) bool {
	return len(arg) > 1 && arg[0] == '-' && !strings.Contains("0123456789.", arg[1:2])
}

func isSwitch(f *flag.Flag) bool {
	_, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok
}

// choiceFlag defines a flag whose value is one of a few words. The first is the default.
func choiceFlag(flags *flag.FlagSet, p *string, name string, choices ...string) {
	*p = choices[0]
	flags.Func(name, "", func(value string) error {
		*p = strings.ToLower(value)
		if !slices.Contains(choices, *p) {
			return errors.New("it must be " + oneOf(choices))
		}
		return nil
	})
}

func oneOf(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// pathFlag defines a flag that names a file or folder.
func pathFlag(flags *flag.FlagSet, p *string, name string) {
	flags.Func(name, "", func(value string) error {
		if value == "" {
			return errors.New("it needs a name")
		}
		*p = value
		return nil
	})
}

// An address is the value of a flag such as --page.
type address struct {
	value   uint32
	given   bool
	decimal bool
}

// hint explains an error about an address that was read as decimal.
func (a address) hint(err error) string {
	if !a.decimal || !strings.Contains(err.Error(), fmt.Sprintf("&%X", a.value)) {
		return ""
	}
	return fmt.Sprintf("; in hexadecimal, write '&%d'", a.value)
}

func addressFlag(flags *flag.FlagSet, p *address, name string, bits int) {
	flags.Func(name, "", func(text string) error {
		digits, base := strings.ToLower(text), 10
		for _, prefix := range []string{"&", "0x"} {
			if rest, ok := strings.CutPrefix(digits, prefix); ok {
				digits, base = rest, 16
				break
			}
		}
		n, err := strconv.ParseUint(digits, base, bits)
		if err != nil {
			return fmt.Errorf("it must be an address up to &%X, written like '&1900', 0x1900 or 6400", uint64(1)<<bits-1)
		}
		*p = address{uint32(n), true, base == 10}
		return nil
	})
}

// durationFlag defines a flag for a length of time, in which a bare number is seconds.
func durationFlag(flags *flag.FlagSet, p *time.Duration, name string) {
	flags.Func(name, "", func(text string) (err error) {
		if *p, err = parseTime(text); err != nil || *p <= 0 {
			return errors.New("it must be a time above zero, such as 500ms, 10s or 2m")
		}
		return nil
	})
}

// wasGiven reports whether the command line set a flag.
func wasGiven(flags *flag.FlagSet, name string) (given bool) {
	flags.Visit(func(f *flag.Flag) { given = given || f.Name == name })
	return given
}
