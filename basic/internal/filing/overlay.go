package filing

import (
	"fmt"
	"io/fs"

	"github.com/beebasic/beebasic/basic/disc"
)

// FS returns a Volume that reads the files in fsys. What a system writes is kept
// in memory, for that system alone.
func FS(fsys fs.FS) Volume { return fsVolume{fsys} }

type fsVolume struct{ fsys fs.FS }

func (v fsVolume) mount(m *meter) drives {
	return fourDrives(m, func(top string) store {
		return &overlay{upper: new(Memory), lower: tree{v.fsys, top, m}, meter: m}
	})
}

// driveFolder returns the name of the subfolder that holds drive 1, 2 or 3.
func driveFolder(number int) string { return fmt.Sprintf("drive%d.files", number) }

// fourDrives makes drive 0 of the top folder, and the others of subfolders laid over it.
func fourDrives(m *meter, filesIn func(top string) store) drives {
	first := filesIn(".")
	d := drives{&looseFiles{store: first}}
	for n := 1; n < len(d); n++ {
		d[n] = &looseFiles{store: &overlay{upper: filesIn(driveFolder(n)), lower: unlocked{first}, meter: m}}
	}
	return d
}

// unlocked hides locks, as a file in one drive must not stop its name being used in another.
type unlocked struct{ source }

func (u unlocked) list() ([]disc.Entry, error) {
	entries, err := u.source.list()
	for i := range entries {
		entries[i].Locked = false
	}
	return entries, err
}

func (u unlocked) stat(name string) (disc.Entry, error) {
	e, err := u.source.stat(name)
	e.Locked = false
	return e, err
}

func (u unlocked) read(name string) (disc.Entry, []byte, error) {
	e, data, err := u.source.read(name)
	e.Locked = false
	return e, data, err
}

// An overlay is a store laid over files that it never changes.
type overlay struct {
	upper   store
	lower   source
	deleted map[string]bool // the folded names of lower files that are hidden
	meter   *meter
}

// showsThrough reports whether the upper store's answer leaves name to the lower.
func (o *overlay) showsThrough(name string, err error) bool {
	return notFound.is(err) && !o.deleted[fold(name)]
}

func (o *overlay) list() ([]disc.Entry, error) {
	entries, err := o.upper.list()
	if err != nil {
		return nil, err
	}
	covered := map[string]bool{}
	for _, e := range entries {
		covered[fold(e.Name)] = true
	}
	lower, err := o.lower.list()
	for _, e := range lower {
		if name := fold(e.Name); !covered[name] && !o.deleted[name] {
			entries = append(entries, e)
		}
	}
	return entries, err
}

func (o *overlay) stat(name string) (disc.Entry, error) {
	e, err := o.upper.stat(name)
	if o.showsThrough(name, err) {
		return o.lower.stat(name)
	}
	return e, err
}

func (o *overlay) read(name string) (disc.Entry, []byte, error) {
	e, data, err := o.upper.read(name)
	if o.showsThrough(name, err) {
		return o.lower.read(name)
	}
	return e, data, err
}

func (o *overlay) room(name string) (int, error) { return o.upper.room(name) }

func (o *overlay) write(e disc.Entry, data []byte) error { return o.upper.write(e, data) }

func (o *overlay) update(name string, e disc.Entry) error {
	err := o.upper.update(name, e)
	if o.showsThrough(name, err) {
		var data []byte
		if _, data, err = o.lower.read(name); err == nil {
			err = o.meter.afford(len(data) / bytesPerCycle)
		}
		if err == nil {
			err = o.upper.write(e, data)
		}
	}
	if err == nil {
		o.hide(name)
	}
	return err
}

func (o *overlay) remove(name string) error {
	err := o.upper.remove(name)
	if o.showsThrough(name, err) {
		_, err = o.lower.stat(name)
	}
	if err == nil {
		o.hide(name)
	}
	return err
}

func (o *overlay) hide(name string) {
	if _, err := o.lower.stat(name); notFound.is(err) {
		return
	}
	if o.deleted == nil {
		o.deleted = map[string]bool{}
	}
	o.deleted[fold(name)] = true
}
