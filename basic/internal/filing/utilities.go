package filing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/beebasic/beebasic/basic/disc"
)

// This file has the commands that work on many files or ask questions.

const (
	backupSyntax = "<source> <dest.>"
	copySyntax   = backupSyntax + " <afsp>"
)

// CommandComing is told of every star command before it is obeyed (FSCV 8).
func (s *System) CommandComing() { s.enabled -= min(s.enabled, 1) }

// enable spares the next star command from asking whether to go on.
func (s *System) enable(string, Console) error {
	s.enabled = 2
	return nil
}

// confirm asks a question, and reports whether the answer is Y.
func confirm(c Console, question string) (bool, error) {
	if _, err := c.Write(machineText(question)); err != nil {
		return false, err
	}
	key, err := c.ReadKey()
	if err != nil {
		return false, err
	}
	answer := "N"
	if key == 'Y' || key == 'y' {
		answer = "Y"
	}
	_, err = c.Write([]byte(answer + newline))
	return answer == "Y", err
}

const goQuestion = "Go (Y/N) ? "

func (s *System) confirmUnlessEnabled(c Console) (bool, error) {
	if s.enabled > 0 {
		return true, nil
	}
	return confirm(c, goQuestion)
}

// deletable returns the files that a pattern stands for and that are not locked.
func (s *System) deletable(pattern string) (drive, []disc.Entry, error) {
	d, entries, err := s.matching(pattern, s.current)
	return d, slices.DeleteFunc(entries, func(e disc.Entry) bool { return e.Locked }), err
}

func (s *System) remove(at location) error {
	_, err := s.refuseChange(at)
	if err = cmp.Or(err, s.meter.afford(entryCycles)); err != nil {
		return err
	}
	return at.drive.remove(at.name)
}

func (s *System) wipe(args string, c Console) error {
	d, entries, err := s.deletable(args)
	for i := 0; i < len(entries) && err == nil; i++ {
		var yes bool
		if yes, err = confirm(c, nameAndLock(entries[i].Name, entries[i])+" : "); yes && err == nil {
			err = s.remove(location{d, entries[i].Name})
		}
	}
	return err
}

func (s *System) destroy(args string, c Console) error {
	if yes, err := s.confirmUnlessEnabled(c); !yes || err != nil {
		return err
	}
	if args == "" {
		return badSyntax.saying("DESTROY <afsp>", nil)
	}
	d, entries, err := s.deletable(args)
	if err != nil {
		return err
	}
	p := printer{w: c}
	for _, e := range entries {
		p.line("%s", nameAndLock(e.Name, e))
	}
	if p.err != nil {
		return p.err
	}
	if yes, err := confirm(c, goQuestion); !yes || err != nil {
		return err
	}
	for _, e := range entries {
		if err := s.remove(location{d, e.Name}); err != nil {
			return err
		}
	}
	p.line("Deleted")
	return p.err
}

// twoDrives reads and announces the drives of *COPY or *BACKUP, and returns the rest of args.
func (s *System) twoDrives(args string, p *printer, syntax string) (from directory, to drive, rest string, err error) {
	from, into := s.current, s.current
	_, second := nextWord(args)
	if second == "" {
		return from, nil, "", badSyntax.saying(syntax, nil)
	}
	if err = cmp.Or(from.selectDrive(args), into.selectDrive(second)); err != nil {
		return from, nil, "", err
	}
	if from.drive == into.drive { // the original asks for discs to be swapped
		return from, nil, "", badDrive.because(errors.New("a drive cannot be copied to itself"))
	}
	p.line("Copying from :%d to :%d", from.drive, into.drive)
	_, rest = nextWord(second)
	to, err = s.drive(into.drive)
	return from, to, rest, cmp.Or(p.err, err)
}

func (s *System) copyFiles(args string, c Console) error {
	p := &printer{w: c}
	from, to, pattern, err := s.twoDrives(args, p, "COPY "+copySyntax)
	if err != nil {
		return err
	}
	if pattern == "" {
		return badSyntax.saying("COPY "+copySyntax, nil)
	}
	d, entries, err := s.matching(pattern, from)
	for i := 0; i < len(entries) && err == nil; i++ {
		if p.info(entries[i]); p.err != nil {
			return p.err
		}
		err = s.copyFile(location{d, entries[i].Name}, to)
	}
	return err
}

func (s *System) copyFile(from location, to drive) error {
	e, data, err := s.copyOf(from)
	if err != nil {
		return err
	}
	name := from.name
	if !isDisc(from.drive) || !isDisc(to) { // between discs even an odd name is kept
		if name, err = to.qualify(name, "$"); err != nil {
			return err
		}
	}
	return s.save(location{to, name}, e, data)
}

// backup copies one disc over another sector by sector. Anything else keeps the
// files that it has besides, as they may be all that is in a host's folder.
func (s *System) backup(args string, c Console) error {
	from, to, _, err := s.twoDrives(args, &printer{w: c}, "BACKUP "+backupSyntax)
	if err != nil {
		return err
	}
	if yes, err := s.confirmUnlessEnabled(c); !yes || err != nil {
		return err
	}
	d, entries, err := s.listing(from.drive)
	if err != nil {
		return err
	}
	source, fromDisc := d.(discSide)
	if target, toDisc := to.(discSide); fromDisc && toDisc {
		return target.copySectors(source)
	}
	for _, e := range slices.Backward(entries) {
		if err := s.copyFile(location{d, e.Name}, to); err != nil {
			return err
		}
	}
	return nil
}

// build makes a file of the lines that are typed, until Escape.
func (s *System) build(args string, c Console) (err error) {
	handle, err := s.Open(args, OpenOut)
	if err != nil {
		return err
	}
	// The file is kept however the typing ends, even if the run does.
	defer func() { err = cmp.Or(s.Close(handle), err) }()
	for number := 1; err == nil; number++ {
		var line []byte
		if _, err = fmt.Fprintf(c, "%04d ", number); err == nil {
			line, err = c.ReadLine()
		}
		err = cmp.Or(s.Write(handle, line), err)
	}
	return err
}
