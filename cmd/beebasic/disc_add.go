package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/tokenizer"
)

// The addresses that BASIC II's SAVE gives a program at the usual PAGE.
const programLoad, programExec = 0xFFFF1900, 0xFFFF8023

// addOptions are the flags that say how host files are put on a disc.
type addOptions struct {
	dialect
	drive, name string
	load, exec  address
	force       bool
}

func (o *addOptions) define(flags *flag.FlagSet) {
	o.dialect.define(flags)
	driveFlag(flags, &o.drive)
	pathFlag(flags, &o.name, "name")
	addressFlag(flags, &o.load, "load", 32)
	addressFlag(flags, &o.exec, "exec", 32)
	flags.BoolVar(&o.force, "force", false, "")
}

func createCommand(flags *flag.FlagSet) action {
	var o addOptions
	var boot, tracks string
	o.define(flags)
	choiceFlag(flags, &boot, "boot", bootOptions()...)
	choiceFlag(flags, &tracks, "tracks", "80", "40")
	title := flags.String("title", "", "")
	return func(s streams, operands []string) error {
		path := append(operands, "")[0]
		format, ok := disc.FormatOf(path)
		if !ok {
			return usagef("disc create needs the name of an IMAGE, ending in .ssd or .dsd, or for double density .sdd or .ddd")
		}
		if err := checkAbsent(path); err != nil && !o.force {
			return err
		}
		trackCount, _ := strconv.Atoi(tracks)
		image, err := disc.New(format, trackCount)
		if err != nil {
			return err
		}
		side, err := o.side(image)
		if err != nil {
			return fileError(path, err)
		}
		if err := side.SetLabel(disc.Label{Title: *title, Boot: byte(slices.Index(bootOptions(), boot))}); err != nil {
			return usagef("--title: %v", err)
		}
		if err := o.addFiles(s, side, operands[1:]); err != nil {
			return err
		}
		return write(path, image.Bytes())
	}
}

func addCommand(flags *flag.FlagSet) action {
	var o addOptions
	o.define(flags)
	return func(s streams, operands []string) error {
		if len(operands) < 2 {
			return usagef("disc add needs an IMAGE and at least one FILE")
		}
		m, err := s.loadMedium(operands[0], "", func(string) {})
		if err == nil {
			err = checkChangeable(m)
		}
		if err != nil {
			return err
		}
		side, err := o.side(m.Image)
		if err != nil {
			return fileError(operands[0], err)
		}
		if err := o.addFiles(s, side, operands[1:]); err != nil {
			return err
		}
		return write(operands[0], m.Image.Bytes())
	}
}

// side returns the side that --drive chose, or else the first.
func (o *addOptions) side(image *disc.Image) (*disc.Side, error) {
	if o.drive != "2" {
		return image.Side(0)
	}
	side, err := image.Side(1)
	if err != nil {
		return nil, fmt.Errorf("drive 2: %w", err)
	}
	return side, nil
}

func (o *addOptions) addFiles(s streams, d *disc.Side, paths []string) error {
	// A wildcard picks up side files along with the files that they describe.
	paths = slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		suffix := filepath.Ext(path)
		return strings.EqualFold(suffix, ".inf") && slices.Contains(paths, strings.TrimSuffix(path, suffix))
	})
	if o.name != "" && len(paths) != 1 {
		return usagef("--name needs exactly one FILE")
	}
	sources := map[string]string{}
	for _, path := range paths {
		entry, data, err := o.readFile(s, path)
		if err != nil {
			return err
		}
		key := strings.ToUpper(entry.Name)
		if other, ok := sources[key]; ok {
			return fmt.Errorf("%s and %s would both be %s", other, path, entry.Name)
		}
		sources[key] = path
		if _, err := d.Stat(entry.Name); err == nil && !o.force {
			return fmt.Errorf("%s is on the disc already; --force replaces it", entry.Name)
		}
		if err := d.Write(entry, data); errors.Is(err, disc.ErrBadName) {
			return fmt.Errorf("%s: %w; --name gives another", path, err)
		} else if errors.Is(err, disc.ErrReadOnly) {
			return err
		} else if err != nil {
			return fileError(path, err)
		}
	}
	return nil
}

// readFile returns a host file as it is to be on the disc.
func (o *addOptions) readFile(s streams, path string) (entry disc.Entry, data []byte, err error) {
	entry, described, err := s.readSideFile(path)
	if err != nil {
		return entry, nil, err
	}
	name := filepath.Base(path)
	if suffix := filepath.Ext(name); !described && (strings.EqualFold(suffix, ".bas") || strings.EqualFold(suffix, ".bbc")) {
		name = strings.TrimSuffix(name, suffix)
		data, err = s.readProgram(path, o.dialect)
	} else {
		data, err = s.read(path)
	}
	if !described && tokenizer.IsTokenised(data) {
		entry.Load, entry.Exec = programLoad, programExec
	}
	entry.Name = disc.FullName(cmp.Or(o.name, entry.Name, name))
	if o.load.given {
		entry.Load, entry.Exec = o.load.value, o.load.value
	}
	if o.exec.given {
		entry.Exec = o.exec.value
	}
	return entry, data, err
}
