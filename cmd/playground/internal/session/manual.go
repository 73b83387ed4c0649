package session

import (
	"cmp"
	"strings"

	"github.com/beebasic/beebasic/basic"
)

// widestVersion is the dialect of the manual's lists while none is chosen, as any word may then be wanted.
const widestVersion = 5

func keywords(version int) ([]string, error) {
	return basic.Keywords(cmp.Or(version, widestVersion)), nil
}

func subjects(version int) ([]string, error) {
	return basic.HelpSubjects(cmp.Or(version, widestVersion)), nil
}

type lookingUp struct {
	Subject string
	BASIC   int
}

// help returns the manual's entry on a subject, or "" if it has none.
func help(r lookingUp) (string, error) {
	entry := basic.Help(r.Subject, r.BASIC)
	if entry == nil {
		entry = basic.Help(r.Subject, widestVersion)
	}
	return unwrap(entry), nil
}

// unwrap joins the lines of paragraphs, which were broken to fit a terminal.
func unwrap(lines []string) string {
	const fullLine = 55
	var text strings.Builder
	for i, line := range lines {
		if i > 0 && len(lines[i-1]) > fullLine && lines[i-1][0] != ' ' && line != "" && line[0] != ' ' {
			text.WriteByte(' ')
		} else if i > 0 {
			text.WriteByte('\n')
		}
		text.WriteString(line)
	}
	return text.String()
}
