package dialect

// A Fault is one of BASIC's own errors. Up to MissingHash its value is its
// number; the rest are fatal, and have the number 0.
type Fault byte

// The faults.
const (
	OutOfRange Fault = iota + 1
	Byte
	Index
	Mistake
	MissingComma
	TypeMismatch
	NoFN
	DollarRange
	MissingQuote
	BadDIM
	DIMSpace
	NotLOCAL
	NoPROC
	Array
	Subscript
	SyntaxError
	Escape
	DivisionByZero
	StringTooLong
	TooBig
	NegativeRoot
	LogRange
	AccuracyLost
	ExpRange
	BadMODE
	NoSuchVariable
	MissingBracket
	BadHEX
	NoSuchRoutine
	BadCall
	Arguments
	NoFOR
	CantMatchFOR
	FORVariable
	TooManyFORs
	NoTO
	TooManyGOSUBs
	NoGOSUB
	ONSyntax
	ONRange
	NoSuchLine
	OutOfDATA
	NoREPEAT
	TooManyREPEATs
	MissingHash
	Stop
	NoRoom
	RenumberSpace
	Silly
	LineSpace

	// Faults is one more than the last Fault of BASIC II.
	Faults
)

var faults = [Faults]struct {
	message string // with tokens, as in the ROM
	block   Address
}{
	OutOfRange:     {"Out of range", Address{0x8696, 0x8657}},
	Byte:           {"Byte", Address{0x86CC, 0x868C}},
	Index:          {"Index", Address{0x870D, 0x86CD}},
	Mistake:        {"Mistake", Address{0x9821, 0x97F0}},
	MissingComma:   {"Missing ,", Address{0x8AA2, 0x8A29}},
	TypeMismatch:   {"Type mismatch", Address{0x8C0E, 0x8B7E}},
	NoFN:           {"No \xA4", Address{0x8B59, 0x8BBC}},
	DollarRange:    {"$ range", Address{0x95BF, 0x958B}},
	MissingQuote:   {"Missing \"", Address{0x8E98, 0x8E32}},
	BadDIM:         {"Bad \xDE", Address{0x9127, 0x90D5}},
	DIMSpace:       {"\xDE space", Address{0x9218, 0x91CD}},
	NotLOCAL:       {"Not \xEA", Address{0x936B, 0x9308}},
	NoPROC:         {"No \xF2", Address{0x9365, 0x931F}},
	Array:          {"Array", Address{0x96D7, 0x96A3}},
	Subscript:      {"Subscript", Address{0x97D1, 0x97A0}},
	SyntaxError:    {"Syntax error", Address{0x982A, 0x9839}},
	Escape:         {"Escape", Address{0x9838, 0x9848}},
	DivisionByZero: {"Division by zero", Address{0x99A7, 0x99A6}},
	StringTooLong:  {"String too long", Address{0x9C03, 0x9BDD}},
	TooBig:         {"Too big", Address{0xA66C, 0xA677}},
	NegativeRoot:   {"-ve root", Address{0xA7A9, 0xA7BE}},
	LogRange:       {"Log range", Address{0xA808, 0xA80E}},
	AccuracyLost:   {"Accuracy lost", Address{0xAA38, 0xAA45}},
	ExpRange:       {"Exp range", Address{0xAAAC, 0xAACF}},
	BadMODE:        {"Bad \xEB", Address{0x9372, 0x9352}},
	NoSuchVariable: {"No such variable", Address{0xAE43, 0xAE72}},
	MissingBracket: {"Missing )", Address{0xAE61, 0xAE90}},
	BadHEX:         {"Bad HEX", Address{0xAEAA, 0xAED9}},
	NoSuchRoutine:  {"No such \xA4/\xF2", Address{0xB104, 0xB133}},
	BadCall:        {"Bad call", Address{0xB18A, 0xB1B9}},
	Arguments:      {"Arguments", Address{0xB2BE, 0xB2ED}},
	NoFOR:          {"No \xE3", Address{0xB68E, 0xB6A7}},
	CantMatchFOR:   {"Can't Match \xE3", Address{0xB6C7, 0xB6E0}},
	FORVariable:    {"\xE3 variable", Address{0xB7A4, 0xB7BD}},
	TooManyFORs:    {"Too many \xE3s", Address{0xB7B0, 0xB7CA}},
	NoTO:           {"No \xB8", Address{0xB7BD, 0xB7D8}},
	TooManyGOSUBs:  {"Too many \xE4s", Address{0xB8A2, 0xB8A6}},
	NoGOSUB:        {"No \xE4", Address{0xB8AF, 0xB8CE}},
	ONSyntax:       {"\xEE syntax", Address{0xB90A, 0xB929}},
	ONRange:        {"\xEE range", Address{0xB98B, 0xB9A9}},
	NoSuchLine:     {"No such line", Address{0xB9B5, 0xB9D3}},
	OutOfDATA:      {"Out of \xDC", Address{0xBB9C, 0xBBB6}},
	NoREPEAT:       {"No \xF5", Address{0xBBA6, 0xBBC5}},
	TooManyREPEATs: {"Too many \xF5s", Address{0xBBD6, 0xBBF1}},
	MissingHash:    {"Missing #", Address{0xBFC3, 0}},
	Stop:           {"STOP", Address{0x8AD3, 0}},
	NoRoom:         {"No room", Address{0x8CB7, 0}},
	RenumberSpace:  {"\xCC space", Address{0x8FD6, 0x8F78}},
	Silly:          {"Silly", Address{0x8FDF, 0x8F2F}},
	LineSpace:      {"\x86 space", Address{0xBCCC, 0xADD2}},
}

// Number returns the fault's ERR.
func (f Fault) Number() byte {
	if f > MissingHash {
		return 0
	}
	return byte(f)
}

// Message returns the fault's tokenised text.
func (f Fault) Message() string { return faults[f].message }

// Block returns the place of the BRK instruction that raises the fault.
func (f Fault) Block() Address { return faults[f].block }
