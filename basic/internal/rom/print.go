package rom

import (
	"github.com/beebasic/beebasic/heap"
)

func printEntries() []Entry {
	return []Entry{
		{"inputs", at(0xBBFC, 0xBC17), "read a line to &600; Y is its length", func(c *call) { c.readLine(heap.StrA) }},
		{"inputk", at(0xBC02, 0xBC1D), "print A, and read a line to &700", func(c *call) {
			c.PrintChar(c.a)
			c.readLine(heap.InputBuffer)
		}},
		{"pchar", at(0xB558, 0xB571), "print A, keeping COUNT and WIDTH", func(c *call) {
			if c.PrintChar(c.a); c.a == '\r' {
				c.load(0)
			}
		}},
		{"pspace", at(0xB565, 0xB57B), "print a space", printSpace},
		{"pnewl", at(0xBC25, 0xBC42), "start a new line", func(c *call) {
			c.NewLine()
			c.load(0)
		}},
		{"ptoken", at(0xB50E, 0xB53A), "print A as a keyword or a character", func(c *call) { c.PrintToken(c.a) }},
		{"phex", at(0xB545, 0x8570), "print A in hexadecimal", func(c *call) { c.a = c.PrintHex(c.a) }},
		{"phexsp", at(0xB562, 0x856A), "phex, then a space", func(c *call) {
			c.PrintHex(c.a)
			printSpace(c)
		}},
		{"plnum0", at(0x991F, 0x98F1), "print the line number in IntA", func(c *call) { c.printLineNumber(0) }},
		{"plnum5", at(0x9923, 0x98F5), "the same, in a field of five", func(c *call) { c.printLineNumber(5) }},
		{"pmess", at(0xBFCF, 0xBFCB), "print the text after the JSR, and go on at the first byte above &7F", printMessage},
	}
}

func (c *call) readLine(buffer uint16) {
	c.y = c.ReadLine(buffer)
	c.load(0)
	c.carry(false)
}

func printSpace(c *call) {
	c.PrintChar(' ')
	c.load(' ')
}

func (c *call) printLineNumber(width byte) {
	n := c.Word(heap.IntA)
	c.PrintLineNumber(n, width)
	c.SetWord(heap.IntA, 0)
	c.a, c.x = '0'+byte(n%10), 0xFF
}

func printMessage(c *call) {
	start := c.CPU.PullWord() + 1
	text := c.Slice(start, heap.Size)
	size := 0
	for size < len(text) && text[size] < 0x80 {
		size++
	}
	c.PrintMessage(string(text[:size]))
	c.CPU.PushWord(start + uint16(size) - 1)
	c.y = 0
}
