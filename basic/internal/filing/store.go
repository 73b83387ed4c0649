package filing

import "io/fs"

// A WritableFS is a host's own place for files.
type WritableFS interface {
	fs.FS
	WriteFile(name string, data []byte) error
	Remove(name string) error
}

// Store returns a Volume that uses fsys as [Folder] uses a host folder.
func Store(fsys WritableFS) Volume { return hostStore{fsys} }

type hostStore struct{ fsys WritableFS }

func (h hostStore) mount(m *meter) drives {
	return fourDrives(m, func(top string) store { return folder{tree{h.fsys, top, m}, storeWriter{h.fsys, m}} })
}

type storeWriter struct {
	fsys  WritableFS
	meter *meter
}

// replace gives the host a copy, as data may be an open file or the machine's memory.
func (w storeWriter) replace(name string, data []byte, _ bool) error {
	return w.fsys.WriteFile(name, append([]byte{}, data...))
}

func (w storeWriter) rename(from, to string) error {
	data, err := fs.ReadFile(w.fsys, from)
	w.meter.pay(len(data) / bytesPerCycle)
	if err == nil {
		err = w.fsys.WriteFile(to, data)
	}
	if err != nil {
		return err
	}
	return w.fsys.Remove(from)
}

func (w storeWriter) remove(name string) error { return w.fsys.Remove(name) }

func (storeWriter) protects(hostFile) bool { return false }
