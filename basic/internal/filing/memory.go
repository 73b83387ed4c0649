package filing

import (
	"bytes"
	"fmt"
	"sync"

	"github.com/beebasic/beebasic/basic/disc"
)

// What programs may keep in one Memory, unless the host says otherwise.
const (
	maxMemoryBytes = 64 << 20
	maxMemoryFiles = 4096
)

// Memory is a Volume that keeps its files in the host's memory. The zero value
// is empty and ready. It is safe for use by several goroutines.
type Memory struct {
	mu    sync.Mutex
	files map[string]memoryFile // by folded name
	used  int
	quota *quota // nil for the usual one
}

type quota struct{ bytes, files int }

type memoryFile struct {
	disc.Entry
	data []byte // replaced but never changed, so it can be shared
}

// SetQuota limits the bytes and files that programs may store in all.
func (m *Memory) SetQuota(bytes, files int) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.quota = &quota{bytes, files}
}

// Put stores a copy of data under the name, addresses and lock in e. The limits
// on what programs may store do not apply to it.
func (m *Memory) Put(e disc.Entry, data []byte) {
	m.mu.Lock()
	defer m.mu.Unlock()
	e.Name = fullName(e.Name)
	m.put(e, bytes.Clone(data))
}

// Get returns a copy of the named file, and whether there is one.
func (m *Memory) Get(name string) (disc.Entry, []byte, bool) {
	f, err := m.find(fullName(name))
	return f.Entry, bytes.Clone(f.data), err == nil
}

// Names returns the names of the files in catalogue order, without any "$.".
func (m *Memory) Names() []string {
	entries := m.entries()
	sortByName(entries)
	var names []string
	for _, e := range entries {
		names = append(names, shortName(e.Name))
	}
	return names
}

func (m *Memory) mount(*meter) drives { return drives{&looseFiles{store: m}} }

func (m *Memory) entries() []disc.Entry {
	m.mu.Lock()
	defer m.mu.Unlock()
	var entries []disc.Entry
	for _, f := range m.files {
		entries = append(entries, f.Entry)
	}
	return entries
}

func (m *Memory) find(name string) (memoryFile, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	f, ok := m.files[fold(name)]
	if !ok {
		return f, notFound.err()
	}
	return f, nil
}

func (m *Memory) list() ([]disc.Entry, error) { return m.entries(), nil }

func (m *Memory) stat(name string) (disc.Entry, error) {
	f, err := m.find(name)
	return f.Entry, err
}

func (m *Memory) read(name string) (disc.Entry, []byte, error) {
	f, err := m.find(name)
	if err == nil && f.Length > MaxFileSize {
		return disc.Entry{}, nil, tooLong(name)
	}
	return f.Entry, f.data, err
}

func (m *Memory) room(name string) (int, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.roomFor(name)
}

func (m *Memory) write(e disc.Entry, data []byte) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	room, err := m.roomFor(e.Name)
	if err != nil {
		return err
	}
	if len(data) > room {
		return diskFull.because(fmt.Errorf("files in memory are limited to %d bytes in all", m.limits().bytes))
	}
	m.put(e, bytes.Clone(data))
	return nil
}

func (m *Memory) update(name string, e disc.Entry) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	f, ok := m.take(name)
	if !ok {
		return notFound.err()
	}
	m.put(e, f.data)
	return nil
}

func (m *Memory) remove(name string) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	if _, ok := m.take(name); !ok {
		return notFound.err()
	}
	return nil
}

// The callers of the methods below hold the lock.

func (m *Memory) limits() quota {
	if m.quota != nil {
		return *m.quota
	}
	return quota{maxMemoryBytes, maxMemoryFiles}
}

func (m *Memory) roomFor(name string) (int, error) {
	old, replacing := m.files[fold(name)]
	if !replacing && len(m.files) >= m.limits().files {
		return 0, catFull.because(fmt.Errorf("at most %d files are kept in memory", m.limits().files))
	}
	return min(max(m.limits().bytes-m.used+old.Length, old.Length), unlimited), nil
}

func (m *Memory) put(e disc.Entry, data []byte) {
	m.take(e.Name)
	if m.files == nil {
		m.files = map[string]memoryFile{}
	}
	e.Length, e.Sector = len(data), 0
	m.files[fold(e.Name)] = memoryFile{e, data}
	m.used += e.Length
}

func (m *Memory) take(name string) (memoryFile, bool) {
	f, ok := m.files[fold(name)]
	delete(m.files, fold(name))
	m.used -= f.Length
	return f, ok
}
