package tokenizer_test

import (
	"fmt"
	"log"

	"github.com/beebasic/beebasic/tokenizer"
)

func Example() {
	program, err := tokenizer.BASIC2.Read([]byte("20 N.\n10 F.I=1 TO 3\n15 P.I"), tokenizer.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	text, err := tokenizer.BASIC2.List(program.Bytes, tokenizer.ListOptions{Indent: true})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d bytes:\n%s", len(program.Bytes), text)
	// Output:
	// 28 bytes:
	//    10 FORI=1 TO 3
	//    15   PRINTI
	//    20 NEXT
}

func ExampleVersion_Tokenise() {
	fmt.Printf("% X\n", tokenizer.BASIC2.Tokenise(nil, []byte("P.PI:GOTO10"), tokenizer.LineNumbers))
	// Output: F1 AF 3A E5 8D 54 4A 40
}

func ExampleVersion_ListLine() {
	line, column := tokenizer.BASIC2.ListLine([]byte{tokenizer.PRINT, ' ', '1', '/', '0'}, 4)
	fmt.Printf("%s\n%*s^\n", line, column, "")
	// Output:
	// PRINT 1/0
	//         ^
}

func ExampleCapitaliser() {
	var c tokenizer.Capitaliser
	line := []byte(`if total>9 then print "too many"`)
	c.Capitalise(line)
	fmt.Printf("%s\n", line)
	// Output: IF total>9 THEN PRINT "too many"
}
