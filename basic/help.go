package basic

import (
	"bytes"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/manual"
)

// help is the star command *HELP, which may be cut short as *H.
func (m *Machine) help(line []byte) bool {
	name, subject := splitCommand(line)
	subject, abbreviated := bytes.CutPrefix(subject, []byte("."))
	if name != "HELP" && (name == "" || !abbreviated || !strings.HasPrefix("HELP", name)) {
		return false
	}
	m.core.OS.OfferHelp(len(subject))
	lines := manual.Overview()
	if subject := string(bytes.TrimSpace(subject)); subject != "" {
		if lines = manual.Lookup(subject); lines == nil {
			lines = []string{"No help on " + subject + ". *HELP lists the subjects."}
		}
	}
	m.haltIfCancelled()
	m.core.PrintMessage(strings.Join(lines, "\r") + "\r")
	return true
}
