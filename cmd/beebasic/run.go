package main

import (
	"context"
	"flag"
	"os"
	"path/filepath"
	"time"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/disc"
)

func (c *command) run(args []string) error {
	var line, clock, dir, version, engine, memory, speed string
	var page address
	var timeout time.Duration
	config := basic.Config{Stdin: c.stdin, Stdout: c.stdout}
	flags := new(flag.FlagSet)
	flags.StringVar(&line, "e", "", "")
	flags.StringVar(&dir, "dir", ".", "")
	flags.BoolVar(&config.Raw, "raw", false, "")
	flags.BoolVar(&config.Lowercase, "lowercase", false, "")
	choiceFlag(flags, &clock, "clock", "real", "virtual")
	choiceFlag(flags, &version, "basic", "2", "1")
	choiceFlag(flags, &engine, "engine", "auto", "walker")
	choiceFlag(flags, &memory, "memory", "model-b", "large")
	choiceFlag(flags, &speed, "speed", "max", "original")
	addressFlag(flags, &page, "page", 16)
	durationFlag(flags, &timeout, "timeout")
	operands, err := parseFlags(flags, args)
	if err != nil {
		return err
	}
	config.RealClock, config.WalkerOnly, config.LargeMemory = clock == "real", engine == "walker", memory == "large"
	config.OriginalSpeed, config.Version, config.Page = speed == "original", int(version[0]-'0'), uint16(page.value)
	config.ReportErrors = config.Raw
	config.Files = basic.Folder(dir, "")
	isDisc := false
	if len(operands) > 0 {
		config.Files, config.Args = basic.Folder(dir, filepath.Dir(operands[0])), operands[1:]
		if _, isDisc = disc.FormatOf(operands[0]); isDisc {
			image, err := disc.Open(operands[0])
			if err != nil {
				return err
			}
			config.Files = basic.Disc(image, "")
		}
	}
	m, err := basic.New(config)
	if err != nil {
		return err
	}
	ctx := context.Background()
	if timeout > 0 {
		var cancel func()
		ctx, cancel = context.WithTimeout(ctx, timeout)
		defer cancel()
	}
	switch {
	case isDisc:
		return m.Boot(ctx)
	case line != "":
		return m.Exec(ctx, line)
	case len(operands) > 0:
		data, err := os.ReadFile(operands[0])
		if err != nil {
			return err
		}
		if err := m.Load(data); err != nil {
			return err
		}
		return m.Run(ctx)
	}
	for {
		if err := m.Prompt(ctx); err != nil && !isBASIC(err) {
			return err
		}
	}
}
