package filing

import (
	"fmt"
	"strings"
)

// A directory is a drive and one of its one-character directories.
type directory struct {
	drive byte
	dir   byte
}

func (d directory) String() string { return fmt.Sprintf(":%d.%c", d.drive, d.dir) }

// holds reports whether the file with this full name belongs to the directory.
func (d directory) holds(name string) bool { return strings.EqualFold(name[:1], string(rune(d.dir))) }

// set reads the argument of *DIR or *LIB: "D", ":0", ":0.D" or nothing.
func (d *directory) set(args string) error {
	word, _ := nextWord(args)
	to := *d
	word, err := to.cutDrive(word)
	switch {
	case err != nil:
		return err
	case word == "":
	case len(word) > 1 || word[0] <= ' ' || word[0] > '~' || strings.ContainsAny(word, "./"):
		return badDir.err()
	default:
		to.dir = word[0]
	}
	*d = to
	return nil
}

// selectDrive reads the argument of *DRIVE or *CAT: "0" or ":0".
func (d *directory) selectDrive(args string) error {
	word, _ := nextWord(args)
	_, err := d.cutDrive(":" + strings.TrimPrefix(word, ":"))
	return err
}

// cutDrive removes any ":0." or ":0" from the start of word and selects that drive.
func (d *directory) cutDrive(word string) (string, error) {
	rest, ok := strings.CutPrefix(word, ":")
	if !ok {
		return word, nil
	}
	number, rest, _ := strings.Cut(rest, ".")
	if len(number) != 1 || number[0] < '0' || number[0] > '3' {
		return "", badDrive.err()
	}
	d.drive = number[0] - '0'
	return rest, nil
}
