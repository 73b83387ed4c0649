package heap

// BASIC's workspace in page zero. A pointer takes two bytes, low byte first.
const (
	LOMEM       = 0x00 // the start of the heap
	VarTop      = 0x02 // the end of the heap
	Stack       = 0x04 // the BASIC stack pointer, which moves down from HIMEM
	HIMEM       = 0x06
	ERL         = 0x08
	OffsetA     = 0x0A // PTRA's offset
	BaseA       = 0x0B // PTRA's base
	Seed        = 0x0D // five bytes for RND
	TOP         = 0x12
	FieldWidth  = 0x14
	HexFlag     = 0x15 // bit 7
	OnError     = 0x16 // the text of the error handler
	PageHigh    = 0x18 // the high byte of PAGE
	BaseB       = 0x19 // PTRB's base
	OffsetB     = 0x1B // PTRB's offset
	DataPointer = 0x1C
	Count       = 0x1E
	ListOptions = 0x1F
	TraceFlag   = 0x20
	TraceLimit  = 0x21
	Width       = 0x23 // WIDTH less one
	RepeatDepth = 0x24
	GosubDepth  = 0x25
	ForDepth    = 0x26 // in bytes
	ValueType   = 0x27
	OPT         = 0x28
	IntA        = 0x2A
	FPA         = 0x2E
	StrALength  = 0x36
	FPB         = 0x3B
)

// BASIC's workspace in pages 4 to 7.
const (
	Residents   = 0x400 // @% and A% to Z%
	Lists       = 0x480 // the heads of the variable lists
	procList    = 0x4F6
	fnList      = 0x4F8
	ForStack    = 0x500
	RepeatLow   = 0x5A4
	RepeatHigh  = 0x5B8
	GosubLow    = 0x5CC
	GosubHigh   = 0x5E6
	StrA        = 0x600
	InputBuffer = 0x700
)

// Resident returns the address of @% or of one of A% to Z%.
func Resident(letter byte) uint16 { return Residents + uint16(letter*4) }

// Page returns PAGE.
func (m *Memory) Page() uint16 { return uint16(m.Bytes[PageHigh]) << 8 }

// Text returns the string accumulator without copying it.
func (m *Memory) Text() []byte { return m.Bytes[StrA : StrA+int(m.Bytes[StrALength])] }

// SetText copies up to 255 bytes to the string accumulator.
func (m *Memory) SetText(text []byte) {
	m.Bytes[StrALength] = byte(copy(m.Bytes[StrA:StrA+255], text))
}

// ResetStacks empties the BASIC stack and the loop stacks, and restores DATA.
func (m *Memory) ResetStacks() {
	m.SetWord(DataPointer, m.Page())
	m.SetWord(Stack, m.Word(HIMEM))
	clear(m.Bytes[RepeatDepth : ForDepth+1])
}

// ResetHeap forgets the variables, FNs and PROCs, and starts the heap at lomem.
func (m *Memory) ResetHeap(lomem uint16) {
	m.PokeWord(LOMEM, lomem)
	m.PokeWord(VarTop, lomem)
	var empty [ForStack - Lists]byte
	m.PokeBytes(Lists, empty[:])
}
