package main

import (
	"cmp"
	"errors"
	"flag"
	"os"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/basic/disc"
)

// fileOptions are the flags that say where a run's files are.
type fileOptions struct {
	dir, pick string
	discs     []string // from --disc, and once it is open FILE if that is a disc or tape
	writeDisc bool
	starts    bool // FILE is a disc or tape
}

func (o *fileOptions) define(flags *flag.FlagSet) {
	pathFlag(flags, &o.dir, "dir")
	pathFlag(flags, &o.pick, "pick")
	flags.Func("disc", "", func(path string) error {
		if o.discs = append(o.discs, path); path == "" {
			return errors.New("it needs a name")
		}
		return nil
	})
	flags.BoolVar(&o.writeDisc, "write-disc", false, "")
}

func (o *fileOptions) check(file string) error {
	switch {
	case o.discs != nil && o.dir != "":
		return usagef("--dir and --disc cannot be used together")
	case len(o.discs) > 2:
		return usagef("--disc can be given only twice, for drives 0 and 1")
	case disc.IsMediaName(file) && len(o.discs) == 1 && sameFile(file, o.discs[0]):
		return usagef("%s is in drive 0 already, so --disc cannot give another copy of it", file)
	case o.writeDisc && len(o.discs) == 2 && sameFile(o.discs[0], o.discs[1]):
		return usagef("with --write-disc, one image cannot be in both drives")
	}
	return nil
}

// boots reports whether FILE has been opened, and is a disc or tape.
func (o *fileOptions) boots() bool { return o.starts }

// image returns the name of what is in drive 0, if anything.
func (o *fileOptions) image() string { return append(o.discs, "")[0] }

// open opens FILE, unless path is "", and gives config its filing system. It
// returns the program if FILE holds one.
func (o *fileOptions) open(s streams, path string, config *basic.Config) (program []byte, err error) {
	var file *disc.Medium
	var media []*disc.Medium
	// --pick is for FILE if that could be an archive, and otherwise for the first --disc.
	filePick, discPick := o.pick, ""
	if path == "" || o.discs != nil && !disc.IsMediaName(path) {
		filePick, discPick = "", o.pick
	}
	if path != "" {
		if file, err = s.load(path, filePick, config.OnWarning); err != nil {
			return nil, err
		}
		if program, o.starts = file.Program(), file.Kind != disc.Program; o.starts {
			media, o.discs = append(media, file), append([]string{path}, o.discs...)
		}
	}
	for _, path := range o.discs[len(media):] {
		m, err := s.loadMedium(path, discPick, config.OnWarning)
		if err != nil {
			return nil, err
		}
		media, discPick = append(media, m), ""
	}
	config.Files, err = o.filingSystem(path, file, media)
	return program, err
}

// filingSystem puts any media in their drives, or else chooses a folder.
func (o *fileOptions) filingSystem(path string, file *disc.Medium, media []*disc.Medium) (basic.Files, error) {
	switch {
	case len(media) > 2:
		return nil, usagef("%s is in drive 0, so --disc can be given only once", path)
	case len(media) > 0:
		return o.insert(media)
	case o.writeDisc:
		return nil, usagef("--write-disc needs a disc image, as FILE or after --disc")
	case o.pick != "" && file == nil:
		return nil, usagef("--pick needs an archive, as FILE or after --disc")
	case o.dir != "":
		info, err := os.Stat(o.dir)
		if err == nil && !info.IsDir() {
			err = errors.New("not a folder")
		}
		return basic.Folder(o.dir, ""), fileError(o.dir, err)
	case file != nil && file.Beside != nil:
		return basic.FolderOver(".", file.Beside), nil
	}
	return basic.Folder(".", folderOf(path)), nil
}

func (o *fileOptions) insert(media []*disc.Medium) (basic.Files, error) {
	var drives [2]basic.Files
	for i, m := range media {
		if drives[i] = basic.Media(m); o.writeDisc {
			if err := cmp.Or(checkChangeable(m), checkWritable(o.discs[i])); err != nil {
				return nil, err
			}
			drives[i] = basic.Disc(m.Image, o.discs[i])
		}
	}
	if len(media) == 1 {
		return drives[0], nil
	}
	return basic.Drives(drives[0], drives[1]), nil
}
