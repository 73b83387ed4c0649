package check

import (
	"bytes"
	"slices"
	"strings"

	"github.com/beebasic/beebasic/assembler"
	"github.com/beebasic/beebasic/basic/internal/syntax"
	"github.com/beebasic/beebasic/tokenizer"
)

// instruction reads a label, or an instruction as far as the colon or the end of
// the line. Its Items are the label or the operand.
func (p *program) instruction(at, lineEnd int) step {
	st := step{Statement: syntax.Statement{From: at}, assembler: true}
	// Cutting the text short keeps a comment from being read as a continuation.
	reader, read := syntax.Reader{Version: p.Version, Text: p.Bytes[:lineEnd]}, at
	switch p.Bytes[at] {
	case '\\':
	case '.':
		label, err := reader.Variable(at + 1)
		if err == nil {
			label.Assigned = true
			st.Items, st.End = []*syntax.Node{label}, label.To
			return st
		}
		st.fault = faultOf(err)
	default:
		read = p.operation(&st, reader)
	}
	st.End = lineEnd
	if i := bytes.IndexByte(p.Bytes[read:lineEnd], ':'); i >= 0 {
		st.End = read + i
	}
	return st
}

// operation reads a mnemonic and its operand, and returns the offset past them.
func (p *program) operation(st *step, reader syntax.Reader) int {
	name, size := mnemonicAt(reader.Text[st.From:])
	at := p.skipSpaces(st.From + size)
	want := syntax.Number
	switch {
	case name == "OPT":
	case name == "EQU" && p.edition >= syntax.II && strings.IndexByte("BWDS", p.Bytes[at]&^0x20) >= 0:
		if p.Bytes[at]&^0x20 == 'S' {
			want = syntax.String
		}
		at++
	case !slices.ContainsFunc(modes, func(m assembler.Mode) bool { return p.hasMode(name, m) }):
		st.fault = &fault{st.From, "Syntax error: the assembler has no such instruction", misreading}
		return st.From
	case p.hasMode(name, assembler.Implied), p.Bytes[at] == 'A' && p.takesA(name, p.Bytes[at+1]):
		return at
	case p.Bytes[at] == '#' && !p.hasMode(name, assembler.Immediate):
		st.fault = &fault{at: at, message: name + " cannot take an immediate operand"}
		return at
	case p.Bytes[at] == '#':
		at++
	case p.Bytes[at] == '(' && (p.hasMode(name, assembler.IndirectX) || name == "JMP"):
		return p.indirect(st, reader, name, at)
	}
	return p.operand(st, reader, at, want)
}

func (p *program) operand(st *step, reader syntax.Reader, at int, want syntax.Type) int {
	operand, err := reader.Expression(at)
	if err != nil {
		st.fault = faultOf(err)
		return min(at, len(reader.Text))
	}
	operand.Want, st.Items = want, []*syntax.Node{operand}
	st.fault = p.judge(st)
	return operand.To
}

// indirect reads an operand in brackets, of which the 65C02 has two more kinds.
func (p *program) indirect(st *step, reader syntax.Reader, name string, at int) int {
	end := p.operand(st, reader, at+1, syntax.Number)
	next := p.skipSpaces(end)
	indexed := p.Bytes[next] == ','
	if p.Bytes[next] == ')' && name != "JMP" {
		indexed = p.Bytes[p.skipSpaces(next+1)] == ','
	}
	if st.fault == nil && p.edition < syntax.IV && indexed == (name == "JMP") {
		st.fault = &fault{at: at, message: "Index: the 6502 has no such form of " + name}
	}
	return end
}

// takesA reports whether an operand that starts with A, and then another
// character, is the accumulator. The shifts do not look beyond the A.
func (p *program) takesA(name string, after byte) bool {
	isShift := name != "INC" && name != "DEC"
	return p.hasMode(name, assembler.Accumulator) && (isShift || !syntax.IsNameChar(after) && after != '%')
}

// modes are enough to find every mnemonic by.
var modes = []assembler.Mode{assembler.Implied, assembler.Relative, assembler.Absolute}

func (p *program) hasMode(name string, mode assembler.Mode) bool {
	processor := assembler.NMOS
	if p.edition >= syntax.IV {
		processor = assembler.CMOS
		switch name {
		case "DEA", "INA":
			return mode == assembler.Implied
		case "CLR":
			name = "STZ"
		}
	}
	_, ok := processor.Opcode(name, mode)
	return ok
}

// mnemonicAt returns the three letters that start text, in capitals, and how many
// bytes hold them.
func mnemonicAt(text []byte) (name string, size int) {
	switch {
	case text[0] == tokenizer.AND:
		return "AND", 1
	case text[0] == tokenizer.EOR:
		return "EOR", 1
	case bytes.HasPrefix(text, []byte{tokenizer.OR, 'A'}):
		return "ORA", 2
	}
	letters := bytes.Clone(text[:min(3, len(text))])
	for i, ch := range letters {
		letters[i] = ch&0x1F | 0x40 // the assembler looks at no other bits
	}
	return string(letters), len(letters)
}
