package disc

import (
	"archive/zip"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
)

const (
	zipFormat  = "a zip archive"
	gzipFormat = "a gzip file"

	maxZipMembers = 20000
)

func isGzip(src source) bool { return holds(src.data, 0, "\x1F\x8B\x08") }

func readGzip(src source) (*Medium, error) {
	r, err := gzip.NewReader(src.whole.reader())
	if err != nil {
		return nil, fmt.Errorf("a damaged gzip file: %w", err)
	}
	name := src.name
	if extension(name) == ".gz" {
		name = name[:len(name)-len(".gz")]
	}
	m, err := src.unpack(gzipFormat, name, src.pick, rationed{r, src.budget})
	if err != nil {
		return nil, fmt.Errorf("inside the gzip file: %w", err)
	}
	m.Name = strings.TrimPrefix(m.Name, name) // it has no name of its own
	return m, nil
}

func isZip(src source) bool {
	return holds(src.data, 0, "PK\x03\x04") || holds(src.data, 0, "PK\x05\x06")
}

func readZip(src source) (*Medium, error) {
	// Package zip would keep a record of each member, however many there were.
	if src.whole.count("PK\x01\x02") > maxZipMembers {
		return nil, fmt.Errorf("the zip archive has too many files: the limit is %d", maxZipMembers)
	}
	whole := src.whole.reader()
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no member's name is used on the host
		return nil, fmt.Errorf("a damaged zip archive: %w", err)
	}
	members := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool {
		return !f.Mode().IsRegular() || strings.HasPrefix(path.Base(f.Name), ".") || extension(f.Name) == ".inf"
	})
	runnable, onlyPrograms := src.runnable(members)
	var choices []string
	for _, f := range runnable {
		choices = append(choices, f.Name)
	}
	member, pick := pickMember(members, src.pick)
	switch {
	case member != nil:
	case src.pick != "" && (len(runnable) != 1 || onlyPrograms), onlyPrograms && len(runnable) > 1:
		return nil, noSuchChoice(src.pick, choices)
	case len(runnable) == 0:
		return nil, errors.New("the zip archive holds no disc, tape or program")
	default:
		member = runnable[0]
	}
	r, err := src.open(member)
	var m *Medium
	if err == nil {
		m, err = src.unpack(zipFormat, member.Name, pick, r)
	}
	if err != nil {
		return nil, fmt.Errorf("%q in the zip archive: %w", member.Name, err)
	}
	if m.Name = "/" + m.Name; len(choices) > 1 && m.Choices == nil {
		m.Choices = choices
	}
	if m.Kind == Program && m.Beside == nil {
		m.Beside, _ = fs.Sub(archive, path.Dir(member.Name)) // there is none for a path that leads outside
	}
	return m, nil
}

// pickMember returns the member that pick names, if any, and what is left to pick inside it.
func pickMember(members []*zip.File, pick string) (*zip.File, string) {
	for _, spell := range []func(string) string{path.Clean, strings.ToUpper, func(p string) string { return strings.ToUpper(path.Base(p)) }} {
		if i := slices.IndexFunc(members, func(f *zip.File) bool { return pick != "" && spell(f.Name) == spell(pick) }); i >= 0 {
			return members[i], ""
		}
	}
	for _, f := range members {
		if rest, ok := strings.CutPrefix(pick, f.Name+"/"); ok {
			return f, rest
		}
	}
	return nil, pick
}

func (src source) open(f *zip.File) (io.Reader, error) {
	const encrypted = 1
	if f.Flags&encrypted != 0 {
		return nil, unsupported("encrypted")
	}
	r, err := f.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		err = unsupported(fmt.Sprintf("compressed by method %d", f.Method))
	}
	return rationed{r, src.budget}, err
}
