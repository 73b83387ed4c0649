package interp

import (
	"math"

	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/basic/internal/mos"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

// The PLOT codes that BASIC V's statements send. Each draws in the foreground colour, at
// an absolute point.
const (
	plotOpenLine  = 0x0D // without its last point
	plotPoint     = 0x45
	plotRectangle = 0x65
	plotFlood     = 0x85
	plotCircle    = 0x95
	plotMoveBlock = 0xBD
	plotCopyBlock = 0xBE
	plotEllipse   = 0xC5

	plotFilled   = 8 // added for a circle or an ellipse
	plotAbsolute = 4
)

// The VDU codes that only BASIC V's statements send.
const (
	vduPalette = 19
	vduSetting = 23
	vduOrigin  = 29

	settingCursor = 1
	settingTint   = 17
)

// acceptFILL passes FILL if it comes next at PTRA, and returns what it adds to a PLOT code.
func (m *Machine) acceptFILL() int32 {
	m.NextA()
	m.backA()
	if token, size := m.Dialect.Tokens.TokenAt(m.Slice(m.A().Addr(), 2)); token == tokenizer.FILL {
		m.Bytes[heap.OffsetA] += byte(size)
		return plotFilled
	}
	return 0
}

// coordinates evaluates the first two arguments of a statement.
func (m *Machine) coordinates() (x, y int32) {
	x = m.intExpressionA()
	return x, m.intAfterComma()
}

func (m *Machine) lastIntAfterComma() int32 {
	n := m.intAfterComma()
	m.EndStatementB()
	return n
}

// plotAtOrBy is MOVE, DRAW, POINT or FILL. BY, which is no keyword, makes the point relative.
func (m *Machine) plotAtOrBy(code int32) Flow {
	m.NextA()
	if m.backA(); string(m.Slice(m.A().Addr(), 2)) == "BY" {
		m.Bytes[heap.OffsetA] += 2
		code &^= plotAbsolute
	}
	m.plotAt(code, m.intExpressionA())
	return AtDelimiter
}

func (m *Machine) pointAt() Flow {
	if m.acceptA(tokenizer.TO) {
		m.needsRISCOS("POINT TO")
	}
	return m.plotAtOrBy(plotPoint)
}

// line is LINE between two points, or LINE INPUT.
func (m *Machine) line() Flow {
	if m.acceptA(tokenizer.INPUT) {
		return m.inputList(true)
	}
	var n [4]int32
	m.intList(n[:])
	m.Plot(PlotMove, n[0], n[1])
	m.Plot(PlotDraw, n[2], n[3])
	return AtDelimiter
}

func (m *Machine) circle() {
	filled := m.acceptFILL()
	x, y := m.coordinates()
	radius := m.lastIntAfterComma()
	m.Plot(PlotMove, x, y)
	m.Plot(plotCircle+filled, x+radius, y)
}

// ellipse may be given an angle. The PLOT code takes the point where the ellipse crosses
// its centre line, and then its highest point.
func (m *Machine) ellipse() {
	filled := m.acceptFILL()
	x, y := m.coordinates()
	m.comma()
	major := m.ToReal(m.Expression()).Float64()
	m.comma()
	minor := m.ToReal(m.Expression()).Float64()
	width, shear, height := major, 0.0, minor
	if m.acceptB(',') {
		sin, cos := math.Sincos(m.ToReal(m.Expression()).Float64())
		if height = math.Hypot(major*sin, minor*cos); height == 0 {
			m.Raise(dialect.DivisionByZero)
		}
		width, shear = major*minor/height, (major*major-minor*minor)*sin*cos/height
	}
	m.EndStatementB()
	if max(math.Abs(width), math.Abs(shear), math.Abs(height)) > math.MaxInt32 {
		m.Raise(dialect.TooBig)
	}
	m.Plot(PlotMove, x, y)
	m.Plot(PlotMove, x+int32(width), y)
	m.Plot(plotEllipse+filled, x+int32(shear), y+int32(height))
}

// rectangle draws one, or with TO copies what is in it. FILL and TO together move it.
func (m *Machine) rectangle() {
	filled := m.acceptFILL() != 0
	left, bottom := m.coordinates()
	width := m.intAfterComma()
	height := width
	if m.acceptB(',') {
		height = m.IntExpression()
	}
	right, top := left+width, bottom+height
	if m.acceptB(tokenizer.TO) {
		x, y, code := m.IntExpression(), m.lastIntAfterComma(), int32(plotCopyBlock)
		if filled {
			code = plotMoveBlock
		}
		m.Plot(PlotMove, left, bottom)
		m.Plot(PlotMove, right, top)
		m.Plot(code, x, y)
		return
	}
	m.EndStatementB()
	if m.Plot(PlotMove, left, bottom); filled {
		m.Plot(plotRectangle, right, top)
		return
	}
	for _, corner := range [...][2]int32{{right, bottom}, {right, top}, {left, top}, {left, bottom}} {
		m.Plot(plotOpenLine, corner[0], corner[1])
	}
}

func (m *Machine) origin() {
	x, y := m.coordinates()
	m.EndStatementB()
	m.send(vduOrigin, byte(x), byte(x>>8), byte(y), byte(y>>8))
}

// showCursor is ON or OFF by itself.
func (m *Machine) showCursor(state byte) Flow {
	m.EndStatementA()
	m.send(vduSetting, settingCursor, state, 0, 0, 0, 0, 0, 0, 0)
	return AtDelimiter
}

func (m *Machine) tint(which byte, tint int32) {
	m.send(vduSetting, settingTint, which, byte(tint), 0, 0, 0, 0, 0, 0)
}

// endWithTint ends COLOUR or GCOL, which setColour then obeys before any TINT.
func (m *Machine) endWithTint(which byte, colour int32, setColour func()) Flow {
	m.PeekB()
	token, size := m.Dialect.Tokens.TokenAt(m.Slice(m.B().Addr(), 2))
	if token != tokenizer.TINT {
		m.EndStatementB()
		setColour()
		return AtDelimiter
	}
	m.Bytes[heap.OffsetB] += byte(size)
	tint := m.IntExpression()
	m.EndStatementB()
	setColour()
	m.tint(which+byte(colour)>>7, tint)
	return AtDelimiter
}

// moreInts evaluates the arguments that follow the first, up to four in all.
func (m *Machine) moreInts(n []int32) []int32 {
	for len(n) < 4 && m.acceptB(',') {
		n = append(n, m.IntExpression())
	}
	return n
}

// colour5 also sets the palette: to a physical colour, or to red, green and blue.
func (m *Machine) colour5() Flow {
	n := m.moreInts(append(make([]int32, 0, 4), m.intExpressionA()))
	if len(n) == 1 {
		return m.endWithTint(0, n[0], func() { m.Colour(n[0]) })
	}
	m.EndStatementB()
	switch len(n) {
	case 2:
		m.send(vduPalette, byte(n[0]), byte(n[1]), 0, 0, 0)
	case 3:
		m.needsRISCOS("COLOUR with red, green and blue")
	default:
		const byRGB = 16
		m.send(vduPalette, byte(n[0]), byRGB, byte(n[1]), byte(n[2]), byte(n[3]))
	}
	return AtDelimiter
}

// gcol5 may leave out the action.
func (m *Machine) gcol5() Flow {
	n := m.moreInts(append(make([]int32, 0, 4), m.intExpressionA()))
	action, colour := int32(0), n[len(n)-1]
	if len(n) > 2 {
		m.needsRISCOS("GCOL with red, green and blue")
	} else if len(n) == 2 {
		action = n[0]
	}
	return m.endWithTint(2, colour, func() { m.Gcol(action, colour) })
}

func (m *Machine) mode5() Flow {
	v := m.expressionA()
	if v.Type == String || m.PeekB() == ',' {
		m.needsRISCOS("a MODE given by its size")
	}
	mode := byte(m.toInt(v))
	if m.EndStatementB(); mode&0x7F > 7 {
		m.OS.Warn("MODE %d needs RISC OS or BBC BASIC for Windows, and is MODE %d here", mode, mode&7)
	}
	if x, y, _ := m.OS.Byte(byteHIMEMForMode, mode, 0); word(x, y) == mos.LargeROM {
		m.selectMode(mode) // the screen is outside the memory, so HIMEM stays and a PROC may do this
	} else {
		m.setMode(mode)
	}
	return AtDelimiter
}

func (m *Machine) modeFunction() Value {
	_, mode, _ := m.OS.Byte(byteReadMode, 0, 0)
	return IntValue(int32(mode))
}

// sound5 also has SOUND ON and SOUND OFF.
func (m *Machine) sound5() Flow {
	switch on := m.acceptA(tokenizer.ON); {
	case on || m.acceptA(tokenizer.OFF):
		m.EndStatementA()
		m.OS.Byte(byteSuppressSound, byte(Truth(!on))&1, 0)
	default:
		var values [4]int32
		if m.readInts(values[:]); m.PeekB() == ',' {
			m.needsRISCOS("a SOUND that waits for a beat")
		}
		m.EndStatementB()
		m.makeSound(values)
	}
	return AtDelimiter
}
