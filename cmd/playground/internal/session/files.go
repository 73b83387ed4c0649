package session

import (
	"bytes"
	"errors"
	"fmt"
	"image/png"
	"path"
	"strings"
	"unicode/utf8"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/tokenizer"
)

// A drive is the machine's files: those of a disc, tape or zip, or else the ones
// that programs have saved since the page was loaded.
type drive struct {
	mounted basic.Files
	saved   basic.MemoryFiles
}

func (d *drive) files() basic.Files {
	if d.mounted != nil {
		return d.mounted
	}
	return &d.saved
}

func (d *drive) eject() { d.mounted = nil }

type opening struct {
	Name     string
	Settings settings
}

type opened struct {
	Text     *string  `json:"text,omitempty"`
	Medium   string   `json:"medium,omitempty"`
	Owlet    bool     `json:"owlet,omitempty"`
	Warnings []string `json:"warnings,omitempty"`
}

// open reads any file. A program is for the editor, and anything else goes in the drive.
func (d *drive) open(r opening, data []byte) (result opened, err error) {
	medium, err := disc.Load(r.Name, bytes.NewReader(data), "")
	if err != nil {
		return result, err
	}
	if medium.Kind == disc.Program {
		if result, err = readProgram(medium.Program(), r.Settings); err != nil {
			return result, fmt.Errorf("%s: %w", medium.Name, err)
		}
	}
	if len(medium.Choices) > 1 {
		result.Warnings = append(result.Warnings, fmt.Sprintf("%s holds %d things that can run; this is %s", r.Name, len(medium.Choices), path.Base(medium.Name)))
	}
	if medium.Kind != disc.Program || medium.Beside != nil {
		d.mounted, result.Medium = basic.Media(medium), medium.Name
	}
	return result, nil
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

type saving struct {
	program
	Format string
}

func (s *Session) save(r saving) ([]byte, error) {
	switch r.Format {
	case "ssd":
		return bootableDisc(r.program)
	case "gif":
		return s.view.animation.Finish(s.machine.Screen()), nil
	case "png":
		var file bytes.Buffer
		err := png.Encode(&file, s.machine.Screen().Image(true))
		return file.Bytes(), err
	}
	return nil, fmt.Errorf("there is no format %q", r.Format)
}

func bootableDisc(p program) ([]byte, error) {
	const tracks, execBoot, page, language = 80, 3, 0xFFFF1900, 0xFFFF8023
	tokenised, err := p.tokens().Read([]byte(p.Text), tokenizer.ReadOptions{})
	if err != nil {
		return nil, err
	}
	image, err := disc.New(disc.SSD, tracks)
	if err != nil {
		return nil, err
	}
	side, err := image.Side(0)
	if err != nil {
		return nil, err
	}
	err = errors.Join(
		side.SetLabel(disc.Label{Title: "PLAYGROUND", Boot: execBoot}),
		side.Write(disc.Entry{Name: "$.!BOOT"}, []byte("CHAIN \"PROGRAM\"\r")),
		side.Write(disc.Entry{Name: "$.PROGRAM", Load: page, Exec: language}, append(tokenised.Bytes, tokenised.Tail...)))
	return image.Bytes(), err
}
