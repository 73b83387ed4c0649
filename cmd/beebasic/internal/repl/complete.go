package repl

import (
	"slices"
	"strings"
	"unicode"

	"github.com/beebasic/beebasic/basic"
	"github.com/beebasic/beebasic/tokenizer"
)

const starCommands = "ACCESS CAT DELETE DIR DRIVE DUMP EXEC FX HELP INFO KEY LIB LOAD QUIT RENAME RUN SAVE SAVETEXT SPOOL TYPE"

// complete finishes a keyword, a star command, or the name of one of the
// program's FNs and PROCs. Where there is no word, Tab is a space.
func (r *REPL) complete(text string) (head string, choices []string) {
	head = strings.TrimRightFunc(text, isNameChar)
	head = text[:len(text)-len(strings.TrimLeft(text[len(head):], "0123456789"))]
	word := strings.ToUpper(text[len(head):])
	if word == "" || strings.Count(head, `"`)%2 == 1 {
		return text, []string{" "}
	}
	words := append(strings.Fields(starCommands), r.Commands...)
	if strings.TrimLeft(head, " 0123456789") != "*" {
		words = r.words(head == "")
	}
	words = slices.DeleteFunc(words, func(w string) bool { return !strings.HasPrefix(strings.ToUpper(w), word) })
	return head, words
}

func isNameChar(r rune) bool {
	return r <= unicode.MaxASCII && (r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r))
}

// words returns what can be typed, in the order in which to offer it. As in the
// ROM's abbreviations, the keywords that are used most come first.
func (r *REPL) words(atStart bool) (words []string) {
	words = basic.Keywords(r.Settings.Version())
	if atStart && !slices.Contains(words, "EDIT") {
		words = append(words, "EDIT")
	}
	listing, _ := r.Settings.Tokens.List(r.Machine.Program(), tokenizer.ListOptions{})
	for line := range strings.Lines(listing) {
		if rest, ok := strings.CutPrefix(strings.TrimLeft(line, " 0123456789"), "DEF"); ok {
			rest = strings.TrimLeft(rest, " ")
			words = append(words, strings.TrimSuffix(rest, strings.TrimLeftFunc(rest, isNameChar)))
		}
	}
	return words
}
