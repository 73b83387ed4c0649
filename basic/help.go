package basic

import (
	"bytes"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/manual"
	"github.com/beebasic/beebasic/tokenizer"
)

// Help returns what *HELP says of a topic, keyword, operator or error number, in a
// [Config] Version. The lines are ASCII, and under 78 columns. It returns nil if the
// manual has nothing on the subject.
func Help(subject string, version int) []string {
	return manual.Lookup(tokensOf(version), subject)
}

// Keywords returns the words of a [Config] Version, for completion. They are in
// the order that decides abbreviations, which puts the commonest of each letter first.
func Keywords(version int) []string { return manual.Keywords(tokensOf(version)) }

// HelpSubjects returns what a bare *HELP offers: the topics, and then the keywords
// in alphabetical order.
func HelpSubjects(version int) []string {
	topics, keywords := manual.Subjects(tokensOf(version))
	return append(topics, keywords...)
}

func tokensOf(version int) tokenizer.Version { return (&Config{Version: version}).dialect().Tokens }

// help is the star command *HELP, which may be cut short as *H.
func (m *Machine) help(line []byte) bool {
	name, subject := splitCommand(line)
	subject, abbreviated := bytes.CutPrefix(subject, []byte("."))
	if name != "HELP" && (name == "" || !abbreviated || !strings.HasPrefix("HELP", name)) {
		return false
	}
	m.core.OS.OfferHelp(len(subject))
	lines := manual.Overview(m.core.Dialect.Tokens)
	if subject := string(bytes.TrimSpace(subject)); subject != "" {
		if lines = manual.Lookup(m.core.Dialect.Tokens, subject); lines == nil {
			lines = []string{"No help on " + subject + ". *HELP lists the subjects."}
		}
	}
	m.haltIfCancelled()
	m.core.PrintMessage(strings.Join(lines, "\r") + "\r")
	return true
}
