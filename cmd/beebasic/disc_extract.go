package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
)

// An extract is a file or ADFS directory on its way from a medium to the host.
type extract struct {
	disc.File        // with the name that its .inf file is to have
	fullName  string // on the medium
	path      string // inside the folder
}

func extractCommand(flags *flag.FlagSet) action {
	var o mediumOptions
	dir := "."
	o.define(flags)
	pathFlag(flags, &dir, "o")
	pathFlag(flags, &dir, "dir")
	force := flags.Bool("force", false, "")
	return func(s streams, operands []string) error {
		if len(operands) == 0 {
			return usagef("disc extract needs an IMAGE")
		}
		image, names := operands[0], operands[1:]
		m, err := o.open(s, image, s.warner(false, nil))
		if err != nil {
			return err
		}
		extracts, err := chooseFiles(placeFiles(m), names)
		if err != nil {
			return fileError(image, err)
		}
		for _, e := range extracts {
			path := filepath.Join(dir, e.path)
			if sameFile(path, image) || sameFile(path+".inf", image) {
				return fmt.Errorf("%s would replace the image; choose a folder with -o", report.Printable(e.fullName))
			}
			if err := cmp.Or(checkAbsent(path), checkAbsent(path+".inf")); err != nil && !*force && !e.Dir {
				return err
			}
		}
		errs := copyOut(extracts, dir)
		for _, d := range m.Drives {
			if d.Err != nil && len(names) == 0 {
				errs = append(errs, fmt.Errorf("drive %d may have more files: %w", d.Number, d.Err))
			}
		}
		for i, err := range errs {
			errs[i] = fmt.Errorf("%s: %w", image, err)
		}
		return errors.Join(errs...)
	}
}

// placeFiles gives every file a path of its own. A second drive and each ADFS
// directory is a subfolder, and a name that is used again gets a number.
func placeFiles(m *disc.Medium) (extracts []extract) {
	uses := map[string]int{}
	for i, d := range m.Drives {
		top := "."
		if i > 0 {
			top = fmt.Sprintf("drive%d.files", d.Number)
		}
		folders := map[string]string{} // by ADFS directory
		for _, f := range d.Files {
			e, folder := extract{File: f, fullName: f.Name}, top
			if dot := strings.LastIndex(f.Name, "."); m.Kind == disc.ADFS && dot > 1 {
				e.Name, folder = "$"+f.Name[dot:], folders[f.Name[:dot]]
			}
			name := filepath.Join(folder, hostName(e.Name))
			if m.Kind == disc.Program && filepath.IsLocal(strings.TrimPrefix(f.Name, "$.")) {
				name = strings.TrimPrefix(f.Name, "$.")
			}
			for e.path = name; uses[strings.ToUpper(e.path)] > 0; {
				uses[strings.ToUpper(name)]++
				e.path = fmt.Sprintf("%s~%d", name, uses[strings.ToUpper(name)])
			}
			if uses[strings.ToUpper(e.path)]++; f.Dir {
				folders[f.Name] = e.path
			}
			extracts = append(extracts, e)
		}
	}
	return extracts
}

// chooseFiles keeps the named files, or all of them. A directory comes with all that is in it.
func chooseFiles(all []extract, names []string) ([]extract, error) {
	wanted := make([]bool, len(all))
	for _, name := range names {
		i := slices.IndexFunc(all, func(e extract) bool { return e.isCalled(name) })
		if i < 0 {
			return nil, fmt.Errorf("there is no file %s", name)
		}
		for j, e := range all {
			wanted[j] = wanted[j] || e.isCalled(name) || e.holds(all[i]) || all[i].holds(e)
		}
	}
	var chosen []extract
	for i, e := range all {
		if wanted[i] || len(names) == 0 {
			chosen = append(chosen, e)
		}
	}
	return chosen, nil
}

func (e extract) isCalled(name string) bool {
	return strings.EqualFold(e.fullName, disc.FullName(name)) || strings.EqualFold(e.fullName, "$."+name)
}

func (e extract) holds(other extract) bool {
	return e.Dir && strings.HasPrefix(other.path, e.path+string(filepath.Separator))
}

// copyOut carries on past a file that cannot be copied, so that a damaged disc gives up all it can.
func copyOut(extracts []extract, dir string) (errs []error) {
	if len(extracts) == 0 {
		return nil
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return []error{fileError(dir, err)}
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return []error{fileError(dir, err)}
	}
	defer root.Close()
	for _, e := range extracts {
		if err := e.write(root); err != nil {
			errs = append(errs, fmt.Errorf("%s was left out: %w", report.Printable(e.fullName), err))
		}
	}
	return errs
}

func (e extract) write(root *os.Root) error {
	if e.Err != nil {
		return e.Err
	}
	err := root.MkdirAll(filepath.Dir(e.path), 0o777)
	if err == nil && e.Dir {
		err = root.MkdirAll(e.path, 0o777)
	} else if err == nil {
		err = disc.ReplaceIn(root, e.path, e.Data)
	}
	if err != nil {
		return err
	}
	return disc.ReplaceIn(root, e.path+".inf", e.Inf())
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
