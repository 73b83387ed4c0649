package interp

// The operating system's addresses that BASIC uses.
const (
	errorPointer = 0xFD // to the number of the last error
	EscapeFlag   = 0xFF // bit 7
	BreakVector  = 0x202
)

// BASIC's scratch bytes that the book documents for its routines and errors.
const (
	Pointer     = 0x37 // general; also a descriptor, or a block for the operating system
	NameLength  = 0x39 // with Pointer one byte before the name
	LastLink    = 0x3A // the link to a new variable
	TextPointer = 0x3B // the text of a line to insert
	LinePointer = 0x3D // the result of a search for a line
	TempReal    = 0x46C
)

// The OSBYTE calls that BASIC makes.
const (
	byteWaitForFrame      = 0x13
	byteAcknowledgeEscape = 0x7E
	byteEndOfFile         = 0x7F
	byteADVAL             = 0x80
	byteINKEY             = 0x81
	byteReadHighOrder     = 0x82
	byteReadOSHWM         = 0x83
	byteReadHIMEM         = 0x84
	byteHIMEMForMode      = 0x85
	byteReadCursor        = 0x86
	byteReadMode          = 0x87
	byteSuppressSound     = 0xD2
	byteVDUQueue          = 0xDA
)

// The OSWORD calls that BASIC makes.
const (
	wordReadLine   = 0
	wordReadClock  = 1
	wordWriteClock = 2
	wordSound      = 7
	wordEnvelope   = 8
	wordReadPixel  = 9
)

const cr = '\r'
