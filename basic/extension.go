package basic

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/interp"
)

// An Extension adds one word to the language, or one routine to memory. It keeps
// no state of its own, so many machines may share it.
//
// BASIC turns to an extension only where it would have raised Mistake, No such
// variable, Array or No such FN/PROC. So a program's own variables and DEFs come
// first, and a program that uses no extension is neither changed nor slowed.
//
// An error that an extension returns becomes a BASIC error, which ON ERROR can
// trap. It has number 255, unless it is an [*Error].
type Extension struct {
	install func(*extensions) error
}

// Statement adds a statement. Its name must not begin with a keyword. run reads
// the arguments; the statement must end where it stops reading.
func Statement(name string, run func(*Call) error) Extension {
	return Extension{func(x *extensions) error {
		if err := x.checkName(name, name); err != nil {
			return err
		}
		x.statements[name] = func() interp.Flow {
			c := x.newCall(false)
			c.check(run(c))
			return c.end()
		}
		return nil
	}}
}

// Function adds a function, whose name may end in % or $ and must not begin with
// a keyword. With a name such as "FNnow" or "PROClog" it adds an FN or a PROC;
// a PROC's result is dropped. run reads any arguments, brackets and all.
func Function(name string, run func(*Call) (Value, error)) Extension {
	return Extension{func(x *extensions) error {
		evaluate := func() interp.Value {
			c := x.newCall(true)
			result, err := run(c)
			c.check(err)
			v, text, err := result.internal()
			c.check(err)
			if v.Type == interp.String {
				x.m.core.SetText(text)
			}
			return v
		}
		if routine, ok := routineName(name); ok {
			x.functions[string(routine)] = evaluate
			return nil
		}
		x.functions[name] = evaluate
		return x.checkName(name, strings.TrimSuffix(strings.TrimSuffix(name, "%"), "$"))
	}}
}

// Command adds a star command, which comes before the built-in ones. Its name is
// matched in either case. run is given the rest of the line.
func Command(name string, run func(c *Call, args string) error) Extension {
	return Extension{func(x *extensions) error {
		if name == "" || strings.IndexFunc(name, func(r rune) bool { return !isLetter(r) }) >= 0 {
			return fmt.Errorf("extension %q: the name of a star command is letters only", name)
		}
		x.commands[strings.ToUpper(name)] = func(args []byte) {
			c := x.newCall(true)
			c.check(run(c, decode(args)))
		}
		return nil
	}}
}

// Routine puts Go code at a 6502 address, for CALL, USR and JSR. run may read and
// set the registers; an RTS follows it. A spare address in page &FC or &FD costs
// nothing, but one in RAM slows other machine code in the same page.
func Routine(addr uint16, run func(c *Call, registers *cpu.CPU) error) Extension {
	return Extension{func(x *extensions) error {
		x.m.core.OS.TrapPage(byte(addr >> 8))
		x.routines[addr] = func() {
			c, processor := x.newCall(true), x.m.core.CPU
			c.check(run(c, processor))
			processor.PC = processor.PullWord() + 1
		}
		return nil
	}}
}

// extensions are the Extensions of one machine.
type extensions struct {
	m          *Machine
	statements map[string]func() interp.Flow
	functions  map[string]func() interp.Value // FNs and PROCs begin with their tokens
	commands   map[string]func(args []byte)
	routines   map[uint16]func()
}

func (m *Machine) extend(list []Extension) error {
	if len(list) == 0 {
		return nil
	}
	x := &extensions{
		m:          m,
		statements: map[string]func() interp.Flow{},
		functions:  map[string]func() interp.Value{},
		commands:   map[string]func([]byte){},
		routines:   map[uint16]func(){},
	}
	for _, e := range list {
		if e.install == nil {
			continue
		}
		if err := e.install(x); err != nil {
			return err
		}
	}
	core := m.core
	builtInRoutine, builtInCommand := core.ROM, core.Commands
	core.Extensions = x
	core.ROM = func(pc uint16) bool { return x.enter(pc) || builtInRoutine(pc) }
	core.Commands = func(line []byte) bool { return x.command(line) || builtInCommand(line) }
	return nil
}

func (x *extensions) checkName(name, word string) error {
	if !isVariableWord(word) {
		return fmt.Errorf("extension %q: that is not a name", name)
	}
	tokens := x.m.core.Dialect.Tokens
	if keyword := tokens.Name(tokens.Tokenise(nil, []byte(name+"("), 0)[0]); keyword != "" {
		return fmt.Errorf("extension %q: the name begins with the keyword %s", name, keyword)
	}
	return nil
}

func (x *extensions) Statement(name []byte) func() interp.Flow { return x.statements[string(name)] }
func (x *extensions) Function(name []byte) func() interp.Value { return x.functions[string(name)] }

func (x *extensions) enter(pc uint16) bool {
	run := x.routines[pc]
	if run != nil {
		run()
	}
	return run != nil
}

func (x *extensions) command(line []byte) bool {
	name, args := splitCommand(line)
	run := x.commands[name]
	if run != nil {
		run(args)
	}
	return run != nil
}

// splitCommand returns the first word of a star command in capitals, and the rest.
func splitCommand(line []byte) (name string, args []byte) {
	args = bytes.TrimLeftFunc(line, isLetter)
	return strings.ToUpper(string(line[:len(line)-len(args)])), bytes.Trim(args, " ")
}

func isLetter(r rune) bool { return r >= 'A' && r <= 'Z' || r >= 'a' && r <= 'z' }
