package tokenizer

// A Token is a keyword as it is stored: one byte or, in BASIC V, a prefix and
// then a byte. The prefix is the high byte.
type Token uint16

// EDIT is the token that BASIC IV adds.
const EDIT = 0xCE

// The tokens of one byte that BASIC V adds. All but the first had belonged to
// commands, which it moves behind a prefix.
const (
	OTHERWISE       = 0x7F
	FunctionPrefix  = 0xC6
	CommandPrefix   = 0xC7
	StatementPrefix = 0xC8
	WHEN            = 0xC9
	OF              = 0xCA
	ENDCASE         = 0xCB
	BlockELSE       = 0xCC // ELSE at the start of a program line
	ENDIF           = 0xCD
	ENDWHILE        = 0xCE
)

// BASIC V's functions of two bytes.
const (
	SUM  = 0xC68E
	BEAT = 0xC68F
)

// BASIC V's statements of two bytes.
const (
	CASE      = 0xC88E
	CIRCLE    = 0xC88F
	FILL      = 0xC890
	ORIGIN    = 0xC891
	POINTAt   = 0xC892 // POINT without a bracket
	RECTANGLE = 0xC893
	SWAP      = 0xC894
	WHILE     = 0xC895
	WAIT      = 0xC896
	MOUSE     = 0xC897
	QUIT      = 0xC898
	SYS       = 0xC899
	LIBRARY   = 0xC89B
	TINT      = 0xC89C
	ELLIPSE   = 0xC89D
	BEATS     = 0xC89E
	TEMPO     = 0xC89F
	VOICES    = 0xC8A0
	VOICE     = 0xC8A1
	STEREO    = 0xC8A2
	OVERLAY   = 0xC8A3
)

// BASIC V's commands. A 5 marks those that have another token in the 6502 BASICs.
const (
	APPEND    = 0xC78E
	AUTO5     = 0xC78F
	CRUNCH    = 0xC790
	DELETE5   = 0xC791
	EDIT5     = 0xC792
	HELP      = 0xC793
	LIST5     = 0xC794
	LOAD5     = 0xC795
	LVAR      = 0xC796
	NEW5      = 0xC797
	OLD5      = 0xC798
	RENUMBER5 = 0xC799
	SAVE5     = 0xC79A
	TEXTLOAD  = 0xC79B
	TEXTSAVE  = 0xC79C
	TWIN      = 0xC79D
	TWINO     = 0xC79E
	INSTALL   = 0xC79F
)
