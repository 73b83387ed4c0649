package mos

// The operating system's variables in page zero.
const (
	lastCallA     = 0xEF // A, X and Y of the latest OSBYTE or OSWORD
	textPointer   = 0xF2 // the line that GSINIT and GSREAD read
	currentROM    = 0xF4
	romPointer    = 0xF6 // the address that OSRDRM reads
	bufferPointer = 0xFA // with Y, where OSBYTE 152 found the next byte
	interruptA    = 0xFC
	errorBlock    = 0xFD // points at the number of the latest error
	escapeFlag    = 0xFF // in bit 7

	stringMode  = 0xE4 // GSINIT's flags
	keysPressed = 0xEC
	vduStatus   = 0xD0
)

// variables is the address from which OSBYTE 166 to 255 count.
const variables = 0x190

// The variables in page 2, most of them by their OSBYTE number.
const (
	inputSource    = variables + 177
	primaryOSHWM   = variables + 179
	currentOSHWM   = variables + 180
	ulaControl     = variables + 184
	ulaPalette     = variables + 185
	romAtBreak     = variables + 186
	adcChannels    = variables + 189
	flashSpace     = variables + 194
	flashMark      = variables + 195
	repeatDelay    = variables + 196
	repeatPeriod   = variables + 197
	execHandle     = variables + 198
	spoolHandle    = variables + 199
	escapeDisabled = variables + 200 // in bit 0
	keyboardOff    = variables + 201
	softKeyLength  = variables + 216
	pagedLines     = variables + 217
	vduQueue       = variables + 218 // minus the number of parameters still to come
	escapeChar     = variables + 220
	keyGroups      = variables + 221 // what the codes from &C0, &D0 ... &B0 do
	escapeIsKey    = variables + 229
	escapeKeeps    = variables + 230 // not zero if Escape has no side effects
	outputStreams  = variables + 236
	cursorKeys     = variables + 237
	userFlag       = variables + 241
	serialULA      = variables + 242
	printerType    = variables + 245
	printerIgnores = variables + 246

	tvSettings     = 0x290
	romTypes       = 0x2A1
	eventsEnabled  = 0x2BF
	softKeyPointer = 0x2C9
	fileBlock      = 0x2EE // the control block of *LOAD and *SAVE
	vduVariables   = 0x300
)

// basicROM is the socket that the language appears to be in.
const basicROM = 15

// startingVariables holds the values other than zero that a model B has when
// BASIC starts, by OSBYTE number.
var startingVariables = [256]byte{
	166: variables & 0xFF, 167: variables >> 8,
	168: 0x9F, 169: 0x0D, // the extended vectors
	170: romTypes & 0xFF, 171: romTypes >> 8,
	172: keyTable & 0xFF, 173: keyTable >> 8,
	175: vduVariables >> 8,
	181: 1, 184: 0x4B, 187: basicROM, 188: 4, 189: 4, 191: 0xFF, 192: 0x56,
	193: 25, 194: 25, 195: 25, // flashing
	196: 50, 197: 8, // auto-repeat
	202: 0x20, 203: 9, 209: 0x50,
	211: 3, 212: 0x90, 213: 100, 214: 6, // the bell
	215: 0x81, 219: '\t', 220: escapeKey,
	221: 1, 222: 0xD0, 223: 0xE0, 224: 0xF0, 225: 1, 226: 0x80, 227: 0x90, // keyGroups
	231: 0xFF, 232: 0xFF, 233: 0xFF, 242: 0x64, 243: 5, 245: 1, 246: '\n',
	252: basicROM, 253: 1, 254: 0x80, 255: 0xFF,
}

// resetWorkspace fills the variables as switching on does.
func (o *OS) resetWorkspace(page uint16) {
	copy(o.ram[variables+166:], startingVariables[166:])
	o.ram[primaryOSHWM], o.ram[currentOSHWM] = byte(page>>8), byte(page>>8)
	o.ram[currentROM], o.ram[romTypes+basicROM] = basicROM, 0x60
	o.resetBuffers()
	o.resetSoftKeys()
}
