package tokenizer

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const utf8BOM = "\uFEFF"

// decodeText turns a text file in any accepted encoding into UTF-8, with raw
// BBC bytes as a listing shows them. It also says whether more than padding was dropped.
func decodeText(data []byte) (text string, cutShort bool) {
	switch order := utf16Order(data); {
	case order != nil:
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		text = string(utf16.Decode(units))
	case utf8.Valid(data):
		text = string(data)
	case bytes.HasPrefix(data, []byte(utf8BOM)) || isUTF8WithTeletext(data):
		text = decodeMixed(data)
	case !slices.ContainsFunc(data, isTeletextCode):
		text = decodeBytes(data, func(b byte) rune { return rune(b) })
	case isWindows1252(data):
		text = decodeBytes(data, windows1252)
	default:
		text = decodeBytes(data, ToRune)
	}
	text, cutShort = trimPadding(strings.TrimPrefix(text, utf8BOM))
	return plainSpaces(dropColours(text)), cutShort
}

// utf16Order returns the byte order of UTF-16 text, or nil for anything else.
// With no byte-order mark, it goes by every other byte being zero.
func utf16Order(data []byte) binary.ByteOrder {
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}):
		return binary.BigEndian
	}
	var little, big, units int
	for i := 0; i+1 < len(data); i += 2 {
		switch first, second := data[i], data[i+1]; {
		case first == 0 && second == 0:
			continue
		case second == 0:
			little++
		case first == 0:
			big++
		}
		units++
	}
	switch {
	case 3*little > 2*units:
		return binary.LittleEndian
	case 3*big > 2*units:
		return binary.BigEndian
	}
	return nil
}

func isTeletextCode(b byte) bool { return 0x80 <= b && b < 0xA0 }

// isUTF8WithTeletext reports whether data is UTF-8 but for raw teletext codes.
// Mosaics can pass for UTF-8 by chance, but seldom for characters with BBC codes.
func isUTF8WithTeletext(data []byte) bool {
	found := false // a character that only UTF-8 explains
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if _, ok := FromRune(r); !ok && !isTeletextCode(data[0]) {
			return false
		}
		data, found = data[size:], found || size > 1
	}
	return found
}

// decodeMixed reads UTF-8, taking each byte that is not UTF-8 as Latin-1.
func decodeMixed(data []byte) string {
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size == 1 {
			r = rune(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

// decodeBytes reads an 8-bit encoding whose lower half is ASCII.
func decodeBytes(data []byte, upperHalf func(byte) rune) string {
	var text strings.Builder
	for _, b := range data {
		if b < utf8.RuneSelf {
			text.WriteByte(b)
		} else {
			text.WriteRune(upperHalf(b))
		}
	}
	return text.String()
}

func windows1252(b byte) rune {
	if isTeletextCode(b) {
		return []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ")[b-0x80]
	}
	return rune(b)
}

// isWindows1252 reports whether data has that code page's punctuation in
// places where the teletext codes with the same values would make no sense.
func isWindows1252(data []byte) bool {
	found := hasOnlyApostrophes(data)
	for line := range bytes.FieldsFuncSeq(data, isLineEnd) {
		switch firstHighByteInCode(line) {
		case 0x91, 0x92, 0x93, 0x94, 0x96, 0x97, 0xA0:
			found = true
		case 0, 0xA3:
		default:
			return false // a token
		}
	}
	return found
}

// hasOnlyApostrophes reports whether every byte that could be a teletext code
// is Windows-1252's apostrophe, inside a word.
func hasOnlyApostrophes(data []byte) bool {
	for i, b := range data {
		if isTeletextCode(b) && (b != 0x92 || i == 0 || !isNamePart(data[i-1]) || !isNamePart(at(data, i+1))) {
			return false
		}
	}
	return true
}

// firstHighByteInCode returns the first byte above 127 that is not in a
// string, a comment, DATA or a star command, or 0 if there is none.
func firstHighByteInCode(line []byte) byte {
	var scratch []byte
	for state := LineNumbers; len(line) > 0 && line[0] != '\\'; {
		if line[0] >= utf8.RuneSelf {
			return line[0]
		}
		var n int
		scratch, n, state = BASIC2.tokeniseItem(scratch[:0], line, state)
		line = line[n:]
	}
	return 0
}

func isLineEnd(r rune) bool { return r == '\r' || r == '\n' || r == '\u2028' || r == '\u2029' }

// trimPadding drops the Ctrl-Z or NUL bytes that fill out a file's last sector,
// and whatever follows a Ctrl-Z that starts a line. That may be the rubbish left
// in a record of CP/M's, or else the text has been cut short.
func trimPadding(text string) (kept string, cutShort bool) {
	const padding, recordSize = "\x00\x1A\r\n", 128
	kept = text
	for _, end := range [...]string{"\n\x1A", "\r\x1A"} {
		kept, _, _ = strings.Cut(kept, end)
	}
	dropped := strings.Trim(text[len(kept):], padding)
	return strings.TrimRight(kept, padding), utf8.RuneCountInString(dropped) >= recordSize
}

// plainSpaces makes every no-break space a space if any lies outside quotes,
// the sign of text from a web page. Otherwise they stand for character 160.
func plainSpaces(text string) string {
	if hasUnquoted(text, string(noBreakSpace)) {
		return strings.ReplaceAll(text, string(noBreakSpace), " ")
	}
	return text
}

// dropColours removes a terminal's colour sequences if any lies outside quotes,
// the sign of text that was captured from one.
func dropColours(text string) string {
	const start = "\x1B["
	if !hasUnquoted(text, start) {
		return text
	}
	parts := strings.Split(text, start)
	for i := 1; i < len(parts); i++ {
		if rest, ok := strings.CutPrefix(strings.TrimLeft(parts[i], "0123456789;"), "m"); ok {
			parts[i] = rest
		} else {
			parts[i] = start + parts[i]
		}
	}
	return strings.Join(parts, "")
}

func hasUnquoted(text, wanted string) bool {
	if !strings.Contains(text, wanted) {
		return false
	}
	quoted := false
	for i, r := range text {
		switch {
		case isLineEnd(r):
			quoted = false
		case isQuote(r):
			quoted = !quoted
		case !quoted && strings.HasPrefix(text[i:], wanted):
			return true
		}
	}
	return false
}

// cutLine splits off the first line. A line ends with CR or LF, or with both
// in either order, or with the CR CR LF of a file converted twice.
func cutLine(text string) (line, rest string) {
	i := strings.IndexFunc(text, isLineEnd)
	if i < 0 {
		return text, ""
	}
	for _, end := range [...]string{"\r\r\n", "\r\n", "\n\r"} {
		if rest, ok := strings.CutPrefix(text[i:], end); ok {
			return text[:i], rest
		}
	}
	_, size := utf8.DecodeRuneInString(text[i:])
	return text[:i], text[i+size:]
}

// documentKind names the format of text that a browser or word processor has
// saved in place of a listing, or returns "".
func documentKind(text string) string {
	const longestStart = len("<!doctype html")
	text = strings.TrimSpace(text)
	switch start := strings.ToLower(text[:min(len(text), longestStart)]); {
	case strings.HasPrefix(start, `{\rtf`):
		return "rich text (RTF)"
	case strings.HasPrefix(start, "<html"), start == "<!doctype html":
		return "a web page (HTML)"
	}
	return ""
}
