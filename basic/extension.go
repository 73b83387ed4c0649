package basic

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic/internal/interp"
	"github.com/beebasic/beebasic/heap"
)

// An Extension adds one word to the language, or one routine to memory. It keeps
// no state of its own, so many machines may share it.
//
// BASIC turns to an extension only where it would have raised Mistake, No such
// variable, Array or No such FN/PROC. So a program's own variables and DEFs come
// first, and a program that uses no extension is neither changed nor slowed.
//
// An error that an extension returns becomes a BASIC error, which ON ERROR can
// trap. It has number 255, unless it is an [*Error]. An [*ExitError] ends the run.
//
// [New] refuses a name that a program could not use. Of two extensions with one
// name, the later is kept.
type Extension struct {
	install func(*extensions) error
}

// extension labels the errors of install. hasCode is false for a nil function.
func extension(label string, hasCode bool, install func(*extensions) error) Extension {
	return Extension{func(x *extensions) error {
		err := errNoFunction
		if hasCode {
			err = install(x)
		}
		if err != nil {
			return fmt.Errorf("extension %s: %w", label, err)
		}
		return nil
	}}
}

var errNoFunction = errors.New("it needs a function")

// Statement adds a statement. Its name must not begin with a keyword. run reads
// the arguments; the statement must end where it stops reading.
func Statement(name string, run func(*Call) error) Extension {
	return extension(name, run != nil, func(x *extensions) error {
		x.statements[x.key(name)] = func() interp.Flow {
			c := x.newCall(false)
			c.check(run(c))
			return c.end()
		}
		return x.m.checkName(name, "")
	})
}

// Function adds a function, whose name may end in % or $ and must not begin with
// a keyword. With a name such as "FNnow" or "PROClog" it adds an FN or a PROC;
// a PROC's result is dropped. run reads any arguments, brackets and all.
func Function(name string, run func(*Call) (Value, error)) Extension {
	return extension(name, run != nil, func(x *extensions) error {
		return x.addFunction(name, func() interp.Value {
			c := x.newCall(true)
			return c.result(run(c))
		}, nil)
	})
}

// A function is an extension that gives a value. native is nil unless it is a Func
// that compiled code can call.
type function struct {
	evaluate func() interp.Value
	native   *interp.Native
}

func (x *extensions) addFunction(name string, evaluate func() interp.Value, native *interp.Native) error {
	if routine, ok := routineName(name); ok {
		x.routines[string(routine)] = function{evaluate, native}
		return nil
	}
	if isResident(name) {
		return errors.New("that variable always exists")
	}
	if keyword := x.m.core.Dialect.Tokens.Tokenise(nil, []byte(name+"("), 0); len(keyword) == 1 {
		return errors.New("that function is built in")
	}
	x.functions[x.key(name)] = function{evaluate, native}
	return x.m.checkName(name, "%$")
}

// Command adds a star command, which comes before the built-in ones. Its name is
// matched in either case. run is given the rest of the line.
func Command(name string, run func(c *Call, args string) error) Extension {
	return extension("*"+name, run != nil, func(x *extensions) error {
		if name == "" || strings.IndexFunc(name, func(r rune) bool { return !isLetter(r) }) >= 0 {
			return errors.New("the name of a star command is letters only")
		}
		x.commands[strings.ToUpper(name)] = func(args []byte) {
			c := x.newCall(true)
			c.check(run(c, decode(args)))
		}
		return nil
	})
}

// Routine puts Go code at a 6502 address, for CALL, USR and JSR. run may read and
// set the registers; an RTS follows it. A spare address in page &FC or &FD costs
// nothing, but one in RAM slows other machine code in the same page.
func Routine(addr uint16, run func(c *Call, registers *cpu.CPU) error) Extension {
	return extension(fmt.Sprintf("at &%04X", addr), run != nil, func(x *extensions) error {
		x.m.core.OS.TrapPage(byte(addr >> 8))
		x.addresses[addr] = func() {
			c, processor := x.newCall(true), x.m.core.CPU
			c.check(run(c, processor))
			processor.PC = processor.PullWord() + 1
		}
		return nil
	})
}

// extensions are the Extensions of one machine.
type extensions struct {
	m          *Machine
	statements map[string]func() interp.Flow
	functions  map[string]function
	routines   map[string]function // FNs and PROCs, beginning with their tokens
	commands   map[string]func(args []byte)
	addresses  map[uint16]func()
	arguments  []interp.Argument // of the Funcs that the walker is calling
}

func (m *Machine) extend(list []Extension) error {
	if len(list) == 0 {
		return nil
	}
	x := &extensions{
		m:          m,
		statements: map[string]func() interp.Flow{},
		functions:  map[string]function{},
		commands:   map[string]func([]byte){},
		routines:   map[string]function{},
		addresses:  map[uint16]func(){},
	}
	for _, e := range list {
		if e.install == nil {
			return errors.New("an Extension is the zero value")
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

// key lets a new word be written in any case wherever a keyword may be.
func (x *extensions) key(name string) string {
	if x.m.core.Lowercase {
		return strings.ToUpper(name)
	}
	return name
}

func (x *extensions) Statement(name []byte) func() interp.Flow {
	return x.statements[x.key(string(name))]
}

func (x *extensions) Function(name []byte) func() interp.Value {
	if run := x.routines[string(name)].evaluate; run != nil {
		return run
	}
	const reportErrors = 2 // the bit of OPT
	if core := x.m.core; core.Bytes[heap.OPT]&reportErrors == 0 && !bytes.HasSuffix(core.MissingName(), []byte("(")) {
		return nil // the assembler takes it for a label that is still to come
	}
	return x.functions[x.key(string(name))].evaluate
}

func (x *extensions) Native(name []byte) *interp.Native {
	return cmp.Or(x.routines[string(name)].native, x.functions[x.key(string(name))].native)
}

func (x *extensions) enter(pc uint16) bool {
	run := x.addresses[pc]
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
