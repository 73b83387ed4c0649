package disc

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
)

// Inf returns the text of a .inf side file for the entry.
func (e Entry) Inf() []byte { return inf{}.describing(e) }

// UpdateInf returns the text of the side file old with the name, addresses, length
// and lock in e, and with all its other fields. If data is not nil it is the
// file's new contents, and any CRC or CRC32 field is made to suit it.
func UpdateInf(old []byte, e Entry, data []byte) ([]byte, error) {
	f, err := parseInf(old)
	if err != nil {
		return nil, err
	}
	if data != nil {
		f.extra = withChecksums(f.extra, data)
	}
	return f.describing(e), nil
}

func withChecksums(extra string, data []byte) string {
	fields := strings.Split(strings.ReplaceAll(extra, "\t", " "), " ")
	quoted := false
	for i := 0; i < len(fields) && (quoted || fields[i] != "NEXT"); i++ {
		switch key, value, _ := strings.Cut(fields[i], "="); {
		case quoted:
		case key == "CRC":
			if value == "" && i+1 < len(fields) && !strings.Contains(fields[i+1], "=") { // old tools put a space first
				fields = slices.Delete(fields, i+1, i+2)
			}
			fields[i] = fmt.Sprintf("CRC=%04X", crc16(data))
		case key == "CRC32":
			fields[i] = fmt.Sprintf("CRC32=%08X", crc32.ChecksumIEEE(data))
		}
		quoted = quoted != (strings.Count(fields[i], `"`)%2 == 1)
	}
	return strings.Join(fields, " ")
}

func (f inf) describing(e Entry) []byte {
	text := fmt.Appendf(nil, "%s %08X %08X %08X", quoteName(FullName(e.Name)), e.Load, e.Exec, e.Length)
	access := withLock(f.access, e.Locked)
	if access == "" && f.dates != nil {
		access = "00" // to keep the dates in their places
	}
	for _, field := range [...]string{access, strings.Join(f.dates, " "), f.extra} {
		if field != "" {
			text = append(append(text, ' '), field...)
		}
	}
	return append(text, cmp.Or(f.after, "\n")...)
}

// withLock sets or clears the lock in an access field, and keeps its form.
func withLock(access string, locked bool) string {
	if n, isByte := parseHex(access); isByte && len(access) > 1 {
		if n &^= lockedBit; locked {
			n |= lockedBit
		}
		return fmt.Sprintf("%02X", n)
	}
	if locked == strings.Contains(access, "L") {
		return access
	} else if locked {
		return "L" + access
	}
	access = strings.ReplaceAll(access, "L", "")
	if _, isByte := parseHex(access); isByte && len(access) > 1 || access == "l" {
		return "/" + access // it would be misread
	}
	return access
}

func quoteName(name string) string {
	odd := func(r rune) bool { return r <= ' ' || r > '~' || r == '"' }
	if !strings.ContainsFunc(name, odd) {
		return name
	}
	var escaped []byte
	for _, c := range []byte(name) {
		if odd(rune(c)) || c == '%' {
			escaped = fmt.Appendf(escaped, "%%%02X", c)
		} else {
			escaped = append(escaped, c)
		}
	}
	return `"` + string(escaped) + `"`
}
