package vdu

// Roughly what the original takes, in 2 MHz cycles, from the call of OSWRCH to
// its return.
const (
	byteCycles = 160 // any byte
	codeCycles = 60  // more for a control code

	teletextCycles  = 80
	glyphByteCycles = 40
	stepCycles      = 100 // moving the text cursor along a row
	cursorCycles    = 220 // working out its address afresh
	lineFeedCycles  = 200
	defineCycles    = 300

	clearCellCycles = 35 // clearing a row: for each cell, and for each byte
	clearByteCycles = 11
	clearPageCycles = 1300 // clearing the whole screen
	copyRowCycles   = 100
	copyByteCycles  = 17

	colourCycles  = 50
	paletteCycles = 70 // for each entry of the hardware's palette
	modeCycles    = 2000
	windowCycles  = 900

	plotCycles         = 450
	graphicsStepCycles = 550 // moving the graphics cursor by a character
	pointCycles        = 280
	lineCycles         = 1100
	lineStepCycles     = 78
	linePixelCycles    = 35
	clippedCycles      = 200 // more for each step of a line that starts outside the window
	triangleCycles     = 2500
	edgeStepCycles     = 45
	spanCycles         = 750
	hiddenSpanCycles   = 370
	spanByteCycles     = 46
	fillCycles         = 900
	fillByteCycles     = 40

	// The Graphics Extension ROM.
	extendedPlotCycles = 3600
	rayStepCycles      = 90
	circleCycles       = 22000
	rimStepCycles      = 200
	quadrantCycles     = 120
	distanceCycles     = 6000
	ellipseRowCycles   = 9000
	probeCycles        = 70
	blockByteCycles    = 130
	endlessCycles      = 150_000_000 // longer than any shape that ends
)
