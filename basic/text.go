package basic

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/beebasic/beebasic/tokenizer"
)

// encode turns Go text into BBC characters. A character that has no code is an
// error, and a question mark in the result.
func encode(text string) (codes []byte, err error) {
	codes = make([]byte, 0, len(text))
	for _, r := range text {
		code, ok := tokenizer.FromRune(r)
		if r < ' ' || r == 0x7F {
			code, ok = byte(r), true
		}
		if !ok {
			code = '?'
			err = &Error{Number: extensionError, Message: fmt.Sprintf("the character %q (%U) has no BBC code", r, r), Position: nowhere}
		}
		codes = append(codes, code)
	}
	return codes, err
}

// encodeLine is encode for one line of BASIC.
func encodeLine(line string) ([]byte, error) {
	line = strings.TrimRight(line, "\r\n")
	if strings.ContainsAny(line, "\r\n") {
		return nil, &Error{Message: "expected one line of BASIC, but there are several", Position: nowhere}
	}
	return encode(strings.ReplaceAll(line, "\t", " "))
}

// encodeCommand is encodeLine for a line that a person has written. As in a
// listing, its comments may hold any character, and a doubtful escape gives a warning.
func (m *Machine) encodeCommand(line string) ([]byte, error) {
	codes, err := encodeLine(line)
	if codes == nil || utf8.RuneCountInString(line) == len(line) {
		return codes, err
	}
	p, failure := m.core.Dialect.Tokens.Read([]byte(line), tokenizer.ReadOptions{Lowercase: m.config.Lowercase})
	if failure != nil || len(p.Lines) == 0 {
		return codes, err
	}
	for _, warning := range p.Warnings {
		m.core.OS.Warn("%s", warning)
	}
	if bytes.Count(codes, []byte("?")) == strings.Count(line, "?")+p.Replaced {
		return codes, nil
	}
	return codes, err
}

// decode undoes encode.
func decode(codes []byte) string {
	var text strings.Builder
	for _, code := range codes {
		if code < ' ' || code == 0x7F {
			text.WriteByte(code)
		} else {
			text.WriteRune(tokenizer.ToRune(code))
		}
	}
	return text.String()
}
