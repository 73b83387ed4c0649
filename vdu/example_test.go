package vdu_test

import (
	"fmt"

	"github.com/beebasic/beebasic/vdu"
)

func Example() {
	var ram [65536]byte
	d := vdu.New(&ram)
	for _, b := range []byte("Hello\x1F\x02\x01world") { // TAB(2,1)
		d.Put(b)
	}
	fmt.Print(d.Screen().Text())
	fmt.Printf("%s\n", ram[0x7C00:0x7C05])
	// Output:
	// Hello
	//   world
	// Hello
}

func ExampleScreen_Image() {
	d := vdu.New(new([65536]byte))
	for _, b := range []byte{22, 2, 18, 0, 129, 16} { // MODE 2:GCOL 0,129:CLG
		d.Put(b)
	}
	picture := d.Screen().Image(true) // ready for png.Encode
	fmt.Println(picture.Bounds(), picture.At(320, 256))
	// Output: (0,0)-(640,512) {255 0 0 255}
}

func ExampleScreen_Cells() {
	d := vdu.New(new([65536]byte))
	d.Print([]byte("\x82Hi")) // teletext's code for green
	for _, cell := range d.Screen().Cells(nil, true)[:3] {
		fmt.Printf("%q in colour %d\n", cell.Rune, cell.Foreground)
	}
	// Output:
	// ' ' in colour 7
	// 'H' in colour 2
	// 'i' in colour 2
}

// ParamCount is enough to pick the text out of a stream without a screen.
func ExampleParamCount() {
	stream := []byte("one\x1FABtwo")
	for i := 0; i < len(stream); i += 1 + vdu.ParamCount(stream[i]) {
		if stream[i] >= ' ' {
			fmt.Printf("%c", stream[i])
		}
	}
	// Output: onetwo
}
