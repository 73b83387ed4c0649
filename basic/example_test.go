package basic_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"slices"
	"strings"
	"time"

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

func ExampleFunc_arrays() {
	sort := basic.Func("PROCsort", func(_ context.Context, list []int) { slices.Sort(list) })
	runWith(`DIM a%(2):a%(0)=7:a%(2)=3:PROCsort(a%()):PRINT ;a%(0);a%(1);a%(2)`, sort)
	// Output: 037
}

func ExampleCall_Call() {
	twice := basic.Func("twice", func(c *basic.Call, name string, x basic.Value) (basic.Value, error) {
		once, err := c.Call(name, x)
		if err != nil {
			return once, err
		}
		return c.Call(name, once)
	})
	runWith("PRINT ;twice(\"FNsquare\",3):END\nDEF FNsquare(x)=x*x", twice)
	// Output: 81
}

// load returns a machine that has a program.
func load(source string) *basic.Machine {
	m, err := basic.New(basic.Config{Stdout: os.Stdout, Keyboard: true})
	if err == nil {
		err = m.Load([]byte(source))
	}
	if err != nil {
		log.Fatal(err)
	}
	return m
}

func ExampleMachine_Dim() {
	m := load("")
	if err := m.Dim("grid%", 2, 3); err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Arrays(), m.Dimensions("grid%"))
	// Output: [grid%] [2 3]
}

func ExampleMachine_SetArray() {
	m := load("DEF PROCdouble:FOR i=0 TO 1:price(i)=2*price(i):NEXT:ENDPROC")
	if err := m.SetArray("price", []basic.Value{basic.Real(1.5), basic.Int(4)}); err != nil {
		log.Fatal(err)
	}
	if _, err := m.Call(context.Background(), "PROCdouble"); err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Array("price"))
	// Output: [3 8] <nil>
}

func ExampleMachine_Array() {
	m := load("DIM a(1,1):a(0,1)=5")
	if err := m.Run(context.Background()); err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Array("a"))
	// Output: [0 5 0 0] <nil>
}

func ExampleMachine_Variables() {
	m := load(`name$="Elk":A%=3:DIM a(9)`)
	if err := m.Run(context.Background()); err != nil {
		log.Fatal(err)
	}
	for _, v := range m.Variables() {
		fmt.Println(v.Name, v.Value)
	}
	// Output:
	// A% 3
	// name$ Elk
}

func ExampleMachine_Arrays() {
	m := load("DIM score%(9),name$(9)")
	if err := m.Run(context.Background()); err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Arrays())
	// Output: [name$ score%]
}

func ExampleMachine_Frames() {
	m := load("10 PRINT FNshare(12,0)\n20 DEF FNshare(sum,n%):LOCAL each:each=-1:=sum/n%")
	fmt.Println(m.Run(context.Background()))
	for _, f := range m.Frames() {
		fmt.Println(f.Name, f.Parameters, f.Locals, "from line", f.Line)
	}
	// Output:
	// Division by zero at line 20
	// FNshare [{sum 12} {n% 0}] [{each -1}] from line 10
}

func ExampleMachine_ReadLine() {
	m := load("")
	m.Press([]byte("LIST\r")...)
	fmt.Println(m.ReadLine(context.Background()))
	// Output: LIST <nil>
}

func ExampleStopError() {
	const source = "10 ON ERROR GOTO 30\n20 x=1/0\n30 GOTO 30"
	err := basic.Run(context.Background(), source, basic.Config{MaxSteps: 1000})
	if e, ok := errors.AsType[*basic.StopError](err); ok {
		fmt.Println(errors.Is(err, basic.ErrStepLimit), "at line", e.Line, "after", e.Trapped)
	}
	// Output: true at line 30 after Division by zero at line 20
}

func ExampleMachine_Start() {
	ctx, m := context.Background(), load(`FOR I%=1 TO 3:x=INKEY(100):PRINT "tick":NEXT`)
	p := m.Start(ctx, m.Run)
	defer p.Stop()
	for p.Resume(basic.Slice{Time: 1500 * time.Millisecond}) != basic.Ended {
		fmt.Println("paused at line", p.Where().Line)
	}
	fmt.Println(p.Err())
	// Output:
	// tick
	// paused at line 10
	// tick
	// paused at line 10
	// tick
	// <nil>
}

func ExampleProcess_Resume() {
	m := load(`key$=GET$:PRINT "You pressed ";key$`)
	p := m.Start(context.Background(), m.Run)
	fmt.Println(p.Resume(basic.Slice{Steps: 1000}))
	m.Press('Y')
	fmt.Println(p.Resume(basic.Slice{Steps: 1000}))
	// Output:
	// Waiting
	// You pressed Y
	// Ended
}

func ExampleProcess_EndSlice() {
	m := load("10 GOTO 10")
	p := m.Start(context.Background(), m.Run)
	defer p.Stop()
	time.AfterFunc(time.Millisecond, p.EndSlice)
	fmt.Println(p.Resume(basic.Slice{}))
	// Output: SliceOver
}

func ExampleProcess_Stop() {
	m := load("10 GOTO 10")
	p := m.Start(context.Background(), m.Run)
	p.Resume(basic.Slice{Steps: 10})
	p.Stop()
	fmt.Println(p.Err())
	// Output: context canceled at line 10
}

func ExampleProcess_Err() {
	m := load("10 x=1/0")
	p := m.Start(context.Background(), m.Run)
	fmt.Println(p.Resume(basic.Slice{}), p.Err())
	// Output: Ended Division by zero at line 10
}

func ExampleProcess_Where() {
	m := load("10 x=1:key=GET")
	p := m.Start(context.Background(), m.Run)
	defer p.Stop()
	p.Resume(basic.Slice{Steps: 1000})
	at := p.Where()
	fmt.Println(at.Line, at.Text[at.Column-1:])
	// Output: 10 key=GET
}

func ExampleProcess_SetBreakpoints() {
	ctx, m := context.Background(), load("FOR i=1 TO 4:PROCshow(i):NEXT:END\nDEF PROCshow(n):PRINT ;n:ENDPROC")
	p := m.Start(ctx, m.Run)
	defer p.Stop()
	if err := p.SetBreakpoints(basic.Breakpoint{Routine: "PROCshow", If: "n=3"}); err != nil {
		log.Fatal(err)
	}
	for p.Resume(basic.Slice{}) == basic.AtBreakpoint {
		if err := m.Set("n", basic.Int(33)); err != nil {
			log.Fatal(err)
		}
	}
	// Output:
	// 1
	// 2
	// 33
	// 4
}

func ExampleProcess_Hit() {
	m := load("10 ?&70=5\n20 ?&70=5\n30 !&6E=-1\n40 END")
	p := m.Start(context.Background(), m.Run)
	if err := p.SetBreakpoints(basic.Breakpoint{Watch: "?&70"}); err != nil {
		log.Fatal(err)
	}
	for p.Resume(basic.Slice{}) == basic.AtBreakpoint {
		hit := p.Hit()
		fmt.Println("line", hit.By.Line, "changed", hit.Watch, "from", hit.Was, "to", hit.Now)
	}
	// Output:
	// line 10 changed ?&70 from 0 to 5
	// line 30 changed ?&70 from 5 to 255
}

func ExampleProcess_Step() {
	m := load("10 PROCa\n20 PROCa\n30 END\n40 DEF PROCa\n50 ENDPROC")
	p := m.Start(context.Background(), m.Run)
	defer p.Stop()
	for _, how := range []basic.Step{basic.StepIn, basic.StepOver, basic.StepIn, basic.StepOut} {
		p.Step(how)
		fmt.Println(p.Resume(basic.Slice{}), p.Where().Line)
	}
	// Output:
	// Stepped 10
	// Stepped 20
	// Stepped 50
	// Stepped 30
}

func ExampleProcess_Registers() {
	m := load("P%=&900:[OPT 2:LDA #6:ASL A:.done RTS:]:CALL &900")
	p := m.Start(context.Background(), m.Run)
	defer p.Stop()
	if err := p.SetBreakpoints(basic.Breakpoint{Address: "done"}); err != nil {
		log.Fatal(err)
	}
	p.Resume(basic.Slice{})
	if r, ok := p.Registers(); ok {
		fmt.Printf("A=%d at &%X\n", r.A, r.PC)
	}
	// Output: A=12 at &903
}
