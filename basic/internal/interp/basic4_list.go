package interp

import (
	"bytes"
	"strconv"

	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// command4 is the first statement of a line typed to BASIC IV.
func (m *Machine) command4() Flow {
	switch m.NextA() {
	case tokenizer.LIST:
		if !m.setListOptions() {
			m.list4()
		}
		m.Prompt()
	case tokenizer.EDIT:
		m.lacks("EDIT", "the Master's editor")
	}
	m.backA()
	return m.editorCommand()
}

// lacks refuses a part of the language that is only a call of something else.
func (m *Machine) lacks(word, other string) {
	const badCommand = 254
	m.RaiseText(badCommand, "Not on a model B: "+word+" needs "+other, nil)
}

// storedLine returns what BASIC IV and V keep of a line that has been typed, with its
// carriage return.
func (m *Machine) storedLine(text []byte) []byte {
	if m.Bytes[heap.ListOptions] != 0 {
		text = bytes.TrimLeft(text, " ")
	}
	return append(m.Dialect.Tokens.Stored(bytes.TrimSuffix(text, []byte{cr})), cr)
}

// A selection is the lines that LIST is to show.
type selection struct {
	first, last uint16
	pattern     []byte // from LIST IF
}

func (m *Machine) selection() (s selection) {
	if s.first, s.last = m.lineRange(); !m.acceptA(tokenizer.IF) {
		m.EndStatementA()
		m.backA() // any statements that follow are taken for the pattern
	}
	s.pattern = bytes.Clone(bytes.TrimSuffix(m.lineAt(m.A().Addr()), []byte{cr}))
	return s
}

// eachSelected gives each line of a range to visit, with whether it has the pattern.
func (m *Machine) eachSelected(s selection, visit func(number uint16, text []byte, shown bool)) {
	m.SetTOP()
	first, _ := m.FindLine(s.first)
	for line := range m.linesFrom(first) {
		if m.LineNumber(line) > s.last {
			break
		}
		m.SetA(Cursor{line + lineHeader - 1, 1})
		text := bytes.TrimSuffix(m.lineAt(line+lineHeader), []byte{cr})
		visit(m.LineNumber(line), text, bytes.Contains(text, s.pattern))
		m.spin()
	}
}

// A piece is a keyword, a line number or a character of a line, as LIST sees it.
type piece struct {
	token   tokenizer.Token // 0 in a string or a remark
	spelled []byte
}

// pieces splits a tokenised line for LIST.
func (m *Machine) pieces(text []byte) (all []piece) {
	for quoted, remark := false, false; len(text) > 0; {
		token, size := m.Dialect.Tokens.TokenAt(text)
		p := piece{token, []byte(m.Dialect.Tokens.Spelling(token))}
		switch quoted = quoted != (text[0] == '"'); {
		case quoted || remark:
			p, size = piece{spelled: text[:1]}, 1
		case token == tokenizer.LineNumber && len(text) >= 4:
			p.spelled, size = strconv.AppendInt(nil, int64(tokenizer.DecodeLineNumber([3]byte(text[1:]))), 10), 4
		case len(p.spelled) == 0:
			p.spelled = text[:1]
		}
		all, text, remark = append(all, p), text[size:], remark || p.token == tokenizer.REM
	}
	return all
}

func countTokens(pieces []piece, token tokenizer.Token) (n int) {
	for _, p := range pieces {
		if p.token == token {
			n++
		}
	}
	return n
}

// list4 takes a line's NEXTs and UNTILs off its indent before printing it, and adds its
// FORs and REPEATs afterwards.
func (m *Machine) list4() {
	s := m.selection()
	s.pattern = bytes.TrimLeft(s.pattern, " ")
	options, fors, repeats := m.Bytes[heap.ListOptions], 0, 0
	m.eachSelected(s, func(number uint16, text []byte, shown bool) {
		pieces := m.pieces(text)
		fors = max(fors, 0) - countTokens(pieces, tokenizer.NEXT)
		repeats = max(repeats, 0) - countTokens(pieces, tokenizer.UNTIL)
		if !shown {
			return
		}
		m.PrintLineNumber(number, 5)
		m.printSpaces(int(options & listSpace))
		if options&listIndentFOR != 0 {
			m.printSpaces(2 * fors)
		}
		if options&listIndentREPEAT != 0 {
			m.printSpaces(2 * repeats)
		}
		for _, p := range pieces {
			m.PrintText(p.spelled)
		}
		m.PrintChar(cr)
		m.OS.WriteChar('\n')
		fors += countTokens(pieces, tokenizer.FOR)
		repeats += countTokens(pieces, tokenizer.REPEAT)
	})
}
