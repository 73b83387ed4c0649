package rom

import (
	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

func variableEntries() []Entry {
	return []Entry{
		{"fndvrb", at(0x95DD, 0x95A9), "find the variable at PTRB", func(c *call) { c.variable(c.FindVariable()) }},
		{"fndvra", at(0x95C9, 0x9595), "find the variable at PTRA", func(c *call) { c.variable(c.FindVariableA()) }},
		{"fncvra", at(0x9582, 0x9548), "find or create the variable at PTRA", func(c *call) {
			if v, ok := c.MakeVariableA(); ok {
				c.variable(v, interp.Found)
			} else {
				c.variable(v, interp.Invalid)
			}
		}},
		{"rdvar", at(0xB32C, 0xB35B), "read the variable that IntA describes", func(c *call) { c.result(c.Read(c.Descriptor(heap.IntA))) }},
		{"asvar", at(0x8C21, 0x8BD3), "assign StrA to the variable that IntA describes", func(c *call) { c.AssignString(c.Descriptor(heap.IntA)) }},
		{"asvark (string)", at(0x8C1E, 0x8BD0), "assign StrA to the variable on the stack", func(c *call) { c.AssignString(c.PopVariable()) }},
		{"asvark (number)", at(0xB4B4, 0xB4E0), "assign a number of type &27 to the variable on the stack", func(c *call) {
			c.AssignNumber(c.PopVariable(), c.Accumulator(interp.TypeOf(c.Bytes[heap.ValueType])))
		}},
		{"asgtvr", at(0xB4B1, 0xB4DD), "assign the expression at PTRB to the variable on the stack", func(c *call) {
			v := c.Expression()
			c.AssignNumber(c.PopVariable(), v)
		}},
		{"schvar", at(0x9469, 0x9429), "look for the variable named by (&37) and &39; Z is set if there is none", search},
		{"schfnp", at(0x945B, 0x941B), "look for an FN or PROC likewise", search},
		{"lnkvar", at(0x94FC, 0x94BC), "link in a new variable", link},
		{"lnkfnp", at(0x94ED, 0x94AD), "link in a new FN or PROC", link},
		{"scnvn", at(0x9559, 0x951F), "scan the name after (&37)", scanName},
		{"clrib", at(0x9531, 0x94F7), "clear X bytes after offset Y of a new block, and claim it", func(c *call) {
			c.Zero(c.Word(heap.VarTop)+uint16(c.y)+1, uint16(c.x))
			c.y, c.x = c.y+c.x, 0
			claim(c)
		}},
		{"mvheap", at(0x9539, 0x94FF), "claim Y+1 bytes of the heap", claim},
	}
}

// variable leaves Z set if there is no variable, and C for a string or no name.
func (c *call) variable(v heap.Variable, found interp.Lookup) {
	c.load(byte(interp.Truth(found == interp.Found)))
	c.carry(found == interp.Invalid || found == interp.Found && v.Type.IsString())
	switch found {
	case interp.Found:
		c.SetDescriptor(heap.IntA, v)
	case interp.Missing:
		c.x = c.NameEnd()
	}
}

func search(c *call) {
	addr := c.Search(c.MissingName())
	if addr != 0 {
		c.SetWord(heap.IntA, addr)
	}
	c.load(byte(addr >> 8))
}

func link(c *call) {
	c.SetWord(interp.LastLink, c.Link(c.MissingName()))
	c.y = c.Bytes[interp.NameLength]
}

func scanName(c *call) {
	name := c.Word(interp.Pointer) + 1
	size := byte(0)
	if c.Bytes[name] > '9' {
		size = c.ScanName(name)
	}
	c.x, c.y = c.x+size, size+1
	c.load(c.Bytes[name+uint16(size)])
}

func claim(c *call) {
	if !c.Claim(c.Word(interp.LastLink), uint16(c.y)+1) {
		c.NoRoomForVariable()
	}
	c.a, c.y = c.Bytes[heap.VarTop], c.Bytes[heap.VarTop+1]
	c.flag(cpu.FlagC, false)
}
