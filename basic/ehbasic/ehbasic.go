// Package ehbasic adds to BBC BASIC the statements and functions that Lee
// Davison's Enhanced 6502 BASIC has and it lacks. It is written against the
// public API of package basic alone, and so also shows how to extend a machine.
package ehbasic

import (
	"math"

	"github.com/beebasic/beebasic/basic"
)

// Extensions returns the words, for [basic.Config].
func Extensions() []basic.Extension {
	return []basic.Extension{
		basic.Statement("DO", do),
		basic.Statement("LOOP", loop),
		basic.Statement("SWAP", swap),
		basic.Statement("INC", add(1)),
		basic.Statement("DEC", add(-1)),

		basic.Statement("POKE", poke),
		basic.Statement("DOKE", doke),
		basic.Statement("BITSET", changeBit(func(b, mask byte) byte { return b | mask })),
		basic.Statement("BITCLR", changeBit(func(b, mask byte) byte { return b &^ mask })),
		basic.Statement("WAIT", wait),
		bracketed("PEEK", peek),
		bracketed("DEEK", deek),
		bracketed("BITTST", testBit),
		bracketed("FRE", free),
		bracketed("SADD", stringAddress),
		bracketed("VARPTR", variableAddress),

		bracketed("BIN$", digits(1)),
		bracketed("HEX$", digits(4)),
		basic.Func("UCASE$", changeCase('a', 'A')),
		basic.Func("LCASE$", changeCase('A', 'a')),
		basic.Func("MAX", extreme(+1)),
		basic.Func("MIN", extreme(-1)),
		basic.Func("TWOPI", func() float64 { return 2 * math.Pi }),
	}
}

// bracketed adds a function whose arguments stand in brackets.
func bracketed(name string, run func(*basic.Call) (basic.Value, error)) basic.Extension {
	return basic.Function(name, func(c *basic.Call) (basic.Value, error) {
		c.Expect("(")
		result, err := run(c)
		if err == nil {
			c.Expect(")")
		}
		return result, err
	})
}

// between reads an integer argument that has limits.
func between(c *basic.Call, lowest, highest int) (int, error) {
	n := c.Int()
	if n < lowest || n > highest {
		// BBC BASIC has no such error, so it borrows the number of Arguments.
		return 0, &basic.Error{Number: 31, Message: "Function call"}
	}
	return n, nil
}

// EhBASIC's whole numbers have 24 bits and a sign.
const (
	wholeBits = 24
	maxWhole  = 1<<wholeBits - 1
)

func whole(c *basic.Call) (int, error) { return between(c, -maxWhole, maxWhole) }

func typeMismatch() error { return &basic.Error{Number: 6, Message: "Type mismatch"} }

func isString(v basic.Value) bool { return v.Kind() == basic.StringKind }
