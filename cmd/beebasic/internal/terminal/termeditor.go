package terminal

import (
	"io"
	"strings"

	"golang.org/x/term"
)

// readWithTerm edits a line with x/term, where liner cannot work.
func readWithTerm(source io.Reader, out io.Writer, columns int, history []string, p Prompt) (string, error) {
	t := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{io.MultiReader(strings.NewReader(p.Text), source), out}, p.Label)
	t.SetSize(columns, 0)
	t.History = recall(history)
	t.AutoCompleteCallback = (&completion{complete: p.Complete}).press
	return t.ReadLine()
}

// recall is a history, oldest first, that x/term may only read.
type recall []string

func (r recall) Add(string)      {}
func (r recall) Len() int        { return len(r) }
func (r recall) At(i int) string { return r[len(r)-1-i] }

// A completion offers the next choice for each press of Tab.
type completion struct {
	complete func(text string) (head string, choices []string)
	head     string
	choices  []string
	offered  string // the text before the cursor after the last press
}

func (c *completion) press(line string, at int, key rune) (newLine string, newAt int, ok bool) {
	if key != '\t' {
		return "", 0, false
	}
	if line[:at] != c.offered || len(c.choices) < 2 {
		c.head, c.choices = c.complete(line[:at])
	}
	if len(c.choices) == 0 {
		return "", 0, false
	}
	c.offered, c.choices = c.head+c.choices[0], append(c.choices[1:], c.choices[0])
	return c.offered + line[at:], len(c.offered), true
}
