package disc

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// lockedBit is the "not deletable" bit of an Acorn access byte.
const lockedBit = 0x08

// ParseInf reads a .inf side file: a name, the load and execution addresses in
// hexadecimal, and then perhaps a length and "L", "Locked" or an access byte.
// The name may be quoted, with %XX escapes. A leading TAPE, fields such as
// CRC=1234, and any further lines are ignored. Missing fields are zero.
func ParseInf(text []byte) (Entry, error) {
	text = bytes.TrimLeft(bytes.TrimPrefix(text, []byte("\uFEFF")), " \t\r\n")
	if end := bytes.IndexAny(text, "\r\n\x1A\x00"); end >= 0 {
		text = text[:end]
	}
	name, fields, err := splitInf(string(text))
	if err != nil {
		return Entry{}, err
	}
	var e Entry
	if name != "" {
		e.Name = FullName(name)
	}
	for i, field := range fields {
		if field == "NEXT" || strings.Contains(field, "=") {
			break
		}
		n, isNumber := parseHex(field)
		switch {
		case strings.EqualFold(field, "L") || strings.EqualFold(field, "Locked"):
			e.Locked = true
		case i < 2 && !isNumber:
			return Entry{}, fmt.Errorf("%.20q is not a hexadecimal address", field)
		case i == 0:
			e.Load = infAddress(n, field)
		case i == 1:
			e.Exec = infAddress(n, field)
		case i == 2 && isNumber:
			e.Length = int(n & 0x7FFFFFFF)
		case i == 3 && isNumber:
			e.Locked = e.Locked || n&lockedBit != 0
		case i <= 3 && strings.Trim(field, "LWRElwre/") == "":
			e.Locked = e.Locked || strings.Contains(field, "L")
		}
	}
	return e, nil
}

// splitInf separates the name from the fields after it.
func splitInf(line string) (name string, fields []string, err error) {
	if rest, ok := strings.CutPrefix(line, "TAPE "); ok {
		// A file may itself be called TAPE; then an address comes next.
		first, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		if _, isNumber := parseHex(first); !isNumber {
			line = strings.TrimSpace(rest)
		}
	}
	if rest, ok := strings.CutPrefix(line, `"`); ok {
		if name, rest, ok = strings.Cut(rest, `"`); !ok {
			return "", nil, errors.New("the name has no closing quote")
		}
		return unescape(name), strings.Fields(rest), nil
	}
	if fields = strings.Fields(line); len(fields) == 0 {
		return "", nil, nil
	}
	return fields[0], fields[1:], nil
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

// Inf returns the text of a .inf side file for the entry.
func (e Entry) Inf() []byte {
	name := FullName(e.Name)
	var escaped []byte
	for _, c := range []byte(name) {
		if c <= ' ' || c > '~' || c == '"' || c == '%' {
			escaped = fmt.Appendf(escaped, "%%%02X", c)
		} else {
			escaped = append(escaped, c)
		}
	}
	if strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r > '~' || r == '"' }) {
		name = `"` + string(escaped) + `"`
	}
	text := fmt.Appendf(nil, "%s %08X %08X %08X", name, e.Load, e.Exec, e.Length)
	if e.Locked {
		text = append(text, " L"...)
	}
	return append(text, '\n')
}
