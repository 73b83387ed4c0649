package format

import (
	"bytes"
	"strings"

	"github.com/beebasic/beebasic/tokenizer"
)

const longestKeyword = len("OTHERWISE")

// expand spells out the abbreviations in the text of a line. It leaves the judging
// to the tokeniser: a dot is an abbreviation's if the whole keyword, put in its
// place, is stored as the same bytes. That is never so in a string or a comment.
func (f *formatter) expand(text string) string {
	stored := f.tokenise(text)
	for dot := 0; dot < len(text); dot++ {
		for start := dot - 1; text[dot] == '.' && start >= max(dot-longestKeyword, 0) && isLetter(text[start]); start-- {
			if word := f.keyword(text[start : dot+1]); word != "" {
				if longer := text[:start] + word + text[dot+1:]; bytes.Equal(f.tokenise(longer), stored) {
					text, dot = longer, start+len(word)-1
					break
				}
			}
		}
	}
	return text
}

// keyword returns what an abbreviation stands for, in the same case, or "".
func (f *formatter) keyword(short string) string {
	upper := strings.ToUpper(short)
	stored := f.Version.Tokenise(nil, []byte(upper), 0)
	token, size := f.Version.TokenAt(stored)
	switch word := f.Version.Spelling(token); {
	case size != len(stored):
		return ""
	case short != upper:
		return short[:1] + strings.ToLower(word[1:])
	default:
		return word
	}
}

// typography turns the quotes of word processors into plain ones, so that their
// strings are seen to be strings.
var typography = strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "\t", " ", "\u00A0", " ")

func (f *formatter) tokenise(text string) []byte {
	line := []byte(typography.Replace(text))
	if f.Lowercase {
		(&tokenizer.Capitaliser{Version: f.Version}).Capitalise(line)
	}
	return f.Version.Tokenise(nil, line, 0)
}

func isLetter(c byte) bool { return 'A' <= c && c <= 'Z' || 'a' <= c && c <= 'z' }
