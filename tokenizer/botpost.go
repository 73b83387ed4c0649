package tokenizer

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// botEmoji tell BBC Micro Bot how long to run a post, or that it is compressed.
// The last character only asks for an emoji to be drawn in colour.
const botEmoji = "🚀🎬🗜\uFE0F"

func isBotEmoji(r rune) bool { return r >= utf8.RuneSelf && strings.ContainsRune(botEmoji, r) }

// programInPost returns the text between the tags and emoji of a post to BBC
// Micro Bot. The bot's tag or an emoji must be at one end, and not in a comment.
func (v Version) programInPost(text string) (program string, isPost bool) {
	program = strings.TrimSpace(text)
	for program != "" {
		word := program
		if end := strings.IndexFunc(program, isWordGap); end >= 0 {
			_, size := utf8.DecodeRuneInString(program)
			word = program[:max(end, size)]
		}
		if !isTag(word) {
			break
		}
		program, isPost = strings.TrimSpace(program[len(word):]), isPost || isBotTag(word)
	}
	for program != "" {
		start := strings.LastIndexFunc(program, isWordGap)
		if gap, size := utf8.DecodeRuneInString(program[max(start, 0):]); start < 0 {
			start = 0
		} else if !isBotEmoji(gap) || start+size < len(program) {
			start += size
		}
		word := program[start:]
		if !isTag(word) || !isPost && v.endsInText(program[:start]) {
			break
		}
		program, isPost = strings.TrimSpace(program[:start]), isPost || isBotTag(word)
	}
	return program, isPost
}

func isWordGap(r rune) bool { return unicode.IsSpace(r) || isBotEmoji(r) }

// isTag reports whether a word is an emoji, or a hashtag or mention that is too
// long to be the channel of a statement such as "CLOSE #f".
func isTag(word string) bool {
	const shortest = 5
	first, _ := utf8.DecodeRuneInString(word)
	return isBotEmoji(first) || (first == '#' || first == '@') && len(word) >= shortest &&
		!strings.ContainsFunc(word[1:], func(r rune) bool { return !unicode.IsLetter(r) && !strings.ContainsRune("0123456789_.@", r) })
}

func isBotTag(word string) bool {
	name, _, _ := strings.Cut(word[1:], "@") // a mention may name its server
	return word[0] >= utf8.RuneSelf || strings.EqualFold(name, "bbcmicrobot")
}

// endsInText reports whether a word after text would be part of a string, a
// comment, DATA or a star command.
func (v Version) endsInText(text string) bool {
	line := []byte(text[strings.LastIndexAny(text, "\r\n")+1:] + "#")
	line = line[span(line, func(c byte) bool { return isDigit(c) || isSpace(c) }):]
	var comments commentFinder
	var item []byte
	for state := State(0); ; {
		before := state
		var n int
		item, n, state = v.tokeniseItem(item[:0], line, state)
		if inComment := comments.isComment(item, before); n == len(line) {
			return inComment || n > 1
		}
		line = line[n:]
	}
}
