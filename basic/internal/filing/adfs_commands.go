package filing

import (
	"cmp"

	"github.com/beebasic/beebasic/basic/disc"
)

// adfsCommands are known only while the current drive is an ADFS disc, so that
// elsewhere they do not hide files of the same names.
var adfsCommands = [...]command{
	{"ADFS", "", accept},
	{"BACK", "", (*System).goBack},
	{"CDIR", "<dir>", (*System).makeDirectory},
	{"CLOSE", "", func(s *System, _ string, _ Console) error { return s.Close(0) }},
	{"DISMOUNT", "", func(s *System, _ string, _ Console) error { return s.Close(0) }},
	{"EX", "", func(s *System, args string, w Console) error { return s.info(cmp.Or(args, "@")+".*", w) }},
	{"FADFS", "", accept},
	{"LCAT", "", func(s *System, _ string, w Console) error { return s.Catalogue(s.library.String(), w) }},
	{"MOUNT", "", func(s *System, args string, _ Console) error { return s.current.selectDrive(cmp.Or(args, "0")) }},
	{"REMOVE", "<fsp>", func(s *System, args string, _ Console) error { _, _, err := s.Delete(args); return err }},
}

func (s *System) goBack(string, Console) error {
	s.current, s.previous = s.previous, s.current
	return nil
}

func (s *System) makeDirectory(args string, _ Console) error {
	at, err := s.locate(args, s.current)
	if err != nil {
		return err
	}
	if at.drive.kind() != adfsSystem {
		return badDrive.err()
	}
	if _, err := at.drive.stat(at.name); err == nil {
		return exists.err()
	}
	return s.save(at, disc.Entry{Dir: true, Locked: true}, nil)
}
