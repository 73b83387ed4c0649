package filing

import (
	"io"
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
)

type command struct {
	name   string
	syntax string // the arguments, if the first is required
	run    func(s *System, args string, w io.Writer) error
}

const renameSyntax = "<old fsp> <new fsp>"

// commands is in the order that decides what an abbreviation means: the
// operating system's, then DFS's utilities, then the rest.
var commands = [...]command{
	{"CAT", "", (*System).Catalogue},
	{"TAPE", "", accept},
	{"DISC", "", accept},
	{"DUMP", "<fsp>", (*System).dump},
	{"LIST", "<fsp>", (*System).listFile},
	{"TYPE", "<fsp>", (*System).typeFile},
	{"DISK", "", accept},
	{"ACCESS", "<afsp> (L)", (*System).access},
	{"COMPACT", "", accept}, // a disc compacts itself when it must
	{"DELETE", "<fsp>", (*System).deleteFile},
	{"DIR", "", (*System).selectDir},
	{"DRIVE", "<drive>", (*System).selectDrive},
	{"INFO", "<afsp>", (*System).info},
	{"LIB", "", (*System).selectLibrary},
	{"RENAME", renameSyntax, (*System).rename},
	{"TITLE", "<title>", (*System).setTitle},
}

// Command obeys line if it is a filing command, and reports whether it was. The
// operating system's own commands must be tried first, as they take the shortest
// abbreviations. Output goes to w as bytes for OSWRCH, a little at a time; an
// error from w ends the command and is returned as it is.
func (s *System) Command(line string, w io.Writer) (found bool, err error) {
	line, _, _ = strings.Cut(strings.TrimLeft(line, "* "), "\r")
	args := strings.TrimLeftFunc(line, func(r rune) bool { return 'a' <= r|0x20 && r|0x20 <= 'z' })
	word := strings.ToUpper(line[:len(line)-len(args)])
	afterDot, abbreviated := strings.CutPrefix(args, ".")
	for _, c := range commands {
		switch {
		case c.name == word:
		case abbreviated && strings.HasPrefix(c.name, word):
			args = afterDot
		default:
			continue
		}
		if args = strings.TrimLeft(args, " "); args == "" && c.syntax != "" {
			return true, badSyntax.saying(c.name+" "+c.syntax, nil)
		}
		return true, c.run(s, args, w)
	}
	return false, nil
}

func accept(*System, string, io.Writer) error { return nil }

func (s *System) selectDir(args string, _ io.Writer) error     { return s.current.set(args) }
func (s *System) selectLibrary(args string, _ io.Writer) error { return s.library.set(args) }
func (s *System) selectDrive(args string, _ io.Writer) error   { return s.current.selectDrive(args) }

func (s *System) setTitle(args string, _ io.Writer) error {
	title, _ := nextWord(args)
	return s.relabel(func(l *disc.Label) { l.Title = hostText(title[:min(len(title), titleWidth)]) })
}

func (s *System) deleteFile(args string, _ io.Writer) error {
	_, found, err := s.Delete(args)
	if err == nil && !found {
		return notFound.err()
	}
	return err
}

func (s *System) rename(args string, _ io.Writer) error {
	_, newName := nextWord(args)
	if newName == "" {
		return badSyntax.saying("RENAME "+renameSyntax, nil)
	}
	from, err := s.locate(args, s.current)
	if err != nil {
		return err
	}
	e, err := s.refuseChange(from)
	if err != nil {
		return err
	}
	if e.Name == "" {
		return notFound.err()
	}
	to, err := s.locate(newName, s.current)
	if err != nil {
		return err
	}
	if to.drive != from.drive {
		return badDrive.err()
	}
	if _, err := to.drive.stat(to.name); err == nil && !to.same(from) {
		return exists.err()
	} else if err != nil && !notFound.is(err) {
		return err
	}
	e.Name = to.name
	return from.drive.update(from.name, e)
}

func (s *System) access(args string, _ io.Writer) error {
	_, attribute := nextWord(args)
	attribute, _ = nextWord(attribute)
	if strings.Trim(attribute, "Ll") != "" {
		return badAttribute.err()
	}
	d, entries, err := s.matching(args)
	if err != nil {
		return err
	}
	for _, e := range entries {
		if s.channelOn(location{d, e.Name}) != nil {
			return alreadyOpen.err()
		}
	}
	for _, e := range entries {
		e.Locked = attribute != ""
		if err := d.update(e.Name, e); err != nil {
			return err
		}
	}
	return nil
}
