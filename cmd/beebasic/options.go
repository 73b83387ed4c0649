package main

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/tokenizer"
)

// dialect holds the flags that say how the text of a program is read.
type dialect struct {
	version   string
	lowercase bool
	quiet     bool // no warnings
}

// The versions, as --basic takes them.
var (
	digits   = []string{"1", "2", "4", "5"}
	numerals = []string{"I", "II", "IV", "V"}
)

func (d *dialect) define(flags *flag.FlagSet) {
	flags.Func("basic", "", func(value string) error {
		n := max(slices.Index(digits, value), slices.Index(numerals, strings.ToUpper(value)))
		if n < 0 {
			return errors.New("it must be " + oneOf(digits))
		}
		d.version = digits[n]
		return nil
	})
	flags.BoolVar(&d.lowercase, "lowercase", false, "")
	flags.BoolVar(&d.quiet, "quiet", false, "")
}

// number returns the version as [basic.Config] has it, or 0 if none was given.
func (d *dialect) number() int {
	n, _ := strconv.Atoi(d.version)
	return n
}

func (d *dialect) tokens() tokenizer.Version {
	switch d.number() {
	case 1:
		return tokenizer.BASIC1
	case 4:
		return tokenizer.BASIC4
	case 5:
		return tokenizer.BASIC5
	}
	return tokenizer.BASIC2
}

// options are the command line of a run.
type options struct {
	file  string   // FILE, or ""
	lines []string // from -e
	args  []string // for the program

	dialect
	fittings fittings
	keys     timetable
	debugFlags
	fileOptions
	page                         address
	clock, speed, memory, engine string
	with                         extras
	screenshot, gif, wav         string
	graphics                     string
	timeout, maxTime             time.Duration
	raw, mute                    bool
	capsLock                     bool
	profile, showVersion         bool
}

func (o *options) define(flags *flag.FlagSet) {
	flags.Func("e", "", func(line string) error {
		o.lines = append(o.lines, line)
		return nil
	})
	o.dialect.define(flags)
	o.debugFlags.define(flags)
	addressFlag(flags, &o.page, "page", 16)
	choiceFlag(flags, &o.clock, "clock", "real", "virtual")
	choiceFlag(flags, &o.speed, "speed", "max", "original")
	choiceFlag(flags, &o.memory, "memory", "model-b", "large")
	o.memory = "" // not given
	choiceFlag(flags, &o.engine, "engine", "auto", "walker")
	o.with.define(flags)
	o.fittings.define(flags)
	o.keys.define(flags)
	choiceFlag(flags, &o.graphics, "graphics", "auto", "kitty", "sixel", "blocks")
	o.fileOptions.define(flags)
	pathFlag(flags, &o.screenshot, "screenshot")
	pathFlag(flags, &o.gif, "gif")
	pathFlag(flags, &o.wav, "wav")
	durationFlag(flags, &o.timeout, "timeout")
	durationFlag(flags, &o.maxTime, "max-time")
	flags.BoolVar(&o.raw, "raw", false, "")
	flags.BoolVar(&o.mute, "mute", false, "")
	flags.BoolVar(&o.capsLock, "caps-lock", false, "")
	flags.BoolVar(&o.profile, "profile", false, "")
	flags.BoolVar(&o.showVersion, "version", false, "")
}

// takeOperands finds FILE and the program's arguments, and checks the whole.
func (o *options) takeOperands(operands []string) error {
	if o.args = operands; len(operands) > 0 && o.lines == nil {
		if o.file, o.args = operands[0], operands[1:]; o.file == "" {
			return usagef("the name of the file is empty")
		}
	}
	if o.page.given && o.page.value == 0 {
		return usagef("PAGE cannot be 0")
	}
	return o.fileOptions.check(o.file)
}

// misnamedOutputs warns of recordings whose names promise another format.
func (o *options) misnamedOutputs(warn func(string)) {
	others := []string{".png", ".gif", ".wav", ".jpg", ".jpeg", ".bmp", ".webp", ".svg", ".mp3", ".mp4", ".ogg", ".flac"}
	for _, output := range [][2]string{{o.screenshot, ".png"}, {o.gif, ".gif"}, {o.wav, ".wav"}} {
		path, format := output[0], output[1]
		if ending := strings.ToLower(filepath.Ext(path)); ending != format && slices.Contains(others, ending) {
			warn(fmt.Sprintf("%s will be a %s file, whatever its name", path, strings.ToUpper(format[1:])))
		}
	}
}

// config returns the settings of the machine that need no files or streams.
func (o *options) config() basic.Config {
	config := basic.Config{
		Version:      o.number(),
		Raw:          o.raw,
		ReportErrors: o.raw,
		Args:         o.args,
		RealClock:    o.clock == "real",
		Page:         uint16(o.page.value),
		LargeMemory:  o.memory == "large",
		ModelBMemory: o.memory == "model-b",
		Lowercase:    o.lowercase,
		WalkerOnly:   o.engine == "walker",
		MaxTime:      o.maxTime,
		Profile:      o.profile,
	}
	o.with.fit(&config, o.raw || o.version != "")
	return config
}
