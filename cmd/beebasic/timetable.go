package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/keys"
)

const (
	tapTime    = 100 * time.Millisecond // for which a key is down, unless its end is given
	typingTime = 2 * tapTime            // from one letter of a text to the next
)

// A timetable is the keys of --keys.
type timetable []keystroke

type keystroke struct {
	down, up time.Duration
	inkey    int    // or 0
	codes    []byte // what it types
}

func (t *timetable) define(flags *flag.FlagSet) {
	flags.Func("keys", "", func(text string) error {
		if path, ok := strings.CutPrefix(text, "@"); ok {
			data, err := streams{stdin: os.Stdin}.read(path)
			if err != nil {
				return err
			}
			text = string(data)
		}
		return t.parse(text)
	})
}

// parse adds entries such as `2 SPACE, 3-4.5 Z+RETURN, 6 "RUN\r"`.
func (t *timetable) parse(text string) error {
	entry := regexp.MustCompile(`^([0-9.a-z]+)(?:-([0-9.a-z]+))?[ \t]+("(?:[^"\\]|\\.)*"|[^\s,]+)[ \t\r]*(?:[,\n]\s*|$)`)
	for text = strings.TrimSpace(text); ; {
		parts := entry.FindStringSubmatch(text)
		if parts == nil {
			line, _, _ := strings.Cut(text, "\n")
			return fmt.Errorf(`%q is not a time and a key, such as 2 SPACE, 3-4.5 Z+RETURN or 6 "RUN\r"`, line)
		}
		if err := t.add(parts[1], parts[2], parts[3]); err != nil {
			return err
		}
		if text = text[len(parts[0]):]; text == "" {
			return nil
		}
	}
}

func (t *timetable) add(start, end, what string) error {
	down, err := parseTime(start)
	up := down + tapTime
	if err == nil && end != "" {
		up, err = parseTime(end)
	}
	switch {
	case err != nil:
		return err
	case up <= down:
		return fmt.Errorf("%s is not after %s", end, start)
	case what[0] == '"' && len(what) > 1 && end != "":
		return errors.New("a text has only the time at which it starts")
	case what[0] == '"' && len(what) > 1:
		return t.addText(down, what)
	}
	for name := range strings.SplitSeq(what, "+") {
		stroke, ok := keyNamed(name)
		if !ok {
			return fmt.Errorf("there is no key %q", name)
		}
		stroke.down, stroke.up = down, up
		*t = append(*t, stroke)
	}
	return nil
}

func (t *timetable) addText(at time.Duration, quoted string) error {
	text, err := strconv.Unquote(quoted)
	if err != nil {
		return fmt.Errorf("%s has a bad escape", quoted)
	}
	for _, char := range strings.ReplaceAll(text, "\n", "\r") {
		stroke := strokeOf(char)
		stroke.down, stroke.up, at = at, at+tapTime, at+typingTime
		*t = append(*t, stroke)
	}
	return nil
}

// parseTime reads a time in which a bare number is seconds.
func parseTime(text string) (time.Duration, error) {
	for _, unit := range []string{"", "s"} {
		if t, err := time.ParseDuration(text + unit); err == nil {
			return t, nil
		}
	}
	return 0, fmt.Errorf("%s is not a time, such as 2, 1.5s or 500ms", text)
}

func keyNamed(name string) (keystroke, bool) {
	const capsLock, shiftLock = -65, -81
	if char, size := utf8.DecodeRuneInString(name); size == len(name) && size > 0 {
		return strokeOf(char), true
	}
	switch name = strings.ToUpper(name); {
	case name == "CAPSLOCK":
		return keystroke{inkey: capsLock}, true
	case name == "SHIFTLOCK":
		return keystroke{inkey: shiftLock}, true
	case len(name) == 2 && name >= "F0" && name <= "F9":
		return strokeOf(keys.F0 + rune(name[1]-'0')), true
	}
	key, ok := map[string]rune{
		"SPACE": ' ', "RETURN": '\r', "TAB": '\t', "ESCAPE": 0x1B, "DELETE": keys.Backspace, "COMMA": ',', "PLUS": '+',
		"COPY": keys.End, "LEFT": keys.Left, "RIGHT": keys.Right, "DOWN": keys.Down, "UP": keys.Up,
		"SHIFT": keys.ShiftKey, "CTRL": keys.ControlKey,
	}[name]
	return strokeOf(key), ok
}

func strokeOf(char rune) keystroke {
	key := keys.Key{Code: char, Base: char}
	stroke := keystroke{inkey: key.Inkey()}
	if code, ok := key.BBC(); ok {
		stroke.codes = []byte{code}
	}
	return stroke
}

func (t timetable) book(m *basic.Machine) {
	for _, stroke := range t {
		m.HoldAt(stroke.down, stroke.inkey, true)
		m.PressAt(stroke.down, stroke.codes...)
		m.HoldAt(stroke.up, stroke.inkey, false)
	}
}
