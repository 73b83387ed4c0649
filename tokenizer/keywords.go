package tokenizer

import (
	"slices"
	"sync"
)

// Version selects the ROM to imitate. The zero value is BASIC II.
type Version byte

// The versions. BASIC I lacks OSCLI and OPENUP, and its OPENIN has the token
// that BASIC II calls OPENUP. BASIC IV, the Master's, adds COLOR and EDIT.
// BASIC V, of RISC OS, adds many keywords, most of them stored in two bytes.
const (
	BASIC2 Version = iota
	BASIC1
	BASIC4
	BASIC5
)

// A Keyword is a row of the ROM's keyword table.
type Keyword struct {
	Name   string
	Token  byte
	Flags  byte // the 6502 ROMs' flag byte, which steers the tokeniser
	Prefix byte // the byte that BASIC V stores before Token, or 0
}

// The bits of Keyword.Flags.
const (
	wholeWord        = 1 << iota // not a keyword if a letter or digit follows
	entersStatement              // what follows is the middle of a statement
	endsStatement                // what follows is the start of a statement
	takesName                    // the name that follows is left alone
	takesLineNumbers             // the numbers that follow are line numbers
	takesText                    // the rest of the line is left alone
	pseudoVariable               // has another token at the start of a statement
)

// statementForm is added to a pseudo-variable's token where it is assigned to.
const statementForm = PAGESet - PAGE

// Keywords returns a copy of the keyword table in the ROM's order, which
// decides what an abbreviation means. In the 6502 BASICs the last five rows are
// the statement forms of the pseudo-variables, and serve only for listing.
func (v Version) Keywords() []Keyword {
	rows := v.table().rows
	keywords := make([]Keyword, 0, len(rows))
	for _, r := range rows {
		keywords = append(keywords, Keyword{r.name, byte(r.token), r.flags, byte(r.token >> 8)})
	}
	return keywords
}

// Name returns the keyword that a token of one byte stands for, or "" if there
// is none.
func (v Version) Name(token byte) string { return v.Spelling(Token(token)) }

// Spelling returns the keyword that a token stands for, or "" if there is none.
func (v Version) Spelling(token Token) string { return v.table().names[token] }

// TokenAt returns the first byte of tokenised text, or the first two if they
// are a keyword of BASIC V, and how many bytes that is. Text must not be empty.
func (v Version) TokenAt(text []byte) (token Token, length int) {
	first := Token(text[0])
	if v == BASIC5 && FunctionPrefix <= first && first <= StatementPrefix {
		if both := first<<8 | Token(at(text, 1)); v.Spelling(both) != "" {
			return both, 2
		}
	}
	return first, 1
}

// A row is a keyword as the tokeniser sees it.
type row struct {
	name  string
	token Token
	flags byte
}

// A table is one version's keywords, with indexes. It never changes.
type table struct {
	rows     []row
	byLetter ['Z' - 'A' + 1][]row // those that can be typed
	names    map[Token]string
}

// Each table is made when it is first wanted, for most runs want only one.
var tables = [...]func() *table{
	BASIC2: sync.OnceValue(func() *table { return newTable(rows2) }),
	BASIC1: sync.OnceValue(func() *table { return newTable(rows1()) }),
	BASIC4: sync.OnceValue(func() *table { return newTable(rows4()) }),
	BASIC5: sync.OnceValue(func() *table { return newTable(rows5(), row{"ELSE", BlockELSE, 0}) }),
}

func (v Version) table() *table {
	if int(v) >= len(tables) {
		v = BASIC2
	}
	return tables[v]()
}

// newTable indexes rows. The extra ones serve only for listing.
func newTable(rows []row, extra ...row) *table {
	t := &table{rows: rows, names: make(map[Token]string, len(rows))}
	// Backwards, so that the first of two spellings is the one listed.
	for _, r := range slices.Backward(slices.Concat(rows, extra)) {
		t.names[r.token] = r.name
		if r.flags&pseudoVariable != 0 {
			t.names[r.token+statementForm] = r.name
		}
	}
	for _, r := range rows[:find(rows, "WIDTH")+1] {
		letter := &t.byLetter[r.name[0]-'A']
		*letter = append(*letter, r)
	}
	return t
}

// find returns the index of the first row with a name.
func find(rows []row, name string) int {
	return slices.IndexFunc(rows, func(r row) bool { return r.name == name })
}

func rows1() []row {
	rows := slices.DeleteFunc(slices.Clone(rows2), func(r row) bool { return r.token == OPENUP || r.token == OSCLI })
	rows[find(rows, "OPENIN")].token = OPENUP
	return rows
}

func rows4() []row {
	rows := slices.Clone(rows2)
	rows = slices.Insert(rows, find(rows, "DATA"), row{"COLOR", COLOUR, entersStatement})
	return slices.Insert(rows, find(rows, "FOR"), row{"EDIT", EDIT, takesLineNumbers})
}
