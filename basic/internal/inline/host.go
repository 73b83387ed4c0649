// Package inline is the assembler that BASIC runs between [ and ].
//
// It reads the program through PTRA and leaves expressions, variables, printing
// and errors to the interpreter. OPT, the opcode being built, P% and O% stay in
// memory, because an operand may call an FN that assembles code of its own.
package inline

// A Host is the interpreter. Each method stands for the BASIC II routine whose
// address it gives. Any of them may raise a BASIC error by panicking.
type Host interface {
	// Pointer returns PTRA: its base (&0B, &0C) and its offset (&0A).
	Pointer() (base uint16, offset byte)
	// SetPointer moves PTRA.
	SetPointer(base uint16, offset byte)
	// Poll is the test for Escape between statements (&987B). It is called
	// twice for each statement, and in any loop that damaged text makes endless.
	Poll()
	// NextLine is called with PTRA's base at a carriage return and an offset
	// of 1. It reports false if PTRA is in the keyboard buffer or the program
	// ends here. Otherwise it does any TRACE and steps PTRA to the text of the
	// next line (&9890).
	NextLine() bool

	// Integer evaluates the expression at PTRA, truncates a real and refuses a
	// string. It leaves PTRA's offset at the first character that is not part
	// of the expression, spaces having been skipped (&8821).
	Integer() int32
	// Text is like Integer for a string, and refuses a number (&886D). The
	// bytes are not kept.
	Text() []byte
	// Label finds or creates the variable or indirection at PTRA (&9582),
	// assigns it the low 16 bits of P%, and moves PTRA's offset to PTRB's
	// (&85A5). It reports false if there is no numeric variable there.
	Label() bool

	// PrintChar prints a character, obeying WIDTH and keeping COUNT (&B558).
	PrintChar(b byte)
	// PrintToken prints a keyword for a token, or else a character (&B50E).
	PrintToken(b byte)
	// NewLine starts a new line and zeroes COUNT (&BC25).
	NewLine()
	// Count returns COUNT (&1E).
	Count() byte

	// SyntaxError raises error 16 (&982A), and does not return.
	SyntaxError()
	// Raise raises one of the assembler's own errors, with one return address
	// on the 6502 stack under the RTI information. It returns only if a BRKV
	// handler jumps to f.Resume, and then gives the A and IntA that it left.
	Raise(f Fault) (a byte, intA int32)
}

// A Fault is error 1, 2 or 3, with what a BRKV handler can see of it.
type Fault struct {
	Number  byte
	Message string
	A       byte
	IntA    int32
	Resume  uint16 // the ROM address that carries on with the instruction
}

// A Version is one of the BASIC ROMs.
type Version byte

// The versions.
const (
	BASIC2 Version = iota
	BASIC1
	BASIC4 // BASIC V has this assembler too
)

// A dialect holds the differences between the versions.
type dialect struct {
	tables       uint16 // where the mnemonic tables are
	resumeBranch uint16 // finishes a branch with the displacement in A
	resumeByte   uint16 // finishes an instruction with the low byte of IntA
	equ          bool   // EQUB, EQUW, EQUD and EQUS exist
	remote       bool   // OPT 4 and above put the code at O%
	listsMemory  bool   // the listing reads the code back, so it shows a write that failed
	quotedColons bool   // a colon inside an operand does not end the statement
	cmos         bool   // the 65C02's instructions and modes exist
	anyCase      bool   // a register, and EQU's last letter, may be in lower case
	namesFromA   bool   // ASL ADDR uses a variable, and not the accumulator
	errorsBit    bool   // OPT 4 and 5 do not report a branch out of range
	labelColumn  bool   // the listing gives labels a column
}

func (v Version) dialect() dialect {
	if v == BASIC1 {
		return dialect{tables: 0x843C, resumeBranch: 0x8666, resumeByte: 0x8669}
	}
	four := v == BASIC4
	return dialect{
		tables: 0x8451, resumeBranch: 0x86A5, resumeByte: 0x86A8,
		equ: true, remote: true, listsMemory: true, quotedColons: true,
		cmos: four, anyCase: four, namesFromA: four, errorsBit: four, labelColumn: four,
	}
}
