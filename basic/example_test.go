package basic_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"strings"

	"github.com/beebasic/beebasic/assembler/cpu"
	"github.com/beebasic/beebasic/basic"
)

func Example() {
	err := basic.Run(context.Background(), `PRINT "Hello from ";1981+1`, basic.Config{Stdout: os.Stdout})
	if err != nil {
		log.Fatal(err)
	}
	// Output: Hello from 1982
}

func ExampleMachine() {
	ctx := context.Background()
	m, err := basic.New(basic.Config{})
	if err != nil {
		log.Fatal(err)
	}
	if err := m.Load([]byte("DEF FNgross(net)=net*(1+vat)")); err != nil {
		log.Fatal(err)
	}
	if err := m.Set("vat", basic.Real(0.15)); err != nil {
		log.Fatal(err)
	}
	price, err := m.Call(ctx, "FNgross", basic.Int(200))
	fmt.Println(price, err)
	label, err := m.Eval(ctx, `"£"+STR$ FNgross(20)`)
	fmt.Println(label, err)
	// Output:
	// 230 <nil>
	// £23 <nil>
}

func ExampleMachine_Screen() {
	m, err := basic.New(basic.Config{})
	if err != nil {
		log.Fatal(err)
	}
	if err := m.Exec(context.Background(), `MODE 1:PRINT "A line":DRAW 1279,900`); err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Screen().Image(true).Bounds().Size())
	fmt.Println(strings.Split(m.Screen().Text(), "\n")[0])
	// Output:
	// (640,512)
	// A line
}

func ExampleError() {
	const source = "10 PRINT FNinverse(0)\n20 DEF FNinverse(x)=1/x"
	err := basic.Run(context.Background(), source, basic.Config{})
	if e, ok := errors.AsType[*basic.Error](err); ok {
		fmt.Println(e.Number, e)
		fmt.Println("in", e.Calls[0].Name, "called at line", e.Calls[0].Line)
	}
	// Output:
	// 18 Division by zero at line 20
	// in FNinverse called at line 10
}

func ExampleConfig_budget() {
	const source = "10 ON ERROR GOTO 20\n20 GOTO 20"
	err := basic.Run(context.Background(), source, basic.Config{MaxSteps: 10_000})
	fmt.Println(errors.Is(err, basic.ErrStepLimit))
	// Output: true
}

func ExampleMemoryFiles() {
	var files basic.MemoryFiles
	const source = `f=OPENOUT "note":BPUT#f,ASC "k":CLOSE#f`
	if err := basic.Run(context.Background(), source, basic.Config{Files: &files}); err != nil {
		log.Fatal(err)
	}
	data, _ := files.Get("note")
	fmt.Printf("%s\n", data)
	// Output: k
}

// runWith runs a program that uses extensions.
func runWith(source string, extensions ...basic.Extension) {
	if err := basic.Run(context.Background(), source, basic.Config{Stdout: os.Stdout, Extensions: extensions}); err != nil {
		fmt.Println(err)
	}
}

func ExampleFunc() {
	hypot := basic.Func("hypot", math.Hypot)
	upper := basic.Func("upper$", strings.ToUpper)
	runWith(`PRINT upper$("side ");hypot(3,4)`, hypot, upper)
	// Output: SIDE 5
}

func ExampleStatement() {
	split := basic.Statement("SPLIT", func(c *basic.Call) error {
		words := strings.Fields(c.Text())
		c.Expect("TO")
		for more := true; more; more = c.Accept(",") {
			if len(words) == 0 {
				return errors.New("too few words")
			}
			if err := c.Variable().Set(basic.String(words[0])); err != nil {
				return err
			}
			words = words[1:]
		}
		return nil
	})
	runWith(`SPLIT "go north" TO verb$,noun$:PRINT noun$`, split)
	// Output: north
}

func ExampleCommand() {
	shout := basic.Command("SHOUT", func(c *basic.Call, args string) error {
		c.Print(strings.ToUpper(args) + "!\n")
		return nil
	})
	runWith("*shout hello", shout)
	// Output: HELLO!
}

func ExampleRoutine() {
	multiply := basic.Routine(0xFC00, func(_ *basic.Call, r *cpu.CPU) error {
		r.A = r.X * r.Y
		return nil
	})
	runWith("X%=6:Y%=7:PRINT ;USR &FC00 AND &FF", multiply)
	// Output: 42
}
