package interp

import (
	"github.com/beebasic/beebasic/basic/internal/dialect"
	"github.com/beebasic/beebasic/heap"
)

// The VDU codes that BASIC's statements send.
const (
	vduEnable = 6
	vduCLS    = 12
	vduCLG    = 16
	vduColour = 17
	vduGCOL   = 18
	vduMode   = 22
	vduPlot   = 25
	vduTab    = 31
)

// The PLOT codes of MOVE and DRAW.
const (
	PlotMove = 4
	PlotDraw = 5
)

// send writes bytes that do not count towards COUNT.
func (m *Machine) send(codes ...byte) { m.OS.Write(codes) }

func (m *Machine) vdu() Flow {
	for more := true; more; {
		more, _ = m.vduItem()
	}
	return m.done()
}

// vduItem sends the item at PTRA, if there is one, and passes any comma or semicolon
// after it.
func (m *Machine) vduItem() (found, separated bool) {
	ch := m.NextA()
	if m.backA(); EndsStatement(ch) {
		return false, false
	}
	n := m.intExpressionA()
	if m.send(byte(n)); m.acceptA(';') {
		m.send(byte(n >> 8))
		return true, true
	}
	return true, m.acceptA(',')
}

func (m *Machine) colour() { m.Colour(m.lastInt()) }

// Colour is COLOUR.
func (m *Machine) Colour(n int32) { m.send(vduColour, byte(n)) }

func (m *Machine) gcol() {
	action := m.intExpressionA()
	colour := m.intAfterComma()
	m.EndStatementB()
	m.Gcol(action, colour)
}

// Gcol is GCOL.
func (m *Machine) Gcol(action, colour int32) { m.send(vduGCOL, byte(action), byte(colour)) }

func (m *Machine) plot() {
	code := m.intExpressionA()
	m.plotAt(code, m.intAfterComma())
}

// plotAt finishes a PLOT, MOVE or DRAW whose x has been read.
func (m *Machine) plotAt(code, x int32) {
	m.PushInt(x)
	y := m.intAfterComma()
	m.EndStatementB()
	m.Plot(code, m.PopInt(), y)
}

// Plot is PLOT.
func (m *Machine) Plot(code, x, y int32) {
	m.send(vduPlot, byte(code), byte(x), byte(x>>8), byte(y), byte(y>>8))
}

func (m *Machine) setMode(mode byte) {
	// A second processor has its own memory, which the screen does not share.
	if x, y, _ := m.OS.Byte(byteReadHighOrder, 0, 0); word(x, y) == 0xFFFF {
		if m.Word(heap.Stack) != m.Word(heap.HIMEM) {
			m.badMode(mode)
		}
		x, y, _ = m.OS.Byte(byteHIMEMForMode, mode, 0)
		if himem := word(x, y); himem < m.Word(heap.VarTop) || himem < m.Word(heap.TOP) {
			m.badMode(mode)
		}
		m.setHIMEM(word(x, y))
	}
	m.selectMode(mode)
}

func (m *Machine) selectMode(mode byte) {
	if !m.Dialect.ModeKeepsCount {
		m.resetCount()
	}
	m.send(vduMode, mode)
}

func (m *Machine) badMode(mode byte) {
	m.SetIntA(int32(mode))
	m.CPU.Push(vduMode)
	m.Raise(dialect.BadMODE)
}

func (m *Machine) point() Value {
	m.PushInt(m.IntExpression())
	m.comma()
	y := m.toInt(m.lastArgument())
	return m.Point(m.PopInt(), y)
}

// Point is POINT.
func (m *Machine) Point(x, y int32) Value {
	m.SetIntA(x&0xFFFF | y<<16)
	m.OS.Word(wordReadPixel, heap.IntA)
	if colour := m.Bytes[heap.IntA+4]; colour < 0x80 {
		return IntValue(int32(colour))
	}
	return IntValue(-1)
}
