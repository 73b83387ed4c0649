package filing

import (
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/tokenizer"
)

// maxNameLength is the length of the longest string in BASIC.
const maxNameLength = 255

// A location says where a file is or would be.
type location struct {
	drive drive
	name  string // in full, as "$.NAME"
}

func (l location) same(other location) bool {
	return l.drive == other.drive && sameName(l.name, other.name)
}

func sameName(a, b string) bool { return strings.EqualFold(discText(a), discText(b)) }

// fold returns the form in which names are sorted and looked up.
func fold(name string) string { return strings.ToUpper(discText(name)) }

func sortByName(entries []disc.Entry) {
	keys := make(map[string]string, len(entries))
	for _, e := range entries {
		keys[e.Name] = fold(e.Name)
	}
	slices.SortStableFunc(entries, func(a, b disc.Entry) int { return strings.Compare(keys[a.Name], keys[b.Name]) })
}

// shortName leaves out the default directory, as the host's names do.
func shortName(name string) string { return strings.TrimPrefix(name, "$.") }

// fullName gives the ways of writing one host name a single form: "$.a.txt" is
// "a.txt", which is the file "txt" in directory "a".
func fullName(name string) string { return disc.FullName(shortName(name)) }

// nextWord splits off the first word of a command line. Quotes keep spaces in it.
func nextWord(line string) (word, rest string) {
	line, _, _ = strings.Cut(line, "\r")
	line = strings.TrimLeft(line, " ")
	if quoted, ok := strings.CutPrefix(line, `"`); ok {
		word, rest, _ = strings.Cut(quoted, `"`)
		word = strings.Trim(word, " ")
	} else {
		word, rest, _ = strings.Cut(line, " ")
		word = strings.ReplaceAll(word, `"`, "")
	}
	return word, strings.TrimLeft(rest, " ")
}

// locate reads the file name at the start of text, taking from in whatever it
// leaves out.
func (s *System) locate(text string, in directory) (location, error) {
	word, _ := nextWord(text)
	word, err := in.cutDrive(word)
	if err != nil {
		return location{}, err
	}
	if (word == "" || word == "$.") && !isTape(s.drives[in.drive]) || len(word) > maxNameLength ||
		strings.ContainsFunc(word, func(r rune) bool { return r < ' ' || r == 0x7F }) {
		return location{}, badName.err()
	}
	d, err := s.drive(in.drive)
	if err != nil {
		return location{}, err
	}
	name, err := d.qualify(hostText(word), in.dir)
	return location{d, name}, err
}

// hostText turns the machine's characters into UTF-8, as a listing shows them.
func hostText(text string) string {
	var b strings.Builder
	for _, c := range []byte(text) {
		b.WriteRune(tokenizer.ToRune(c))
	}
	return b.String()
}

// machineText undoes hostText. A character that the machine lacks, or that
// would be a VDU code, becomes "?".
func machineText(text string) []byte {
	var b []byte
	for _, r := range text {
		c, ok := tokenizer.FromRune(r)
		if !ok || c < ' ' || c == 0x7F {
			c = '?'
		}
		b = append(b, c)
	}
	return b
}

// sevenBits returns host text as DFS compares it, with no top bits. Programs rely
// on that when they take a name, lock and all, from a catalogue's sector.
func sevenBits(text string) string {
	return strings.Map(func(r rune) rune {
		c, _ := tokenizer.FromRune(r)
		return rune(c & 0x7F)
	}, text)
}

// discText spells host text as package disc does, where character 96 is ASCII's.
func discText(text string) string { return strings.ReplaceAll(text, "£", "`") }
