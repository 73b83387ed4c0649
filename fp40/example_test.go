package fp40_test

import (
	"fmt"

	"github.com/beebasic/beebasic/fp40"
)

func Example() {
	third, err := fp40.FromInt(1).Div(fp40.FromInt(3))
	if err != nil {
		fmt.Println(err)
		return
	}
	var memory [5]byte
	third.Store(&memory)
	fmt.Printf("%v is % X\n", third, memory)
	// Output: 0.3333333334 is 7F 2A AA AA AB
}

func ExampleVersion_Append() {
	for _, format := range []uint32{0x90A, 0x2020A, 0x1040A} {
		fmt.Printf("%q\n", fp40.BASIC2.Append(nil, fp40.Pi(), format))
	}
	// Output:
	// "3.14159265"
	// "3.14"
	// "3.142E0  "
}

func ExampleVersion_Parse() {
	for _, text := range []string{"42:END", "1.5E3+X", "2E38"} {
		n, err := fp40.BASIC2.Parse([]byte(text))
		fmt.Printf("%+v %v\n", n, err)
	}
	// Output:
	// {Length:2 IsInt:true Int:42 Real:0} <nil>
	// {Length:5 IsInt:false Int:0 Real:1500} <nil>
	// {Length:4 IsInt:false Int:0 Real:0} too big
}

func ExampleVersion_Sqr() {
	fmt.Println(fp40.BASIC2.Sqr(fp40.FromInt(2)))
	fmt.Println(fp40.BASIC2.Sqr(fp40.FromInt(-2)))
	// Output:
	// 1.414213562 <nil>
	// 0 -ve root
}

func ExampleUnit() {
	u := fp40.Unit{A: fp40.UnpackInt(2), B: fp40.UnpackInt(3)}
	var fpa [8]byte
	u.Mul()
	u.A.Store(&fpa)
	fmt.Printf("% X\n", fpa)
	u.A.Normalise()
	u.A.Store(&fpa)
	fmt.Printf("% X\n", fpa)
	// Output:
	// 00 00 84 60 00 00 00 00
	// 00 00 83 C0 00 00 00 00
}
