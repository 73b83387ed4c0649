package filing

import (
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

// matching returns the files that the name at the start of text stands for, with
// their drive. There is at least one.
func (s *System) matching(text string) (drive, []disc.Entry, error) {
	word, _ := nextWord(text)
	if !strings.ContainsAny(word, "*#") {
		at, err := s.settled(text, s.current)
		if err != nil {
			return nil, nil, err
		}
		e, err := at.drive.stat(at.name)
		return at.drive, []disc.Entry{e}, err
	}
	in := s.current
	word, err := in.cutDrive(word)
	if err != nil {
		return nil, nil, err
	}
	d, entries, err := s.listing(in.drive)
	if err != nil {
		return nil, nil, err
	}
	pattern := hostText(word)
	entries = slices.DeleteFunc(entries, func(e disc.Entry) bool { return !in.matches(pattern, e.Name) })
	if len(entries) == 0 {
		return nil, nil, notFound.err()
	}
	return d, entries, nil
}

// matches reports whether pattern, used in this directory, stands for a file.
// "*.bas" is any directory's "bas" to DFS, but it also finds "prog.bas".
func (d directory) matches(pattern, name string) bool {
	return d.holds(name) && glob(pattern, name[2:]) ||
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
