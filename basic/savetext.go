package basic

import "github.com/beebasic/beebasic/tokenizer"

// saveText is the star command *SAVETEXT, which saves the program as a listing.
func (m *Machine) saveText(line []byte) bool {
	command, name := splitCommand(line)
	if command != "SAVETEXT" {
		return false
	}
	m.core.SetTOP()
	text, err := m.core.Dialect.Tokens.List(m.Program(), tokenizer.ListOptions{})
	if err != nil {
		m.core.RaiseText(0, "Bad program", err)
	}
	m.core.OS.WriteFile(name, []byte(text))
	return true
}
