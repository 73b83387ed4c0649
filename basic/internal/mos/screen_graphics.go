package mos

import (
	"bytes"
	"slices"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/vdu"
)

// This file is the operating system's side of the Graphics Extension ROM.

const (
	programCode = 23
	lastShape   = 207
	spritePlot  = 232 // PLOT 232 to 239
	spriteCode  = 27  // VDU 23,27
	noSprites   = "beebasic does not have the Graphics Extension ROM's sprites"
)

// FitGraphics chooses how much of the ROM a new machine has.
func (o *OS) FitGraphics(graphics vdu.Graphics) {
	if o.VDU.Graphics = graphics; graphics == vdu.GXR {
		o.defaults[vduv] = vduv.extended() // so that a claimant can pass commands on to it
		o.mem.SetWord(vduv.address(), o.defaults[vduv])
	}
}

// offerCommand gives VDUV a VDU 23 or a PLOT that the driver does not know.
func (o *OS) offerCommand(code byte) {
	o.call(vduv, registers{a: o.VDU.Params()[0], p: when(code == programCode, cpu.FlagC)})
}

// extendVDU is the default routine of VDUV.
func (o *OS) extendVDU() {
	if o.VDU.Graphics != vdu.GXR && o.claimed(vduv) {
		return // the program has shapes of its own
	}
	result := o.VDU.Extend()
	o.Fuel -= cycles(result.Cycles)
	parameters := o.VDU.Params()
	if result.Kind == vdu.Command {
		o.tellHost(result.Code, parameters)
	}
	if result.Kind != vdu.Ignored {
		o.warnOfGraphics(result, parameters[0])
	}
}

// warnOfGraphics says when a command of the ROM has not had its full effect.
func (o *OS) warnOfGraphics(result vdu.Result, first byte) {
	isPlot, obeyed := result.Code != programCode, result.Kind == vdu.Command
	switch {
	case isPlot && first&^7 == spritePlot || !isPlot && first == spriteCode:
		o.Warn("a sprite was ignored: " + noSprites)
	case isPlot && !obeyed && first <= lastShape:
		o.Warn("PLOT %d to %d draw nothing on a bare model B: they need the Graphics Extension ROM (gxr)", first&^7, first|7)
	case isPlot && !obeyed:
		o.Warn("PLOT %d to %d draw nothing", first&^7, first|7)
	case !isPlot && obeyed && o.VDU.Graphics == vdu.Shapes:
		o.Warn("VDU 23,%d does not affect the model B's own lines, points and triangles without the Graphics Extension ROM (gxr)", first)
	}
}

// graphicsByte serves OSBYTE 163, and reports whether it was for the ROM.
func (o *OS) graphicsByte(x, y byte) bool {
	const (
		romNumber          = 242
		status, spriteSize = 65, 66
		onWithFloodFill    = 0xC0
	)
	switch {
	case o.VDU.Graphics != vdu.GXR || x != romNumber || y > spriteSize:
		return false
	case y == status:
		o.CPU.X, o.CPU.Y = onWithFloodFill|byte(o.VDU.DashLength()%64), 0
	case y == spriteSize:
		o.CPU.X, o.CPU.Y = 0, 0
	default:
		o.VDU.SetDashLength(y)
	}
	return true
}

var spriteCommands = []string{"SCHOOSE", "SDELETE", "SEDIT", "SGET", "SLOAD", "SMERGE", "SNEW", "SRENUMBER", "SSAVE", "SSPACE"}

// graphicsCommand serves the ROM's star commands, and reports whether line is one.
func (o *OS) graphicsCommand(line []byte) bool {
	if o.VDU.Graphics != vdu.GXR {
		return false
	}
	end := slices.IndexFunc(line, func(b byte) bool { return !isLetter(b) })
	if end < 0 {
		end = len(line)
	}
	name := string(bytes.ToUpper(line[:end]))
	if slices.Contains(spriteCommands, name) {
		const badCommand = 254
		o.lang.Raise(badCommand, "*"+name+": "+noSprites, nil)
	}
	return name == "GXR" || name == "FLOOD" // which are on already
}
