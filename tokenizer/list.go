package tokenizer

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// ListOptions adjusts List. With the zero value, a listing reads back as the
// very bytes that it was made from.
type ListOptions struct {
	// Indent sets in the lines inside loops and blocks, in place of
	// the spaces that they start with.
	Indent bool
	// NoNumbers leaves out the line numbers that nothing refers to. All are kept
	// if the program works one out as it runs, names a missing line or is out of order.
	NoNumbers bool
}

// tailBytesPerLine keeps the lines of a tail within 80 columns.
const tailBytesPerLine = 32

// List returns a tokenised program, with any data after its end marker, as
// UTF-8 text. An ordinary program looks as LIST shows it. Escapes and
// directives appear only where Read would otherwise store other bytes. An
// error is of type [*Error].
func (v Version) List(program []byte, options ListOptions) (string, error) {
	p, err := v.readTokenised(program)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	if !p.couldBeTyped() {
		fmt.Fprintln(&out, keepOrderDirective)
	}
	var needed map[int]bool
	if options.NoNumbers {
		needed = v.neededNumbers(p)
	}
	depth := 0
	for _, line := range p.Lines {
		text := p.text(line)
		if options.Indent {
			var indent int
			indent, depth = v.nesting(text, depth)
			text = append(bytes.Repeat([]byte{' '}, 1+2*indent), bytes.TrimLeft(text, " ")...)
		}
		out.WriteString(v.listLine(line.Number, text, needed))
	}
	if end := p.Bytes[len(p.Bytes)-1]; end != endMarker {
		fmt.Fprintf(&out, "%s%02X\n", endDirective, end)
	}
	for chunk := range slices.Chunk(p.Tail, tailBytesPerLine) {
		fmt.Fprintf(&out, "%s%X\n", tailDirective, chunk)
	}
	return out.String(), nil
}

// couldBeTyped reports whether the line numbers rise and no line is empty.
func (p *Program) couldBeTyped() bool {
	for i, line := range p.Lines {
		if len(p.text(line)) == 0 || i > 0 && line.Number <= p.Lines[i-1].Number {
			return false
		}
	}
	return true
}

// maxIndent stops loops that are never closed from pushing text off the page.
const maxIndent = 30

// nesting takes the number of loops and blocks open before a line. It returns how many
// are open all through the line, and how many after it.
func (v Version) nesting(text []byte, depth int) (indent, after int) {
	indent = depth
	closing, conditional, brackets := false, false, 0
	rest := text
	for _, p := range v.split(text) {
		exiting := v == BASIC5 && bytes.HasSuffix(bytes.TrimRight(text[:len(text)-len(rest)], " "), []byte("EXIT"))
		if rest = rest[len(p.stored):]; p.quoted {
			continue
		}
		token, _ := v.TokenAt(p.stored)
		switch token {
		case REM, DATA:
			return indent, depth
		case FOR, REPEAT, WHILE, CASE:
			if !exiting {
				depth = min(depth+1, maxIndent)
			}
		case IF:
			// A loop that was open before an IF goes on past "IF ... NEXT".
			conditional = true
		case '(':
			brackets++
		case ')':
			brackets--
		case ':', ELSE:
			closing, brackets = false, 0
		}
		closing = closing || token == NEXT
		closes := token == NEXT || token == UNTIL || token == ',' && closing && brackets == 0
		if v == BASIC5 {
			closes = closes || token == ENDWHILE || token == ENDIF || token == ENDCASE
			if token == BlockELSE || token == WHEN || token == OTHERWISE {
				indent = max(min(indent, depth-1), 0)
			}
		}
		if closes && depth > 0 && (depth > indent || !conditional) {
			depth--
			indent = min(indent, depth)
		}
	}
	if v == BASIC5 && bytes.HasSuffix(text, []byte{THEN}) {
		depth = min(depth+1, maxIndent)
	}
	return indent, depth
}

// ListLine returns the tokenised text of one line, without its number, for
// people to read: as LIST shows it, with a space for each control code. It also
// returns how many characters come before the one that shows text[offset]; for
// an offset beyond the end, that is all of them.
func (v Version) ListLine(text []byte, offset int) (line string, column int) {
	var out strings.Builder
	for _, p := range v.split(text) {
		switch b := p.stored[0]; {
		case p.isSpelt():
			out.WriteString(p.spelling)
		case unicode.IsControl(rune(b)):
			out.WriteByte(' ')
		default:
			out.WriteRune(ToRune(b))
		}
		if offset -= len(p.stored); offset >= 0 {
			column = utf8.RuneCountInString(out.String())
		}
	}
	return out.String(), column
}
