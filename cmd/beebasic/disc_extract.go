package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

// An extract is a file on its way from a disc to the host.
type extract struct {
	disc.Entry
	from drive
	path string
}

func extractCommand(flags *flag.FlagSet) action {
	var choice string
	dir := "."
	driveFlag(flags, &choice)
	pathFlag(flags, &dir, "o")
	pathFlag(flags, &dir, "dir")
	force := flags.Bool("force", false, "")
	return func(_ streams, operands []string) error {
		if len(operands) == 0 {
			return usagef("disc extract needs an IMAGE")
		}
		image := operands[0]
		_, drives, err := openDrives(image, choice)
		if err != nil {
			return err
		}
		extracts, err := chooseFiles(drives, operands[1:], dir)
		if err != nil {
			return fileError(image, err)
		}
		for _, e := range extracts {
			if sameFile(e.path, image) {
				return fmt.Errorf("%s would replace the image; choose a folder with -o", e.Name)
			}
			for _, path := range []string{e.path, e.path + ".inf"} {
				if err := checkAbsent(path); err != nil && !*force {
					return err
				}
			}
		}
		return copyOut(image, extracts)
	}
}

// chooseFiles finds the named files, or all of them. Those of a second drive go in a subfolder.
func chooseFiles(drives []drive, names []string, dir string) (extracts []extract, err error) {
	for i, d := range drives {
		if i > 0 {
			dir = filepath.Join(dir, fmt.Sprintf("drive%d.files", d.number))
		}
		for _, entry := range d.Files() {
			e := extract{entry, d, filepath.Join(dir, hostName(entry.Name))}
			if len(names) == 0 || slices.ContainsFunc(names, e.isCalled) {
				extracts = append(extracts, e)
			}
		}
	}
	for _, name := range names {
		if !slices.ContainsFunc(extracts, func(e extract) bool { return e.isCalled(name) }) {
			return nil, fmt.Errorf("there is no file %s", name)
		}
	}
	return extracts, nil
}

func (e extract) isCalled(name string) bool { return strings.EqualFold(e.Name, disc.FullName(name)) }

// copyOut carries on past a file that cannot be copied, so that a damaged disc gives up all it can.
func copyOut(image string, extracts []extract) error {
	var errs []error
	taken := map[string]bool{}
	for _, e := range extracts {
		data, err := e.from.Read(e.Name)
		key := strings.ToUpper(e.path)
		if taken[key] {
			err = fmt.Errorf("a second file called %s was left out", e.Name)
		}
		if taken[key] = true; err != nil {
			errs = append(errs, fileError(image, err))
			continue
		}
		dir := filepath.Dir(e.path)
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return fileError(dir, err)
		}
		errs = append(errs, write(e.path, data), write(e.path+".inf", e.Inf()))
	}
	return errors.Join(errs...)
}

// hostName returns the name by which a program finds a DFS file in a folder,
// but with %XX for whatever the host would misread. The .inf file has the true name.
func hostName(name string) string {
	if short, ok := strings.CutPrefix(name, "$."); ok && !strings.Contains(short, ".") && filepath.IsLocal(short) {
		name = short
	}
	special := `/\`
	if runtime.GOOS == "windows" {
		special += `:*?"<>|`
	}
	var host strings.Builder
	for i, c := range []byte(name) {
		// A dot may only part the directory from the name, and must not make a side file's name.
		strayDot := c == '.' && (i != 1 || len(name) == 2 || strings.EqualFold(name[i:], ".inf"))
		if c <= ' ' || c > '~' || strayDot || strings.IndexByte(special, c) >= 0 {
			fmt.Fprintf(&host, "%%%02X", c)
		} else {
			host.WriteByte(c)
		}
	}
	return host.String()
}
