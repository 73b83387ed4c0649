package interp

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// The bits of BASIC V's LISTO, after listSpace.
const (
	listIndent = listSpace << (1 + iota)
	listSplit
	listNoNumbers
	listLowercase
	listOptionsEnd
)

func (m *Machine) list5() {
	if m.atA(m.Bytes[heap.OffsetA]) == 'O' {
		options := m.listOptions5()
		m.EndStatementA()
		m.Bytes[heap.ListOptions] = options
		return
	}
	m.listSelection(m.selection(), m.Bytes[heap.ListOptions], func(line []byte) {
		m.PrintText(line)
		m.NewLine()
	})
}

// listOptions5 reads the number after the O of LISTO or TEXTSAVEO.
func (m *Machine) listOptions5() byte {
	m.Bytes[heap.OffsetA]++
	options := m.intExpressionA()
	if uint32(options) >= listOptionsEnd {
		m.Raise(dialect.BadLISTO)
	}
	return byte(options)
}

// saveText is TEXTSAVE.
func (m *Machine) saveText() {
	var options byte
	if m.atA(m.Bytes[heap.OffsetA]) == 'O' {
		options = m.listOptions5()
		m.comma()
		m.catchUpA()
	}
	name := bytes.Clone(m.lastString())
	var text []byte
	m.listSelection(selection{last: m.Dialect.MaxLine}, options, func(line []byte) { text = append(append(text, line...), '\n') })
	m.OS.WriteFile(name, text)
}

// listSelection gives each line of a listing to write.
func (m *Machine) listSelection(s selection, options byte, write func(line []byte)) {
	depth := 0
	m.eachSelected(s, func(number uint16, text []byte, shown bool) {
		pieces := m.pieces(text)
		indent, next := depth, depth+blocksOpened(pieces)
		if depth = max(next, 0); next >= 0 {
			indent = min(indent, next)
		}
		if !shown {
			return
		}
		var line []byte
		if options&listNoNumbers == 0 {
			line = fmt.Appendf(line, "%5d", number)
		}
		if options&listIndent == 0 {
			indent = 0
		}
		line = append(line, strings.Repeat(" ", int(options&listSpace)+2*indent)...)
		margin := len(line)
		for _, p := range pieces {
			if options&listLowercase != 0 && p.token >= tokenizer.OTHERWISE {
				p.spelled = bytes.ToLower(p.spelled)
			}
			if line = append(line, p.spelled...); p.token == ':' && options&listSplit != 0 {
				write(line)
				line = bytes.Repeat([]byte{' '}, margin)
			}
		}
		if write(line); options&listNoNumbers != 0 && countTokens(pieces, tokenizer.LineNumber) > 0 {
			m.Raise(dialect.ListedReference)
		}
	})
}

// blocksOpened returns how many more loops and blocks a line opens than it closes.
func blocksOpened(pieces []piece) (n int) {
	for i, p := range pieces {
		switch p.token {
		case tokenizer.FOR, tokenizer.REPEAT, tokenizer.WHILE, tokenizer.CASE:
			n++
		case tokenizer.NEXT, tokenizer.UNTIL, tokenizer.ENDWHILE, tokenizer.ENDCASE, tokenizer.ENDIF:
			n--
		case tokenizer.THEN:
			if i == len(pieces)-1 {
				n++
			}
		}
	}
	return n
}
