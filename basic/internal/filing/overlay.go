package filing

import (
	"io/fs"

	"github.com/beebasic/beebasic/basic/disc"
)

// FS returns a Volume that reads the files in fsys. What a system writes is kept
// in memory, for that system alone.
func FS(fsys fs.FS) Volume { return tree{fsys} }

func (t tree) mount() drives { return inDriveZero(&overlay{upper: new(Memory), lower: t}) }

// An overlay is a store laid over files that are never changed.
type overlay struct {
	upper   store
	lower   tree
	deleted map[string]bool // the folded names of lower files that are hidden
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
		_, err = o.lower.find(name)
	}
	if err == nil {
		o.hide(name)
	}
	return err
}

func (o *overlay) hide(name string) {
	if _, err := o.lower.find(name); err != nil {
		return
	}
	if o.deleted == nil {
		o.deleted = map[string]bool{}
	}
	o.deleted[fold(name)] = true
}
