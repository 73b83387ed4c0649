package disc

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// lockedBit is the "not deletable" bit of an Acorn access byte.
const lockedBit = 0x08

// An inf is a .inf side file, with the fields that an [Entry] has no place for.
type inf struct {
	Entry
	access string   // as it was written: a byte in hexadecimal, letters, "Locked" or ""
	dates  []string // the fields after that
	extra  string   // the rest of the first line, from the first KEY=VALUE or NEXT
	after  string   // the end of that line, and any more
}

// ParseInf reads a .inf side file: a name, the load and execution addresses in
// hexadecimal, and then perhaps a length and "L", "Locked", access letters or an
// access byte. The name may be quoted, with %XX escapes. A leading TAPE, fields
// such as CRC=1234, and any further lines are ignored. Missing fields are zero.
func ParseInf(text []byte) (Entry, error) {
	f, err := parseInf(text)
	return f.Entry, err
}

func parseInf(text []byte) (f inf, err error) {
	line := strings.TrimLeft(strings.TrimPrefix(string(text), "\uFEFF"), " \t\r\n")
	if end := strings.IndexAny(line, "\r\n\x1A\x00"); end >= 0 {
		line, f.after = line[:end], line[end:]
	}
	name, line, err := cutName(line)
	if name != "" {
		f.Name = FullName(name)
	}
	var fields []string
	for f.extra = line; f.extra != ""; {
		field, rest := cutField(f.extra)
		if field == "NEXT" || strings.Contains(field, "=") {
			break
		}
		fields, f.extra = append(fields, field), rest
	}
	if err = cmp.Or(err, f.takeFields(fields)); err != nil {
		return inf{}, err
	}
	return f, nil
}

func (f *inf) takeFields(fields []string) error {
	for i, field := range fields {
		n, isNumber := parseHex(field)
		// A lone D or E could be either, and is a number only where a number is due.
		isLetters := strings.Trim(field, "LWREDlwred/") == "" && (!isNumber || len(field) == 1 && (i == 3 || len(fields) == 1))
		switch {
		case strings.EqualFold(field, "L") || strings.EqualFold(field, "Locked"):
			f.access, f.Locked = "L", true
		case isLetters && (i == 2 || i == 3 || len(fields) == 1):
			f.access, f.Locked = field, f.Locked || strings.Contains(field, "L")
		case i < 2 && !isNumber:
			return fmt.Errorf("%.20q is not a hexadecimal address", field)
		case i == 0:
			f.Load = infAddress(n, field)
		case i == 1:
			f.Exec = infAddress(n, field)
		case i == 2 && isNumber:
			f.Length = int(n & 0x7FFFFFFF)
		case i == 3 && isNumber:
			f.access, f.Locked = fmt.Sprintf("%02X", n), f.Locked || n&lockedBit != 0
		default:
			f.dates = append(f.dates, field)
		}
	}
	return nil
}

func cutField(line string) (field, rest string) {
	line = strings.TrimLeft(line, " \t")
	if end := strings.IndexAny(line, " \t"); end >= 0 {
		return line[:end], strings.TrimLeft(line[end:], " \t")
	}
	return line, ""
}

// cutName separates the name from the fields after it.
func cutName(line string) (name, rest string, err error) {
	if name, rest = cutField(line); name == "TAPE" && !startsWithAddresses(rest) {
		line = rest
	}
	quoted, ok := strings.CutPrefix(line, `"`)
	if !ok {
		name, rest = cutField(line)
		return name, rest, nil
	}
	if name, rest, ok = strings.Cut(quoted, `"`); !ok {
		return "", "", errors.New("the name has no closing quote")
	}
	return unescape(name), strings.TrimLeft(rest, " \t"), nil
}

// startsWithAddresses reports whether what follows TAPE has no name in it, as
// when an old tool describes a file that is itself called TAPE.
func startsWithAddresses(line string) bool {
	first, rest := cutField(line)
	_, rest = cutField(rest)
	third, _ := cutField(rest)
	_, isNumber := parseHex(first)
	_, hasThird := parseHex(third)
	return first == "" || isNumber && strings.ContainsAny(first, "0123456789") && (!hasThird || len(first) == 8)
}

// unescape replaces each %XX with its byte.
func unescape(name string) string {
	var plain []byte
	for i := 0; i < len(name); i++ {
		c := name[i]
		if c == '%' && i+2 < len(name) {
			if n, err := strconv.ParseUint(name[i+1:i+3], 16, 8); err == nil {
				c, i = byte(n), i+2
			}
		}
		plain = append(plain, c)
	}
	return string(plain)
}

func parseHex(field string) (uint32, bool) {
	n, err := strconv.ParseUint(strings.TrimPrefix(strings.TrimPrefix(field, "&"), "0x"), 16, 32)
	return uint32(n), err == nil
}

// infAddress widens the short forms of &FFFF1900: FF1900, as *INFO prints it,
// and 031900, as a catalogue holds it.
func infAddress(n uint32, field string) uint32 {
	if len(field) < 8 && (n>>16 == 0xFF || n>>16 == 3) {
		return n | 0xFFFF0000
	}
	return n
}
