package disc

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/tokenizer"
)

// The limits on what [Load] reads.
const (
	maxPlainSize = tokenizer.MaxFileSize // a program or tape, and all that is read to tell the format
	maxTotalSize = 192 << 20             // a file and all that is unpacked from it; a full MMB collection is 100 MB
	maxNesting   = 4                     // archives and collections, one inside another
)

// A source is a host file, or a file inside an archive.
type source struct {
	name   string
	data   []byte // no more than the start of an archive or collection
	whole  chunks // all of one
	pick   string // what is wanted from it, if it holds several things
	depth  int
	budget *int // the bytes that may still be read or unpacked
}

// A reader reads one format.
type reader struct {
	recognises func(source) bool // is given at least the first maxPlainSize bytes
	read       func(source) (*Medium, error)
	container  bool
}

// readers puts the surest signs first. A file's name counts only when they have all failed.
func readers() []reader {
	return []reader{
		{isZip, readZip, true},
		{isGzip, readGzip, true},
		{isUEF, readUEF, false},
		{func(src source) bool { return isADFS(src.data) }, readADFS, false},
		{isMMB, readMMB, true},
		{isDFS, readDFS, false},
		{isForeign, refuseForeign, false},
		{namedDFS, readDFS, false},
		{func(src source) bool { return IsMediaName(src.name) }, refuseMisnamed, false},
		{func(source) bool { return true }, readProgram, false},
	}
}

// Load reads a disc, tape, archive or program, which it tells apart by their
// content. name is for messages, and is a hint where the content is silent.
//
// From an archive it takes the only thing that can run, or else the first disc
// or tape. If pick is not "", it takes the file of that name instead, or from an
// MMB collection the disc with that number or title.
//
// It reads and unpacks at most 192 MB in all, and looks at most four archives
// deep. What it cannot read is refused with the name of its format.
func Load(name string, r io.Reader, pick string) (*Medium, error) {
	budget := maxTotalSize
	m, err := source{name: name, pick: pick, budget: &budget}.load(rationed{r, &budget})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return m, nil
}

func (src source) load(r io.Reader) (m *Medium, err error) {
	if src.data, err = io.ReadAll(io.LimitReader(r, maxPlainSize+1)); err != nil {
		return nil, err
	}
	all := readers()
	format := all[slices.IndexFunc(all, func(f reader) bool { return f.recognises(src) })]
	if format.container {
		if err := src.readRest(r); err != nil {
			return nil, err
		}
	}
	m, err = format.read(src)
	switch {
	case err != nil:
		return nil, err
	case !format.container && src.pick != "":
		return nil, fmt.Errorf("%q cannot be picked from %s", src.pick, m.Format)
	}
	m.Name = src.name + m.Name
	return m, nil
}

// readRest reads what follows the start of an archive or collection.
func (src *source) readRest(r io.Reader) (err error) {
	if src.depth == maxNesting {
		return fmt.Errorf("archives are nested too deeply: the limit is %d", maxNesting)
	}
	src.whole, err = readChunks(io.MultiReader(bytes.NewReader(src.data), r), min(len(src.data)+1, 1<<20))
	return err
}

// unpack loads something that src holds, and whose format is given.
func (src source) unpack(format, name, pick string, r io.Reader) (*Medium, error) {
	m, err := source{name: name, pick: pick, depth: src.depth + 1, budget: src.budget}.load(r)
	if err == nil {
		m.Format, m.Packed = format, true
	}
	return m, err
}

var errTooBig = fmt.Errorf("the file is too big: the limit is %d MB", maxPlainSize>>20)

func readProgram(src source) (*Medium, error) {
	if len(src.data) > maxPlainSize {
		return nil, errTooBig
	}
	e := Entry{Name: FullName(filepath.Base(src.name)), Length: len(src.data)}
	return &Medium{Kind: Program, Format: "a program", Drives: []Drive{{Files: []File{{Entry: e, Data: src.data}}}}}, nil
}

// IsMediaName reports whether a file's name is that of a disc, tape or archive.
func IsMediaName(name string) bool { return namedFormat(name) != "" }

// namedFormat returns a phrase for the format that a name implies, or "".
func namedFormat(name string) string {
	switch extension(name) {
	case ".ssd", ".dsd", ".sdd", ".ddd":
		return "a DFS disc image"
	case ".ads", ".adm", ".adf", ".adl":
		return "an ADFS disc image of size S, M or L"
	case ".uef":
		return "a UEF tape"
	case ".mmb":
		return "an MMB collection"
	case ".zip":
		return "a zip archive"
	case ".gz":
		return "a gzip file"
	}
	return ""
}

func refuseMisnamed(src source) (*Medium, error) {
	if text := textFormat(src.data); text != "" {
		return nil, errors.New("not " + namedFormat(src.name) + ": it is " + text)
	}
	return nil, errors.New("not " + namedFormat(src.name) + ", nor any other known format")
}

// A ChoiceError refuses a pick that matches nothing, or the lack of one where it is needed.
type ChoiceError struct {
	Pick    string
	Choices []string // what can be picked
}

// Error names the first few choices.
func (e *ChoiceError) Error() string {
	const shown = 8
	list := fmt.Sprintf("%q", e.Choices[:min(len(e.Choices), shown)])
	if list = strings.Trim(list, "[]"); len(e.Choices) > shown {
		list += fmt.Sprintf(" and %d more", len(e.Choices)-shown)
	}
	if e.Pick == "" {
		return "it holds several programs, so pick one of " + list
	}
	return fmt.Sprintf("it has no %q to pick; it has %s", e.Pick, cmp.Or(list, "nothing that can run"))
}

func noSuchChoice(pick string, choices []string) error { return &ChoiceError{pick, choices} }
