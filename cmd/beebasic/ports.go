package main

import (
	"errors"
	"flag"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
)

// fittings are the flags that say what is plugged into the machine.
type fittings struct {
	printer             string
	serialIn, serialOut string // the same name for a device
	ram                 []int
	roms                []string
	opened              []*os.File
}

func (f *fittings) define(flags *flag.FlagSet) {
	pathFlag(flags, &f.printer, "printer")
	flags.Func("serial", "", func(value string) error {
		in, out, two := strings.Cut(value, ",")
		if !two {
			out = in
		}
		if info, err := os.Stat(in); in == out && (err != nil || info.Mode()&os.ModeDevice == 0) {
			return errors.New("it must be a device, or two files as IN,OUT, of which one may be left out")
		}
		f.serialIn, f.serialOut = in, out
		return nil
	})
	flags.Func("sideways-ram", "", func(value string) error {
		for text := range strings.SplitSeq(value, ",") {
			socket, err := strconv.Atoi(text)
			if err != nil {
				return errors.New("it must be the number of a socket, or several with commas between")
			}
			f.ram = append(f.ram, socket)
		}
		return nil
	})
	flags.Func("rom", "", func(path string) error {
		f.roms = append(f.roms, path)
		return nil
	})
}

// plugIn reads the ROMs and opens the files of the ports.
func (f *fittings) plugIn(s *session) (err error) {
	config := &s.config
	config.SidewaysRAM = f.ram
	for _, path := range f.roms {
		image, err := s.read(path)
		if err != nil {
			return err
		}
		config.ROMs = append(config.ROMs, image)
	}
	inputs := slices.Concat([]string{s.file}, s.discs, f.roms)
	if f.serialIn != "" {
		in, err := f.open(f.serialIn, os.O_RDONLY)
		if err != nil {
			return err
		}
		if config.SerialIn, inputs = in, append(inputs, f.serialIn); !s.raw {
			config.SerialIn = &returnReader{r: in}
		}
	}
	if config.Printer, err = f.output(f.printer, s.raw, inputs); err == nil {
		config.SerialOut, err = f.output(f.serialOut, s.raw, append(inputs, f.printer))
	}
	return err
}

// output starts a file afresh, unless it is one that the run needs.
func (f *fittings) output(path string, raw bool, needed []string) (io.Writer, error) {
	if path == "" {
		return nil, nil
	}
	for _, other := range needed {
		if other != "" && sameFile(path, other) {
			return nil, usagef("%s cannot take the output of a port, for the run has another use for it", path)
		}
	}
	file, err := f.open(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC)
	if err != nil {
		return nil, err
	} else if raw {
		return file, nil
	}
	return &lineWriter{File: file}, nil
}

func (f *fittings) open(path string, mode int) (*os.File, error) {
	file, err := os.OpenFile(path, mode, 0o666)
	if err == nil {
		f.opened = append(f.opened, file)
	}
	return file, fileError(path, err)
}

// unplug closes the files of the ports.
func (f *fittings) unplug() (err error) {
	for _, file := range f.opened {
		err = errors.Join(err, fileError(file.Name(), file.Close()))
	}
	return err
}

// lineEnds turns each carriage return, line feed, or pair of the two into one byte.
type lineEnds struct{ partner byte } // what would be the rest of a pair, if anything

// convert appends to dst, which may be the start of src.
func (l *lineEnds) convert(dst, src []byte, end byte) []byte {
	for _, b := range src {
		switch {
		case b != '\r' && b != '\n':
			dst, l.partner = append(dst, b), 0
		case b == l.partner:
			l.partner = 0
		default:
			dst, l.partner = append(dst, end), b^'\r'^'\n'
		}
	}
	return dst
}

// A lineWriter gives a file the host's line ends.
type lineWriter struct {
	*os.File
	lineEnds
}

func (w *lineWriter) Write(data []byte) (int, error) {
	if _, err := w.File.Write(w.convert(nil, data, '\n')); err != nil {
		return 0, fileError(w.Name(), err)
	}
	return len(data), nil
}

// A returnReader ends each line with RETURN.
type returnReader struct {
	r *os.File
	lineEnds
}

func (r *returnReader) Read(data []byte) (int, error) {
	n, err := r.r.Read(data)
	return len(r.convert(data[:0], data[:n], '\r')), err
}

// Stat shows the machine that a regular file will never keep it waiting.
func (r *returnReader) Stat() (os.FileInfo, error) { return r.r.Stat() }

// Close completes [fs.File].
func (r *returnReader) Close() error { return r.r.Close() }
