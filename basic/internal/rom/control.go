package rom

import (
	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
	"github.com/beebasic/beebasic/tokenizer"
)

func controlEntries() []Entry {
	return []Entry{
		{"cstart", at(0x8ADD, 0x8A80), "NEW; does not return", func(c *call) { c.ColdStart() }},
		{"wstart", at(0x8AF3, 0x8A96), "clear the variables and go to the prompt", func(c *call) { c.WarmStart() }},
		{"istart", at(0x8AF6, 0x8A99), "go to the prompt", func(c *call) { c.Prompt() }},
		{"run", at(0xBD14, 0xBD2C), "RUN", func(c *call) { c.RunProgram() }},
		{"gstart", at(0xBD17, 0xBD2F), "RUN, keeping the variables", func(c *call) { c.EnterProgram() }},
		{"cont", at(0x8B9B, 0x8B0C), "go on from the delimiter at PTRA's base", func(c *call) { c.Jump(interp.AtDelimiter) }},
		{"contsd", at(0x8B98, 0x8B09), "chksda, then cont", func(c *call) {
			c.EndStatementA()
			c.Jump(interp.AtDelimiter)
		}},
		{"skplin", at(0x8B7D, 0x8AED), "go on with the next line", func(c *call) { c.Jump(c.SkipLine()) }},
		{"exec", at(0x8BA3, 0x8B14), "run the statement at PTRA", func(c *call) { c.Jump(interp.AtStatement) }},
	}
}

func programEntries() []Entry {
	return []Entry{
		{"tline", at(0x8957, 0x88D9), "tokenise the line at (&37), with the flags in &3B and &3C", tokenise},
		{"tline0", at(0x8951, 0x88D3), "tokenise the statement at (&37)", func(c *call) {
			c.SetWord(interp.TextPointer, 0)
			tokenise(c)
		}},
		{"inslin", at(0xBC8D, 0xBCAA), "insert the text at &700+Y as line IntA", func(c *call) {
			c.InsertLine(c.Word(heap.IntA), heap.InputBuffer+uint16(c.y))
			c.load('\r')
			c.carry(true)
		}},
		{"dellin", at(0xBC2D, 0xBC4A), "delete line IntA; C is set if there is none", func(c *call) {
			_, found := c.DeleteLine(c.Word(heap.IntA))
			c.carry(!found)
		}},
		{"schlin", at(0x9970, 0x9942), "point (&3D) at line IntA; C is set if there is none", func(c *call) {
			line, found := c.FindLine(c.Word(heap.IntA))
			if found {
				line += 3
			}
			c.SetWord(interp.LinePointer, line)
			c.y = 2
			c.carry(!found)
		}},
		{"rentail", at(0x900D, 0x8FAD), "finish a RENUMBER from the old numbers above TOP, then wstart", func(c *call) {
			c.RenumberReferences()
			c.WarmStart()
		}},
		{"clear", at(0xBD20, 0xBD38), "CLEAR", func(c *call) {
			c.Clear()
			c.x = 0
			c.load(0)
		}},
		{"clrstk", at(0xBD3A, 0xBD52), "empty the stacks and restore DATA", func(c *call) {
			c.ResetStacks()
			c.load(0)
		}},
		{"seterl", at(0xB3C5, 0xB3F6), "set ERL from PTRA", func(c *call) {
			c.SetERL()
			c.y = 0
		}},
		{"settop", at(0xBE6F, 0xBE88), "set TOP, or say Bad program", func(c *call) {
			c.SetTOP()
			c.y = 1
			c.flag(cpu.FlagZ, false)
		}},
	}
}

func tokenise(c *call) {
	var state tokenizer.State
	if c.Bytes[interp.TextPointer] != 0 {
		state |= tokenizer.MidStatement
	}
	if c.Bytes[interp.TextPointer+1] != 0 {
		state |= tokenizer.LineNumbers
	}
	c.TokeniseAt(c.Word(interp.Pointer), state)
}
