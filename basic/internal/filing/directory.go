package filing

import (
	"fmt"
	"strings"
)

// A directory is a drive and one of its directories: a character, or on ADFS a path from "$".
type directory struct {
	drive byte
	dir   string
}

func (d directory) String() string { return fmt.Sprintf(":%d.%s", d.drive, d.dir) }

// leaf returns the last part of a file's full name, and whether the file belongs to the directory.
func (d directory) leaf(on drive, name string) (string, bool) {
	dir, leaf := on.split(name)
	return leaf, strings.EqualFold(dir, d.dir)
}

// enter reads the argument of *DIR or *LIB: "D", ":0", ":0.D" or nothing.
func (s *System) enter(args string, from directory) (directory, error) {
	word, _ := nextWord(args)
	word, err := from.cutDrive(word)
	if err != nil {
		return from, err
	}
	enter := flat{}.enter // DFS does not look at the drive, which may be empty
	if d := s.drives[from.drive]; d != nil {
		enter = d.enter
	}
	from.dir, err = enter(word, from.dir)
	return from, err
}

// selectDrive reads the argument of *DRIVE or *CAT: "0" or ":0".
func (d *directory) selectDrive(args string) error {
	word, _ := nextWord(args)
	_, err := d.cutDrive(":" + strings.TrimPrefix(word, ":"))
	return err
}

// cutDrive removes any ":0." or ":0" from the start of word and selects that drive.
// DFS also takes one after a directory or another drive, and the last counts.
func (d *directory) cutDrive(word string) (string, error) {
	if len(word) > 4 && word[1:3] == ".:" && word[4] == '.' && word[0] != '.' {
		rest, err := d.cutDrive(word[2:])
		return word[:2] + rest, err
	}
	rest, ok := strings.CutPrefix(word, ":")
	if !ok {
		return word, nil
	}
	number, rest, _ := strings.Cut(rest, ".")
	if len(number) != 1 || number[0] < '0' || number[0] > '3' {
		return "", badDrive.err()
	}
	if d.drive = number[0] - '0'; len(d.dir) > 1 {
		d.dir = "$" // on ADFS a path with a drive starts at the root
	}
	return d.cutDrive(rest)
}
