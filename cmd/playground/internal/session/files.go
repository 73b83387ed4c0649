package session

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/tokenizer"
)

// A drive is the machine's files: those of a disc, tape or zip, or else the ones
// that programs have saved since the page was loaded.
type drive struct {
	mounted  basic.Files
	programs []disc.File // those on a disc or tape that are in BASIC
	saved    basic.MemoryFiles
}

func (d *drive) files() basic.Files {
	if d.mounted != nil {
		return d.mounted
	}
	return &d.saved
}

func (d *drive) eject() { d.mounted, d.programs = nil, nil }

type opening struct {
	Name     string
	Pick     string // from an archive
	Settings settings
}

type opened struct {
	Text     *string  `json:"text,omitempty"`
	Medium   string   `json:"medium,omitempty"`
	Choices  []string `json:"choices,omitempty"`
	Programs []string `json:"programs,omitempty"`
	Owlet    bool     `json:"owlet,omitempty"`
	Warnings []string `json:"warnings,omitempty"`
}

// open reads any file. A program is for the editor, and anything else goes in the
// drive. An archive with no first choice gives only its choices.
func (d *drive) open(r opening, data []byte) (result opened, err error) {
	medium, err := disc.Load(r.Name, bytes.NewReader(data), r.Pick)
	if undecided, ok := errors.AsType[*disc.ChoiceError](err); ok && r.Pick == "" {
		return opened{Choices: undecided.Choices}, nil
	} else if err != nil {
		return result, err
	}
	if medium.Kind == disc.Program {
		if result, err = readProgram(medium.Program(), r.Settings); err != nil {
			return result, fmt.Errorf("%s: %w", medium.Name, err)
		}
	}
	if result.Choices = medium.Choices; medium.Kind != disc.Program || medium.Beside != nil {
		result.Medium, result.Programs = medium.Name, d.mount(medium)
	}
	return result, nil
}

// mount returns the names of the medium's BASIC programs.
func (d *drive) mount(medium *disc.Medium) (names []string) {
	d.mounted, d.programs = basic.Media(medium), nil
	for _, side := range medium.Drives {
		for _, file := range side.Files {
			if medium.Kind != disc.Program && file.Err == nil && tokenizer.IsTokenised(file.Data) {
				d.programs, names = append(d.programs, file), append(names, strings.TrimPrefix(file.Name, "$."))
			}
		}
	}
	return names
}

// read lists one of the programs that mount named.
func (d *drive) read(index int) (opened, error) {
	if index < 0 || index >= len(d.programs) {
		return opened{}, errors.New("that program is not in the drive")
	}
	return readProgram(d.programs[index].Data, settings{})
}

// readProgram returns a listing as it was written if it is plain text, and otherwise as LIST shows it.
func readProgram(data []byte, chosen settings) (opened, error) {
	text := strings.ReplaceAll(strings.TrimPrefix(string(data), "\uFEFF"), "\r\n", "\n")
	tokens := program{string(data), chosen}.tokens()
	p, err := tokens.Read(data, tokenizer.ReadOptions{})
	isLink := strings.HasPrefix(strings.TrimSpace(text), "http")
	isPlain := utf8.ValidString(text) && !strings.ContainsFunc(text, func(c rune) bool { return c < ' ' && c != '\n' && c != '\t' })
	switch {
	case isPlain && !isLink: // any fault in it is best seen in the editor
		return opened{Text: &text}, nil
	case err != nil:
		return opened{}, err
	}
	text, err = tokens.List(append(p.Bytes, p.Tail...), tokenizer.ListOptions{})
	return opened{Text: &text, Owlet: isLink, Warnings: p.Warnings}, err
}

// list returns the program that is in the machine's memory.
func (s *Session) list(nothing) (string, error) {
	text, err := dialects[s.version].tokens.List(s.machine.Program(), tokenizer.ListOptions{})
	if err != nil || text == "" {
		return "", errors.New("the machine holds no program that can be listed")
	}
	return text, nil
}
