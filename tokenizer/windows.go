package tokenizer

import (
	"bytes"
	"iter"
)

// BBC BASIC for Windows, BBCSDL and version 5 of Z80 BBC BASIC keep the file
// format of Z80 BBC BASIC. But they give new meanings to the tokens of commands,
// and make tokens of the lowest control codes.
var windowsKeywords = map[byte]string{
	0x01: "CIRCLE", 0x02: "ELLIPSE", 0x03: "FILL", 0x04: "MOUSE", 0x05: "ORIGIN", 0x06: "QUIT", 0x07: "RECTANGLE", 0x08: "SWAP",
	0x09: "SYS", 0x0A: "TINT", 0x0B: "WAIT", 0x0C: "INSTALL", 0x0E: "PRIVATE", 0x0F: "BY", 0x10: "EXIT",
	0xC6: "SUM", 0xC7: "WHILE", 0xC8: "CASE", 0xC9: "WHEN", 0xCA: "OF", 0xCB: "ENDCASE", 0xCC: "OTHERWISE", 0xCD: "ENDIF", 0xCE: "ENDWHILE",
}

// tokenPlaces yields the offset of each byte of a tokenised line that could be a token:
// those outside strings, comments, DATA and star commands.
func tokenPlaces(text []byte) iter.Seq[int] {
	return func(yield func(int) bool) {
		quoted, atStart := false, true
		for i, c := range text {
			switch {
			case c == '"' || quoted:
				quoted = quoted != (c == '"')
			case c == REM, c == DATA && !bytes.HasSuffix(bytes.TrimRight(text[:i], " "), []byte{LOCAL}), c == '*' && atStart, !yield(i):
				return
			}
			atStart = c == ':' || c == ' ' && atStart
		}
	}
}

// isWindowsLine reports whether a line has a token that makes sense only as one of
// windowsKeywords.
func isWindowsLine(text []byte) bool {
	for i := range tokenPlaces(text) {
		before, rest := bytes.TrimRight(text[:i], " "), bytes.TrimLeft(text[i+1:], " ")
		atStart, isAlone := len(before) == 0 || before[len(before)-1] == ':', len(rest) == 0 || rest[0] == ':'
		switch word := windowsKeywords[text[i]]; {
		case word != "" && text[i] < ' ' && (word != "SYS" || at(rest, 0) == '"'), // or else it is a tab
			word == "ENDWHILE", word == "ENDIF" && isAlone, word == "SUM" && !atStart && !isAlone,
			word == "WHILE" && !isAlone && rest[0] != LineNumber, word == "CASE" && windowsKeywords[at(text, len(text)-1)] == "OF":
			return true
		}
	}
	return false
}
