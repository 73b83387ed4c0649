package filing

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

// newline is what OSNEWL sends.
const newline = "\n\r"

// A printer keeps the first error of its writer and then writes no more.
type printer struct {
	w   io.Writer
	err error
}

func (p *printer) write(b []byte) {
	for piece := range slices.Chunk(b, sectorSize) {
		if p.err != nil {
			return
		}
		_, p.err = p.w.Write(piece)
	}
}

// line prints host text, which cannot act as VDU codes, and a newline.
func (p *printer) line(format string, args ...any) {
	p.write(append(machineText(fmt.Sprintf(format, args...)), newline...))
}

// nameAndLock is how *CAT and *INFO show a file.
func nameAndLock(name string, e disc.Entry) string {
	dir, lock := "", ' '
	if e.Dir {
		dir = "D"
	}
	if e.Locked {
		lock = 'L'
	}
	return fmt.Sprintf("%-*s  %s%c ", 2+leafWidth, name, dir, lock)
}

// Catalogue is *CAT, for the drive or ADFS directory that args gives, or else the current one.
func (s *System) Catalogue(args string, w Console) error {
	in, err := s.current, error(nil)
	if word, _ := nextWord(args); word != "" {
		if err = in.selectDrive(args); err != nil && s.Kind() == adfsSystem {
			in, err = s.enter(args, s.current)
		}
	}
	if err != nil {
		return err
	}
	d, entries, err := s.listing(in.drive)
	if err != nil {
		return err
	}
	p, label := printer{w: w}, d.label()
	p.line("%-*s (%02X)", titleWidth, label.Title, label.Cycle)
	p.line("Drive %-14dOption %d (%s)", in.drive, label.Boot, [...]string{"off", "LOAD", "RUN", "EXEC"}[label.Boot])
	p.line("Dir. %-15sLib. %s", s.current, s.library)
	p.line("")
	if !isTape(d) {
		sortByName(entries)
	}
	var here, elsewhere []string
	for _, e := range entries {
		if leaf, ok := in.leaf(d, e.Name); ok {
			here = append(here, nameAndLock("  "+leaf, e))
		} else if d.kind() != adfsSystem {
			elsewhere = append(elsewhere, nameAndLock(e.Name, e))
		}
	}
	p.columns(here)
	if len(elsewhere) > 0 {
		p.line("")
		p.columns(elsewhere)
	}
	return p.err
}

// columns prints cells two to a line, except for those that are too wide.
func (p *printer) columns(cells []string) {
	const width = 18
	for len(cells) > 0 {
		if len(cells) > 1 && len(cells[0]) <= width && len(cells[1]) < width {
			p.line("  %-*s  %s", width, cells[0], cells[1])
			cells = cells[2:]
		} else {
			p.line("  %s", cells[0])
			cells = cells[1:]
		}
	}
}

func (s *System) info(args string, w Console) error {
	_, entries, err := s.matching(args, s.current)
	if err != nil {
		return err
	}
	p := printer{w: w}
	for _, e := range entries {
		p.info(e)
	}
	return p.err
}

func (p *printer) info(e disc.Entry) {
	p.line("%s %06X %06X %06X %03X", nameAndLock(e.Name, e), e.Load&0xFFFFFF, e.Exec&0xFFFFFF, e.Length, e.Sector)
}

// contents reads a file as DFS's utilities do, which is not while it is being written.
func (s *System) contents(name string) ([]byte, error) {
	at, err := s.locate(name, s.current)
	if err != nil {
		return nil, err
	}
	if c := s.channelOn(at); c != nil && c.writable {
		return nil, alreadyOpen.err()
	}
	_, data, err := s.copyOf(at)
	return data, err
}

func (s *System) typeFile(args string, w Console) error { return s.showText(args, w, false) }
func (s *System) listFile(args string, w Console) error { return s.showText(args, w, true) }

func (s *System) showText(name string, w io.Writer, numbered bool) error {
	text, err := s.contents(name)
	if err != nil {
		return err
	}
	// DFS ignores line feeds, which would put a host's text file all on one line.
	end := []byte("\r")
	if !bytes.Contains(text, end) {
		end = []byte("\n")
	}
	p := printer{w: w}
	for number, more := 1, true; more && p.err == nil; number++ {
		var line []byte
		line, text, more = bytes.Cut(text, end)
		line = bytes.ReplaceAll(line, []byte("\n"), nil)
		if numbered && (more || len(line) > 0) {
			p.write(fmt.Appendf(nil, "%04d ", number))
		}
		p.write(append(line, newline...))
	}
	return p.err
}

func (s *System) dump(args string, w Console) error {
	const perLine = 8
	data, err := s.contents(args)
	if err != nil {
		return err
	}
	p := printer{w: w}
	for at := 0; at <= len(data) && p.err == nil; at += perLine {
		row := data[at:min(at+perLine, len(data))]
		hex, text := fmt.Sprintf("% X", row), bytes.Repeat([]byte("."), perLine)
		for i, b := range row {
			if ' ' <= b && b <= '~' {
				text[i] = b
			}
		}
		p.line("%04X %s %s", at, strings.TrimSpace(hex+strings.Repeat(" **", perLine-len(row))), text)
	}
	return p.err
}
