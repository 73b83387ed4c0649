package interp

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// listVariables is LVAR.
func (m *Machine) listVariables() {
	m.EndStatementA()
	m.printColumns("", []string{"Static Integer variables:", `@% = "` + formatText(m.PrintFormat()) + `"`})
	var items []string
	for letter := byte('A'); letter <= 'Z'; letter++ {
		items = append(items, fmt.Sprintf("%c%% = %d", letter, m.Int(heap.Resident(letter))))
	}
	m.printColumns("", items)

	items = nil
	for name, addr := range m.names() {
		items = append(items, string(name)+m.valueText(name, addr))
		m.spin()
	}
	m.printColumns("Dynamic variables:", items)
	m.printColumns("Procedures:", m.routineNames(tokenizer.PROC))
	m.printColumns("Functions:", m.routineNames(tokenizer.FN))

	heading := "Libraries:"
	for first := range m.Libraries {
		m.printColumns(heading, []string{m.firstLineText(first)})
		heading = ""
	}
}

func (m *Machine) firstLineText(first uint16) (text string) {
	for _, p := range m.pieces(bytes.TrimSuffix(m.lineAt(first+lineHeader), []byte{cr})) {
		text += string(p.spelled)
	}
	return text
}

// printColumns prints any heading and then the items, four to a line, if there are any.
func (m *Machine) printColumns(heading string, items []string) {
	const column, lastColumn = 20, 60
	if len(items) == 0 {
		return
	}
	if heading != "" {
		m.printColumns("", []string{heading})
	}
	for i, item := range items {
		switch count := int(m.Count()); {
		case i == 0:
		case count >= lastColumn:
			m.NewLine()
		default:
			m.printSpaces(column - count%column)
		}
		m.PrintText([]byte(item))
		m.CheckEscape()
	}
	m.NewLine()
}

// valueText returns what LVAR shows after a name.
func (m *Machine) valueText(name []byte, addr uint16) string {
	switch name[len(name)-1] {
	case '(':
		if m.ArrayAt(addr) < LowestArray {
			return "undimensioned)"
		}
		var highest []string
		for _, extent := range m.shape(array{header: m.ArrayAt(addr)}) {
			highest = append(highest, fmt.Sprint(extent-1))
		}
		return strings.Join(highest, ",") + ")"
	case '$':
		text := bytes.Clone(m.String(heap.Variable{Addr: addr, Type: heap.String}))
		for i, ch := range text {
			if ch < ' ' || ch == 0x7F {
				text[i] = '.'
			}
		}
		return ` = "` + string(text) + `"`
	case '%':
		return fmt.Sprint(" = ", m.Int(addr))
	}
	const usualFormat = 0x90A
	return " = " + string(m.Dialect.Floats.Append(nil, m.Real(addr), usualFormat))
}

// routineNames returns the PROCs or FNs that have been called, with their parameters' types.
func (m *Machine) routineNames(token byte) (names []string) {
	for name, addr := range m.namesIn(token) {
		text := m.Dialect.Tokens.Name(token) + string(name[1:])
		var types []string
		for at := m.skipSpaces(m.Word(addr)); len(types) < maxParameters && (m.Bytes[at] == ',' || len(types) == 0 && m.Bytes[at] == '('); {
			size := itemSize(m.lineAt(at + 1))
			types = append(types, m.parameterType(m.skipSpaces(at+1)))
			if item := m.Slice(at+1, size); bytes.Count(item, []byte(")")) > bytes.Count(item, []byte("(")) {
				break
			}
			at += 1 + uint16(size)
		}
		if len(types) > 0 {
			text += "(" + strings.Join(types, ",") + ")"
		}
		names = append(names, text)
		m.spin()
	}
	return names
}

func (m *Machine) parameterType(addr uint16) string {
	if m.Bytes[addr] == tokenizer.RETURN && m.Bytes[m.skipSpaces(addr+1)] != tokenizer.RETURN {
		return "RETURN " + m.parameterType(m.skipSpaces(addr+1))
	}
	name := m.NameAt(addr)
	if name.Size == 0 {
		name.Type = IndirectType(m.Bytes[addr])
	}
	text := map[heap.Type]string{
		heap.Byte: "byte", heap.Integer: "integer", heap.Real: "real", heap.String: "string", heap.StaticString: "$ string",
	}[name.Type]
	if name.Array {
		text += " array"
	}
	return text
}
