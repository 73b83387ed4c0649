package filing

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// place finds where the named file is or would be. It never opens the file,
// which would wait for ever if that were a pipe.
func (t tree) place(name string) (hostFile, error) {
	var f hostFile
	var err error
	if p := shortName(name); p != "." && fs.ValidPath(p) {
		if f, err = t.search(path.Join(t.top, p), strings.HasPrefix(name, "$.")); err != nil {
			return f, hostError(err)
		}
		f.name = fullName(f.path)
		if t.top != "." {
			f.name = fullName(f.path[len(t.top)+1:])
		}
	}
	if f.info == nil || isSideFile(f.path) {
		if old, err := t.byOldName(t.top, name); err != nil || old.info != nil {
			old.name = name
			return old, err
		}
	}
	if f.info != nil && !f.info.Mode().IsRegular() {
		return f, badName.because(fmt.Errorf("%s is not a regular file", f.path))
	}
	return f, nil
}

// search looks for p as it is spelt, and then in any case. With dollar set it
// also takes the name with "$." in front, as many extracted discs have it.
func (t tree) search(p string, dollar bool) (hostFile, error) {
	info, err := t.hostStat(p)
	if p == "." || !missing(err) {
		return hostFile{path: p, info: info}, err
	}
	parent, err := t.search(path.Dir(p), false)
	if err != nil && !missing(err) {
		return hostFile{}, err
	}
	leaf := path.Base(p)
	if parent.info != nil && parent.info.IsDir() {
		// A folder that cannot be listed may still be written to.
		names, _ := t.names(parent.path)
		leaf = bestSpelling(names, leaf, dollar)
	}
	p = path.Join(parent.path, leaf)
	if info, err = t.hostStat(p); missing(err) {
		return hostFile{path: p}, nil
	}
	return hostFile{path: p, info: info}, err
}

// byOldName finds the file in dir whose side file has this name, which is how a
// name that the host cannot spell is kept. The directories of an ADFS name are
// subfolders.
func (t tree) byOldName(dir, name string) (hostFile, error) {
	names, _ := t.names(dir) // if it cannot be listed, nothing is found
	slices.Sort(names)
	first, rest, nested := strings.Cut(shortName(name), ".")
	for _, inf := range names {
		if !isSideFile(inf) {
			continue
		}
		if err := t.meter.afford(nameCycles); err != nil {
			return hostFile{}, err
		}
		p := path.Join(dir, inf[:len(inf)-len(".inf")])
		side, _ := t.sideFile(p) // a bad one is reported when its own file is used
		old := fullName(hostText(side.Name))
		whole := side.Name != "" && (sameName(old, name) || sameName(fullName(side.Name), fullName(sevenBits(shortName(name)))))
		inside := nested && rest != "" && sameName(old, fullName(first))
		if !whole && !inside {
			continue
		}
		switch info, err := t.hostStat(p); {
		case err != nil || p == dir:
		case whole && info.Mode().IsRegular():
			return hostFile{path: p, info: info}, nil
		case inside && info.IsDir():
			return t.byOldName(p, fullName(rest))
		}
	}
	return hostFile{}, nil
}

// names returns what is in a folder, in no particular order.
func (t tree) names(dir string) (names []string, err error) {
	defer func() { t.meter.pay(lookUpCycles + nameCycles*len(names)) }()
	if c, ok := t.fsys.(confined); ok {
		return c.names(dir)
	}
	entries, err := fs.ReadDir(t.fsys, dir)
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names, err
}

// bestSpelling returns the one of names that is nearest to leaf, or leaf.
func bestSpelling(names []string, leaf string, dollar bool) string {
	best, found := leaf, false
	for _, name := range names {
		short := name
		if dollar {
			short = shortName(name)
		}
		if short == leaf {
			return name
		}
		if sameName(short, leaf) && (!found || name < best) {
			best, found = name, true
		}
	}
	return best
}

// find is place for a file that must exist. A folder, pipe or device is not a file.
func (t tree) find(name string) (hostFile, error) {
	f, err := t.place(name)
	if f.info != nil && err != nil {
		return f, notFound.because(errors.Unwrap(err))
	}
	if f.info == nil && err == nil {
		return f, notFound.err()
	}
	return f, err
}
