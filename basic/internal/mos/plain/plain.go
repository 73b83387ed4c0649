// Package plain converts between the machine's characters and ordinary text:
// UTF-8 with LF line ends and no control codes.
package plain

import (
	"unicode/utf8"

	"github.com/beebasic/beebasic/tokenizer"
)

// Key returns the key that types a character: RETURN for a line end, and "?"
// for a character that the machine lacks. In a listing, the escapes for codes
// above 127 stand for those codes.
func Key(char rune, inListing bool) byte {
	const firstEscape, firstHighEscape, lastEscape = 0x100, 0x180, 0x1FF
	if firstEscape <= char && char <= lastEscape && (char < firstHighEscape || !inListing) {
		return '?'
	}
	if char == '\n' {
		return '\r'
	}
	if char < utf8.RuneSelf {
		return byte(char)
	}
	if key, ok := tokenizer.FromRune(char); ok {
		return key
	}
	return '?'
}

// pound is the one printable code below 127 that is not ASCII.
const pound = 96

// shape stands for a mosaic or a character that a program has defined.
const shape = '▒'

// What the codes from 128 up mean.
type characterSet int

const (
	latin1 characterSet = iota
	teletext
	userDefined
)

// A Page turns what the VDU driver has done into text. Text can only be added
// to, so a move backwards or to another row starts a new line. The zero value
// is a machine that has just been switched on.
type Page struct {
	written int  // the characters on the last line of text
	column  int  // of the cursor
	row     int  // of the cursor, as far as VDU 31 needs to know
	moved   bool // the cursor has left the last line of text
	mosaics bool // a teletext graphics code is in force
	labels  bool // text goes to the graphics cursor
	set     characterSet
	accents
}

// AppendText appends printed characters.
func (p *Page) AppendText(dst, text []byte) []byte {
	if len(text) == 0 {
		return dst
	}
	dst = p.advance(dst, len(text))
	same := 0
	if !p.mosaics {
		same = countASCII(text)
	}
	dst = append(dst, text[:same]...)
	for i, b := range text[same:] {
		if b >= firstAccented && p.set != latin1 && !p.mosaics {
			p.noteAccent(text, same+i, p.set == userDefined)
		}
		dst = utf8.AppendRune(dst, p.appearance(b))
	}
	return dst
}

// advance brings the text to the cursor, for n characters to be added there.
func (p *Page) advance(dst []byte, n int) []byte {
	if p.written > 0 && (p.moved || p.column < p.written) {
		dst, p.written = append(dst, '\n'), 0
	}
	for ; p.written < p.column; p.written++ {
		dst = append(dst, ' ')
	}
	p.column += n
	p.written, p.moved = p.column, false
	return dst
}

func (p *Page) appearance(b byte) rune {
	const firstLatin1, alphaRed, alphaWhite, graphicsRed, graphicsWhite = 160, 129, 135, 145, 151
	switch {
	case b >= 0x80 && p.set == userDefined:
		return shape
	case b >= 0x80 && b < firstLatin1:
		if p.set == teletext && (b >= alphaRed && b <= alphaWhite || b >= graphicsRed && b <= graphicsWhite) {
			p.mosaics = b >= graphicsRed
		}
		return ' '
	case p.set == teletext:
		b &= 0x7F
		if b == 0x7F || p.mosaics && b&0x20 != 0 && b != ' ' {
			return shape
		}
	}
	if b == pound {
		return '£'
	}
	return rune(b)
}

// AppendCommand appends the effect of a VDU code that has all its parameters.
func (p *Page) AppendCommand(dst []byte, code byte, parameters []byte) []byte {
	const atText, atGraphics, back, forward, up, cls = 4, 5, 8, 9, 11, 12
	const mode, define, plot, window, home, tab = 22, 23, 25, 28, 30, 31
	const maxIndent = 80 // a wider gap is the cursor going round the screen
	switch code {
	case '\n':
		*p = Page{row: p.row + 1, labels: p.labels, set: p.set, accents: p.accents}
		return append(dst, '\n')
	case '\r':
		p.moveTo(0, p.row)
	case atText, atGraphics:
		p.labels = code == atGraphics
	case plot:
		if p.labels {
			p.moveTo(0, p.row)
		}
	case back:
		p.column = max(p.column-1, p.written)
	case forward:
		p.column = min(p.column+1, p.written+maxIndent)
	case up:
		p.moveTo(0, p.row-1)
	case mode:
		if p.set, p.labels = userDefined, false; parameters[0]&7 == 7 {
			p.set = teletext
		}
		fallthrough
	case cls, home, window:
		p.moveTo(0, 0)
		p.moved = true
	case define:
		p.defined[parameters[0]%shapeCount] = true
	case tab:
		p.moveTo(int(parameters[0]), int(parameters[1]))
	}
	return dst
}

func (p *Page) moveTo(column, row int) {
	if row != p.row || column < p.written {
		p.moved, p.mosaics = true, false
	}
	p.column, p.row = column, row
}

// countASCII returns how many characters at the start of text are the same in ASCII.
func countASCII(text []byte) int {
	for i, b := range text {
		if b >= 0x80 || b == pound {
			return i
		}
	}
	return len(text)
}
