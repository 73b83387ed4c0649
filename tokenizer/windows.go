package tokenizer

import "bytes"

// isWindowsLine reports whether a line in the format of Z80 BBC BASIC has a token
// of BBC BASIC for Windows, which keeps that format. It gave new meanings to the
// tokens of commands, and made tokens of the lowest control codes.
func isWindowsLine(text []byte) bool {
	const (
		lastLowToken                            = 0x10
		sum, while, caseOf, of, endIf, endWhile = AUTO, DELETE, LOAD, NEW, SAVE, EDIT
	)
	quoted, atStart := false, true
	for i, c := range text {
		rest := bytes.TrimLeft(text[i+1:], " ")
		isAlone := len(rest) == 0 || rest[0] == ':'
		switch {
		case c == '"' || quoted:
			quoted = quoted != (c == '"')
		case c == REM, c == DATA && !bytes.HasSuffix(bytes.TrimRight(text[:i], " "), []byte{LOCAL}), c == '*' && atStart:
			return false
		case c > 0 && c <= lastLowToken && c != '\r' && (c != '\t' || at(rest, 0) == '"'), // SYS, unless it is a tab
			c == endWhile, c == endIf && isAlone, c == sum && !atStart && !isAlone,
			c == while && !isAlone && rest[0] != LineNumber, c == caseOf && bytes.HasSuffix(rest, []byte{of}):
			return true
		}
		atStart = c == ':' || c == ' ' && atStart
	}
	return false
}
