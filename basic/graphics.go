package basic

import "github.com/beebasic/beebasic/vdu"

// graphics returns how much of the Graphics Extension ROM the machine has.
func (c *Config) graphics() vdu.Graphics {
	const basicV = 5 // whose CIRCLE, RECTANGLE and FILL are PLOT codes of the ROM
	if c.Graphics == vdu.ModelB && c.Version == basicV {
		return vdu.Shapes
	}
	return c.Graphics
}
