// Package tokenizer turns BBC BASIC text into the bytes that a BBC Micro
// stores, and back.
//
// [Version.Tokenise] is the ROM's tokeniser for one line. [Version.Read] reads
// a program file, text or tokenised, and [Version.List] writes text that reads
// back as the same bytes.
//
// A stored program is a series of lines, each of them a carriage return, the
// line number (high byte first), the length of the line including these four
// bytes, and the tokenised text. A carriage return and &FF end it.
package tokenizer
