package inline

import "github.com/beebasic/beebasic/heap"

// The assembler's workspace.
const (
	optAddr    = 0x28
	opcodeAddr = 0x29
	oPercent   = 0x043C
	pPercent   = 0x0440
)

// Values of OPT.
const (
	optList    = 1 // a bit
	optErrors  = 2 // a bit, and in BASIC II any higher value, reports a branch out of range
	optRemote  = 4 // the lowest value that puts the code at O%
	optDefault = optList | optErrors
	optBASIC   = 0xFF // outside the assembler
)

const endOfLine = '\r'

// A block is one stretch of source between [ and ].
type block struct {
	dialect
	mem  *heap.Memory
	host Host

	labelsEnd byte // the offset just past the current statement's labels
}

// Assemble runs the assembler from PTRA, which is just past a [. It reports
// true with PTRA just past the ], where the next BASIC statement begins with no
// colon needed, or false if the text ended first and BASIC should return to the
// prompt. It is re-entrant.
func (v Version) Assemble(mem *heap.Memory, host Host) (closed bool) {
	b := block{dialect: v.dialect(), mem: mem, host: host}
	mem.Bytes[optAddr] = optDefault
	for b.nextNonSpace() != ']' {
		b.back()
		b.rebase(b.offset())
		b.back()

		code := b.store(b.statement())
		// The last character read may be the one that ends the statement.
		var parsed byte
		if b.quotedColons {
			b.back()
			parsed = b.offset()
		}
		if mem.Bytes[optAddr]&optList != 0 {
			b.list(code, parsed)
		}

		end := b.statementEnd(parsed)
		atEndOfLine := b.char(end) == endOfLine
		b.rebase(end)
		if atEndOfLine && !host.NextLine() {
			return false
		}
	}
	mem.Bytes[optAddr] = optBASIC
	return true
}

// statement reads any labels and then an instruction, and returns its bytes.
func (b *block) statement() []byte {
	for b.labelsEnd = 0; ; b.labelsEnd = b.offset() {
		switch b.nextNonSpace() {
		case ':', endOfLine, '\\':
			return nil
		case '.':
			if !b.host.Label() {
				b.host.SyntaxError()
			}
			b.host.Poll()
		default:
			b.back()
			return b.instruction()
		}
	}
}

// A span is the code of one statement.
type span struct {
	origin uint16 // where it is meant to run
	stored uint16 // where it is
	bytes  []byte
}

// store puts code in memory and advances the low halves of P% and O%.
func (b *block) store(code []byte) span {
	origin := b.mem.Word(pPercent)
	s := span{origin, origin, code}
	remote := b.remote && b.mem.Bytes[optAddr] >= optRemote
	if remote {
		s.stored = b.mem.Word(oPercent)
	}
	for i := len(code) - 1; i >= 0; i-- {
		b.mem.Poke(s.stored+uint16(i), code[i])
		b.mem.PokeWord(pPercent, b.mem.Word(pPercent)+1)
		if remote {
			b.mem.PokeWord(oPercent, b.mem.Word(oPercent)+1)
		}
	}
	return s
}
