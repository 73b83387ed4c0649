package filing

import (
	"strings"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/tokenizer"
)

// Tape returns a Volume with these files, in order, on a tape in drive 0. Each
// system has its own place on the tape, and keeps what it saves in memory.
func Tape(files []disc.File) Volume {
	var v tapeVolume
	for _, f := range files {
		f.Name = hostText(strings.TrimRight(f.Name, " "))
		v = append(v, f)
	}
	return v
}

type tapeVolume []disc.File

func (v tapeVolume) mount(m *meter) drives {
	r := &reel{files: v, meter: m}
	return drives{&tape{store: &overlay{upper: new(Memory), lower: r, meter: m}, reel: r}}
}

type tape struct {
	flat
	runLabel
	store
	reel *reel
}

func isTape(d drive) bool { return d != nil && d.kind() == tapeSystem }

func (*tape) kind() byte { return tapeSystem }

// qualify ignores directories, which a tape does not have.
func (*tape) qualify(word, _ string) (string, error) { return "$." + word, nil }

// read does not take "" for a file that was saved with no name.
func (t *tape) read(name string) (disc.Entry, []byte, error) {
	if name == nextFile {
		return t.reel.read(name)
	}
	return t.store.read(name)
}

// nextFile is the full form of the empty name.
const nextFile = "$."

// A reel is the recorded files, and the place that has been reached.
type reel struct {
	files []disc.File
	next  int
	meter *meter
}

// find looks along the tape, and then from its start, as someone would who had
// to rewind it. It returns -1 if there is no such file.
func (r *reel) find(name string) int {
	for n := range r.files {
		i := (r.next + n) % len(r.files)
		if r.meter.pay(nameCycles); name == nextFile && i >= r.next || name != nextFile && sameName(r.files[i].Name, name) {
			return i
		}
	}
	return -1
}

// entry leaves out the lock, which on tape only stops a file being copied.
func (r *reel) entry(i int) disc.Entry {
	e := r.files[i].Entry
	e.Locked = false
	return e
}

func (r *reel) list() (entries []disc.Entry, err error) {
	for i := range r.files {
		entries = append(entries, r.entry(i))
	}
	return entries, nil
}

func (r *reel) stat(name string) (disc.Entry, error) {
	if i := r.find(name); i >= 0 {
		return r.entry(i), nil
	}
	return disc.Entry{}, notFound.err()
}

func (r *reel) read(name string) (disc.Entry, []byte, error) {
	i := r.find(name)
	if i < 0 {
		return disc.Entry{}, nil, notFound.err()
	}
	if r.next = i + 1; r.files[i].Err != nil {
		return r.entry(i), nil, badData.because(r.files[i].Err)
	}
	return r.entry(i), r.files[i].Data, nil
}

// HasTape reports whether drive 0 is a tape.
func (s *System) HasTape() bool { return isTape(s.drives[0]) }

// StartTape rewinds the tape in drive 0, and returns the command that runs its first file.
func (s *System) StartTape() string {
	r := s.drives[0].(*tape).reel
	if r.next = 0; len(r.files) > 0 && tokenizer.IsTokenised(r.files[0].Data) && !r.files[0].Locked {
		return `CHAIN ""`
	}
	return "*RUN"
}
