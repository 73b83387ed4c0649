package dialect

// An Address is a place in the ROM: in BASIC II, then in BASIC I. It is 0 in an
// edition that has no such place. The later editions use BASIC II's.
type Address [2]uint16

// The bounds of the ROM, and of the little that remains of it in large memory.
const (
	ROMStart       = 0x8000
	ROMEnd         = 0xC000
	RelocatedStart = 0xF800
	relocatedMask  = 0x3FF
)

// Relocate moves the ROM out of the way of large memory. Only what the
// interpreter itself needs is kept, folded into four pages at RelocatedStart.
func (d *Dialect) Relocate() { d.relocated = true }

// Relocated reports whether Relocate was called.
func (d *Dialect) Relocated() bool { return d.relocated }

// HasImage reports whether the ROM's tables, messages and entry points are at
// their documented addresses. Only BASIC I and II have them, until relocated.
func (d *Dialect) HasImage() bool { return d.hasImage && !d.relocated }

// Edition returns the index of this edition in an Address.
func (d *Dialect) Edition() int { return d.column }

// At returns an address in this edition.
func (d *Dialect) At(a Address) uint16 {
	if d.relocated {
		return RelocatedStart | a[d.column]&relocatedMask
	}
	return a[d.column]
}

// Places that the interpreter refers to.
var (
	Language       = Address{0x8023, 0x801F}
	Copyright      = Address{0x800E, 0x800E} // what REPORT prints before any error
	BreakHandler   = Address{0xB402, 0xB433}
	DefaultHandler = Address{0xB433, 0xB443} // Dialect.ErrorHandler
	ErrorBuffer    = Address{0xB480, 0xB480} // for error blocks, where there is no image
)

// Where a 6502 RTS lands, for the return addresses that the interpreter stacks.
var (
	AfterBody       = Address{0xB20E, 0xB23D} // of an FN or PROC
	AfterPROC       = Address{0x9315, 0x92C7}
	AfterON         = Address{0x9318, 0} // ON ... PROC, which only the later editions have
	AfterFN         = Address{0x9E23, 0x9E00}
	AfterCALL       = Address{0x8F17, 0x8EB4}
	AfterUSR        = Address{0xABD8, 0xAC01}
	AfterSubroutine = Address{0x8A96, 0x8A1D} // any routine that a BRKV handler finishes
)

// Where a BRKV handler jumps to carry on after an error, by chapter 11 of the
// BASIC ROM User Guide.
var (
	ResumeDimArray   = Address{0x91EB, 0x91A0}
	ResumeDimBytes   = Address{0x9108, 0x90B5}
	ResumeSearchDEF  = Address{0xB11A, 0xB149}
	ResumeCall       = Address{0xB1F4, 0xB223}
	ResumeFOR        = Address{0xB7DA, 0xB7F5}
	ResumeDATA       = Address{0xBB60, 0xBB7A}
	ResumeInsertLine = Address{0xBC96, 0xBCB3}
	ResumeString     = Address{0x8C6F, 0}
	ResumeStringSet  = Address{0x8C73, 0} // the handler has moved the heap itself
	ResumeSilly      = Address{0x8F8B, 0x8F28}
)
