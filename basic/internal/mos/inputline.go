package mos

import (
	"strconv"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/mos/plain"
)

// readLine is OSWORD 0. It leaves the length in Y, and C set for Escape.
func (o *OS) readLine(block uint16) {
	const bell, eraseLine, erase = 7, 21, 127
	line := o.mem.Word(block)
	limit, lowest, highest := o.ram[block+2], o.ram[block+3], o.ram[block+4]
	if len(o.arguments) > 0 {
		o.typeArgument(line, limit)
		return
	}
	defer func(was bool) { o.readingLine = was }(o.readingLine)
	defer o.ForgetCommand()
	o.readingLine = true
	o.ram[pagedLines] = 0
	for length := byte(0); ; {
		key, escape := o.ReadChar()
		o.countOwnKey(length >= limit && key != '\r')
		switch {
		case escape:
		case o.ram[vduQueue] != 0 && o.ram[outputStreams]&streamNoScreen == 0:
			o.echo(key) // a parameter of a VDU code
			continue
		case key == erase || key == eraseLine:
			for first := true; length > 0 && (first || key == eraseLine); first = false {
				o.echo(erase)
				length--
			}
			continue
		case key != '\r':
			o.mem.Poke(line+uint16(length), key)
			if length >= limit {
				key = bell
			} else if key >= lowest && key <= highest {
				length++
			}
			o.echo(key)
			continue
		default:
			o.mem.Poke(line+uint16(length), key)
			o.echo('\n')
			o.echo('\r')
		}
		o.CPU.Y = length
		o.setFlag(cpu.FlagC, o.escaped())
		return
	}
}

// listArguments is *ARGS: the next lines to be input are the number of
// arguments and then each of them.
func (o *OS) listArguments() {
	o.arguments = append([]string{strconv.Itoa(len(o.host.Args))}, o.host.Args...)
}

func (o *OS) typeArgument(line uint16, limit byte) {
	var text []byte
	for _, char := range o.arguments[0] {
		key := plain.Key(char, false)
		if key == '\r' {
			key = ' '
		} else if key == '?' && char != '?' {
			o.warnOfLostInput()
		}
		text = append(text, key)
	}
	if o.arguments = o.arguments[1:]; len(text) > int(limit) {
		o.raise(errTooLong)
	}
	o.mem.PokeBytes(line, append(text, '\r'))
	o.CPU.Y = byte(len(text))
	o.setFlag(cpu.FlagC, false)
}
