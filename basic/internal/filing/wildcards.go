package filing

import (
	"cmp"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

// matching returns the files that the name at the start of text stands for, with
// their drive. There is at least one.
func (s *System) matching(text string, in directory) (drive, []disc.Entry, error) {
	word, _ := nextWord(text)
	if !hasWildcard(word) {
		at, err := s.settled(text, in)
		if err != nil {
			return nil, nil, err
		}
		e, err := at.drive.stat(at.name)
		return at.drive, []disc.Entry{e}, err
	}
	word, err := in.cutDrive(word)
	if err != nil {
		return nil, nil, err
	}
	d, entries, err := s.listing(in.drive)
	if dot := strings.LastIndex(word, "."); err == nil && dot > 0 && d.kind() == adfsSystem {
		in.dir, err = d.enter(word[:dot], in.dir)
		word = word[dot+1:]
	}
	if err != nil {
		return nil, nil, err
	}
	pattern := hostText(word)
	entries = slices.DeleteFunc(entries, func(e disc.Entry) bool {
		err = cmp.Or(err, s.meter.afford(len(pattern)*len(e.Name)/bytesPerCycle))
		return err != nil || !in.matches(d, pattern, e.Name)
	})
	if err == nil && len(entries) == 0 {
		err = notFound.err()
	}
	return d, entries, err
}

func hasWildcard(name string) bool { return strings.ContainsAny(name, "*#") }

// matches reports whether pattern, used in this directory, stands for a file.
// "*.bas" is any directory's "bas" to DFS, but it also finds "prog.bas".
func (d directory) matches(on drive, pattern, name string) bool {
	leaf, here := d.leaf(on, name)
	return here && glob(pattern, leaf) ||
		disc.FullName(pattern) == pattern && glob(pattern[:1], name[:1]) && glob(pattern[2:], name[2:])
}

// glob compares in either case. * stands for any characters and # for any one,
// or for the spaces that pad a name in a catalogue.
func glob(pattern, name string) bool {
	p, n := []rune(fold(pattern)), []rune(fold(name))
	i, j := 0, 0
	afterStar, retry := -1, 0
	for j < len(n) {
		switch {
		case i < len(p) && p[i] == '*':
			i++
			afterStar, retry = i, j
		case i < len(p) && (p[i] == '#' || p[i] == n[j]):
			i, j = i+1, j+1
		case afterStar >= 0:
			retry++
			i, j = afterStar, retry
		default:
			return false
		}
	}
	return strings.Trim(string(p[i:]), "*#") == ""
}
