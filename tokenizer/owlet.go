package tokenizer

import (
	"strings"
	"unicode"
	"unicode/utf16"
)

// readText makes a Program from UTF-8: a share link of the Owlet editor, a post
// to BBC Micro Bot, or else a listing.
func (v Version) readText(text string, options ReadOptions) (*Program, error) {
	if link := strings.TrimSpace(text); isLink(link) {
		program, err := programInLink(link)
		if err != nil {
			return nil, err
		}
		return v.readOwlet(program)
	}
	if kind := documentKind(text); kind != "" {
		return nil, errorAt(0, "this is %s, not a listing; save the program as plain text", kind)
	}
	if program, isPost := v.programInPost(text); isPost {
		return v.readOwlet(program)
	}
	return v.readListing(text, options)
}

// readOwlet reads text as Owlet and the bot do. Every character stands for its
// low byte, which may be a token. Lines stay in the order given, and one without
// a number gets ten times its place in the text, blank lines included.
func (v Version) readOwlet(text string) (*Program, error) {
	if isBase2048(text) {
		return nil, errorAt(0, "the program is compressed with base2048; Owlet's Expand button undoes that")
	}
	var lines []sourceLine
	for fileLine := 1; text != ""; fileLine++ {
		var line string
		line, text = cutLine(text)
		codes := lowBytes(strings.TrimLeft(line, " \t\u00A0"))
		if len(codes) == 0 {
			continue
		}
		number, digits := scanLineNumber(codes)
		if digits == 0 {
			number = fileLine * defaultStep
		}
		if number > v.MaxLine() {
			return nil, errorAt(fileLine, "the line's number is above %d", v.MaxLine())
		}
		statements, _, _ := strings.Cut(string(codes[digits:]), "\r")
		lines = append(lines, sourceLine{fileLine: fileLine, number: number, text: v.markElse(v.Tokenise(nil, []byte(statements), 0))})
	}
	return (&listing{end: endMarker}).program(lines)
}

func lowBytes(line string) []byte {
	var codes []byte
	for _, unit := range utf16.Encode([]rune(line)) {
		if unit == '“' || unit == '”' {
			unit = '"'
		}
		codes = append(codes, byte(unit))
	}
	return codes
}

// isBase2048 reports whether text is one long word, mostly in other alphabets.
// A program has symbols, however few.
func isBase2048(text string) bool {
	const shortest = 8
	letters, foreign := []rune(strings.TrimSpace(text)), 0
	for _, r := range letters {
		if !unicode.IsLetter(r) && !unicode.IsNumber(r) && r <= unicode.MaxLatin1 {
			return false
		}
		if r > escapeBase+0xFF {
			foreign++
		}
	}
	return len(letters) >= shortest && 2*foreign > len(letters)
}
