package vdu

// Roughly what the original takes, in 2 MHz cycles, measured from the call of
// OSWRCH to its return.
const (
	byteCycles       = 150 // any byte, before its own work
	teletextCycles   = 130 // a character in MODE 7
	glyphCycles      = 150 // a character in a bitmap mode, and then for each byte
	glyphByteCycles  = 35
	cursorCycles     = 200 // working out the cursor's address afresh
	lineFeedCycles   = 200
	clearCellCycles  = 35 // clearing part of a row, for each cell and each byte
	clearByteCycles  = 11
	clearPageCycles  = 1300 // clearing the whole screen
	copyByteCycles   = 17
	paletteCycles    = 80 // for each entry of the hardware's palette
	defineCycles     = 200
	modeCycles       = 2000
	windowCycles     = 1000
	plotCycles       = 700
	pointCycles      = 300
	lineCycles       = 1200
	lineStepCycles   = 110
	clippedCycles    = 300 // more for each step of a line that starts outside the window
	triangleCycles   = 2500
	edgeStepCycles   = 40
	spanCycles       = 500
	hiddenSpanCycles = 300
	spanByteCycles   = 45
	fillCycles       = 1500
	fillByteCycles   = 90
)
