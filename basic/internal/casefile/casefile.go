// Package casefile reads cases that were recorded on the original ROMs.
//
// A case file is a txtar archive. NAME.in holds the keys, NAME.out the bytes
// that the machine wrote, and NAME.files any files that it left. {XX} is the
// byte &XX, and a comment line such as "basic: 1" gives the version of BASIC.
package casefile

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
)

// A Case is what was typed at a machine just switched on, and what came of it.
type Case struct {
	Name    string
	Version int    // of BASIC
	GXR     bool   // the Graphics Extension ROM was fitted
	RAM     []int  // the sockets that held sideways RAM
	Keys    []byte // with RETURN at the end of each line
	Output  string // as Escape writes it
	Files   string // a line for each: name in capitals, length and CRC-32
}

var (
	sectionMark = regexp.MustCompile(`(?m)^-- (\S+)\.(in|out|files) --\n`)
	versionLine = regexp.MustCompile(`(?m)^basic: ([1-5])$`)
	ramLine     = regexp.MustCompile(`(?m)^ram: ([0-9])$`)
	escapedByte = regexp.MustCompile(`\{[0-9A-F]{2}\}`)
)

// Read returns the cases of a file.
func Read(path string) ([]Case, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	bodies := sectionMark.Split(string(data), -1)
	version := 2
	if line := versionLine.FindStringSubmatch(bodies[0]); line != nil {
		version = int(line[1][0] - '0')
	}
	gxr := strings.Contains(bodies[0], "\nwith: gxr\n")
	var ram []int
	for _, line := range ramLine.FindAllStringSubmatch(bodies[0], -1) {
		ram = append(ram, int(line[1][0]-'0'))
	}
	var cases []Case
	for i, mark := range sectionMark.FindAllStringSubmatch(string(data), -1) {
		name, kind, body := mark[1], mark[2], bodies[i+1]
		switch {
		case kind == "in":
			cases = append(cases, Case{Name: name, Version: version, GXR: gxr, RAM: ram, Keys: Keys(body)})
		case len(cases) == 0 || cases[len(cases)-1].Name != name:
			return nil, fmt.Errorf("%s: %s.%s does not follow %[2]s.in", path, name, kind)
		case kind == "out":
			cases[len(cases)-1].Output = body
		default:
			cases[len(cases)-1].Files = body
		}
	}
	return cases, nil
}

// Keys returns the key codes that the text of a .in section stands for.
func Keys(text string) []byte {
	return escapedByte.ReplaceAllFunc([]byte(strings.ReplaceAll(text, "\n", "\r")), func(code []byte) []byte {
		b, _ := strconv.ParseUint(string(code[1:3]), 16, 8)
		return []byte{byte(b)}
	})
}

// Escape writes a machine's output as the text of a .out section.
func Escape(output []byte) string {
	var text strings.Builder
	for line := range strings.SplitSeq(string(output), "\n\r") {
		for i, b := range []byte(line) {
			if trailing := i == len(line)-1; b == ' ' && !trailing || b > ' ' && b <= '~' && b != '{' {
				text.WriteByte(b)
			} else {
				fmt.Fprintf(&text, "{%02X}", b)
			}
		}
		text.WriteByte('\n')
	}
	return text.String()
}
