package tokenizer

import (
	"bytes"
	"fmt"
	"slices"
)

// MaxFileSize is the size in bytes of the largest file that Read accepts.
const MaxFileSize = 4 << 20

const (
	maxProgramSize = 0xFFFF // with the tail
	headerSize     = 4      // carriage return, line number, length
	maxLineText    = 0xFF - headerSize
	endMarker      = 0xFF // after a carriage return; the 6502 ROMs test only the top bit
)

// A Program is a program as it lies in memory.
type Program struct {
	Bytes []byte // from the first carriage return to the end marker
	Tail  []byte // data after the end marker, such as machine code
	Lines []Line // in the order stored

	// Warnings say where a text file could also be read in another way.
	Warnings []string
	// Replaced counts the characters in comments that have no BBC code, and are
	// stored as "?".
	Replaced int
}

// A Line says where one line of a Program is and where it came from.
type Line struct {
	Number   int // the BASIC line number
	Offset   int // of the line's opening carriage return in Program.Bytes
	FileLine int // counted from 1 in a text file; 0 in a tokenised file
}

// An Error says why a file is not a program.
type Error struct {
	FileLine int    // counted from 1; 0 if the fault is not in one line of text
	Cause    string // in plain words
}

// Error returns the cause, after the line of the file if there is one.
func (e *Error) Error() string {
	if e.FileLine == 0 {
		return e.Cause
	}
	return fmt.Sprintf("line %d of the file: %s", e.FileLine, e.Cause)
}

func errorAt(fileLine int, format string, args ...any) error {
	return &Error{fileLine, fmt.Sprintf(format, args...)}
}

// ReadOptions adjusts how Read takes text. The zero value is the ROM's way.
type ReadOptions struct {
	Lowercase bool // recognise keywords in any case, as a Capitaliser does
}

// Read makes a Program from the contents of a file: a listing in any common
// encoding, with or without line numbers, a share link of the Owlet editor, a
// post to BBC Micro Bot, or a tokenised program in Acorn's format or that of Z80
// BBC BASIC. An error is of type [*Error].
func (v Version) Read(data []byte, options ReadOptions) (*Program, error) {
	switch {
	case len(data) > MaxFileSize:
		return nil, errorAt(0, "the file is larger than %d MB, too large for a BASIC program", MaxFileSize>>20)
	case IsTokenised(data):
		return v.readTokenised(bytes.Clone(data))
	case isZ80(data):
		return v.readZ80(data)
	}
	text, cutShort := decodeText(data)
	p, err := v.readText(text, options)
	if err == nil && cutShort {
		p.Warnings = append(p.Warnings, "a Ctrl-Z ends the text early, and the rest of the file is ignored")
	}
	return p, err
}

// IsTokenised reports whether data is a program in the BBC Micro's own format,
// even a damaged one, rather than something that Read would have to convert.
func IsTokenised(data []byte) bool {
	if at(data, 0) != '\r' {
		return false
	}
	if _, _, err := BASIC5.followLines(data); err == nil {
		return true
	}
	lines, end, _ := BASIC2.followLines(data)
	if isZ80(data) || len(data) > headerSize && utf16Order(data) != nil {
		return false
	}
	// Text may start with a carriage return too, but has no control bytes
	// where the line numbers and lengths would be.
	return slices.ContainsFunc(append(lines, Line{Offset: end}), func(l Line) bool {
		return slices.ContainsFunc(data[l.Offset:min(l.Offset+headerSize, len(data))], isForeignToText)
	})
}

func isForeignToText(c byte) bool {
	return c < ' ' && (c < '\t' || c > '\r') && c != 0x1A && c != 0x1B
}

// followLines walks a tokenised program by its line lengths. It returns the
// offset past the end marker, or that of the line where the walk failed.
func (v Version) followLines(data []byte) (lines []Line, end int, err error) {
	bad := func(what string) error {
		where := "at its start"
		if len(lines) > 0 {
			where = fmt.Sprintf("at byte %d, after line %d", end, lines[len(lines)-1].Number)
		}
		return errorAt(0, "Bad program: the tokenised file stops making sense %s: %s", where, what)
	}
	for {
		rest := data[end:]
		length := int(at(rest, 3))
		switch {
		case len(rest) > 0 && rest[0] != '\r':
			return lines, end, bad("no line starts there")
		case int(at(rest, 1))<<8 > v.MaxLine():
			return lines, end + 2, nil
		case len(rest) < max(headerSize, length):
			return lines, end, bad("it is cut short")
		case length < headerSize:
			return lines, end, bad(fmt.Sprintf("the next line has a length of %d", length))
		}
		lines = append(lines, Line{Number: int(rest[1])<<8 | int(rest[2]), Offset: end})
		end += length
	}
}

// readTokenised returns a Program that shares data's memory.
func (v Version) readTokenised(data []byte) (*Program, error) {
	lines, end, err := v.followLines(data)
	if err != nil {
		return nil, err
	}
	p := &Program{Bytes: data[:end:end], Tail: data[end:], Lines: lines}
	return p.checkSize()
}

func (p *Program) checkSize() (*Program, error) {
	if size := len(p.Bytes) + len(p.Tail); size > maxProgramSize {
		return nil, errorAt(0, "the program takes %d bytes, and cannot fit in a 64K memory", size)
	}
	return p, nil
}

// text returns the tokenised text of one of the program's lines.
func (p *Program) text(l Line) []byte {
	return p.Bytes[l.Offset+headerSize : l.Offset+int(p.Bytes[l.Offset+3])]
}

func appendLine(program []byte, number int, text []byte) []byte {
	return append(append(program, '\r', byte(number>>8), byte(number), byte(headerSize+len(text))), text...)
}

// z80End ends a program of Z80 BBC BASIC and its descendants, in which a line
// is its length, its number (low byte first), its text and a carriage return.
const z80End = "\x00\xFF\xFF"

// cutZ80Line splits off the first line of a Z80 program, if data starts with one.
func cutZ80Line(data []byte) (line, rest []byte, ok bool) {
	length := int(at(data, 0))
	if length < headerSize || at(data, length-1) != '\r' {
		return nil, data, false
	}
	return data[:length], data[length:], true
}

func isZ80(data []byte) bool {
	for ok := true; ok; {
		_, data, ok = cutZ80Line(data)
	}
	return bytes.HasPrefix(data, []byte(z80End))
}

// readZ80 converts data for which isZ80 holds.
func (v Version) readZ80(data []byte) (*Program, error) {
	var program []byte
	for {
		line, rest, ok := cutZ80Line(data)
		if !ok {
			return v.readTokenised(append(append(program, '\r', endMarker), data[len(z80End):]...))
		}
		number := int(line[1]) | int(line[2])<<8
		if number > v.MaxLine() {
			return nil, errorAt(0, "line number %d is above %d", number, v.MaxLine())
		}
		if isWindowsLine(line[3 : len(line)-1]) {
			return nil, errorAt(0, "this is a tokenised program of BBC BASIC for Windows or BBCSDL, whose tokens differ; save it there as text")
		}
		program, data = appendLine(program, number, line[3:len(line)-1]), rest
	}
}
