package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"

	"github.com/beebasic/beebasic/basic/disc"
	"github.com/beebasic/beebasic/cmd/beebasic/internal/report"
)

// load reads a host file of any format, and says which of several things it took from it.
func (s streams) load(path, pick string, warn func(string)) (*disc.Medium, error) {
	r, err := s.open(path)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	m, err := disc.Load(displayName(path), r, pick)
	if cause := new(os.PathError); errors.As(err, &cause) {
		return nil, fileError(displayName(path), cause)
	} else if err != nil {
		return nil, err
	}
	if pick == "" && len(m.Choices) > 1 {
		warn(fmt.Sprintf("using %s, one of %d; --pick gives another, and 'beebasic disc list' shows them", m.Name, len(m.Choices)))
	} else if pick == "" && m.Name != displayName(path) {
		warn("using " + m.Name)
	}
	if m.Guessed {
		warn(fmt.Sprintf("the order of the tracks in %s is a guess, so its files may be wrong", m.Name))
	}
	return m, nil
}

// loadMedium is load for what must be a disc, tape or archive.
func (s streams) loadMedium(path, pick string, warn func(string)) (*disc.Medium, error) {
	m, err := s.load(path, pick, warn)
	if err != nil || m.Kind != disc.Program || m.Packed {
		return m, err
	}
	// A disc with an odd catalogue is known only by its name, or by being asked for as one.
	if m, err = disc.Load(".ssd", bytes.NewReader(m.Program()), ""); err != nil {
		return nil, fileError(displayName(path), errors.Unwrap(err))
	}
	m.Name = displayName(path)
	return m, nil
}

// checkChangeable refuses a medium whose host file cannot be written back.
func checkChangeable(m *disc.Medium) error {
	name := report.Printable(m.Name)
	switch {
	case m.Packed:
		return fmt.Errorf("%s is in %s, which cannot be written to", name, m.Format)
	case m.Image == nil:
		return fmt.Errorf("%s is %s, which cannot be written to", name, m.Format)
	}
	return nil
}
