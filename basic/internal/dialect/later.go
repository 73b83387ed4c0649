package dialect

import (
	"github.com/beebasic/beebasic/basic/internal/inline"
	"github.com/beebasic/beebasic/fp40"
	"github.com/beebasic/beebasic/tokenizer"
)

// BASIC4 returns the Master's edition, of 1984.
func BASIC4() Dialect {
	d := BASIC2()
	d.Version, d.CMOS, d.hasImage = 4, true, false
	d.Tokens, d.Floats, d.Assembler = tokenizer.BASIC4, fp40.BASIC4, inline.BASIC4
	d.Notice = "(C)1984 Acorn\n\r"
	d.ForStack = 0x528
	d.wording = basic4Wording
	return d
}

// BASIC5 returns the language of the Archimedes, of 1989, on a 6502's memory.
func BASIC5() Dialect {
	d := BASIC4()
	d.Version, d.Structured = 5, true
	d.Tokens, d.Floats = tokenizer.BASIC5, fp40.BASIC5
	d.Notice = "ARM BBC BASIC V version 1.35 (C) Acorn 1989"
	d.MaxLine = uint16(d.Tokens.MaxLine())
	d.wording = basic5Wording
	return d
}
